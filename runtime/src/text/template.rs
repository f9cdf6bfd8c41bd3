//! The line that `shoo` prints: a template with its placeholders filled, or values with spaces.

use super::placeholder::Placeholder;
use crate::value::{Chars, Draft, TYPICAL_LEN, TextSink, write_value};
use crate::{Result, Str, StrBuilder, Value};

/// Writes the values as one line, without its end.
pub fn write_line(out: &mut impl TextSink, values: &[Value]) -> Result<()> {
    let mut draft = Draft::new();
    match fill_draft(&mut draft, values) {
        Some(()) => out.put(draft.chars()),
        None => write_any_line(out, values),
    }
}

/// The same line as a str.
pub(crate) fn line_of(values: &[Value]) -> Result<Str> {
    let mut draft = Draft::new();
    if fill_draft(&mut draft, values).is_some() {
        return draft.finish();
    }
    let expected = values.iter().map(|value| value.as_str().map_or(TYPICAL_LEN / 2, Str::len));
    let mut line = StrBuilder::with_capacity(expected.sum())?;
    write_any_line(&mut line, values)?;
    Ok(line.finish())
}

/// The usual case, as in a key or a date: a short narrow template, with a placeholder for each value,
/// and values whose texts are short.
#[inline(never)]
fn fill_draft(draft: &mut Draft, values: &[Value]) -> Option<()> {
    let (first, mut values) = values.split_first()?;
    let Chars::Latin1(mut template) = first.as_str()?.chars() else { return None };
    loop {
        (template, values) = match (template, values) {
            ([], _) => return values.is_empty().then_some(()),
            ([b'{', b'}', rest @ ..], [value, later @ ..]) => {
                draft.put(value.short_word()?)?;
                (rest, later)
            }
            ([b'{', ..], [value, later @ ..]) => {
                let placeholder = Placeholder::parse(Chars::Latin1(template))?;
                placeholder.draft(draft, value)?;
                (&template[placeholder.typed.len()..], later)
            }
            ([byte, rest @ ..], _) => {
                draft.put_byte(*byte)?;
                (rest, values)
            }
        };
    }
}

fn write_any_line(out: &mut impl TextSink, values: &[Value]) -> Result<()> {
    let Some((first, mut rest)) = values.split_first() else { return Ok(()) };
    match first.as_str() {
        Some(template) => rest = fill(out, template.chars(), rest)?,
        None => write_value(out, first)?,
    }
    rest.iter().try_for_each(|value| {
        out.put_ascii(" ")?;
        write_value(out, value)
    })
}

/// Writes the template with its placeholders filled, and gives the values that are left over.
#[inline]
fn fill<'a>(
    out: &mut impl TextSink,
    mut template: Chars,
    mut values: &'a [Value],
) -> Result<&'a [Value]> {
    while let [value, later @ ..] = values
        && let Some(brace) = template.position(|character| character == '{')
    {
        out.put(template.slice(0..brace))?;
        template = template.skip(brace);
        let len = if template.get(1) == Some('}') {
            write_value(out, value)?;
            values = later;
            2
        } else if let Some(placeholder) = Placeholder::parse(template) {
            placeholder.write(out, value)?;
            values = later;
            placeholder.typed.len()
        } else {
            out.put_ascii("{")?;
            1
        };
        template = template.skip(len);
    }
    out.put(template)?;
    Ok(values)
}
