//! Text without its quotes: `p[nome]`, `typeis(v) is int`, `shoo Olá, mundo`.

use snask_hir::Builtin;
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Diagnostic};
use snask_syntax::ast::{Expr, ExprKind, Name, Stmt, StmtKind, Suffix, SuffixKind};

use super::comparisons::{comparison, meant_type};
use super::survey::{Event, Survey, literal_of, name_of, text_of};
use super::{Findings, advice, warning};
use crate::builtins;

/// How many entries of a dict literal are searched for a key.
const MAX_SEARCHED: usize = 32;

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    match &stmt.kind {
        StmtKind::Set { indexes, .. } => keys_in(indexes, survey, found),
        StmtKind::BoxPut { key, .. } => found.all.extend(unknown_key(key, survey)),
        StmtKind::Shoo(words)
            if words.len() > 1 && words.iter().all(|it| unknown(it, survey).is_some()) =>
        {
            let whole = words[0].span.to(words[words.len() - 1].span);
            let text = survey.quote(whole);
            if !text.contains(['…', '(', ')', '{']) {
                let advice = advice(Code::UnknownName, words[0].span, say::quote_the_text(text));
                found.push(advice.with_edit(whole, format!("\"{text}\"")));
            }
        }
        _ => {}
    }
}

pub fn expression<'a>(expr: &'a Expr, survey: &Survey<'a>, found: &mut Findings) {
    if let ExprKind::Postfix(head, suffixes) = &expr.kind {
        keys_in(suffixes, survey, found);
        found.all.extend(variable_for_key(head, &suffixes[0], survey));
    } else if let Some((left, link)) = comparison(expr)
        && let Some((Builtin::TypeOf, _)) = survey.builtin_call(left)
        && let Some(word) = unknown(&link.operand, survey)
        && let Some(ty) = meant_type(&word.text)
    {
        let advice = advice(Code::UnknownName, word.span, say::quote_the_text(ty));
        found.push(advice.with_edit(word.span, format!("\"{ty}\"")));
    } else if let Some((
        Builtin::GetOr | Builtin::Contains | Builtin::Pluck | Builtin::Sort,
        [_, key, ..],
    )) = survey.builtin_call(expr)
    {
        found.all.extend(unknown_key(key, survey));
    }
}

fn unknown<'a>(expr: &'a Expr, survey: &Survey) -> Option<&'a Name> {
    name_of(expr).filter(|name| survey.is_unknown(name))
}

fn keys_in(suffixes: &[Suffix], survey: &Survey, found: &mut Findings) {
    let indexes = suffixes.iter().filter(|it| matches!(it.kind, SuffixKind::Index(_)));
    found.all.extend(indexes.flat_map(Suffix::parts).filter_map(|key| unknown_key(key, survey)));
}

/// An unknown name that the program writes elsewhere as a key.
fn unknown_key(key: &Expr, survey: &Survey) -> Option<Diagnostic> {
    let name = unknown(key, survey).filter(|name| builtins::named(&name.text).is_none())?;
    let key = [name.text.clone(), name.text.to_lowercase()]
        .into_iter()
        .find(|it| survey.keys.contains(&**it))?;
    Some(
        advice(Code::UnknownName, name.span, say::quote_the_key(&key))
            .with_edit(name.span, format!("\"{key}\"")),
    )
}

/// `p[nome]` after `box p = {nome: nome}`, where the variable's value is no key of `p`.
fn variable_for_key<'a>(
    dict: &'a Expr,
    suffix: &'a Suffix,
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    let SuffixKind::Index(key) = &suffix.kind else { return None };
    let name = name_of(key).filter(|name| survey.keys.contains(&*name.text))?;
    let ExprKind::Dict(entries) = &survey.only_origin(dict)?.kind else { return None };
    let entries = Some(entries).filter(|entries| entries.len() <= MAX_SEARCHED)?;
    let entry = |text: &str| entries.iter().find(|(key, _)| text_of(key) == Some(text));
    let (_, value) = entry(&name.text)?;
    // As in `make nome = p[nome]`.
    let has_no_value_yet = || {
        let history = survey.variable(name).and_then(|variable| survey.history(variable));
        history.is_some_and(|it| matches!(it.writes[..], [only] if only.at.contains(key.span)))
    };
    let is_no_key = match survey.only_origin(key).and_then(text_of) {
        Some(text) => entry(text).is_none(),
        None => name_of(value).is_some_and(|it| it.text == name.text) || has_no_value_yet(),
    };
    let is_fixed = entries.iter().all(|(key, _)| literal_of(key).is_some())
        && survey.history(survey.variable_in(dict)?)?.changes.all().is_empty()
        && survey.events(Event::IndirectChange).is_empty();
    let (message, help) = (say::unquoted_key(&name.text), say::quote_the_key(&name.text));
    (is_no_key && is_fixed && survey.variable(name).is_some() && !survey.may_be_caught(key.span))
        .then(|| {
            warning(Code::UnquotedKey, key.span, message, help)
                .with_edit(key.span, format!("\"{}\"", name.text))
        })
}
