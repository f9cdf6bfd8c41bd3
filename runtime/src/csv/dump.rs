//! From rows to text.

use snask_source::Code;
use snask_source::catalog::csv as say;

use super::{QUOTE, Separator, ends_line};
use crate::text::{Decimal, parse_decimal};
use crate::value::{Chars, TYPICAL_LEN, TextSink};
use crate::{Error, List, Result, Str, StrBuilder, Value, View, describe};

/// In front of a cell, this makes a spreadsheet show it as text.
const TEXT_MARK: char = '\'';

pub(crate) fn dump(rows: &List, Separator(separator): Separator) -> Result<Str> {
    let mut out = StrBuilder::with_capacity(rows.len().saturating_mul(TYPICAL_LEN))?;
    for row in rows.iter() {
        let cells = row.as_list().ok_or_else(|| {
            Error::new(Code::TypeMismatch, say::not_a_row(describe(&row)))
                .with_help(say::what_rows_are())
        })?;
        for (index, cell) in cells.iter().enumerate() {
            if index > 0 {
                out.put_char(separator)?;
            }
            let text = text_of(&cell)?;
            let is_special = |it| it == separator || it == QUOTE || ends_line(it);
            // Without quotes, a lone empty cell would read as an empty line.
            if text.chars().position(is_special).is_some() || (text.is_empty() && cells.len() == 1)
            {
                write_in_quotes(&mut out, text.chars())?;
            } else {
                out.put(text.chars())?;
            }
        }
        out.put_char('\n')?;
    }
    Ok(out.finish())
}

fn text_of(cell: &Value) -> Result<Str> {
    match cell.view() {
        View::None => Ok(Str::empty()),
        View::Str(text) if is_formula(text.chars())? => Str::from_char(TEXT_MARK).append(cell),
        _ => cell.to_text(),
    }
}

/// Whether a spreadsheet would run this text.
fn is_formula(text: Chars) -> Result<bool> {
    Ok(matches!(text.get(0), Some('=' | '+' | '-' | '@' | '\t' | '\r'))
        && !matches!(parse_decimal(text)?, Decimal::Number(float) if float.is_finite()))
}

fn write_in_quotes(out: &mut StrBuilder, mut text: Chars) -> Result<()> {
    out.put_char(QUOTE)?;
    while let Some(quote) = text.position(|character| character == QUOTE) {
        out.put(text.slice(0..quote + 1))?;
        out.put_char(QUOTE)?;
        text = text.skip(quote + 1);
    }
    out.put(text)?;
    out.put_char(QUOTE)
}
