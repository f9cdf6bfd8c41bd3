//! Declarations: a type before the name, a name with a space in it, a missing value.

use snask_source::Diagnostic;
use snask_source::catalog::{habits as teach, syntax as say};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::token::TokenKind;

/// Snask's name for a type that another language writes before a name.
fn snask_type(word: &str) -> Option<&'static str> {
    Some(match word.to_lowercase().as_str() {
        "int" | "long" | "integer" | "inteiro" => "int",
        "float" | "double" | "real" => "float",
        "str" | "string" | "char" | "cadeia" => "str",
        "bool" | "boolean" | "logico" => "bool",
        "list" => "list",
        "dict" => "dict",
        "void" => "void",
        _ => return None,
    })
}

impl Broken<'_> {
    /// As in `int x = 1` and `void main()`.
    pub(in crate::recovery) fn is_typed_declaration(&self) -> bool {
        snask_type(self.word(0)).is_some() && self.is(1, TokenKind::Name)
    }

    pub(super) fn declaration(&self) -> Option<Diagnostic> {
        (self.type_first().or_else(|| self.spaced_name()))
            .or_else(|| self.second_name())
            .or_else(|| self.misplaced_type())
    }

    /// `int x = 1`, `make int x = 1`, `int twice(int n)` and `craft twice(int n)`.
    fn type_first(&self) -> Option<Diagnostic> {
        let at = self.position.checked_sub(1).filter(|_| self.found.kind == TokenKind::Name)?;
        let (ty, name) = (snask_type(self.word(at))?, self.found.text);
        let error = |spelling: String| {
            self.error_at(at..at + 1, teach::type_first()).with_help(say::write_instead(spelling))
        };
        let words = self.span(at..at + 2);
        Some(match (self.keyword(), at, self.word(at + 2)) {
            ("", 0, "(") => error(format!("craft {name}(…) -> {ty}:"))
                .with_edit(words, format!("function {ty} {name}")),
            ("", 0, _) => error(format!("make {name}: {ty} = …"))
                .with_edit(words, format!("make {name}: {ty}")),
            ("make" | "keep" | "pack" | "box" | "grab" | "grabnum" | "grabtxt", 1, _)
            | ("craft", 3.., _) => {
                error(format!("{name}: {ty}")).with_edit(words, format!("{name}: {ty}"))
            }
            _ => return None,
        })
    }

    /// `make nome completo = …`, `craft calcular-media(…)` and later uses of such a name.
    fn spaced_name(&self) -> Option<Diagnostic> {
        let first = self.position.checked_sub(1).filter(|&it| self.is(it, TokenKind::Name))?;
        let mut words = vec![self.word(first)];
        let mut end = first + 1;
        loop {
            let is_hyphen = self.word(end) == "-" && self.touches(end) && self.touches(end + 1);
            let next = end + usize::from(is_hyphen);
            if !self.is(next, TokenKind::Name) && !self.is(next, TokenKind::Number) {
                break;
            }
            words.push(self.word(next));
            end = next + 1;
        }
        let after = self.word(end);
        let is_declared_here = match (self.keyword(), first) {
            ("make" | "keep" | "pack" | "box" | "dict" | "set", 1) => {
                matches!(after, "=" | ":" | "[")
            }
            ("", 0) => after == "=",
            ("grab" | "grabnum" | "grabtxt" | "craft", 1) | ("function", 2) => true,
            ("for", 1) => after == "in",
            ("craft", _) => self.extent.bracket.is_some() && self.word(first - 1) != ":",
            _ => false,
        };
        let is_a_key = after == ":" && self.extent.bracket.is_some_and(|open| open.text == "{");
        let name = words.join("_");
        let is_known = self.names.are_neighbours(words[0], words.get(1)?)
            && self.is_variable(first)
            || self.names.is_variable(&name, self.origin);
        if !(is_declared_here || is_a_key || is_known) || self.starts_line() {
            return None;
        }
        let error = self.error_at(first..end, teach::spaced_name());
        Some(error.with_help(teach::spaced_name_help(&name)).with_edit(self.span(first..end), name))
    }

    fn misplaced_type(&self) -> Option<Diagnostic> {
        let (found, previous, at) = (self.found, self.previous()?, self.position);
        let is_after_type = at >= 2 && matches!(self.word(at - 2), ":" | "->");
        let error = |message, help| self.error(found, message).with_help(help);
        Some(match found.text {
            _ if self.keyword() == "function" && self.lacks_a_type() => {
                let at = if at > 1 { previous } else { found };
                self.error(at, teach::missing_type()).with_help(teach::missing_type_help())
            }
            _ if at == 1
                && self.intent.is_none()
                && self.text[..previous.start].trim_end().ends_with("):") =>
            {
                let help = say::write_instead(format!(") -> {}", snask_type(previous.text)?));
                self.error(previous, teach::result_after_colon()).with_help(help)
            }
            "" | "\n" | ";" if self.expected == Expected::Token("=") && self.keyword() != "set" => {
                error(teach::no_first_value(), teach::no_first_value_help())
            }
            "[" | "<" if matches!(previous.text, "list" | "dict") && is_after_type => {
                let error = error(teach::element_type(), say::write_instead(previous.text));
                match self.closer(at).filter(|&end| end > at) {
                    Some(end) => error.with_edit(self.span(at..end + 1), ""),
                    None => error,
                }
            }
            ":" if at > 1 && self.keyword() == "set" => {
                error(teach::set_with_type(), teach::set_with_type_help())
                    .with_edit(self.span(at..self.len().min(at + 2)), "")
            }
            "," if self.keyword() == "for" && at == 2 => {
                error(teach::two_loop_variables(), teach::two_loop_variables_help())
            }
            _ => return None,
        })
    }

    /// As in `function f()`, `function int f(a)` and `function int f(a: int)`.
    fn lacks_a_type(&self) -> bool {
        self.word(2) == "("
            || self.expected == Expected::Name && matches!(self.found.text, "," | ")" | ":")
    }
}
