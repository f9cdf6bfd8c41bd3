//! Messages to and from Python, as bytes. `bridge.py` holds the other half.
//!
//! A word is 8 bytes, lowest first. A frame is a word with its size, then the content of each
//! collection in turn: a word with the number of items, then the items, keys and values alternating.
//! Collection 0 is the message itself, and the others are numbered as they are first mentioned. So
//! neither side recurses, and sharing and cycles survive the copy.
//!
//! | item | bytes |
//! | --- | --- |
//! | `none`, `true`, `false` | `N`, `T`, `F` |
//! | int, float | `i`, `f`, and a word |
//! | large int, str | `I`, `s`, a word with the size, and two's complement or UTF-8 |
//! | list, dict, handle | `L`, `D`, `H`, and a word with its number |
//! | module | `M`, then its name and its folder, each as a size and UTF-8 |

use std::collections::HashMap;

use dashu_int::IBig;
use foldhash::fast::FixedState;
use snask_source::Code;
use snask_source::catalog::python as say;

use super::{Handle, Import};
use crate::value::{Chars, TextSink};
use crate::{Dict, Error, List, Module, Result, Str, Value, View, heap};

pub(super) const WORD: usize = 8;

/// A whole frame, with its size.
pub(super) fn encode(message: &[Value]) -> Result<Vec<u8>> {
    let mut encoder =
        Encoder { out: vec![0; WORD], queue: Vec::new(), numbers: HashMap::default() };
    encoder.content(message.len(), message.iter().cloned())?;
    let mut next = 0;
    while let Some(collection) = encoder.queue.get(next).cloned() {
        if let Some(list) = collection.as_list() {
            encoder.content(list.len(), list.iter())?;
        } else if let Some(dict) = collection.as_dict() {
            encoder.content(2 * dict.len(), dict.iter().flat_map(<[Value; 2]>::from))?;
        }
        next += 1;
    }
    encoder.fill_in_size(0);
    Ok(encoder.out)
}

struct Encoder {
    out: Vec<u8>,
    /// The collections from number 1 on.
    queue: Vec<Value>,
    /// By address.
    numbers: HashMap<usize, usize, FixedState>,
}

impl Encoder {
    fn content(&mut self, count: usize, mut items: impl Iterator<Item = Value>) -> Result<()> {
        self.word(b"", count as u64)?;
        items.try_for_each(|item| self.item(&item))
    }

    fn item(&mut self, item: &Value) -> Result<()> {
        match item.view() {
            View::None => self.bytes(b"N"),
            View::Bool(truth) => self.bytes(if truth { b"T" } else { b"F" }),
            View::Int(int) => self.word(b"i", int as u64),
            View::Float(float) => self.word(b"f", float.to_bits()),
            View::BigInt(int) => {
                let bytes = int.to_le_bytes();
                self.word(b"I", bytes.len() as u64)?;
                self.bytes(&bytes)
            }
            View::Str(text) => self.text(b"s", text.chars()),
            View::List(list) => self.collection(b"L", list.address(), item),
            View::Dict(dict) => self.collection(b"D", dict.address(), item),
            View::Module(module) => self.module(module),
        }
    }

    fn collection(&mut self, tag: &[u8], address: usize, collection: &Value) -> Result<()> {
        heap::reserve(&mut self.queue, 1)?;
        let number = *self.numbers.entry(address).or_insert_with(|| {
            self.queue.push(collection.clone());
            self.queue.len()
        });
        self.word(tag, number as u64)
    }

    fn module(&mut self, module: &Module) -> Result<()> {
        if let Some(handle) = module.payload::<Handle>() {
            return self.word(b"H", handle.number as u64);
        }
        let Some(Import { name, folder }) = module.payload() else {
            return Err(Error::new(Code::TypeMismatch, say::library_cannot_cross(module.name())));
        };
        for (tag, text) in [("M", name), ("", folder)] {
            self.word(tag.as_bytes(), text.len() as u64)?;
            self.bytes(text.as_bytes())?;
        }
        Ok(())
    }

    fn text(&mut self, tag: &[u8], text: Chars) -> Result<()> {
        self.word(tag, 0)?;
        let size_at = self.out.len() - WORD;
        self.out.put(text)?;
        self.fill_in_size(size_at);
        Ok(())
    }

    /// Sets the word at this place to the number of bytes after it.
    fn fill_in_size(&mut self, at: usize) {
        let (word, rest) = self.out[at..].split_at_mut(WORD);
        word.copy_from_slice(&(rest.len() as u64).to_le_bytes());
    }

    fn word(&mut self, tag: &[u8], word: u64) -> Result<()> {
        self.bytes(tag)?;
        self.bytes(&word.to_le_bytes())
    }

    fn bytes(&mut self, bytes: &[u8]) -> Result<()> {
        heap::reserve(&mut self.out, bytes.len())?;
        self.out.extend_from_slice(bytes);
        Ok(())
    }
}

/// The message in what follows a frame's size.
pub(super) fn decode(frame: &[u8]) -> Result<Vec<Value>> {
    let message = List::new()?;
    let mut decoder = Decoder { unread: frame, queue: vec![message.clone().into()] };
    let mut next = 0;
    while let Some(collection) = decoder.queue.get(next).cloned() {
        let count = decoder.word()?;
        if let Some(list) = collection.as_list() {
            (0..count).try_for_each(|_| list.push(decoder.item()?))?;
        } else if let Some(dict) = collection.as_dict() {
            (0..count / 2).try_for_each(|_| dict.insert(&decoder.item()?, decoder.item()?))?;
        }
        next += 1;
    }
    Ok(message.iter().collect())
}

struct Decoder<'a> {
    unread: &'a [u8],
    queue: Vec<Value>,
}

impl<'a> Decoder<'a> {
    fn item(&mut self) -> Result<Value> {
        Ok(match self.bytes(1)? {
            b"N" => Value::NONE,
            b"T" => true.into(),
            b"F" => false.into(),
            b"i" => (self.word()? as i64).into(),
            b"f" => f64::from_bits(self.word()?).into(),
            b"I" => Value::from_big(IBig::from_le_bytes(self.sized()?))?,
            b"s" => Str::new(str::from_utf8(self.sized()?).map_err(|_| garbled())?)?.into(),
            b"L" => self.collection(|| Ok(List::new()?.into()))?,
            b"D" => self.collection(|| Ok(Dict::new()?.into()))?,
            b"H" => Handle::adopt(self.word()? as i64)?,
            _ => return Err(garbled()),
        })
    }

    fn collection(&mut self, empty: fn() -> Result<Value>) -> Result<Value> {
        let number = self.word()? as usize;
        if number == self.queue.len() {
            heap::reserve(&mut self.queue, 1)?;
            self.queue.push(empty()?);
        }
        self.queue.get(number).cloned().ok_or_else(garbled)
    }

    fn sized(&mut self) -> Result<&'a [u8]> {
        self.word().and_then(|size| self.bytes(size as usize))
    }

    fn word(&mut self) -> Result<u64> {
        Ok(u64::from_le_bytes(self.bytes(WORD)?.try_into().expect("this is a word's size")))
    }

    fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        self.unread.split_off(..count).ok_or_else(garbled)
    }
}

#[cold]
pub(super) fn garbled() -> Error {
    Error::new(Code::Python, say::garbled())
}
