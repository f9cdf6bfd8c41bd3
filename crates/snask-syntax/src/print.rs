//! The tree as text: a statement a line, with every operation in parentheses.
//!
//! It shows no places, spellings or kinds of block, so two programs that print alike mean the same.

use std::fmt::{Display, Formatter, Result, Write, from_fn};

use crate::ast::{
    BinaryOp, Block, Craft, Expr, ExprKind, File, Literal, Name, Signature, Stmt, StmtKind, Suffix,
    SuffixKind,
};

pub fn print(file: &File) -> String {
    let mut text = String::new();
    statements(&mut text, &file.statements, 0).expect("a String takes any text");
    text
}

fn statements(out: &mut String, statements: &[Stmt], depth: usize) -> Result {
    statements.iter().try_for_each(|stmt| statement(out, &stmt.kind, depth))
}

fn statement(out: &mut String, kind: &StmtKind, depth: usize) -> Result {
    let mut line = |text: std::fmt::Arguments, body: Option<&Block>| {
        writeln!(out, "{:1$}{text}", "", 2 * depth)?;
        body.map_or(Ok(()), |body| statements(out, &body.statements, depth + 1))
    };
    macro_rules! line {
        ($text:literal $(, $value:expr)* $(=> $body:expr)?) => {
            line(format_args!($text $(, $value)*), None $(.or($body.into()))?)
        };
    }
    match kind {
        StmtKind::Declare { declarer, name, ty, value } => {
            line!("{} {name}{} {value}", keyword(declarer), annotation(ty))
        }
        StmtKind::Set { name, indexes, value } => line!("set {name}{} {value}", each(indexes)),
        StmtKind::Zap { name, ty } => line!("zap {name}{}", annotation(ty)),
        StmtKind::Convert { name, ty } => line!("convert {name} {ty}"),
        StmtKind::Shoo(values) => line!("shoo{}", each(values)),
        StmtKind::Grab { grabber, name, ty } => {
            line!("{} {name}{}", keyword(grabber), annotation(ty))
        }
        StmtKind::When { arms, otherwise } => {
            for (number, arm) in arms.iter().enumerate() {
                let word = if number == 0 { "when" } else { "whenn" };
                line!("{word} {}", arm.condition => &arm.body)?;
            }
            otherwise.iter().try_for_each(|body| line!("whenem" => body))
        }
        StmtKind::Spin { condition, body } => line!("spin {condition}" => body),
        StmtKind::Loopy(body) => line!("loopy" => body),
        StmtKind::For { variable, items, body } => line!("for {variable} {items}" => body),
        StmtKind::Try { body, catch } => {
            line!("try" => body)?;
            catch
                .iter()
                .try_for_each(|it| line!("catch{}", each(it.variable.as_slice()) => &it.body))
        }
        StmtKind::Breaky => line!("breaky"),
        StmtKind::Skipit => line!("skipit"),
        StmtKind::Craft(Craft { name, signature, result, body }) => {
            line!("craft {name}{signature}{}", annotation(result) => body)
        }
        StmtKind::Back(value) => line!("back{}", each(value.as_slice())),
        StmtKind::Eval(value) => line!("eval {value}"),
        StmtKind::PackAdd { list, value } => line!("packadd {list} {value}"),
        StmtKind::BoxPut { dict, key, value } => line!("boxput {dict} {key} {value}"),
        StmtKind::Snooze(seconds) => line!("snooze {seconds}"),
        StmtKind::ReadFile { path, name } => line!("readfile {path} {name}"),
        StmtKind::WriteFile { path, content } => line!("writefile {path} {content}"),
        StmtKind::Use(library) => line!("use {:?}", library.text),
        StmtKind::Error { declares, body } => line!("<error>{}", each(declares) => body.as_ref()),
    }
}

fn keyword(variant: &impl std::fmt::Debug) -> String {
    format!("{variant:?}").to_lowercase()
}

fn annotation(ty: &Option<Name>) -> impl Display {
    from_fn(move |f| ty.iter().try_for_each(|ty| write!(f, ":{ty}")))
}

