//! The built-ins on strs.

use snask_abi::Storage;
use snask_hir::Builtin;
use snask_source::catalog::operations as say;

use super::only;
use crate::text::{Chars, Matches, TYPICAL_LEN, TextSink, case, excerpt, is_space, write_line};
use crate::{Error, List, Result, Str, StrBuilder, Value};

/// The room that a list of parts starts with.
const TYPICAL_PARTS: usize = 4;

/// The operands, which must be this many strs.
#[inline(always)]
fn strs<const N: usize>(builtin: Builtin, operands: &[Value]) -> Result<[Chars<'_>; N]> {
    if operands.len() != N || operands.iter().any(|operand| operand.as_str().is_none()) {
        return Err(Error::mismatch(builtin, operands));
    }
    Ok(std::array::from_fn(|index| operands[index].as_str().map_or(Chars::EMPTY, Str::chars)))
}

pub fn upper(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Upper, operands)?;
    Ok(case::upper(text)?.into())
}

pub fn lower(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Lower, operands)?;
    Ok(case::lower(text)?.into())
}

pub fn trim(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Trim, operands)?;
    let trimmed = text.trim(is_space);
    Ok(if trimmed.len() == text.len() {
        operands[0].clone()
    } else {
        Str::from_chars(trimmed)?.into()
    })
}

pub fn starts_with(operands: &[Value]) -> Result<Value> {
    let [text, part] = strs(Builtin::StartsWith, operands)?;
    Ok((part.len() <= text.len() && text.slice(0..part.len()) == part).into())
}

pub fn ends_with(operands: &[Value]) -> Result<Value> {
    let [text, part] = strs(Builtin::EndsWith, operands)?;
    Ok((part.len() <= text.len() && text.skip(text.len() - part.len()) == part).into())
}

pub fn split(operands: &[Value]) -> Result<Value> {
    if operands.len() == 1 {
        let [text] = strs(Builtin::Split, operands)?;
        return Ok(words(text)?.into());
    }
    let [text, separator] = strs(Builtin::Split, operands)?;
    if separator.is_empty() {
        return Err(Error::bad_value(say::empty_separator()).with_help(say::loop_over_characters()));
    }
    let count = match (text, separator) {
        (Chars::Latin1(bytes), Chars::Latin1(&[byte])) => {
            memchr::memchr_iter(byte, bytes).count() + 1
        }
        _ => TYPICAL_PARTS,
    };
    let parts = List::with_capacity(Storage::Values, count)?;
    let mut start = 0;
    for end in Matches::new(text, separator)?.chain([text.len()]) {
        parts.push(Str::from_chars(text.slice(start..end))?.into())?;
        start = end + separator.len();
    }
    Ok(parts.into())
}

fn words(mut text: Chars) -> Result<List> {
    let words = List::with_capacity(Storage::Values, TYPICAL_PARTS)?;
    while let Some(start) = text.position(|character| !is_space(character)) {
        text = text.skip(start);
        let len = text.position(is_space).unwrap_or(text.len());
        words.push(Str::from_chars(text.slice(0..len))?.into())?;
        text = text.skip(len);
    }
    Ok(words)
}

pub fn join(operands: &[Value]) -> Result<Value> {
    match operands {
        [list, separator]
            if let (Some(list), Some(separator)) = (list.as_list(), separator.as_str()) =>
        {
            Ok(list.join(separator.chars())?.into())
        }
        _ => Err(Error::mismatch(Builtin::Join, operands)),
    }
}

pub fn replace(operands: &[Value]) -> Result<Value> {
    let [text, old, new] = strs(Builtin::Replace, operands)?;
    if old.is_empty() {
        return splice(text, 0..=text.len(), 0, new);
    }
    let mut matches = Matches::new(text, old)?.peekable();
    if matches.peek().is_none() {
        Ok(operands[0].clone())
    } else {
        splice(text, matches, old.len(), new)
    }
}

/// The text with `new` in place of the `len` characters at each of these places.
fn splice(
    text: Chars,
    places: impl Iterator<Item = usize>,
    len: usize,
    new: Chars,
) -> Result<Value> {
    let mut spliced = StrBuilder::with_capacity(text.len() - len + new.len())?;
    let mut start = 0;
    for place in places {
        spliced.put(text.slice(start..place))?;
        spliced.put(new)?;
        start = place + len;
    }
    spliced.put(text.skip(start))?;
    Ok(spliced.finish().into())
}

pub fn ord(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Ord, operands)?;
    if text.len() != 1 {
        let message = say::not_one_character(excerpt(&operands[0]), text.len());
        return Err(Error::bad_value(message).with_help(say::pick_a_character()));
    }
    Ok((text.at(0) as i64).into())
}

pub fn chr(operands: &[Value]) -> Result<Value> {
    let code = only(operands).and_then(Value::as_whole);
    let code = code.ok_or_else(|| Error::mismatch(Builtin::Chr, operands))?;
    u32::try_from(code.saturated()).ok().and_then(char::from_u32).map(Value::from).ok_or_else(
        || {
            Error::bad_value(say::no_such_character(excerpt(&operands[0])))
                .with_help(say::character_codes())
        },
    )
}

pub fn format(operands: &[Value]) -> Result<Value> {
    let expected = operands.iter().map(|value| value.as_str().map_or(TYPICAL_LEN / 2, Str::len));
    let mut line = StrBuilder::with_capacity(expected.sum())?;
    write_line(&mut line, operands)?;
    Ok(line.finish().into())
}
