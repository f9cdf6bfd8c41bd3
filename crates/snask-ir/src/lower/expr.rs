//! Lowering expressions.

use snask_hir::{self as hir, Builtin, Constant, Expr, ExprKind, Role};
use snask_source::Span;

use super::{Lowering, Version};
use crate::{Block, Const, Exit, ExitKind, Literal, Op, Tags, Value};

impl Lowering<'_> {
    pub(super) fn expr(&mut self, expr: &Expr) -> Value {
        match &expr.kind {
            ExprKind::Constant(constant) => self.constant(constant),
            ExprKind::Read(variable) => self.read(*variable, expr.span),
            ExprKind::IsSet(variable) => self.is_set(*variable),
            ExprKind::Call(callee, args) => self.call(*callee, args, expr.span),
            ExprKind::Craft(craft) => {
                let operands = self.program.callback_operands(*craft);
                let args = Vec::from_iter(operands.iter().map(|operand| self.constant(operand)));
                self.apply(Builtin::CraftCallback, &args, expr.span)
            }
            ExprKind::Apply(builtin @ (Builtin::Min | Builtin::Max), operands)
                if let Some(candidates) = few_candidates(operands) =>
            {
                let candidates = self.exprs(candidates);
                let better = |best, &next| self.apply(*builtin, &[best, next], expr.span);
                candidates[1..].iter().fold(candidates[0], better)
            }
            ExprKind::Apply(builtin, operands) => {
                let args = self.exprs(operands);
                self.apply(*builtin, &args, expr.span)
            }
            ExprKind::Chain(first, links) => {
                let first = self.expr(first);
                links.iter().fold(first, |so_far, link| {
                    let mut args = self.exprs(&link.operands);
                    args.insert(0, so_far);
                    self.apply(link.builtin, &args, link.span)
                })
            }
            ExprKind::All(_) | ExprKind::Any(_) => {
                let answer = |truth| Expr::constant(Constant::Bool(truth), expr.span);
                self.choose(expr, [&answer(true), &answer(false)], Tags::BOOL)
            }
            ExprKind::Choose(parts) => self.choose(&parts[0], [&parts[1], &parts[2]], Tags::ANY),
        }
    }

    pub(super) fn exprs(&mut self, exprs: &[Expr]) -> Vec<Value> {
        exprs.iter().map(|expr| self.expr(expr)).collect()
    }

    /// Ends the current block with a branch on the truth of `condition`.
    pub(super) fn branch_on(&mut self, condition: &Expr, then: Block, otherwise: Block) {
        match &condition.kind {
            ExprKind::Apply(Builtin::Not, operands) => {
                self.branch_on(&operands[0], otherwise, then)
            }
            ExprKind::All(parts) => {
                for part in parts {
                    let next = self.code.new_block();
                    self.branch_on(part, next, otherwise);
                    self.code.block = next;
                }
                self.code.jump(then, &[]);
            }
            ExprKind::Any(parts) => {
                for part in parts {
                    let next = self.code.new_block();
                    self.branch_on(part, then, next);
                    self.code.block = next;
                }
                self.code.jump(otherwise, &[]);
            }
            _ => {
                let mut truth = self.expr(condition);
                if self.code.function.tags(truth) != Tags::BOOL {
                    truth = self.apply(Builtin::ToBool, &[truth], condition.span);
                }
                self.code.branch(truth, then, otherwise);
            }
        }
    }

    fn choose(&mut self, condition: &Expr, choices: [&Expr; 2], tags: Tags) -> Value {
        let [then, otherwise, after] = [(); 3].map(|()| self.code.new_block());
        self.branch_on(condition, then, otherwise);
        for (block, choice) in [then, otherwise].into_iter().zip(choices) {
            self.code.block = block;
            let value = self.expr(choice);
            self.code.jump(after, &[value]);
        }
        self.code.block = after;
        self.code.function.new_param(after, tags)
    }

    fn constant(&mut self, constant: &Constant) -> Value {
        self.code.constant(match constant {
            Constant::None => Const::None,
            Constant::Bool(truth) => Const::Bool(*truth),
            Constant::Int(number) => Const::Int(*number),
            Constant::BigInt(digits) => {
                Const::BigInt(self.shared.literals.intern(Literal::BigInt(digits.clone())))
            }
            Constant::Float(number) => Const::float(*number),
            Constant::Str(text) => self.shared.literals.str(text),
        })
    }

    fn call(&mut self, callee: hir::FunctionId, args: &[Expr], span: Span) -> Value {
        let target = &self.program.functions[callee];
        let mut args = self.exprs(args);
        for ((arg, &ty), name) in args.iter_mut().zip(&target.params).zip(target.locals.values()) {
            if ty != hir::Type::Any {
                let [ty, role] =
                    [ty as i64, Role::Parameter as i64].map(|code| self.code.int(code));
                let name = self.str(name);
                *arg = self.apply(Builtin::Fit, &[*arg, ty, role, name], span);
            }
        }
        self.locate(span);
        match self.depth {
            Some(depth) if self.recursion.is_recursive_call(self.id, callee) => {
                let too_deep = Exit::new(ExitKind::Fail(Builtin::FailTooDeep), Vec::new());
                args.push(self.code.checked(Op::Deepen(0), &[depth], Tags::RAW, too_deep));
            }
            _ if self.recursion.is_recursive(callee) => {
                args.push(self.code.constant(Const::Raw(0)))
            }
            _ => {}
        }
        let version = Version { source: callee, returns_errors: self.on_error.is_some() };
        let callee = self.shared.version(version);
        let result = self.fallible(Op::Call(callee), &args, Tags::ANY);
        self.show_variables();
        result
    }
}

/// What `min` or `max` chooses from, if the source names each. Taken two at a time they need no list,
/// and each pair can have inline code for its types.
fn few_candidates(operands: &[Expr]) -> Option<&[Expr]> {
    /// More would spare longer lists, and cost compile time.
    const MOST: usize = 8;
    let candidates = match operands {
        [Expr { kind: ExprKind::Apply(Builtin::NewList, elements), .. }] => elements,
        _ => operands,
    };
    (2..=MOST).contains(&candidates.len()).then_some(candidates)
}