/// Each item after a space.
fn each(items: &[impl Display]) -> impl Display {
    from_fn(move |f| items.iter().try_for_each(|item| write!(f, " {item}")))
}

impl Display for Name {
    fn fmt(&self, f: &mut Formatter) -> Result {
        f.write_str(&self.text)
    }
}

impl Display for Signature {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Signature::Bare => Ok(()),
            Signature::Params(params) => {
                let typed = params.iter().map(|p| format!("{}{}", p.name, annotation(&p.ty)));
                write!(f, "({})", typed.collect::<Vec<_>>().join(" "))
            }
            Signature::Error(names) => write!(f, "(<error>{})", each(names)),
        }
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match &self.kind {
            ExprKind::Literal(Literal::None) => write!(f, "none"),
            ExprKind::Literal(Literal::Bool(value)) => write!(f, "{value}"),
            ExprKind::Literal(Literal::Int(value)) => write!(f, "{value}"),
            ExprKind::Literal(Literal::BigInt(digits)) => write!(f, "{digits}"),
            ExprKind::Literal(Literal::Float(value)) => write!(f, "{value:?}"),
            ExprKind::Literal(Literal::Str(text)) => write!(f, "{text:?}"),
            ExprKind::Name(name) => write!(f, "{name}"),
            ExprKind::Craft(name) => write!(f, "(craft {name})"),
            ExprKind::Named(name, value) => write!(f, "(= {name} {value})"),
            ExprKind::List(items) => write!(f, "(list{})", each(items)),
            ExprKind::Dict(entries) => {
                write!(f, "(dict")?;
                entries.iter().try_for_each(|(key, value)| write!(f, " {key}:{value}"))?;
                write!(f, ")")
            }
            ExprKind::Call { name, arguments } => write!(f, "(call {name}{})", each(arguments)),
            ExprKind::Postfix(value, suffixes) => write!(f, "({value}{})", each(suffixes)),
            ExprKind::PackGet { list, index, .. } => write!(f, "(packget {list} {index})"),
            ExprKind::BoxGet { dict, key, .. } => write!(f, "(boxget {dict} {key})"),
            ExprKind::Negate(signs, value) => write!(f, "({}{value})", "- ".repeat(signs.len())),
            ExprKind::Not(nots, value) => write!(f, "({}{value})", "not ".repeat(nots.len())),
            ExprKind::Power(base, exponents) => {
                write!(f, "({base}")?;
                for exponent in exponents {
                    write!(f, " ** {}{}", "- ".repeat(exponent.signs.len()), exponent.operand)?;
                }
                write!(f, ")")
            }
            ExprKind::Binary(first, links) => {
                write!(f, "({first}")?;
                links.iter().try_for_each(|link| write!(f, " {} {}", link.op, link.operand))?;
                write!(f, ")")
            }
            ExprKind::And(operands) => write!(f, "(and{})", each(operands)),
            ExprKind::Or(operands) => write!(f, "(or{})", each(operands)),
            ExprKind::Error => write!(f, "<error>"),
        }
    }
}

impl Display for Suffix {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match &self.kind {
            SuffixKind::Index(index) => write!(f, "[{index}]"),
            SuffixKind::Member(name) => write!(f, ".{name}"),
            SuffixKind::MemberCall(name, arguments) => write!(f, "(.{name}{})", each(arguments)),
        }
    }
}

impl Display for BinaryOp {
    fn fmt(&self, f: &mut Formatter) -> Result {
        f.write_str(match self {
            BinaryOp::Add => "+",
            BinaryOp::Subtract => "-",
            BinaryOp::Multiply => "*",
            BinaryOp::Divide => "/",
            BinaryOp::Remainder => "%",
            BinaryOp::Equal => "==",
            BinaryOp::NotEqual => "!=",
            BinaryOp::Greater => ">",
            BinaryOp::Less => "<",
            BinaryOp::GreaterOrEqual => ">=",
            BinaryOp::LessOrEqual => "<=",
        })
    }
}
