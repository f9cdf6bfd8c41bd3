//! Messages to and from Python, as bytes. `wire.py` holds the other half.
//!
//! A word is 8 bytes, lowest first, and an item is a letter and a word. A frame is a word with its
//! size, then the content of each collection in turn, with keys and values alternating. Collection 0
//! is the message itself, and the others are numbered as they are first mentioned. So neither side
//! recurses, and sharing and cycles survive the copy. A frame for Python ends with the numbers of
//! the handles that it may release, and then their count.
//!
//! | letter | its word | what follows |
//! | --- | --- | --- |
//! | `v`; `q`, `d` | the length of a content | as many items; or as many words, all ints or all floats |
//! | `N`, `T`, `F` | 0, for `none`, `true` and `false` | |
//! | `i`, `f` | an int, a float | |
//! | `I`, `s` | the size of a large int or a str | two's complement, or UTF-8 |
//! | `L`, `D`, `H` | the number of a list, a dict or a handle | |
//! | `M`, `C` | the size of what names a module or a callback | its name, a zero byte, and its folder or its number |

use std::collections::HashMap;

use dashu_int::IBig;
use foldhash::fast::FixedState;
use snask_abi::Storage;
use snask_source::Code;
use snask_source::catalog::python as say;

use super::handle::{self, Handle};
use super::{Callback, Import};
use crate::value::{Chars, TextSink};
use crate::{Dict, Error, List, Module, Result, Str, Value, View, heap};

pub(super) const WORD: usize = 8;
/// Room for most requests, so that their buffer need not grow.
const TYPICAL_FRAME: usize = 256;

/// A whole frame, with its size, for a message in two parts.
pub(super) fn encode(head: &[Value], rest: &[Value]) -> Result<Vec<u8>> {
    let mut out = Vec::with_capacity(TYPICAL_FRAME);
    out.extend([0; WORD]);
    let mut encoder = Encoder { out, queue: Vec::new(), numbers: HashMap::default() };
    encoder.content(head.len() + rest.len(), head.iter().chain(rest).cloned())?;
    let mut next = 0;
    while let Some(collection) = encoder.queue.get(next).cloned() {
        if let Some(list) = collection.as_list() {
            encoder.list(list)?;
        } else if let Some(dict) = collection.as_dict() {
            encoder.content(2 * dict.len(), dict.iter().flat_map(<[Value; 2]>::from))?;
        }
        next += 1;
    }
    let released = handle::take_released();
    let count = released.len() as i64;
    released.into_iter().chain([count]).try_for_each(|word| encoder.bytes(&word.to_le_bytes()))?;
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
        self.word(b"v", count as u64)?;
        items.try_for_each(|item| self.item(&item))
    }

    fn list(&mut self, list: &List) -> Result<()> {
        let letter = match list.storage() {
            Storage::Ints => b"q",
            Storage::Floats => b"d",
            Storage::Undecided | Storage::Bools | Storage::Values => {
                return self.content(list.len(), list.iter());
            }
        };
        self.word(letter, list.len() as u64)?;
        list.iter().try_for_each(|number| self.bytes(&number.as_raw().payload.to_le_bytes()))
    }

    fn item(&mut self, item: &Value) -> Result<()> {
        match item.view() {
            View::None => self.word(b"N", 0),
            View::Bool(truth) => self.word(if truth { b"T" } else { b"F" }, 0),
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
        match (module.payload(), module.payload()) {
            (Some(Import { name, folder }), _) => self.named(b"M", name, folder),
            (_, Some(Callback { number })) => self.named(b"C", module.name(), &number.to_string()),
            _ => Err(Error::new(Code::TypeMismatch, say::library_cannot_cross(module.name()))),
        }
    }

    fn named(&mut self, tag: &[u8], name: &str, detail: &str) -> Result<()> {
        self.word(tag, (name.len() + 1 + detail.len()) as u64)?;
        [name, "\0", detail].into_iter().try_for_each(|part| self.bytes(part.as_bytes()))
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
        let (letter, count) = (decoder.bytes(1)?, decoder.word()?);
        let mut item = || match letter {
            b"q" => Ok((decoder.word()? as i64).into()),
            b"d" => Ok(f64::from_bits(decoder.word()?).into()),
            b"v" => decoder.item(),
            _ => Err(garbled()),
        };
        if let Some(list) = collection.as_list() {
            (0..count).try_for_each(|_| list.push(item()?))?;
        } else if let Some(dict) = collection.as_dict() {
            (0..count / 2).try_for_each(|_| dict.insert(&item()?, item()?))?;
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
        let (letter, word) = (self.bytes(1)?, self.word()?);
        Ok(match letter {
            b"N" => Value::NONE,
            b"T" => true.into(),
            b"F" => false.into(),
            b"i" => (word as i64).into(),
            b"f" => f64::from_bits(word).into(),
            b"I" => Value::from_big(IBig::from_le_bytes(self.bytes(word as usize)?))?,
            b"s" => {
                Str::new(str::from_utf8(self.bytes(word as usize)?).map_err(|_| garbled())?)?.into()
            }
            b"L" => self.collection(word as usize, || Ok(List::new()?.into()))?,
            b"D" => self.collection(word as usize, || Ok(Dict::new()?.into()))?,
            b"H" => Handle::adopt(word as i64)?,
            _ => return Err(garbled()),
        })
    }

    fn collection(&mut self, number: usize, empty: fn() -> Result<Value>) -> Result<Value> {
        if number == self.queue.len() {
            heap::reserve(&mut self.queue, 1)?;
            self.queue.push(empty()?);
        }
        self.queue.get(number).cloned().ok_or_else(garbled)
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
