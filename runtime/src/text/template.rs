//! The line that `shoo` prints: a template with its placeholders filled, or values with spaces.

use super::placeholder::Placeholder;
use crate::value::{Chars, TextSink, write_value};
use crate::{Result, Value};

/// Writes the values as one line, without its end.
pub fn write_line(out: &mut impl TextSink, values: &[Value]) -> Result<()> {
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
