//! The checked tree as text, for `--emit ast`. Globals are marked `@`.

use std::fmt::{self, Display, Formatter};

use crate::{
    Constant, Expr, ExprKind, Function, FunctionId, Items, Program, Stmt, StmtKind, Variable,
};

impl Display for Program {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (id, function) in &self.functions {
            let printer = Printer { program: self, function };
            let params = function.locals.values().zip(&function.params);
            let params: Vec<_> =
                params.map(|(name, ty)| format!("{name}: {}", ty.name())).collect();
            let kind = if id == self.entry { "entry" } else { "function" };
            writeln!(out, "{kind} {}({})", printer.callee(id), params.join(", "))?;
            printer.block(out, &function.body, 1)?;
        }
        Ok(())
    }
}

struct Printer<'p> {
    program: &'p Program,
    function: &'p Function,
}

impl Printer<'_> {
    fn block(&self, out: &mut Formatter<'_>, block: &[Stmt], depth: usize) -> fmt::Result {
        for (line, body) in block.iter().flat_map(|stmt| self.lines(stmt)) {
            writeln!(out, "{}{line}", "  ".repeat(depth))?;
            self.block(out, body, depth + 1)?;
        }
        Ok(())
    }

    /// The lines of a statement, each with the block under it.
    fn lines<'s>(&self, stmt: &'s Stmt) -> Vec<(String, &'s [Stmt])> {
        let line = match &stmt.kind {
            StmtKind::Declare(variable, value) => {
                format!("declare {} = {}", self.variable(*variable), self.expr(value))
            }
            StmtKind::Assign { variable, value, .. } => {
                format!("assign {} = {}", self.variable(*variable), self.expr(value))
            }
            StmtKind::Unset(variable) => format!("unset {}", self.variable(*variable)),
            StmtKind::Eval(value) => self.expr(value),
            StmtKind::If { arms, otherwise } => {
                let words = std::iter::once("if").chain(std::iter::repeat("else if"));
                let arms = (words.zip(arms))
                    .map(|(word, (test, body))| (format!("{word} {}", self.expr(test)), &body[..]));
                let otherwise = (!otherwise.is_empty()).then(|| ("else".into(), &otherwise[..]));
                return arms.chain(otherwise).collect();
            }
            StmtKind::While { condition, body } => {
                return vec![(format!("while {}", self.expr(condition)), body)];
            }
            StmtKind::For { variable, items, body } => {
                let items = match items {
                    Items::Of(items) => self.expr(items),
                    Items::Range { from, to, step, .. } => {
                        self.node("range", [from, to, step].map(Box::as_ref))
                    }
                };
                return vec![(format!("for {} in {items}", self.variable(*variable)), body)];
            }
            StmtKind::Try { body, variable, handler } => {
                let name = variable.map(|variable| format!(" {}", self.variable(variable)));
                let catch = format!("catch{}", name.unwrap_or_default());
                return vec![("try".into(), body), (catch, handler)];
            }
            StmtKind::Break => "break".into(),
            StmtKind::Continue => "continue".into(),
            StmtKind::Return(value) => format!("return {}", self.expr(value)),
        };
        vec![(line, &[])]
    }

    fn expr(&self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Constant(Constant::None) => "none".into(),
            ExprKind::Constant(Constant::Bool(value)) => value.to_string(),
            ExprKind::Constant(Constant::Int(value)) => value.to_string(),
            ExprKind::Constant(Constant::BigInt(digits)) => digits.clone(),
            ExprKind::Constant(Constant::Float(value)) => format!("{value:?}"),
            ExprKind::Constant(Constant::Str(text)) => format!("{text:?}"),
            ExprKind::Read(variable) => self.variable(*variable),
            ExprKind::IsSet(variable) => format!("is_set({})", self.variable(*variable)),
            ExprKind::Call(callee, arguments) => self.node(&self.callee(*callee), arguments),
            ExprKind::Craft(craft) => format!("craft {}", self.callee(*craft)),
            ExprKind::Apply(builtin, operands) => self.node(&format!("{builtin:?}"), operands),
            ExprKind::Chain(first, links) => links.iter().fold(self.expr(first), |text, link| {
                text + &self.node(&format!(".{:?}", link.builtin), &link.operands)
            }),
            ExprKind::All(parts) => self.node("all", parts),
            ExprKind::Any(parts) => self.node("any", parts),
            ExprKind::Choose(parts) => self.node("choose", parts.iter()),
        }
    }

    fn node<'e>(&self, name: &str, parts: impl IntoIterator<Item = &'e Expr>) -> String {
        let parts: Vec<_> = parts.into_iter().map(|part| self.expr(part)).collect();
        format!("{name}({})", parts.join(", "))
    }

    fn variable(&self, variable: Variable) -> String {
        match variable {
            Variable::Global(id) => format!("@{}", self.program.globals[id]),
            Variable::Local(id) => self.function.locals[id].clone(),
        }
    }

    /// With its number, because two files may each have a craft of one name.
    fn callee(&self, id: FunctionId) -> String {
        format!("{}#{}", self.program.functions[id].name.as_deref().unwrap_or("top"), id.as_u32())
    }
}
