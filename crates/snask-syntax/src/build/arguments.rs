//! The arguments of a call.

use super::{Builder, part};
use crate::ast::{Expr, ExprKind};
use crate::grammar::{Pair, Rule};

impl Builder<'_> {
    pub(super) fn arguments(&mut self, pair: Pair) -> Vec<Expr> {
        pair.into_inner().map(|argument| self.argument(argument)).collect()
    }

    fn argument(&mut self, pair: Pair) -> Expr {
        if pair.as_rule() != Rule::handed {
            return self.expression(pair);
        }
        let mut parts = pair.into_inner();
        let (word, name) = (self.span(&part(&mut parts)), self.name(part(&mut parts)));
        Expr { span: word.to(name.span), kind: ExprKind::Craft(name) }
    }
}
