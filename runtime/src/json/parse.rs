//! Reading values, arrays and objects, by recursive descent.

use snask_source::catalog::json as say;

use super::Dialect;
use super::cursor::{Cursor, Unit};
use super::records::Records;
use super::strings::Quoted;
use crate::value::Chars;
use crate::{List, Result, Str, Value, heap};

/// The language's limit on the nesting of arrays and objects.
const MAX_DEPTH: usize = 1_000;

pub(crate) fn parse(text: Chars, dialect: Dialect) -> Result<Value> {
    let has_bom = dialect == Dialect::Standard && text.get(0) == Some('\u{feff}');
    match text.skip(has_bom.into()) {
        Chars::Latin1(text) => Parser::new(text, dialect).document(),
        Chars::Wide(text) => Parser::new(text, dialect).document(),
    }
}

struct Parser<'a, U> {
    cursor: Cursor<'a, U>,
    dialect: Dialect,
    depth: usize,
    /// The items of every open array and object, so that each is made once, at its final size.
    values: Vec<Value>,
    keys: Vec<Value>,
    records: Records,
    /// Room for the number or the string that is being read.
    digits: String,
    characters: Vec<char>,
}

impl<'a, U: Unit> Parser<'a, U> {
    fn new(text: &'a [U], dialect: Dialect) -> Self {
        Parser {
            cursor: Cursor { text, at: 0 },
            dialect,
            depth: 0,
            values: Vec::new(),
            keys: Vec::new(),
            records: Records::new(text.len()),
            digits: String::new(),
            characters: Vec::new(),
        }
    }

    fn document(mut self) -> Result<Value> {
        let value = self.value()?;
        self.cursor.next_token();
        if self.cursor.at < self.cursor.text.len() {
            return Err(self.cursor.expected(say::the_end()));
        }
        Ok(value)
    }

    fn value(&mut self) -> Result<Value> {
        let cursor = &mut self.cursor;
        let takes_non_finite = self.dialect == Dialect::Python;
        Ok(match cursor.next_token() {
            b'"' => match cursor.string(&mut self.characters)? {
                Quoted::Plain(text) => Str::from_chars(U::chars(text))?.into(),
                Quoted::Unescaped(text) => text.into(),
            },
            b'[' => self.array()?,
            b'{' => self.object()?,
            b't' if cursor.eat_word("true") => true.into(),
            b'f' if cursor.eat_word("false") => false.into(),
            b'n' if cursor.eat_word("null") => Value::NONE,
            b'N' if takes_non_finite && cursor.eat_word("NaN") => f64::NAN.into(),
            b'I' if takes_non_finite && cursor.eat_word("Infinity") => f64::INFINITY.into(),
            b'-' if takes_non_finite && cursor.eat_word("-Infinity") => f64::NEG_INFINITY.into(),
            b'-' | b'0'..=b'9' => cursor.number(&mut self.digits)?,
            _ => return Err(cursor.expected(say::a_value())),
        })
    }

    #[inline(never)]
    fn array(&mut self) -> Result<Value> {
        let first = self.values.len();
        self.items(b']', |parser| {
            let element = parser.value()?;
            push(&mut parser.values, element)
        })?;
        Ok(List::collect(self.values.len() - first, self.values.drain(first..))?.into())
    }

    #[inline(never)]
    fn object(&mut self) -> Result<Value> {
        let (first_key, first_value) = (self.keys.len(), self.values.len());
        self.items(b'}', Self::entry)?;
        let dict = self.records.dict(&self.keys[first_key..], self.values.drain(first_value..))?;
        self.keys.truncate(first_key);
        Ok(dict.into())
    }

    #[inline(always)]
    fn entry(&mut self) -> Result<()> {
        if self.cursor.peek() != b'"' {
            return Err(self.cursor.expected(say::a_key()));
        }
        let key = self.cursor.string(&mut self.characters)?;
        push(&mut self.keys, self.records.key(key)?)?;
        if self.cursor.next_token() != b':' {
            return Err(self.cursor.expected(say::a_colon()));
        }
        self.cursor.at += 1;
        let value = self.value()?;
        push(&mut self.values, value)
    }

    /// Reads from the opening bracket to the closing one, with `item` for what the commas separate.
    #[inline(always)]
    fn items(&mut self, closing: u8, item: impl Fn(&mut Self) -> Result<()>) -> Result<()> {
        if self.depth == MAX_DEPTH {
            return Err(self.cursor.fault(self.cursor.at, say::too_deep(MAX_DEPTH)));
        }
        self.depth += 1;
        self.cursor.at += 1;
        while self.cursor.next_token() != closing {
            item(self)?;
            if self.cursor.next_token() != closing {
                self.comma(closing)?;
            }
        }
        self.cursor.at += 1;
        self.depth -= 1;
        Ok(())
    }

    #[inline(always)]
    fn comma(&mut self, closing: u8) -> Result<()> {
        let comma = self.cursor.at;
        if !self.cursor.eat(b',') {
            return Err(self.cursor.expected(say::a_comma_or(char::from(closing))));
        }
        if self.cursor.next_token() == closing {
            return Err(self.cursor.fault(comma, say::trailing_comma(char::from(closing))));
        }
        Ok(())
    }
}

#[inline(always)]
fn push(stack: &mut Vec<Value>, value: Value) -> Result<()> {
    heap::reserve(stack, 1)?;
    stack.push(value);
    Ok(())
}
