//! The arguments of a call.

use std::collections::HashSet;

use snask_source::catalog::arguments as say;

use super::{Builder, part};
use crate::ast::{Expr, ExprKind, fitted};
use crate::grammar::{Pair, Rule};

impl Builder<'_> {
    pub(super) fn arguments(&mut self, pair: Pair) -> Vec<Expr> {
        let mut names = HashSet::new();
        let in_its_place = |pair| {
            let argument = self.argument(pair);
            match &argument.kind {
                ExprKind::Named(name, _) if !names.insert(name.text.clone()) => {
                    self.error(name.span, say::named_twice(&name.text), say::remove_one())
                }
                ExprKind::Named(..) => argument,
                _ if names.is_empty() => argument,
                _ => self.error(argument.span, say::unnamed_after_named(), say::names_go_last()),
            }
        };
        fitted(pair.into_inner().map(in_its_place).collect())
    }

    fn argument(&mut self, pair: Pair) -> Expr {
        let rule = pair.as_rule();
        if rule == Rule::expression {
            return self.expression(pair);
        }
        let mut parts = pair.into_inner();
        let (first, second) = (part(&mut parts), part(&mut parts));
        let span = self.span(&first).to(self.span(&second));
        let kind = match rule {
            Rule::named => {
                ExprKind::Named(Box::new(self.name(first)), Box::new(self.argument(second)))
            }
            _ => ExprKind::Craft(Box::new(self.name(second))),
        };
        Expr { kind, span }
    }
}
