//! `{:[[fill]<|>|^][0][width][.precision][f|d|s]}`, with the meaning that Python gives it.

use snask_source::catalog::operations as say;
use snask_source::escape_controls;

use super::float::{write_fixed, write_significant};
use crate::value::number::Number;
use crate::value::{Chars, TYPICAL_LEN, TextSink, write_value};
use crate::{Error, Result, Str, StrBuilder, Value, View, describe, heap};

const DEFAULT_PLACES: usize = 6;

#[derive(Clone, Copy)]
enum Align {
    Left,
    Right,
    Centre,
    /// The padding goes between the sign and the digits.
    AfterSign,
}

#[derive(Clone, Copy)]
enum Kind {
    Unstated,
    Fixed,
    Decimal,
    Text,
}

pub(super) struct Placeholder<'a> {
    /// From one brace to the other.
    pub(super) typed: Chars<'a>,
    fill: Option<char>,
    align: Option<Align>,
    zero: bool,
    width: usize,
    precision: Option<usize>,
    kind: Kind,
}

struct Cursor<'a>(Chars<'a>);

impl Cursor<'_> {
    fn take<T>(&mut self, accept: impl FnOnce(char) -> Option<T>) -> Option<T> {
        let taken = accept(self.0.get(0)?)?;
        self.0 = self.0.skip(1);
        Some(taken)
    }

    fn skips(&mut self, wanted: char) -> bool {
        self.take(|character| (character == wanted).then_some(())).is_some()
    }

    fn number(&mut self) -> Option<usize> {
        let digits = std::iter::from_fn(|| self.take(|character| character.to_digit(10)));
        digits.map(|digit| digit as usize).reduce(|a, b| a.saturating_mul(10).saturating_add(b))
    }
}

fn align(character: char) -> Option<Align> {
    match character {
        '<' => Some(Align::Left),
        '>' => Some(Align::Right),
        '^' => Some(Align::Centre),
        _ => None,
    }
}

fn kind(character: char) -> Option<Kind> {
    match character {
        'f' => Some(Kind::Fixed),
        'd' => Some(Kind::Decimal),
        's' => Some(Kind::Text),
        _ => None,
    }
}

impl<'a> Placeholder<'a> {
    /// The placeholder that the text starts with, if it does.
    pub(super) fn parse(text: Chars<'a>) -> Option<Placeholder<'a>> {
        let mut cursor = Cursor(text);
        (cursor.skips('{') && cursor.skips(':')).then_some(())?;
        let has_fill = cursor.0.get(1).and_then(align).is_some();
        let fill = cursor.take(|fill| (has_fill && !matches!(fill, '{' | '}')).then_some(fill));
        let align = cursor.take(align);
        let zero = cursor.skips('0');
        let width = cursor.number().unwrap_or(0);
        let precision = if cursor.skips('.') { Some(cursor.number()?) } else { None };
        let kind = cursor.take(kind).unwrap_or(Kind::Unstated);
        cursor.skips('}').then_some(())?;
        let typed = text.slice(0..text.len() - cursor.0.len());
        Some(Placeholder { typed, fill, align, zero, width, precision, kind })
    }

    pub(super) fn write(&self, out: &mut dyn TextSink, value: &Value) -> Result<()> {
        let number = value.as_number().filter(|_| !matches!(value.view(), View::Bool(_)));
        let max_precision = if number.is_some() { i32::MAX as usize } else { isize::MAX as usize };
        if self.width > isize::MAX as usize || self.precision > Some(max_precision) {
            return Err(Error::bad_value(say::placeholder_too_wide(self.shown())));
        }
        match (number, self.kind) {
            (Some(number), _) => {
                let usual = if self.zero { Align::AfterSign } else { Align::Right };
                self.pad(out, self.digits(number, value)?.chars(), usual)
            }
            (None, Kind::Unstated | Kind::Text) => {
                let text = value.to_text()?;
                let kept = text.len().min(self.precision.unwrap_or(usize::MAX));
                self.pad(out, text.chars().slice(0..kept), Align::Left)
            }
            (None, Kind::Fixed | Kind::Decimal) => Err(self.refuse(value)),
        }
    }

    fn digits(&self, number: Number, value: &Value) -> Result<Str> {
        let mut digits = StrBuilder::with_capacity(TYPICAL_LEN)?;
        match (number, self.kind, self.precision) {
            (_, Kind::Fixed, places) => {
                write_fixed(&mut digits, number.to_float()?, places.unwrap_or(DEFAULT_PLACES))
            }
            (Number::Float(float), Kind::Unstated, Some(count)) => {
                write_significant(&mut digits, float, count)
            }
            (_, Kind::Unstated, None) | (Number::Whole(_), Kind::Decimal, None) => {
                write_value(&mut digits, value)
            }
            (_, Kind::Unstated | Kind::Decimal | Kind::Text, _) => Err(self.refuse(value)),
        }?;
        Ok(digits.finish())
    }

    fn pad(&self, out: &mut dyn TextSink, mut text: Chars, usual: Align) -> Result<()> {
        let padding = self.width.saturating_sub(text.len());
        heap::ensure_room(padding)?;
        let fill = self.fill.unwrap_or(if self.zero { '0' } else { ' ' });
        let before = match self.align.unwrap_or(usual) {
            Align::Left => 0,
            Align::Centre => padding / 2,
            Align::Right => padding,
            Align::AfterSign => {
                let sign = usize::from(text.get(0) == Some('-'));
                out.put(text.slice(0..sign))?;
                text = text.skip(sign);
                padding
            }
        };
        out.put_repeated(fill, before)?;
        out.put(text)?;
        out.put_repeated(fill, padding - before)
    }

    fn shown(&self) -> String {
        escape_controls(&self.typed.slice(0..self.typed.len().min(60)).to_utf8())
    }

    #[cold]
    fn refuse(&self, value: &Value) -> Error {
        Error::bad_value(say::placeholder_refuses(self.shown(), describe(value)))
            .with_help(say::placeholder_kinds())
    }
}
