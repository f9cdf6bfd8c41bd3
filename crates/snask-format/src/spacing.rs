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
        let values: Vec<&Expr> = match &statement.kind {
            StmtKind::Set { indexes, value, .. } => {
                spacing.suffixes(indexes);
                vec![value]
            }
            StmtKind::Craft(craft) => {
                if matches!(craft.signature, Signature::Params(_)) {
                    spacing.after(&[craft.name.span]);
                }
                Vec::new()
            }
            StmtKind::Declare { value, .. }
            | StmtKind::Spin { condition: value, .. }
            | StmtKind::For { items: value, .. }
            | StmtKind::Eval(value)
            | StmtKind::Snooze(value)
            | StmtKind::ReadFile { path: value, .. } => vec![value],
            StmtKind::Shoo(values) => values.iter().collect(),
            StmtKind::When { arms, .. } => arms.iter().map(|arm| &arm.condition).collect(),
            StmtKind::Back(value) => value.iter().collect(),
            StmtKind::PackAdd { list, value } => vec![list, value],
            StmtKind::BoxPut { dict, key, value } => vec![dict, key, value],
            StmtKind::WriteFile { path, content } => vec![path, content],
            StmtKind::Zap { .. }
            | StmtKind::Convert { .. }
            | StmtKind::Grab { .. }
            | StmtKind::Loopy(_)
            | StmtKind::Try { .. }
            | StmtKind::Breaky
            | StmtKind::Skipit
            | StmtKind::Use(_)
            | StmtKind::Error { .. } => Vec::new(),
        };
        spacing.each(values);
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

    fn each<'e>(&mut self, values: impl IntoIterator<Item = &'e Expr>) {
        values.into_iter().for_each(|value| self.value(value));
    }

    fn value(&mut self, value: &Expr) {
        match &value.kind {
            ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Craft(_) | ExprKind::Error => {}
            ExprKind::List(items) | ExprKind::And(items) | ExprKind::Or(items) => self.each(items),
            ExprKind::Dict(entries) => self.each(entries.iter().flat_map(|(k, v)| [k, v])),
            ExprKind::Call { name, arguments } => {
                // A bare `f` has no next token, so this does it no harm.
                self.after(&[name.span]);
                self.each(arguments);
            }
            ExprKind::Postfix(first, suffixes) => {
                self.value(first);
                self.suffixes(suffixes);
            }
            ExprKind::PackGet { list: collection, index: key, .. }
            | ExprKind::BoxGet { dict: collection, key, .. } => self.each([&**collection, key]),
            ExprKind::Negate(signs, operand) => {
                self.after(signs);
                self.value(operand);
            }
            ExprKind::Not(_, operand) | ExprKind::Named(_, operand) => self.value(operand),
            ExprKind::Power(base, exponents) => {
                self.value(base);
                for exponent in exponents {
                    self.after(&exponent.signs);
                    self.value(&exponent.operand);
                }
            }
            ExprKind::Binary(first, links) => {
                self.value(first);
                self.each(links.iter().map(|link| &link.operand));
            }
        }
    }

    fn suffixes(&mut self, suffixes: &[Suffix]) {
        for suffix in suffixes {
            self.tight_before.insert(suffix.span.start as usize);
            match &suffix.kind {
                SuffixKind::Index(index) => self.value(index),
                SuffixKind::Member(_) => {}
                SuffixKind::MemberCall(name, arguments) => {
                    self.after(&[name.span]);
                    self.each(arguments);
                }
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
