//! Calls from other languages, spelt as Snask does with the program's own arguments.

use snask_hir::{Effect, Type, Types};
use snask_source::catalog::{check, mistakes as say, spellings};
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{Expr, ExprKind, Name, SuffixKind};
use snask_syntax::token::{Token, TokenKind, tokens};

use super::survey::{Callee, NUMBERS, Survey, name_of, only};
use super::walk::Usage;
use super::{Findings, advice};
use crate::builtins;

pub fn expression<'a>(expr: &'a Expr, usage: Usage, survey: &Survey<'a>, found: &mut Findings) {
    let ExprKind::Call { name, arguments } = &expr.kind else {
        return found.all.extend(call_in_brackets(expr, survey).or_else(|| letters(expr, survey)));
    };
    found.all.extend(match (survey.callee(name), &arguments[..]) {
        (Some(_), _) => None,
        (None, [factor]) if survey.variable(name).is_some() => {
            product(name, factor, expr.span, survey)
        }
        (None, _) if survey.variable(name).is_some() => None,
        (None, [_, _]) if name.text == "random" => {
            let help = check::is_a_member("random", "randint");
            Some(
                advice(Code::UnknownName, name.span, help).with_edit(name.span.after(), ".randint"),
            )
        }
        (None, _) => {
            let call = Call { name, owner: None, arguments, is_statement: usage == Usage::Dropped };
            call.in_snask(survey).map(|spelling| {
                advice(Code::UnknownName, name.span, check::snask_spells(&spelling))
                    .with_edit(expr.span, spelling)
            })
        }
    });
}

/// `taxa(1 + juros)`, where `taxa` is a variable, and `xs(0)`.
fn product<'a>(
    name: &Name,
    factor: &'a Expr,
    call: Span,
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    let types = survey.types_of(name);
    let (variable, inside) = (survey.text(name.span), survey.text(factor.span));
    let spelling = if types.is_within(NUMBERS) {
        format!("{variable} * ({inside})")
    } else if only(types, Type::List) || only(types, Type::Dict) {
        format!("{variable}[{inside}]")
    } else {
        return None;
    };
    Some(advice(Code::UnknownName, name.span, say::write(&spelling)).with_edit(call, spelling))
}

/// `bh`, where `b` and `h` are numbers.
fn letters(expr: &Expr, survey: &Survey) -> Option<Diagnostic> {
    let name =
        name_of(expr).filter(|it| (2..=3).contains(&it.text.len()) && survey.is_unknown(it))?;
    let factors: Vec<_> = name.text.split_inclusive(|_| true).collect();
    let is_number = |&letter: &&str| {
        survey.types_of(&Name { text: letter.into(), span: name.span }).is_within(NUMBERS)
    };
    (factors.iter().all(is_number))
        .then(|| advice(Code::UnknownName, name.span, say::write(factors.join(" * "))))
}

/// `lenof[xs]`.
fn call_in_brackets(expr: &Expr, survey: &Survey) -> Option<Diagnostic> {
    let ExprKind::Postfix(head, suffixes) = &expr.kind else { return None };
    let name = name_of(head).filter(|it| survey.is_unknown(it) && survey.callee(it).is_some())?;
    let SuffixKind::Index(argument) = &suffixes[0].kind else { return None };
    let call = format!("{}({})", name.text, survey.text(argument.span));
    Some(
        advice(Code::UnknownName, name.span, say::write(&call))
            .with_edit(head.span.to(suffixes[0].span), call),
    )
}

/// `name(arguments)` or `owner.name(arguments)`.
pub struct Call<'c, 'a> {
    pub name: &'c Name,
    pub owner: Option<(Span, Types)>,
    pub arguments: &'a [Expr],
    pub is_statement: bool,
}

