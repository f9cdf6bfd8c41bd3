//! Checks and translates expressions. One with an error is `None`, and causes no further errors.

use snask_hir::{self as hir, Builtin, ExprKind, Link, Types};
use snask_source::catalog::snippy;
use snask_source::{Code, Diagnostic, Message, Span};
use snask_translate::{At, BOOL, Typed, normalized};

use crate::checker::{Checker, Declared};
use crate::strings::unescape;
use crate::syntax::{Node, Rule};
use crate::types::Type;

/// SnipPy's own types settle everything, so the builders need none.
const UNTRACKED: Types = Types::of(hir::Type::Any);

pub struct Value {
    pub typed: Typed,
    pub ty: Type,
    /// The whole of its source text.
    pub span: Span,
}

impl Value {
    /// This value put through one more operation. A run of any length stays one flat node.
    fn then(self, link: Link, ty: Type) -> Value {
        let at = At(link.span);
        let kind = match self.typed.expr.kind {
            ExprKind::Chain(first, mut links) => {
                links.push(link);
                ExprKind::Chain(first, links)
            }
            _ => ExprKind::Chain(Box::new(self.typed.expr), vec![link]),
        };
        Value { typed: at.node(kind, UNTRACKED), ty, ..self }
    }
}

impl Checker<'_> {
    pub fn expression(&mut self, node: Node) -> Option<Value> {
        let (at, rule, text) = (self.at(&node), node.as_rule(), node.as_str());
        let value = |typed, ty| Some(Value { typed, ty, span: at.0 });
        match rule {
            Rule::number if text.contains('.') => value(at.number(text), Type::Real),
            Rule::number => value(at.number(text), Type::Int),
            Rule::boolean => value(at.bool(text == "true"), Type::Bool),
            Rule::string => value(self.string(at, text)?, Type::String),
            Rule::name => {
                let Declared { variable, ty, .. } = self.lookup(&node)?;
                value(at.read(variable, UNTRACKED), ty)
            }
            Rule::unary => self.unary(node),
            Rule::disjunction => self.logic(node, "or", ExprKind::Any),
            Rule::conjunction => self.logic(node, "and", ExprKind::All),
            Rule::comparison | Rule::sum | Rule::product => self.arithmetic(node),
            _ => unreachable!("{rule:?} is not an expression"),
        }
    }

    pub fn lookup(&mut self, node: &Node) -> Option<Declared> {
        let name = normalized(node.as_str());
        let declared = self.blocks.get(&name).copied();
        if declared.is_none() {
            let error =
                Diagnostic::error(Code::UnknownName, self.at(node).0, snippy::undeclared(&name));
            self.diagnostics.push(error.with_help(snippy::undeclared_help(&name)));
        }
        declared
    }

    fn string(&mut self, at: At, literal: &str) -> Option<Typed> {
        let text = unescape(&literal[1..literal.len() - 1]);
        if text.is_none() {
            let error = Diagnostic::error(Code::Syntax, at.0, snippy::lone_surrogate());
            self.diagnostics.push(error.with_help(snippy::lone_surrogate_help()));
        }
        Some(at.str(&text?))
    }

    fn unary(&mut self, node: Node) -> Option<Value> {
        let mut parts = node.into_inner().rev();
        let mut value = self.expression(parts.next()?)?;
        for operator in parts {
            let span = self.at(&operator).0;
            let builtin = match operator.as_str() {
                "-" => self.is_number(&operator, &value).then_some(Builtin::Negate)?,
                keyword => self.is_bool(keyword, &value).then_some(Builtin::Not)?,
            };
            let (ty, whole) = (value.ty, span.to(value.span));
            value = value.then(Link { builtin, operands: Vec::new(), span }, ty);
            value.span = whole;
        }
        Some(value)
    }

    fn logic(
        &mut self,
        node: Node,
        keyword: &str,
        connect: fn(Vec<hir::Expr>) -> ExprKind,
    ) -> Option<Value> {
        let mut values: Vec<_> =
            node.into_inner().step_by(2).map(|operand| self.expression(operand)).collect();
        if values.len() == 1 {
            return values.remove(0);
        }
        let ends = [values.first(), values.last()].map(|value| Some(value?.as_ref()?.span));
        let tests: Vec<_> =
            values.into_iter().map(|value| self.expect_bool(keyword, value)).collect();
        let tests = tests.into_iter().map(|test| Some(test?.expr)).collect::<Option<_>>()?;
        let span = ends[0]?.to(ends[1]?);
        Some(Value { typed: At(span).node(connect(tests), BOOL), ty: Type::Bool, span })
    }

    /// A run of operators of one precedence that take numbers.
    fn arithmetic(&mut self, node: Node) -> Option<Value> {
        let mut parts = node.into_inner();
        let mut result = self.expression(parts.next()?);
        while let (Some(operator), Some(right)) = (parts.next(), parts.next()) {
            let right = self.expression(right);
            let fit = result.iter().chain(&right).all(|side| self.is_number(&operator, side));
            let sides = result.zip(right).filter(|_| fit);
            result = sides.map(|(left, right)| self.binary(left, &operator, right));
        }
        result
    }

    fn binary(&self, left: Value, operator: &Node, right: Value) -> Value {
        let ty = match (operator.as_rule(), left.ty, right.ty) {
            (Rule::relation, ..) => Type::Bool,
            (_, Type::Int, Type::Int) => Type::Int,
            _ => Type::Real,
        };
        let (builtin, span) = (builtin(operator.as_str()), left.span.to(right.span));
        let link = Link { builtin, operands: vec![right.typed.expr], span: self.at(operator).0 };
        Value { span, ..left.then(link, ty) }
    }

    pub fn expect_bool(&mut self, keyword: &str, value: Option<Value>) -> Option<Typed> {
        value.filter(|value| self.is_bool(keyword, value)).map(|value| value.typed)
    }

    /// Reports the error if it is not.
    fn is_bool(&mut self, keyword: &str, value: &Value) -> bool {
        if value.ty != Type::Bool {
            let message = snippy::needs_bool(keyword, value.ty.name());
            self.mismatch(value.span, message, snippy::needs_bool_help());
        }
        value.ty == Type::Bool
    }

    /// Reports the error if it is not.
    fn is_number(&mut self, operator: &Node, value: &Value) -> bool {
        let help = match value.ty {
            Type::Int | Type::Real => return true,
            Type::Bool => snippy::logic_words_help(),
            Type::String => snippy::strings_help(),
        };
        let message = snippy::needs_numbers(operator.as_str(), value.ty.name());
        self.mismatch(self.at(operator).0, message, help);
        false
    }

    pub fn mismatch(&mut self, span: Span, message: Message, help: Message) {
        self.diagnostics.push(Diagnostic::error(Code::TypeMismatch, span, message).with_help(help));
    }
}

fn builtin(operator: &str) -> Builtin {
    match operator {
        "+" => Builtin::Add,
        "-" => Builtin::Subtract,
        "*" => Builtin::Multiply,
        "/" => Builtin::TruncatingDivide,
        "%" => Builtin::TruncatingRemainder,
        "==" => Builtin::Equal,
        "!=" => Builtin::NotEqual,
        "<" => Builtin::Less,
        "<=" => Builtin::LessOrEqual,
        ">" => Builtin::Greater,
        ">=" => Builtin::GreaterOrEqual,
        _ => unreachable!("the grammar has no operator {operator}"),
    }
}
