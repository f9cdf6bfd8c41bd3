//! Calls: without their parentheses, with named arguments, and of words that are statements.

use snask_source::catalog::{habits as teach, syntax as say};
use snask_source::{Diagnostic, Message};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::recovery::keywords::example;
use crate::recovery::parts::{Part, quotable};
use crate::token::TokenKind;

/// A call with named arguments.
struct Named<'t> {
    /// From the callee to the last argument or the `)`.
    whole: Part,
    callee: &'t str,
    positional: Vec<&'t str>,
    named: Vec<(&'t str, Part)>,
}

impl Named<'_> {
    fn value(&self, names: &[&str]) -> Option<Part> {
        self.named.iter().find(|(name, _)| names.contains(name)).map(|(_, value)| value.clone())
    }
}

impl<'t> Broken<'t> {
    /// `packdel xs, 1` and `make n = lenof xs`.
    pub(super) fn call_without_parentheses(&self) -> Option<Diagnostic> {
        let at = self.position;
        let callee = at.checked_sub(1).filter(|&it| !self.is_variable(it))?;
        let name = match self.word(callee) {
            "input" if callee > 0 => "ask",
            word => Some(word).filter(|word| self.names.is_callable(word))?,
        };
        let is_statement = callee == 0 || callee == 1 && self.keyword() == "call";
        let is_declared = callee == 1
            && !matches!(self.keyword(), "call" | "shoo" | "back" | "when" | "whenn" | "spin");
        let is_argument = match self.found.kind {
            TokenKind::Name => is_statement || self.is_variable(at),
            kind => matches!(kind, TokenKind::Number | TokenKind::Str | TokenKind::Misquoted),
        };
        if !is_argument
            || is_declared
            || self.starts_line()
            || matches!(self.keyword(), "craft" | "function")
        {
            return None;
        }
        let arguments = if is_statement { at..self.len() } else { self.operand_from(at) };
        // In `packdel xs 1`, the comma is missing too.
        let is_pair = arguments.len() == 2 && self.token(at + 1).is_some_and(|it| it.ends_value());
        let spelling = match is_pair {
            true => format!("{name}({}, {})", self.word(at), self.word(at + 1)),
            false => format!("{name}({})", self.source(arguments.clone())),
        };
        let error = self.instead(teach::needs_parentheses(name), callee..arguments.end, spelling);
        Some(Diagnostic { span: Some(self.span(callee..at)), ..error })
    }

    pub(super) fn named_argument(&self) -> Option<Diagnostic> {
        let error = |message| self.error(self.found, message).with_help(teach::positional_help());
        if self.keyword() == "shoo" && self.previous()?.text == "," && self.found.ends_line() {
            let comma = self.position - 1;
            let help = teach::put_help(format!("put({})", self.quote(1..comma)));
            return Some(self.error_at(comma..comma + 1, teach::trailing_comma()).with_help(help));
        } else if self.found.text != "=" && !self.follows_an_arguments_name() {
            return self.lambda();
        } else if matches!(self.keyword(), "craft" | "function") {
            return self.extent.bracket.map(|_| error(teach::default_value()));
        }
        let call = self.named_call()?;
        let error = error(teach::named_argument());
        let (help, spelling) = match call.callee {
            "shoo" | "print" | "put" => self.printing(&call),
            "order" | "sorted" | "sort" => self.sorting(&call),
            _ => None,
        }
        .unwrap_or_else(|| (teach::positional_help(), None));
        let error = error.with_help(help);
        Some(
            spelling
                .into_iter()
                .fold(error, |error, it| error.with_edit(self.span(call.whole.clone()), it)),
        )
    }

    /// The `:` of `order(xs, key: nota)`.
    fn follows_an_arguments_name(&self) -> bool {
        self.found.text == ":"
            && !matches!(self.keyword(), "craft" | "function")
            && self.extent.bracket.is_some_and(|open| open.text == "(")
            && self.position >= 2
            && self.word(self.position - 2) == ","
            && self.is(self.position - 1, TokenKind::Name)
    }

