//! Finds what looks like a place for a value in a string: Snask's own, and those of other languages.

use std::ops::Range;

use snask_source::{Diagnostic, Span};
use snask_syntax::token::{Token, TokenKind, tokens};

use super::survey::Survey;

/// The longest text between braces that is taken for an expression.
const MAX_INSIDE: usize = 60;

pub struct Hole {
    /// Its bytes in the string's source, quotes included.
    pub range: Range<usize>,
    pub kind: HoleKind,
    /// How Snask writes the same, as in `{:.2f}`.
    pub placeholder: String,
}

#[derive(PartialEq, Eq)]
pub enum HoleKind {
    Own,
    /// `%d`, and a near miss of Snask's own, such as `{.2f}`.
    Foreign,
    /// `{0}`.
    Numbered(usize),
    /// `{name}`, `${name}` or `{a + b}`, with that expression.
    Braced(String),
    /// `$name`.
    Dollar(String),
}

/// The holes of the string literal at `span`, in order.
pub fn holes(span: Span, survey: &Survey) -> Vec<Hole> {
    let source = survey.text(span);
    let has = |marks: &[&str]| marks.iter().any(|mark| source.contains(mark));
    // A date's format and a URL have their own use for `%`, and TeX has for braces.
    let (owns_percent, is_tex) =
        (has(&["%Y", "%y", "%m", "%H", "://"]), has(&["^{", "\\frac{", "\\sqrt{"]));
    let mut holes: Vec<Hole> = Vec::new();
    for (at, mark) in source.match_indices(['{', '%', '$']) {
        if holes.last().is_none_or(|last| last.range.end <= at) {
            holes.extend(match mark {
                "{" => braces(source, at, span, survey)
                    .filter(|it| !is_tex || it.kind == HoleKind::Own),
                "%" => percent(source, at).filter(|_| !owns_percent),
                _ => dollar(source, at, span, survey),
            });
        }
    }
    holes
}

fn braces(source: &str, at: usize, span: Span, survey: &Survey) -> Option<Hole> {
    let (before, rest) = (&source[..at], &source[at + 1..]);
    let inside = &rest[..rest.bytes().take(MAX_INSIDE).position(|byte| byte == b'}')?];
    let digits =
        inside.trim_start_matches(':').strip_prefix(['.', ',']).and_then(|it| it.strip_suffix('f'));
    if let Some(places) = digits.filter(|it| it.parse::<u8>().is_ok() && !inside.starts_with(":."))
    {
        let placeholder = format!("{{:.{places}f}}");
        return Some(Hole {
            range: at..at + inside.len() + 2,
            kind: HoleKind::Foreign,
            placeholder,
        });
    }
    let (value, format) = match inside.split_once(':') {
        Some((value, format)) if is_format(format) => (value, &inside[value.len()..]),
        _ => (inside, ""),
    };
    let mut range = at..at + inside.len() + 2;
    let kind = match value.parse() {
        _ if value.is_empty() => HoleKind::Own,
        _ if before.ends_with('{') => return None,
        Ok(position) if !value.starts_with('+') => HoleKind::Numbered(position),
        _ => {
            // `{a:1}` is more likely a dict than a width.
            let is_entry = format.len() > 1 && format[1..].parse::<u8>().is_ok_and(|it| it < 10);
            let value = value.trim().replace("\\\"", "\"").replace('\'', "\"");
            let value = with_quoted_key(&value, span, survey).unwrap_or(value);
            if is_entry || !is_expression(&value, span, survey) {
                return None;
            }
            range.start -= usize::from(before.strip_suffix('$').is_some_and(|it| !is_currency(it)));
            HoleKind::Braced(value)
        }
    };
    Some(Hole { range, kind, placeholder: format!("{{{format}}}") })
}

