//! Writing a value as JSON, laid out as Python's `json.dumps` does.

use snask_source::Code;
use snask_source::catalog::json as say;

use super::{Dialect, escape};
use crate::value::{Chars, Path, TextSink, write_float, write_value};
use crate::{Error, MAX_NESTING, Result, Str, StrBuilder, Value, View, describe, heap};

/// With an `indent`, each element has a line of its own, and that many more spaces before it.
pub(crate) fn dump(value: &Value, dialect: Dialect, indent: Option<usize>) -> Result<Str> {
    let out = StrBuilder::with_capacity(64)?;
    let mut dumper = Dumper { out, dialect, indent, open: Path::default() };
    dumper.value(value)?;
    Ok(dumper.out.finish())
}

struct Dumper {
    out: StrBuilder,
    dialect: Dialect,
    indent: Option<usize>,
    /// The collections that are being written.
    open: Path,
}

impl Dumper {
    fn value(&mut self, value: &Value) -> Result<()> {
        match value.view() {
            View::None => self.out.put_ascii("null"),
            View::Bool(truth) => self.out.put_ascii(if truth { "true" } else { "false" }),
            View::Int(_) | View::BigInt(_) => write_value(&mut self.out, value),
            View::Float(float) if float.is_finite() => write_float(&mut self.out, float),
            View::Float(float) if self.dialect == Dialect::Python => {
                self.out.put_ascii(match float {
                    f64::INFINITY => "Infinity",
                    f64::NEG_INFINITY => "-Infinity",
                    _ => "NaN",
                })
            }
            View::Str(text) => self.string(text.chars()),
            View::List(list) => {
                let element = |dumper: &mut Self, element| dumper.value(&element);
                self.collection(list.address(), ["[", "]"], list.iter(), element)
            }
            View::Dict(dict) => {
                self.collection(dict.address(), ["{", "}"], dict.iter(), Self::entry)
            }
            View::Float(_) | View::Module(_) => {
                let message = say::cannot_hold(describe(value));
                Err(Error::new(Code::Json, message).with_help(say::what_it_holds()))
            }
        }
    }

    /// A key that is not a str is put in quotes.
    fn entry(&mut self, (key, value): (Value, Value)) -> Result<()> {
        let quote = if key.as_str().is_some() { "" } else { "\"" };
        self.out.put_ascii(quote)?;
        self.value(&key)?;
        self.out.put_ascii(quote)?;
        self.out.put_ascii(": ")?;
        self.value(&value)
    }

    fn collection<T>(
        &mut self,
        address: usize,
        [opening, closing]: [&str; 2],
        items: impl Iterator<Item = T>,
        write: impl Fn(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        if !self.open.enter(address) {
            return Err(Error::new(Code::Json, say::circular()));
        }
        if self.open.depth() > MAX_NESTING {
            return Err(Error::nested_too_deep());
        }
        self.out.put_ascii(opening)?;
        let between = if self.indent.is_some() { "," } else { ", " };
        let mut is_empty = true;
        for item in items {
            self.out.put_ascii(if is_empty { "" } else { between })?;
            self.break_line()?;
            write(self, item)?;
            is_empty = false;
        }
        self.open.leave(address);
        if !is_empty {
            self.break_line()?;
        }
        self.out.put_ascii(closing)
    }

    fn break_line(&mut self) -> Result<()> {
        let Some(indent) = self.indent else { return Ok(()) };
        let spaces = indent.saturating_mul(self.open.depth());
        heap::ensure_room(spaces)?;
        self.out.put_ascii("\n")?;
        self.out.put_repeated(' ', spaces)
    }

    fn string(&mut self, mut text: Chars) -> Result<()> {
        let last_plain = if self.dialect == Dialect::Python { '~' } else { char::MAX };
        let is_escaped = |it| matches!(it, '"' | '\\' | '\0'..' ') || it > last_plain;
        self.out.put_ascii("\"")?;
        while let Some(at) = text.position(is_escaped) {
            self.out.put(text.slice(0..at))?;
            escape(text.at(at)).try_for_each(|character| self.out.put_char(character))?;
            text = text.skip(at + 1);
        }
        self.out.put(text)?;
        self.out.put_ascii("\"")
    }
}
