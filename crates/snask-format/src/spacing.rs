//! Which tokens of a statement touch. The tree tells `f(x)` from `packadd xs (x)`, and `a - 1`
//! from `packadd xs -1`, as the tokens alone cannot.

use std::collections::HashSet;

use snask_source::Span;
use snask_syntax::ast::{Expr, ExprKind, Signature, Stmt, StmtKind, Suffix, SuffixKind};
use snask_syntax::token::{Token, TokenKind};

/// The places in one statement, its blocks apart, where no space goes.
#[derive(Default)]
pub(crate) struct Spacing {
    tight_before: HashSet<usize>,
    tight_after: HashSet<usize>,
}

impl Spacing {
    pub fn of(statement: &Stmt) -> Spacing {
        let mut spacing = Spacing::default();
        if let StmtKind::Set { indexes, .. } = &statement.kind {
            spacing.suffixes(indexes);
        } else if let StmtKind::Craft(craft) = &statement.kind
            && matches!(craft.signature, Signature::Params(_))
        {
            spacing.after(&[craft.name.span]);
        }
        statement.for_each_value(&mut |value| spacing.value(value));
        spacing
    }

    /// Whether a space goes before the token at `position` of a statement's code.
    pub fn has_space_before(&self, code: &[Token], position: usize) -> bool {
        let (left, right) = (code[position - 1], code[position]);
        let is_tight = match (left.text, right.text) {
            // `1.x` would read as a broken number.
            (_, ".") if left.kind == TokenKind::Number => false,
            ("(" | "[" | "{" | ".", _) | (_, ")" | "]" | "}" | "," | ":") => true,
            (_, ".") if code[0].text == "to" => true,
            ("shoo", "(") if position == 1 => is_shoo_call(code),
            ("packadd", "[") if position == 1 => true,
            ("cdr", "{") if position > 1 && code[position - 2].text == "." => true,
            _ => self.tight_after.contains(&left.end()) || self.tight_before.contains(&right.start),
        };
        !is_tight
    }

    fn after(&mut self, spans: &[Span]) {
        self.tight_after.extend(spans.iter().map(|span| span.end as usize));
    }

    fn value(&mut self, value: &Expr) {
        match &value.kind {
            // A bare `f` has no next token, so this does it no harm.
            ExprKind::Call { name, .. } => self.after(&[name.span]),
            ExprKind::Postfix(_, suffixes) => self.suffixes(suffixes),
            ExprKind::Negate(signs, _) => self.after(signs),
            ExprKind::Power(_, exponents) => exponents.iter().for_each(|it| self.after(&it.signs)),
            _ => {}
        }
        value.for_each_part(&mut |part| self.value(part));
    }

    fn suffixes(&mut self, suffixes: &[Suffix]) {
        for suffix in suffixes {
            self.tight_before.insert(suffix.span.start as usize);
            if let SuffixKind::MemberCall(name, _) = &suffix.kind {
                self.after(&[name.span]);
            }
        }
    }
}

/// Whether the `(` after `shoo` holds all its arguments, unlike that of `shoo (1 + 2) * 3`.
fn is_shoo_call(code: &[Token]) -> bool {
    let mut depth = 0;
    let mut rest = code[1..].iter().map(|token| token.text).skip_while(|&text| {
        depth += i32::from(text == "(") - i32::from(text == ")");
        depth > 0
    });
    matches!([rest.nth(1), rest.next(), rest.next()], [None, ..] | [Some("."), _, Some("{")])
}
