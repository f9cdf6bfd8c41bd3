//! `{:[[fill]<|>|^][+][0][width][,|_][.precision][f|d|s|e|g|%|x|X|b|o]}`, with the meaning that
//! Python gives it.

use snask_source::catalog::operations as say;
use snask_source::escape_controls;

use super::float::{write_fixed, write_scientific, write_significant};
use super::grouping::{THOUSANDS, write_grouped};
use crate::value::number::Number;
use crate::value::{Chars, Draft, TYPICAL_LEN, TextSink, write_value};
use crate::{Error, Result, Str, StrBuilder, Value, View, describe, heap};

/// Python's precision where a placeholder gives none.
const DEFAULT_PLACES: usize = 6;
/// How many binary, octal or hexadecimal digits make a group.
const RADIX_GROUP: usize = 4;

#[derive(Clone, Copy)]
enum Align {
    Left,
    Right,
    Centre,
    /// The padding goes between the sign and the digits.
    AfterSign,
}

impl Align {
    /// How much of the padding goes in front.
    fn share_before(self, padding: usize) -> usize {
        match self {
            Align::Left => 0,
            Align::Centre => padding / 2,
            Align::Right | Align::AfterSign => padding,
        }
    }
}

#[derive(Clone, Copy)]
enum Kind {
    Unstated,
    Fixed,
    Scientific,
    General,
    Percent,
    Decimal,
    /// With its letter: `b`, `o`, `x` or `X`.
    Radix(char),
    Text,
}

pub(super) struct Placeholder<'a> {
    /// The placeholder as it was written, braces included.
    pub(super) typed: Chars<'a>,
    fill: Option<char>,
    align: Option<Align>,
    plus: bool,
    zero: bool,
    width: usize,
    /// What stands between groups of digits.
    mark: Option<char>,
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
        'e' => Some(Kind::Scientific),
        'g' => Some(Kind::General),
        '%' => Some(Kind::Percent),
        'd' => Some(Kind::Decimal),
        'b' | 'o' | 'x' | 'X' => Some(Kind::Radix(character)),
        's' => Some(Kind::Text),
        _ => None,
    }
}