    fn named_call(&self) -> Option<Named<'t>> {
        let (callee, arguments, end) = match self.opener() {
            Some(opener) if self.word(opener) == "(" => {
                let closer = self.closer(opener)?;
                (opener.checked_sub(1)?, opener + 1..closer, closer + 1)
            }
            None if self.keyword() == "shoo" && self.position > 2 => (0, 1..self.len(), self.len()),
            _ => return None,
        };
        let (mut positional, mut named) = (Vec::new(), Vec::new());
        for item in self.items(arguments) {
            match self.word(item.start + 1) {
                "=" | ":" if item.len() > 1 => {
                    named.push((self.word(item.start), item.start + 2..item.end))
                }
                _ => positional.push(self.source(item)),
            }
        }
        named.first()?;
        Some(Named { whole: callee..end, callee: self.word(callee), positional, named })
    }

    /// `shoo(a, end = "")` and `shoo(a, b, sep = "-")`.
    fn printing(&self, call: &Named) -> Option<(Message, Option<String>)> {
        let [end, separator] =
            ["end", "sep"].map(|name| call.value(&[name]).map(|it| self.source(it)));
        let values = call.positional.join(", ");
        let shown = match separator {
            Some(separator) => format!("glue([{values}], {separator})"),
            None => values,
        };
        let spelling = match end {
            None | Some("\"\\n\"") => separator.or(end).map(|_| format!("shoo({shown})"))?,
            Some(end) if shown.is_empty() => format!("put({end})"),
            Some("\"\"" | "''") => format!("put({shown})"),
            Some(end) => format!("put({shown}); put({end})"),
        };
        let help = match end {
            Some(_) => teach::put_help(
                Some(quotable(&spelling)).filter(|&it| it != "…").unwrap_or("put(…)"),
            ),
            None => say::write_instead(quotable(&spelling)),
        };
        Some((help, Some(spelling).filter(|_| call.whole.start == 0)))
    }

    /// `order(xs, key = nota, reverse = true)`.
    fn sorting(&self, call: &Named) -> Option<(Message, Option<String>)> {
        let is_method = self.word(call.whole.start.wrapping_sub(1)) == ".";
        let owner = is_method.then(|| self.quote(self.operand_before(call.whole.start - 1)));
        let list = owner.or(call.positional.first().copied())?;
        let descending = call.value(&["reverse", "descending", "reverso", "decrescente"]);
        let by = match call.value(&["key", "by", "chave", "por"]) {
            Some(key) => self.sort_key(key),
            None => {
                descending.clone().map(|_| call.positional.get(1).map_or("none", |it| it).into())
            }
        };
        let last = descending.map(|it| format!(", {}", self.source(it))).unwrap_or_default();
        Some(match by {
            Some(by) => {
                let spelling = format!("order({list}, {by}{last})");
                (say::write_instead(&spelling), Some(spelling).filter(|_| call.callee == "order"))
            }
            None => (teach::sort_help(list), None),
        })
    }

    /// What Python's `key` is as the second argument of `order`.
    fn sort_key(&self, key: Part) -> Option<String> {
        let words: Vec<_> = key.clone().take(8).map(|position| self.word(position)).collect();
        Some(match words[..] {
            ["len"] if !self.names.is_craft("len") => "craft lenof".into(),
            [_] if self.is_variable(key.start) || !self.is(key.start, TokenKind::Name) => {
                words[0].into()
            }
            [name] | ["craft", name] | [name, "(", ")"] => format!("craft {name}"),
            ["lambda", element, ":", same, "[", index, "]"] if element == same => index.into(),
            ["lambda", element, ":", name, "(", same, ")"] if element == same => {
                format!("craft {}", if name == "len" { "lenof" } else { name })
            }
            _ => return None,
        })
    }

    /// `lambda a: a[1]` and `a => a[1]`.
    fn lambda(&self) -> Option<Diagnostic> {
        let word = self.previous().filter(|it| it.text == "lambda")?;
        Some(self.error(word, say::not_snask("lambda")).with_help(teach::sort_help("xs")))
    }

    /// `make n = grabnum`, `grab("Name: ")` and `packget(xs, 0)`.
    pub(super) fn keyword_as_function(&self) -> Option<Diagnostic> {
        let at = match self.expected {
            Expected::Value => self.position,
            Expected::Name if self.found.text.starts_with(['(', '"']) => {
                self.position.checked_sub(1)?
            }
            _ => return None,
        };
        let word = self.token(at)?;
        let closer = self.closer(at + 1).filter(|_| self.word(at + 1) == "(");
        let (inside, end) =
            closer.map_or((at + 1..at + 1, at + 1), |closer| (at + 2..closer, closer + 1));
        let error = self.error(word, teach::not_a_function(word.text));
        let instead = |spelling: String| {
            Some(
                error
                    .clone()
                    .with_help(say::write_instead(quotable(&spelling)))
                    .with_edit(self.span(at..end), spelling),
            )
        };
        let (arguments, items) = (self.source(inside.clone()), self.items(inside.clone()));
        let help = match word.text {
            "grab" | "grabnum" | "grabtxt"
                if at == 0 && inside.len() == 1 && self.is(inside.start, TokenKind::Name) =>
            {
                return instead(format!("{} {arguments}", word.text));
            }
            "grab" | "grabtxt" if at > 0 && !self.is(end, TokenKind::Str) => {
                return instead(format!("ask({arguments})"));
            }
            "grabnum" if at > 0 && !self.is(end, TokenKind::Str) => {
                return instead(format!("toint(ask({arguments}))"));
            }
            "grab" | "grabnum" | "grabtxt" => teach::grab_help(word.text),
            "packadd" | "boxput" if at == 0 && items.len() > 1 => {
                return instead(format!("{} {arguments}", word.text));
            }
            "packget" | "boxget" if let [collection, index] = &items[..] => {
                return instead(format!(
                    "{}[{}]",
                    self.source(collection.clone()),
                    self.source(index.clone())
                ));
            }
            "readfile" => say::write_instead("readfile \"a.txt\" to x"),
            "convert" => teach::convert_help(),
            "packget" => say::write_instead("xs[0]"),
            "boxget" => say::write_instead("d[\"a\"]"),
            "packadd" | "boxput" => say::write_instead(example(word.text)?),
            _ => return None,
        };
        Some(error.with_help(help))
    }
}
