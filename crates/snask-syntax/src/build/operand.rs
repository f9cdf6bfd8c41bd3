//! Operands: literals, names, calls and collections, with the indexes and members after them.

use snask_source::catalog::syntax as say;

use super::expression::Run;
use super::{Builder, literal, part};
use crate::ast::{Expr, ExprKind, Literal, Suffix, SuffixKind, fitted};
use crate::grammar::{Pair, Rule};

impl Builder<'_> {
    pub(super) fn operand(&mut self, run: &mut Run) -> Expr {
        let (start, first) = (self.next_span(run), self.take(run));
        let value = match self.take_if(run, Rule::arguments) {
            Some(arguments) => {
                let (name, arguments) = (Box::new(self.name(first)), self.arguments(arguments));
                Expr { kind: ExprKind::Call { name, arguments }, span: run.since(start) }
            }
            None => self.atom(first),
        };
        let suffixes: Vec<_> = std::iter::from_fn(|| self.suffix(run)).collect();
        if suffixes.is_empty() {
            return value;
        }
        Expr { kind: ExprKind::Postfix(Box::new(value), fitted(suffixes)), span: run.since(start) }
    }

    fn suffix(&mut self, run: &mut Run) -> Option<Suffix> {
        if let Some(index) = self.take_if(run, Rule::index) {
            return Some(self.index(index));
        }
        let member = self.take_if(run, Rule::member)?;
        let (start, name) = (self.span(&member), self.name(part(&mut member.into_inner())));
        let kind = match self.take_if(run, Rule::member_arguments) {
            Some(arguments) => SuffixKind::MemberCall(name, self.arguments(arguments)),
            None => SuffixKind::Member(name),
        };
        Some(Suffix { kind, span: run.since(start) })
    }

    pub(super) fn index(&mut self, pair: Pair) -> Suffix {
        let span = self.span(&pair);
        Suffix { kind: SuffixKind::Index(self.expression(part(&mut pair.into_inner()))), span }
    }

    /// The name and indexes that follow `packadd`, `packget`, `boxput` or `boxget`.
    pub(super) fn collection(&mut self, pair: Pair) -> Expr {
        let (span, mut parts) = (self.span(&pair), pair.into_inner());
        let name = self.atom(part(&mut parts));
        let indexes: Vec<_> = parts.map(|index| self.index(index)).collect();
        if indexes.is_empty() {
            return name;
        }
        Expr { kind: ExprKind::Postfix(Box::new(name), fitted(indexes)), span }
    }

    /// An operand without its suffixes, or the key of a `boxput` or `boxget`.
    pub(super) fn atom(&mut self, pair: Pair) -> Expr {
        let (span, text) = (self.span(&pair), pair.as_str());
        let kind = match pair.as_rule() {
            Rule::name => ExprKind::Name(self.name(pair)),
            Rule::word => ExprKind::Literal(Literal::Str(self.name(pair).text)),
            Rule::constant => ExprKind::Literal(literal::constant(text)),
            Rule::number => ExprKind::Literal(literal::number(text)),
            Rule::string => match literal::string(text) {
                Ok(text) => ExprKind::Literal(Literal::Str(text)),
                Err(half) => {
                    return self.error(span, say::lone_surrogate(half), say::lone_surrogate_help());
                }
            },
            Rule::list => ExprKind::List(self.items(pair)),
            Rule::dict => self.dict(pair),
            Rule::boxget => {
                let parts = &mut pair.into_inner();
                ExprKind::BoxGet {
                    operator: self.span(&part(parts)),
                    dict: Box::new(self.collection(part(parts))),
                    key: Box::new(self.atom(part(parts))),
                }
            }
            Rule::group => return self.expression(part(&mut pair.into_inner())),
            Rule::expression => return self.expression(pair),
            rule => unreachable!("{rule:?} is not an operand"),
        };
        Expr { kind, span }
    }

    fn items(&mut self, pair: Pair) -> Vec<Expr> {
        fitted(pair.into_inner().map(|item| self.expression(item)).collect())
    }

    fn dict(&mut self, pair: Pair) -> ExprKind {
        let (mut parts, mut entries) = (pair.into_inner(), Vec::new());
        while let Some(key) = parts.next() {
            let is_parenthesised = key.as_str().starts_with('(');
            let key = match self.expression(key) {
                Expr { kind: ExprKind::Name(name), span } if !is_parenthesised => {
                    Expr { kind: ExprKind::Literal(Literal::Str(name.text)), span }
                }
                key => key,
            };
            entries.push((key, self.expression(part(&mut parts))));
        }
        ExprKind::Dict(fitted(entries))
    }
}