impl<'a> Call<'_, 'a> {
    /// The Snask that does the same, if there is no doubt about it.
    pub fn in_snask(&self, survey: &Survey<'a>) -> Option<String> {
        let word = self.name.text.as_str();
        if self.arguments.iter().any(|it| matches!(it.kind, ExprKind::Named(..))) {
            return self.sorting(survey);
        }
        let arguments = self.arguments.iter().map(|it| (survey.text(it.span), survey.types(it)));
        let owner = self.owner.map(|(span, types)| (survey.text(span).trim_end(), types));
        let (mut texts, mut types): (Vec<_>, Vec<_>) = owner.into_iter().chain(arguments).unzip();
        let spelling = match self.owner {
            Some(_) if let Some(Callee::Craft(_)) = survey.callee(self.name) => {
                return Some(format!("{word}({})", texts.join(", ")));
            }
            Some(_) => spellings::method(word).unwrap_or(word),
            None => spellings::function(word)?,
        };
        match (word, &texts[..]) {
            // These give a new list, where Snask's change the old one.
            ("sorted" | "reversed", _) => return None,
            ("sort", [list, key]) if self.ends_in_a_craft(survey) => {
                return Some(format!("order({list}, craft {key})"));
            }
            ("pop", [_]) => texts.push("-1"),
            ("get", [_, _]) => texts.push("none"),
            ("join", [_, _]) if only(types[0], Type::Str) => {
                texts.swap(0, 1);
                types.swap(0, 1);
            }
            _ => {}
        }
        types.resize(texts.len(), Types::of(Type::Any));
        let head = Token::at(spelling, 0).text;
        let Some(builtin) = builtins::named(head) else { return self.statement(head, &texts) };
        let result = builtin.result(&types)?;
        let call = format!("{head}({})", texts.join(", "));
        let is_lost =
            self.is_statement && builtin.effect() == Effect::Pure && only(result, Type::Str);
        Some(match texts.first() {
            Some(text) if is_lost && self.owner.is_some() && is_place(text) => {
                format!("set {text} = {call}")
            }
            _ => call,
        })
    }

    fn ends_in_a_craft(&self, survey: &Survey) -> bool {
        let last = self.arguments.last().and_then(name_of);
        last.is_some_and(|it| survey.variable(it).is_none() && survey.callee(it).is_some())
    }

    /// `xs.sort(key = nota, reverse = true)`.
    fn sorting(&self, survey: &Survey) -> Option<String> {
        let (list, _) = self.owner.filter(|_| matches!(&*self.name.text, "sort" | "order"))?;
        let (mut by, mut descending) = ("none".to_owned(), String::new());
        let by_craft =
            |key: &Name| format!("craft {}", spellings::renamed(&key.text).unwrap_or(&key.text));
        for argument in self.arguments {
            let ExprKind::Named(name, value) = &argument.kind else { return None };
            match (name.text.as_str(), &value.kind) {
                ("key", ExprKind::Name(key)) => by = by_craft(key),
                ("key", ExprKind::Craft(key)) => by = by_craft(key),
                ("reverse", _) => descending = format!(", {}", survey.text(value.span)),
                _ => return None,
            }
        }
        Some(format!("order({}, {by}{descending})", survey.text(list)))
    }

    fn statement(&self, keyword: &str, operands: &[&str]) -> Option<String> {
        Some(match (keyword, operands) {
            _ if !self.is_statement => return None,
            ("shoo", _) => format!("shoo({})", operands.join(", ")),
            ("breaky" | "skipit" | "back", []) => keyword.into(),
            ("back" | "snooze", [value]) => format!("{keyword} {value}"),
            ("grab", [name]) if snask_syntax::token::is_name(name) => format!("grab {name}"),
            ("packadd", [list, value]) if is_place(list) => format!("packadd {list}, {value}"),
            ("boxput", [dict, key, value]) if is_place(dict) => {
                format!("boxput {dict}, {key}, {value}")
            }
            _ => return None,
        })
    }
}

/// A name, perhaps with indexes after it.
fn is_place(text: &str) -> bool {
    let mut tokens = tokens(text, 0);
    tokens.next().is_some_and(|it| it.kind == TokenKind::Name)
        && tokens.next().is_none_or(|it| it.text == "[")
}
