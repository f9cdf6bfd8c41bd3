//! Numbers and formulas as they are written at school: `3,5`, `1.000.000`, `3x`, `r²`, `10%`.

use snask_source::Diagnostic;
use snask_source::catalog::{habits as teach, syntax as say};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::token::{TokenKind, span};

const RAISED: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `1.000.000` as `1_000_000`.
fn ungrouped(number: &str) -> Option<String> {
    let (first, rest) = number.split_once('.')?;
    let is_first = is_digits(first) && first.len() <= 3 && !first.starts_with('0');
    (is_first && rest.split('.').all(|it| it.len() == 3 && is_digits(it)))
        .then(|| number.replace('.', "_"))
}

impl Broken<'_> {
    pub(super) fn number(&self) -> Option<Diagnostic> {
        (self.thousands().or_else(|| self.decimal_comma(self.position)))
            .or_else(|| self.raised_digits())
            .or_else(|| self.percentage())
            .or_else(|| self.coefficient())
            .or_else(|| self.missing_times())
    }

    /// The digits after the comma at this position, if it stands between two numbers with no blank.
    fn fraction_after(&self, comma: usize) -> Option<&str> {
        let is_tight = self.word(comma) == "," && self.touches(comma) && self.touches(comma + 1);
        Some(self.word(comma + 1)).filter(|digits| is_tight && is_digits(digits))
    }

    /// `1.000.000` and `1.234,56`.
    fn thousands(&self) -> Option<Diagnostic> {
        let at = if self.found.text == "," { self.position.checked_sub(1)? } else { self.position };
        let fraction = self.fraction_after(at + 1);
        if !self.is(at, TokenKind::BadNumber) && fraction.is_none() {
            return None;
        }
        let (whole, part) =
            (ungrouped(self.word(at))?, at..at + if fraction.is_some() { 3 } else { 1 });
        let number = fraction.map_or(whole.clone(), |fraction| format!("{whole}.{fraction}"));
        let help = teach::thousands_help(&number, self.quote(part.clone()));
        Some(
            self.error_at(part.clone(), teach::thousands())
                .with_help(help)
                .with_edit(self.span(part), number),
        )
    }

    /// `3,5`, whose comma is at this position.
    pub(super) fn decimal_comma(&self, at: usize) -> Option<Diagnostic> {
        let (whole, fraction) = (self.word(at.checked_sub(1)?), self.fraction_after(at)?);
        // `(1,2)` with no arithmetic around it is as likely a pair, and `1,2,3` is no number.
        let is_operator =
            |position: usize| matches!(self.word(position), "+" | "-" | "*" | "/" | "%" | "**");
        let is_pair = at >= 3
            && self.word(at - 2) == "("
            && self.word(at + 2) == ")"
            && !is_operator(at - 3)
            && !is_operator(at + 3);
        if !is_digits(whole) || is_pair || self.fraction_after(at + 2).is_some() {
            return None;
        }
        Some(self.instead(teach::decimal_comma(), at - 1..at + 2, format!("{whole}.{fraction}")))
    }

    fn raised_digits(&self) -> Option<Diagnostic> {
        let rest = &self.text[self.found.start..];
        let raised = &rest[..rest.find(|it| !RAISED.contains(&it)).unwrap_or(rest.len())];
        let lowered = |raised| {
            char::from(b"0123456789-"[RAISED.iter().position(|&it| it == raised).unwrap_or(0)])
        };
        let power = format!(" ** {}", raised.chars().map(lowered).collect::<String>());
        let base = self.previous().filter(|last| last.ends_value() && !raised.is_empty())?;
        let help = say::write_instead(format!(
            "{}{power}",
            self.quote(self.operand_before(self.position))
        ));
        let replaced = span(self.file, base.end(), self.found.start + raised.len());
        Some(
            self.error(self.found, teach::raised_digits())
                .with_help(help)
                .with_edit(replaced, power),
        )
    }

    /// `preco * 10%`. What `preco - 10%` means is not for the compiler to say, so there is no fix.
    fn percentage(&self) -> Option<Diagnostic> {
        let sign =
            self.position.checked_sub(1).filter(|&it| self.word(it) == "%" && self.touches(it))?;
        let number = self.token(sign - 1).filter(|it| it.kind == TokenKind::Number)?;
        let error = self.error_at(sign..sign + 1, teach::percent_sign());
        (self.expected == Expected::Value)
            .then(|| error.with_help(teach::percent_help(number.text)))
    }

    /// `3x`, `4ac` and `2x3`, which are read as one bad number.
    fn coefficient(&self) -> Option<Diagnostic> {
        let (at, text) = (self.position, self.found.text);
        if self.found.kind != TokenKind::BadNumber || self.expected == Expected::Name {
            return None;
        }
        let (number, rest) = text.split_at(text.find(char::is_alphabetic)?);
        let is_variable = |name: &str| self.names.is_variable(name, self.origin);
        let letters: Vec<_> = rest.split_inclusive(|_| true).collect();
        let factors = match rest.strip_prefix(['x', 'X']) {
            _ if is_variable(rest) || self.word(at + 1) == "(" && self.names.is_callable(rest) => {
                rest.into()
            }
            Some(digits) if is_digits(digits) && number != "0" => digits.into(),
            _ if letters.iter().all(|letter| is_variable(letter)) => letters.join(" * "),
            _ if rest.starts_with("math.") => rest.into(),
            _ => return None,
        };
        Some(self.instead(teach::missing_times(), at..at + 1, format!("{number} * {factors}")))
    }

    /// `2(x + 1)`, `(a + b)(a - b)`, `3 x` and `3 x 4`.
    fn missing_times(&self) -> Option<Diagnostic> {
        let (at, found) = (self.position, self.found);
        let previous =
            self.previous().filter(|last| last.ends_value() && last.kind != TokenKind::Str)?;
        let is_in_value =
            matches!(self.expected, Expected::End | Expected::Closer | Expected::CommaOrCloser)
                || self.expected == Expected::Block && self.extent.has_opener;
        if !is_in_value
            || self.starts_line()
            || matches!(self.keyword(), "craft" | "function")
            || at < 2
        {
            return None;
        }
        let left = self.operand_before(at);
        let starts_factor = |position| {
            matches!(self.word(position), "(" | "math")
                || self.is(position, TokenKind::Number)
                || self.is_variable(position)
        };
        let is_cross = matches!(found.text, "x" | "X")
            && starts_factor(at + 1)
            && !(self.is_variable(at) && self.word(at + 1) == "(");
        let is_product = match previous.text {
            ")" => starts_factor(at),
            // After `shoo`, two variables more likely lack a comma.
            _ if matches!(self.keyword(), "make" | "set") && self.is_variable(at - 1) => {
                self.expected == Expected::End && self.is_variable(at)
            }
            _ => {
                previous.kind == TokenKind::Number
                    && starts_factor(at)
                    && found.kind != TokenKind::Number
            }
        };
        let right = self.operand_from(at + usize::from(is_cross));
        let spelling = format!("{} * {}", self.source(left.clone()), self.source(right.clone()));
        (is_cross || is_product)
            .then(|| self.instead(teach::missing_times(), left.start..right.end, spelling))
    }
}
