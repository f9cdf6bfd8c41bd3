//! The built-in members of the `random` module.

use dashu_int::UBig;
use snask_hir::Builtin;
use snask_source::catalog::random as say;

use super::only;
use crate::random::{self, Generator, Seed, draw};
use crate::value::excerpt;
use crate::value::number::{Number, Whole, ensure_bits};
use crate::{Error, Result, Value, View};

pub fn seed(operands: &[Value]) -> Result<Value> {
    random::seed(match operands {
        [] => Seed::Unpredictable,
        [seed] if let Some(whole) = seed.as_whole() => Seed::Number(whole.magnitude()),
        [seed] if let View::Float(float) = seed.view() => Seed::of_float(float),
        [seed] if let View::Str(text) = seed.view() => Seed::of_text(&text.chars().to_utf8()),
        [seed] if let View::None = seed.view() => Seed::Unpredictable,
        _ => return Err(Error::mismatch(Builtin::RandomSeed, operands)),
    });
    Ok(Value::NONE)
}

#[inline]
pub fn random(_: &[Value]) -> Result<Value> {
    Ok(draw(Generator::fraction).into())
}

#[inline]
pub fn randint(operands: &[Value]) -> Result<Value> {
    let Some((low, high)) = both(operands, Value::as_whole) else {
        return Err(Error::mismatch(Builtin::RandomRandint, operands));
    };
    if let (Whole::Small(low), Whole::Small(high)) = (low, high)
        && let Some(count) = high.abs_diff(low).checked_add(1).filter(|_| low <= high)
    {
        return Ok(low.wrapping_add_unsigned(draw(|from| from.below(count))).into());
    }
    ensure_bits(low.bits().max(high.bits()), 4)?;
    let Ok(span) = UBig::try_from(&*high.to_big() - &*low.to_big()) else {
        let message = say::empty_range(excerpt(&operands[0]), excerpt(&operands[1]));
        return Err(Error::bad_value(message).with_help(say::smaller_bound_first()));
    };
    Value::from_big(&*low.to_big() + draw(|from| from.below_big(&(span + 1_u8))))
}

pub fn uniform(operands: &[Value]) -> Result<Value> {
    let Some((low, high)) = both(operands, Value::as_number) else {
        return Err(Error::mismatch(Builtin::RandomUniform, operands));
    };
    let span = match (low, high) {
        (Number::Whole(low), Number::Whole(high)) => {
            high.minus(low)?.as_whole().expect("a difference of ints is an int").to_float()?
        }
        _ => high.to_float()? - low.to_float()?,
    };
    Ok((low.to_float()? + span * draw(Generator::fraction)).into())
}

pub fn choice(operands: &[Value]) -> Result<Value> {
    let position = |len| (len > 0).then(|| draw(|from| from.below(len as u64)) as usize);
    let chosen = match only(operands).map(Value::view) {
        Some(View::Str(text)) => position(text.len()).map(|at| text.chars().at(at).into()),
        Some(View::List(list)) => position(list.len()).and_then(|at| list.get(at)),
        _ => return Err(Error::mismatch(Builtin::RandomChoice, operands)),
    };
    chosen.ok_or_else(|| {
        Error::bad_value(say::nothing_to_choose(excerpt(&operands[0])))
            .with_help(say::check_length())
    })
}

pub fn shuffle(operands: &[Value]) -> Result<Value> {
    let Some(list) = only(operands).and_then(Value::as_list) else {
        return Err(Error::mismatch(Builtin::RandomShuffle, operands));
    };
    draw(|from| {
        for last in (1..list.len()).rev() {
            list.swap(last, from.below(last as u64 + 1) as usize);
        }
    });
    Ok(Value::NONE)
}

#[inline(always)]
fn both<'a, T>(operands: &'a [Value], read: impl Fn(&'a Value) -> Option<T>) -> Option<(T, T)> {
    let [first, second] = operands else { return None };
    read(first).zip(read(second))
}
