//! The text of a value.

mod describe;
mod float;
mod path;

use std::fmt;

use dashu_int::IBig;
pub use describe::describe;
pub use float::write_float;
pub(crate) use path::Path;

use super::{Chars, TextSink, Whole};
use crate::platform::math;
use crate::{Dict, Error, List, MAX_NESTING, Module, Result, Value, View, heap};

/// The room to set aside for the text of a value that is not a str. More would make a joined str
/// grow less often, and waste more of its block.
pub(crate) const TYPICAL_LEN: usize = 8;
/// How many characters of a value a message shows. More would make the value easier to recognise,
/// and the message harder to read.
const EXCERPT_LEN: usize = 60;
/// A message shows a larger int in scientific notation. More would show the first digits exactly
/// for more ints, and take longer to find them.
const MAX_EXCERPT_BITS: usize = 1 << 12;

/// Writes a value as `shoo` prints it.
#[inline]
pub fn write_value(out: &mut impl TextSink, value: &Value) -> Result<()> {
    match value.view() {
        View::Str(text) => out.put(text.chars()),
        View::Int(int) => out.put_ascii(itoa::Buffer::new().format(int)),
        _ => write_quoted(out, value),
    }
}

/// Writes a value as it appears inside a collection, where a str has quotes.
#[inline(never)]
pub fn write_quoted(out: &mut impl TextSink, value: &Value) -> Result<()> {
    Printer { out, open: Path::default(), is_for_message: false }.value(value)
}

struct Printer<'a> {
    out: &'a mut dyn TextSink,
    /// The collections that are being printed.
    open: Path,
    /// In a message a huge int may be rounded, since finding all its digits takes long.
    is_for_message: bool,
}

impl TextSink for Printer<'_> {
    fn put(&mut self, chars: Chars) -> Result<()> {
        self.out.put(chars)
    }
}

impl Printer<'_> {
    fn value(&mut self, value: &Value) -> Result<()> {
        match value.view() {
            View::None => self.put_ascii("None"),
            View::Bool(truth) => self.put_ascii(if truth { "True" } else { "False" }),
            View::Int(int) => self.put_ascii(itoa::Buffer::new().format(int)),
            View::Float(float) => write_float(self, float),
            View::BigInt(int) => self.big_int(int),
            View::Str(text) => self.quoted(text.chars()),
            View::List(list) => self.list(list),
            View::Dict(dict) => self.dict(dict),
            View::Module(module) => self.module(module),
        }
    }

    fn big_int(&mut self, int: &IBig) -> Result<()> {
        if self.is_for_message && Whole::Big(int).bits() > MAX_EXCERPT_BITS {
            let (fraction, twos) = Whole::Big(int).split_exponent();
            let tens = math::log10(fraction.abs()) + twos as f64 * std::f64::consts::LOG10_2;
            let mantissa = math::pow(10.0, tens.fract()).copysign(fraction);
            return self.put_ascii(&format!("~{mantissa:.2}e+{}", tens as u64));
        }
        // Each byte of the int gives 2.4 digits, and the conversion needs several copies of the
        // int.
        heap::ensure_room(size_of_val(int.as_sign_words().1) * 12)?;
        self.put_ascii(&int.to_string())
    }

    fn quoted(&mut self, mut text: Chars) -> Result<()> {
        self.put_ascii("\"")?;
        while let Some(at) = text.iter().position(|c| matches!(c, '"' | '\\' | '\0'..' ')) {
            self.put(text.slice(0..at))?;
            match text.at(at) {
                '"' => self.put_ascii("\\\""),
                '\\' => self.put_ascii("\\\\"),
                '\n' => self.put_ascii("\\n"),
                '\t' => self.put_ascii("\\t"),
                '\r' => self.put_ascii("\\r"),
                control => self.put_ascii(&format!("\\u{:04x}", u32::from(control))),
            }?;
            text = text.skip(at + 1);
        }
        self.put(text)?;
        self.put_ascii("\"")
    }

    fn list(&mut self, list: &List) -> Result<()> {
        self.collection(list.address(), ["[", "]"], list.iter(), |printer, element| {
            printer.value(&element)
        })
    }

    fn dict(&mut self, dict: &Dict) -> Result<()> {
        self.collection(dict.address(), ["{", "}"], dict.iter(), |printer, (key, value)| {
            printer.value(&key)?;
            printer.put_ascii(": ")?;
            printer.value(&value)
        })
    }

    fn collection<T>(
        &mut self,
        address: usize,
        [opening, closing]: [&str; 2],
        items: impl Iterator<Item = T>,
        print: impl Fn(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.put_ascii(opening)?;
        if !self.open.enter(address) {
            self.put_ascii("...")?;
            return self.put_ascii(closing);
        }
        if self.open.depth() > MAX_NESTING {
            return Err(Error::nested_too_deep());
        }
        for (index, item) in items.enumerate() {
            if index > 0 {
                self.put_ascii(", ")?;
            }
            print(self, item)?;
        }
        self.open.leave(address);
        self.put_ascii(closing)
    }

    fn module(&mut self, module: &Module) -> Result<()> {
        match module
            .foreign()
            .map(|foreign| foreign.text(self.is_for_message))
            .transpose()?
            .flatten()
        {
            Some(text) => self.put_str(&text),
            None => self.put_str(&format!("<module {}>", module.name())),
        }
    }
}

/// Keeps the start of a text, and fails once it is full, which stops the printer.
struct Excerpt {
    text: String,
    room: usize,
}

impl TextSink for Excerpt {
    fn put(&mut self, chars: Chars) -> Result<()> {
        for character in chars.iter().take(self.room) {
            if character.is_control() {
                self.text.push_str(&format!("\\u{:04x}", u32::from(character)));
            } else {
                self.text.push(character);
            }
        }
        self.room = self.room.checked_sub(chars.len()).ok_or_else(Error::too_long)?;
        Ok(())
    }
}

/// A value as a message shows it: quoted if it is a str, cut short, with no control characters.
pub fn excerpt(value: &Value) -> String {
    let mut excerpt = Excerpt { text: String::new(), room: EXCERPT_LEN };
    let mut printer = Printer { out: &mut excerpt, open: Path::default(), is_for_message: true };
    if printer.value(value).is_err() {
        excerpt.text.push('…');
    }
    excerpt.text
}

impl fmt::Debug for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut text = Vec::new();
        write_quoted(&mut text, self).map_err(|_| fmt::Error)?;
        formatter.write_str(&String::from_utf8_lossy(&text))
    }
}
