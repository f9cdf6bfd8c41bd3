//! The built-ins on strs.

use snask_hir::Builtin;
use snask_source::catalog::operations as say;

use super::{callbacks, only};
use crate::text::{case, line_of, plain};
use crate::value::{Chars, Matches, TextSink, excerpt, is_space};
use crate::{Error, Result, Str, StrBuilder, Value};

/// The operands, which must be this many strs.
#[inline(always)]
fn strs<const N: usize>(builtin: Builtin, operands: &[Value]) -> Result<[&Str; N]> {
    if operands.len() != N || operands.iter().any(|operand| operand.as_str().is_none()) {
        return Err(Error::mismatch(builtin, operands));
    }
    Ok(std::array::from_fn(|index| operands[index].as_str().expect("each is a str")))
}

pub fn upper(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Upper, operands)?;
    Ok(case::upper(text)?.into())
}

pub fn lower(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Lower, operands)?;
    Ok(case::lower(text)?.into())
}

pub fn plain(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Plain, operands)?;
    Ok(plain::plain(text)?.into())
}

pub fn trim(operands: &[Value]) -> Result<Value> {
    let [text] = strs(Builtin::Trim, operands)?;
    Ok(text.slice(text.chars().trimmed_part(is_space))?.into())
}

pub fn starts_with(operands: &[Value]) -> Result<Value> {
    let [text, part] = strs(Builtin::StartsWith, operands)?;
    Ok(text.has_at(0, part).into())
}

pub fn ends_with(operands: &[Value]) -> Result<Value> {
    let [text, part] = strs(Builtin::EndsWith, operands)?;
    Ok(text.ends_with(part).into())
}

pub fn split(operands: &[Value]) -> Result<Value> {
    if operands.len() == 1 {
        let [text] = strs(Builtin::Split, operands)?;
        return Ok(text.words()?.into());
    }
    let [text, separator] = strs(Builtin::Split, operands)?;
    if separator.is_empty() {
        return Err(Error::bad_value(say::empty_separator()).with_help(say::loop_over_characters()));
    }
    Ok(text.split(separator.chars())?.into())
}

pub fn join(operands: &[Value]) -> Result<Value> {
    match operands {
        [list, separator]
            if let (Some(list), Some(separator)) = (list.as_list(), separator.as_str()) =>
        {
            Ok(callbacks::steady(list)?.join(separator)?.into())
        }
        _ => Err(Error::mismatch(Builtin::Join, operands)),
    }
}

pub fn replace(operands: &[Value]) -> Result<Value> {
    let all @ [whole, _, _] = strs(Builtin::Replace, operands)?;
    let [text, old, new] = all.map(Str::chars);
    if old.is_empty() {
        return splice(text, 0..=text.len(), 0, new);
    }
    if let [Chars::Latin1(_), Chars::Latin1(&[old]), Chars::Latin1(&[new])] = [text, old, new] {
        return Ok(whole.map_bytes(|byte| if byte == old { new } else { byte })?.into());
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
    let [text] = strs(Builtin::Ord, operands)?.map(Str::chars);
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
    Ok(line_of(operands)?.into())
}