impl<'a> Placeholder<'a> {
    /// The placeholder that the text starts with, if it does.
    #[inline(always)]
    pub(super) fn parse(text: Chars<'a>) -> Option<Placeholder<'a>> {
        let mut cursor = Cursor(text);
        (cursor.skips('{') && cursor.skips(':')).then_some(())?;
        let has_fill = cursor.0.get(1).and_then(align).is_some();
        let fill = cursor.take(|fill| (has_fill && !matches!(fill, '{' | '}')).then_some(fill));
        let align = cursor.take(align);
        let plus = cursor.skips('+');
        let zero = cursor.skips('0');
        let width = cursor.number().unwrap_or(0);
        let mark = cursor.take(|mark| matches!(mark, ',' | '_').then_some(mark));
        let precision = if cursor.skips('.') { Some(cursor.number()?) } else { None };
        let kind = cursor.take(kind).unwrap_or(Kind::Unstated);
        cursor.skips('}').then_some(())?;
        let typed = text.slice(0..text.len() - cursor.0.len());
        Some(Placeholder { typed, fill, align, plus, zero, width, mark, precision, kind })
    }

    /// As [`Placeholder::write`], for an int that is not negative or a str, if it only pads a short text.
    #[inline(always)]
    pub(super) fn draft(&self, draft: &mut Draft, value: &Value) -> Option<()> {
        let usual = match (value.view(), self.kind, self.plus, self.mark, self.precision) {
            (View::Int(0..), Kind::Unstated | Kind::Decimal, false, None, None) => Align::Right,
            (View::Str(_), Kind::Unstated | Kind::Text, false, None, None) => Align::Left,
            _ => return None,
        };
        let (text, fill) = (value.short_word()?, u8::try_from(self.filler()).ok()?);
        let padding = self.width.saturating_sub(text.len);
        let before = self.align.unwrap_or(usual).share_before(padding);
        draft.put_repeated(fill, before)?;
        draft.put(text)?;
        draft.put_repeated(fill, padding - before)
    }

    fn filler(&self) -> char {
        self.fill.unwrap_or(if self.zero { '0' } else { ' ' })
    }

    pub(super) fn write(&self, out: &mut dyn TextSink, value: &Value) -> Result<()> {
        let number = value.as_number().filter(|_| !matches!(value.view(), View::Bool(_)));
        let max_precision = if number.is_some() { i32::MAX as usize } else { isize::MAX as usize };
        if self.width > isize::MAX as usize || self.precision > Some(max_precision) {
            return Err(Error::bad_value(say::placeholder_too_wide(self.shown())));
        }
        if let Some(number) = number {
            return self.write_number(out, self.digits(number, value)?.chars());
        }
        if !matches!(self.kind, Kind::Unstated | Kind::Text) || self.plus || self.mark.is_some() {
            return Err(self.refuse(value));
        }
        let text = value.to_text()?;
        let kept = text.chars().slice(0..text.len().min(self.precision.unwrap_or(usize::MAX)));
        self.pad(out, kept, Align::Left)
    }

    /// The number with its `-`, and with no groups or padding.
    fn digits(&self, number: Number, value: &Value) -> Result<Str> {
        let mut digits = StrBuilder::with_capacity(TYPICAL_LEN)?;
        let (out, places) = (&mut digits, self.precision.unwrap_or(DEFAULT_PLACES));
        match (number, self.kind, self.precision) {
            (_, Kind::Fixed, _) => write_fixed(out, number.to_float()?, places),
            (_, Kind::Scientific, _) => write_scientific(out, number.to_float()?, places),
            (_, Kind::General, _) => write_significant(out, number.to_float()?, places, false),
            (_, Kind::Percent, _) => {
                write_fixed(out, number.to_float()? * 100.0, places)?;
                out.put_ascii("%")
            }
            (Number::Float(float), Kind::Unstated, Some(count)) => {
                write_significant(out, float, count, true)
            }
            (_, Kind::Unstated, None) | (Number::Whole(_), Kind::Decimal, None) => {
                write_value(out, value)
            }
            (Number::Whole(whole), Kind::Radix(letter), None) if self.mark != Some(',') => {
                heap::ensure_room(2 * whole.bits())?;
                let int = whole.to_big();
                out.put_ascii(&match letter {
                    'b' => format!("{:b}", *int),
                    'o' => format!("{:o}", *int),
                    'x' => format!("{:x}", *int),
                    _ => format!("{:X}", *int),
                })
            }
            (_, Kind::Unstated | Kind::Decimal | Kind::Radix(_) | Kind::Text, _) => {
                Err(self.refuse(value))
            }
        }?;
        Ok(digits.finish())
    }

    /// Adds the sign, the groups and the padding to what [`Placeholder::digits`] gave.
    fn write_number(&self, out: &mut dyn TextSink, text: Chars) -> Result<()> {
        let usual = if self.zero { Align::AfterSign } else { Align::Right };
        if !self.plus && self.mark.is_none() {
            return self.pad(out, text, usual);
        }
        let is_negative = text.at(0) == '-';
        let sign = if is_negative {
            "-"
        } else if self.plus {
            "+"
        } else {
            ""
        };
        let text = text.skip(is_negative.into());
        let mut marked = StrBuilder::with_capacity(text.len() + TYPICAL_LEN)?;
        marked.put_ascii(sign)?;
        let (size, end) = match self.kind {
            Kind::Radix(_) => (RADIX_GROUP, None),
            _ => (THOUSANDS, text.position(|character| !character.is_ascii_digit())),
        };
        match (self.mark, end.unwrap_or(text.len())) {
            // `inf` and `nan` have no digits to group.
            (None, _) | (_, 0) => marked.put(text)?,
            (Some(mark), end) => {
                let fills_with_zeros = self.zero && self.align.is_none();
                let room = self.width.saturating_sub(sign.len() + text.len() - end);
                let width = if fills_with_zeros { room } else { 0 };
                heap::ensure_room(width)?;
                write_grouped(&mut marked, text.slice(0..end), mark, size, width)?;
                marked.put(text.skip(end))?;
            }
        }
        self.pad(out, marked.chars(), usual)
    }

    fn pad(&self, out: &mut dyn TextSink, mut text: Chars, usual: Align) -> Result<()> {
        let padding = self.width.saturating_sub(text.len());
        heap::ensure_room(padding)?;
        let (fill, align) = (self.filler(), self.align.unwrap_or(usual));
        if let Align::AfterSign = align {
            let sign = usize::from(matches!(text.get(0), Some('-' | '+')));
            out.put(text.slice(0..sign))?;
            text = text.skip(sign);
        }
        let before = align.share_before(padding);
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