/// `p[nome]` as `p["nome"]`, if `nome` is a key and no variable.
fn with_quoted_key(value: &str, at: Span, survey: &Survey) -> Option<String> {
    let (dict, key) = value.strip_suffix(']')?.rsplit_once('[')?;
    (survey.keys.contains(key) && !is_visible(key, at, survey))
        .then(|| format!("{dict}[\"{key}\"]"))
}

/// `[[fill]<|>|^][+][0][width][,|_][.precision][type]`.
fn is_format(format: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let mut after_fill = format.chars();
    after_fill.next();
    let aligned = [after_fill.as_str(), format].map(|it| it.strip_prefix(['<', '>', '^']));
    let rest = aligned[0].or(aligned[1]).unwrap_or(format);
    let rest = rest.strip_prefix('+').unwrap_or(rest).trim_start_matches(is_digit);
    let rest = rest.strip_prefix([',', '_']).unwrap_or(rest);
    let precision = rest.strip_prefix('.').filter(|digits| digits.starts_with(is_digit));
    let rest = precision.map_or(rest, |digits| digits.trim_start_matches(is_digit));
    rest.is_empty() || rest.len() == 1 && "fdseg%xXbo".contains(rest)
}

/// Whether the text would be one value here, which uses a variable and no unknown name.
fn is_expression(text: &str, at: Span, survey: &Survey) -> bool {
    let mut uses_a_variable = false;
    for name in tokens(text, 0).filter(|token| token.kind == TokenKind::Name) {
        if Token::at(text, name.end()).text == "(" || text[..name.start].ends_with('.') {
            continue;
        } else if !is_visible(name.text, at, survey) {
            return false;
        }
        uses_a_variable = true;
    }
    let parsed = || snask_syntax::parse(at.file, &format!("shoo 1 + ({text})"));
    uses_a_variable && !parsed().diagnostics.iter().any(Diagnostic::is_error)
}

fn is_visible(name: &str, at: Span, survey: &Survey) -> bool {
    let first = survey.variable_at(name, at).and_then(|variable| survey.facts(variable).first);
    first.is_some_and(|first| {
        first.name.file != at.file || first.end <= at.start || survey.craft_around(at).is_some()
    })
}

fn dollar(source: &str, at: usize, span: Span, survey: &Survey) -> Option<Hole> {
    let rest = &source[at + 1..];
    let name = &rest[..rest.find(|it: char| !it.is_alphanumeric() && it != '_')?];
    let start = at + usize::from(is_currency(&source[..at]));
    is_visible(name, span, survey).then(|| Hole {
        range: start..at + 1 + name.len(),
        kind: HoleKind::Dollar(name.into()),
        placeholder: "{}".into(),
    })
}

/// Whether a `$` after this text is part of `R$` or `US$`.
fn is_currency(before: &str) -> bool {
    before.ends_with(|last: char| last.is_ascii_uppercase())
}

fn percent(source: &str, at: usize) -> Option<Hole> {
    let rest = &source[at + 1..];
    let size = &rest[..rest.find(|it: char| !it.is_ascii_digit() && !"-+.".contains(it))?];
    let conversion = rest[size.len()..].trim_start_matches('l');
    // In "20%de" and "{}%s" the sign ends a percentage.
    if source[..at].ends_with(|last: char| last.is_ascii_digit() || "}%".contains(last)) {
        return None;
    }
    let (align, size) = size.strip_prefix('-').map_or(("", size), |size| ("<", size));
    let format = match conversion.chars().next()? {
        's' | 'c' if align.is_empty() && !size.is_empty() => format!(">{size}"),
        'd' | 'i' | 's' | 'c' => format!("{align}{size}"),
        'f' if size.is_empty() => String::new(),
        kind @ ('f' | 'e' | 'g' | 'x' | 'X') => format!("{align}{size}{kind}"),
        _ => return None,
    };
    is_format(&format).then(|| Hole {
        range: at..source.len() - conversion.len() + 1,
        kind: HoleKind::Foreign,
        placeholder: if format.is_empty() { "{}".into() } else { format!("{{:{format}}}") },
    })
}
