//! Messages from Python, as bytes. `wire.py` writes them, and `pickle.rs` has the other direction.
//!
//! A word is 8 bytes, lowest first, and an item is a letter and a word. A frame is a word with its
//! size, then the content of each collection in turn, with keys and values alternating. Collection 0
//! is the message itself, and the others are numbered as they are first mentioned. So neither side
//! recurses, and sharing and cycles survive the copy.
//!
//! | letter | its word | what follows |
//! | --- | --- | --- |
//! | `v`; `q`, `d` | the length of a content | as many items; or as many words, all ints or all floats |
//! | `N`, `T`, `F` | 0, for `none`, `true` and `false` | |
//! | `i`, `f` | an int, a float | |
//! | `I`, `s` | the size of a large int or a str | two's complement, or UTF-8 |
//! | `L`, `D`, `H` | the number of a list, a dict or a handle | |

use dashu_int::IBig;
use snask_source::Code;
use snask_source::catalog::python as say;

use super::handle::Handle;
use crate::{Dict, Error, List, Result, Str, Value, heap};

pub(super) const WORD: usize = 8;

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
