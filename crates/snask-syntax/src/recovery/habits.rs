//! Habits from other languages, each answered with the way that Snask says it.

use snask_source::catalog::{catching, habits as teach, syntax as say};
use snask_source::{Code, Diagnostic, Message};

use super::Broken;
use super::keywords::{Spelling, example};
use crate::grammar::Expected;
use crate::token::{Token, TokenKind};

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
    pub(super) fn habit(&self) -> Option<Diagnostic> {
        (self.first_word().or_else(|| self.assignment()))
            .or_else(|| self.foreign_operator())
            .or_else(|| self.foreign_construct())
            .or_else(|| self.keyword_as_function())
    }

    /// As in `int x = 1` and `void main()`.
    pub(super) fn is_typed_declaration(&self) -> bool {
        let second = self.extent.tokens.get(1);
        snask_type(self.word(0)).is_some() && second.is_some_and(|it| it.kind == TokenKind::Name)
    }

    fn first_word(&self) -> Option<Diagnostic> {
        let first = *self.extent.tokens.first()?;
        let not_snask = |help| Some(self.error(first, say::not_snask(first.text)).with_help(help));
        let Some(intent) = self.intent else {
            if self.is_typed_declaration() {
                let (ty, name) = (snask_type(first.text)?, self.word(1));
                let spelling = match self.word(2) {
                    "(" => format!("craft {name}(…) -> {ty}:"),
                    _ => format!("make {name}: {ty} = …"),
                };
                let error = self.error(first, teach::type_first());
                return Some(error.with_help(say::write_instead(spelling)));
            }
            return match first.text {
                _ if self.position != 1 || self.found.text.ends_with('=') => None,
                ty if snask_type(ty).is_some()
                    && self.text[..first.start].trim_end().ends_with("):") =>
                {
                    let error = self.error(first, teach::result_after_colon());
                    Some(error.with_help(say::write_instead(format!(") -> {}", snask_type(ty)?))))
                }
                "switch" | "match" | "case" | "escolha" => not_snask(teach::switch_help()),
                "do" | "repeat" | "repita" | "faca" | "faça" => not_snask(teach::do_help()),
                "finally" => not_snask(catching::finally_help()),
                "raise" | "throw" => not_snask(catching::raise_help()),
                "class" | "struct" => not_snask(teach::class_help()),
                "global" | "nonlocal" => not_snask(teach::global_help()),
                _ => None,
            };
        };
        let example = example(intent.keyword).unwrap_or(intent.keyword);
        let keyword = if intent.keyword == "to" { "to use" } else { intent.keyword };
        match intent.spelling {
            Spelling::Right if keyword == "whenem" && matches!(self.found.text, "when" | "if") => {
                let error = self.error(self.found, teach::whenem_condition());
                Some(error.with_help(teach::keyword_help("whenn", "whenn x is 0:")))
            }
            Spelling::Right if keyword == "function" && self.lacks_a_type() => {
                let at = self.previous().filter(|_| self.position > 1).unwrap_or(self.found);
                Some(self.error(at, teach::missing_type()).with_help(teach::missing_type_help()))
            }
            Spelling::Right if keyword == "catch" && self.extent.has_opener => {
                let error =
                    Diagnostic::error(Code::Syntax, self.whole(), catching::catch_takes_a_name());
                Some(error.with_help(catching::second_catch_help()))
            }
            Spelling::Right => None,
            // The program may have a craft of this name, with a fault in its arguments.
            Spelling::Foreign if self.extent.bracket.is_some() && !intent.is_header() => None,
            Spelling::Foreign => {
                let is_two_words =
                    keyword == "whenn" && matches!(self.word(1), "if" | "se" | "when");
                let words = &self.extent.tokens[..if is_two_words { 2 } else { 1 }];
                let span = first.span(self.file).to(words.last()?.span(self.file));
                let error =
                    Diagnostic::error(Code::Syntax, span, say::not_snask(self.quote(words)));
                Some(error.with_help(teach::keyword_help(keyword, example)))
            }
            Spelling::Mistyped => not_snask(teach::mistyped_help(keyword)),
        }
    }

    /// `x = 1`, `x += 1` and `x++`, with or without `set` before them.
    fn assignment(&self) -> Option<Diagnostic> {
        let has_set = self.keyword() == "set";
        if self.intent.is_some() && !has_set || self.extent.bracket.is_some() {
            return None;
        }
        let tokens = &self.extent.tokens[usize::from(has_set)..];
        let is_assigning = |token: &Token| {
            matches!(token.text, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | "++")
                || token.text == "-" && self.text[token.start..].starts_with("--")
        };
        let (target, rest) = tokens.split_at(tokens.iter().position(is_assigning)?);
        let (first, operator) = (*target.first()?, rest[0]);
        if first.kind == TokenKind::Reserved && target.len() == 1 {
            return Some(self.reserved_name(first));
        }
        let is_place = target.len() == 1 || target[1].text == "[" || target[1].text == ",";
        let is_fault_in_target = self.found.start < operator.start && self.found.text != ",";
        if first.kind != TokenKind::Name || !is_place || is_fault_in_target {
            return None;
        }
        let (place, value) = (self.quote(target), self.quote(&rest[1..]));
        let (message, help) = match operator.text {
            "=" if self.word(usize::from(has_set) + 1) == "," => {
                (teach::several_targets(), teach::several_targets_help())
            }
            "=" if has_set => return None,
            "=" if target.len() == 1 => {
                (teach::bare_assignment(), teach::assign_help(place, value))
            }
            "=" => (teach::bare_assignment(), say::write_instead(format!("set {place} = {value}"))),
            "++" | "-" => {
                let sign = &operator.text[..1];
                let spelling = format!("set {place} = {place} {sign} 1");
                (say::not_snask(sign.repeat(2)), say::write_instead(spelling))
            }
            compound => {
                let sign = compound.trim_end_matches('=');
                let value = if rest.len() > 2 { format!("({value})") } else { value.to_owned() };
                let spelling = format!("set {place} = {place} {sign} {value}");
                (say::not_snask(compound), say::write_instead(spelling))
            }
        };
        Some(self.error(operator, message).with_help(help))
    }

    fn foreign_operator(&self) -> Option<Diagnostic> {
        let found = self.found;
        let follows_value = self.previous().is_some_and(Token::ends_value);
        let help = match found.text {
            "&&" | "&" | "e" if follows_value => say::write_instead("and"),
            "||" | "|" | "ou" if follows_value => say::write_instead("or"),
            "!" => say::write_instead("not"),
            "===" => say::write_instead("is"),
            "!==" | "<>" | "≠" => say::write_instead("aint"),
            "=<" | "≤" => say::write_instead("<="),
            "=>" if self.keyword() == "craft" => say::write_instead("->"),
            "=>" | "≥" => say::write_instead(">="),
            "^" => say::write_instead("**"),
            "×" => say::write_instead("*"),
            "÷" => say::write_instead("/"),
            "−" | "–" | "—" => say::write_instead("-"),
            "mod" if follows_value => say::write_instead("%"),
            "div" if follows_value => say::intdiv_help("b"),
            "/*" => teach::comment_help(),
            "$" => teach::dollar_help(),
            "\\" => say::continuation_help(),
            "?" | "if" if follows_value => teach::conditional_help(),
            "then" | "do" | "entao" | "então" | "faca" | "faça"
                if self.expected == Expected::Block =>
            {
                say::write_instead(":")
            }
            "else" if self.expected == Expected::End => teach::keyword_help("whenem", "whenem:"),
            _ => return None,
        };
        let named = if found.text == "?" { "? :" } else { found.text };
        Some(self.error(found, say::not_snask(named)).with_help(help))
    }

    fn foreign_construct(&self) -> Option<Diagnostic> {
        let (found, previous) = (self.found, self.previous()?);
        let bracket = self.extent.bracket.map_or("", |open| open.text);
        let is_condition = matches!(self.keyword(), "when" | "whenn" | "spin");
        let touches = previous.end() == found.start;
        let (message, help): (Message, Message) = match found.text {
            "=" if is_condition && previous.ends_value() => {
                (teach::equals_in_condition(), say::write_instead("is"))
            }
            "=" if bracket == "(" && matches!(self.keyword(), "craft" | "function") => {
                (teach::default_value(), teach::positional_help())
            }
            "=" if self.expected == Expected::CommaOrCloser && bracket == "(" => {
                (teach::named_argument(), teach::positional_help())
            }
            "in" | "not"
                if previous.ends_value()
                    && self.keyword() != "for"
                    && (found.text == "in" || self.word(self.position + 1) == "in") =>
            {
                (teach::membership(), teach::membership_help())
            }
            "for" if !bracket.is_empty() && !self.starts_line() => {
                (teach::comprehension(), teach::comprehension_help())
            }
            ":" if bracket == "[" => (teach::slice(), teach::slice_help()),
            "," if self.expected == Expected::Closer && bracket == "(" => {
                (teach::tuple(), teach::tuple_help())
            }
            "," if touches && previous.kind == TokenKind::Number && self.is_decimal_comma() => {
                let number = format!("{}.{}", previous.text, self.word(self.position + 1));
                (teach::decimal_comma(), say::write_instead(number))
            }
            "," if self.keyword() == "back" => (teach::tuple(), teach::tuple_help()),
            "," if self.keyword() == "for" && self.position == 2 => {
                (teach::two_loop_variables(), teach::two_loop_variables_help())
            }
            "" | "\n" | ";" if self.expected == Expected::Token("=") && self.keyword() != "set" => {
                (teach::no_first_value(), teach::no_first_value_help())
            }
            "[" | "<" if matches!(previous.text, "list" | "dict") && self.is_after_type() => {
                (teach::element_type(), say::write_instead(previous.text))
            }
            ":" if self.position > 1 && self.keyword() == "set" => {
                (teach::set_with_type(), teach::set_with_type_help())
            }
            _ if previous.text == "f" && touches && found.text.starts_with(['"', '\'']) => {
                (teach::f_string(), teach::f_string_help())
            }
            _ => return None,
        };
        Some(self.error(found, message).with_help(help))
    }

    /// `make n = grabnum`, `grab("Name: ")` and `packget(xs, 0)`.
    fn keyword_as_function(&self) -> Option<Diagnostic> {
        let word = match self.expected {
            Expected::Value => self.found,
            Expected::Name if self.found.text.starts_with(['(', '"']) => self.previous()?,
            _ => return None,
        };
        let help = match word.text {
            "grab" | "grabnum" | "grabtxt" => teach::grab_help(word.text),
            "readfile" => say::write_instead("readfile \"a.txt\" to x"),
            "convert" => teach::convert_help(),
            "packget" => say::write_instead("xs[0]"),
            "boxget" => say::write_instead("d[\"a\"]"),
            "packadd" | "boxput" => say::write_instead(example(word.text)?),
            _ => return None,
        };
        Some(self.error(word, teach::not_a_function(word.text)).with_help(help))
    }

    /// As in `function f()`, `function int f(a)` and `function int f(a: int)`.
    fn lacks_a_type(&self) -> bool {
        self.word(2) == "("
            || self.expected == Expected::Name && matches!(self.found.text, "," | ")" | ":")
    }

    fn is_decimal_comma(&self) -> bool {
        self.text[self.found.end()..].starts_with(|next: char| next.is_ascii_digit())
    }

    fn is_after_type(&self) -> bool {
        self.position >= 2 && matches!(self.word(self.position - 2), ":" | "->")
    }
}
