//! Messages for Python, in its own `pickle` format, which it reads with no Python code.
//!
//! A frame is a word with its size, then a pickle of the message as a list, whose last element is a
//! tuple of the handles that Python may release. A collection starts empty and is filled later, so
//! nothing recurses, and sharing and cycles survive the copy. Handles, modules and callbacks are
//! *persistent ids*: a number, or `M` or `C`, a name, a zero byte, and the folder or the number.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use foldhash::fast::FixedState;
use snask_source::Code;
use snask_source::catalog::python as say;

use super::handle::{self, Handle};
use super::wire::WORD;
use super::{Callback, Import};
use crate::value::TextSink;
use crate::{Error, Module, Result, Value, View, heap};

// The opcodes, by their names in Python's `pickletools`.
const NONE: u8 = b'N';
const NEWTRUE: u8 = 0x88;
const NEWFALSE: u8 = 0x89;
const BININT: u8 = b'J';
const LONG4: u8 = 0x8b;
const BINFLOAT: u8 = b'G';
const BINUNICODE8: u8 = 0x8d;
const EMPTY_LIST: u8 = b']';
const EMPTY_DICT: u8 = b'}';
const MARK: u8 = b'(';
const APPEND: u8 = b'a';
const APPENDS: u8 = b'e';
const SETITEMS: u8 = b'u';
const TUPLE: u8 = b't';
const MEMOIZE: u8 = 0x94;
const LONG_BINGET: u8 = b'j';
const BINPERSID: u8 = b'Q';
const POP: u8 = b'0';
const STOP: u8 = b'.';

/// Room for most requests, so that their buffer need not grow.
const TYPICAL_FRAME: usize = 256;

/// A whole frame, with its size. A request starts with its name.
pub(super) fn encode(request: Option<&str>, values: &[Value]) -> Result<Vec<u8>> {
    let mut out = Vec::with_capacity(TYPICAL_FRAME);
    out.extend([0; WORD].into_iter().chain([EMPTY_LIST, MARK]));
    let mut pickler = Pickler { out, queue: Vec::new(), numbers: HashMap::default() };
    request.map_or(Ok(()), |name| pickler.text(|out| heap::extend(out, name.as_bytes())))?;
    values.iter().try_for_each(|value| pickler.value(value))?;
    pickler.put(APPENDS, &[])?;
    let mut next = 0;
    while let Some(collection) = pickler.queue.get(next).cloned() {
        pickler.fill(next, &collection)?;
        next += 1;
    }
    pickler.put(MARK, &[])?;
    handle::take_released().into_iter().try_for_each(|number| pickler.int(number))?;
    pickler.put(TUPLE, &[APPEND, STOP])?;
    pickler.fill_in_size(0);
    Ok(pickler.out)
}

struct Pickler {
    out: Vec<u8>,
    /// The collections, at their indexes in the pickle's memo.
    queue: Vec<Value>,
    /// Those indexes, by address.
    numbers: HashMap<usize, usize, FixedState>,
}

impl Pickler {
    fn fill(&mut self, number: usize, collection: &Value) -> Result<()> {
        self.recall(number)?;
        self.put(MARK, &[])?;
        if let Some(list) = collection.as_list() {
            list.iter().try_for_each(|element| self.value(&element))?;
            self.put(APPENDS, &[POP])?;
        } else if let Some(dict) = collection.as_dict() {
            dict.iter().flat_map(<[Value; 2]>::from).try_for_each(|part| self.value(&part))?;
            self.put(SETITEMS, &[POP])?;
        }
        Ok(())
    }

    fn value(&mut self, value: &Value) -> Result<()> {
        match value.view() {
            View::None => self.put(NONE, &[]),
            View::Bool(truth) => self.put(if truth { NEWTRUE } else { NEWFALSE }, &[]),
            View::Int(int) => self.int(int),
            View::BigInt(int) => self.long(&int.to_le_bytes()),
            View::Float(float) => self.put(BINFLOAT, &float.to_be_bytes()),
            View::Str(text) => self.text(|out| out.put(text.chars())),
            View::List(list) => self.collection(EMPTY_LIST, list.address(), value),
            View::Dict(dict) => self.collection(EMPTY_DICT, dict.address(), value),
            View::Module(module) => self.module(module),
        }
    }

    fn int(&mut self, int: i64) -> Result<()> {
        match i32::try_from(int) {
            Ok(short) => self.put(BININT, &short.to_le_bytes()),
            Err(_) => self.long(&int.to_le_bytes()),
        }
    }

    /// An int has at most 2^32 bits, so its size fits.
    fn long(&mut self, bytes: &[u8]) -> Result<()> {
        self.put(LONG4, &(bytes.len() as u32).to_le_bytes())?;
        heap::extend(&mut self.out, bytes)
    }

    fn collection(&mut self, empty: u8, address: usize, collection: &Value) -> Result<()> {
        match self.numbers.entry(address) {
            Entry::Occupied(known) => {
                let number = *known.get();
                self.recall(number)
            }
            Entry::Vacant(new) => {
                heap::reserve(&mut self.queue, 1)?;
                new.insert(self.queue.len());
                self.queue.push(collection.clone());
                self.put(empty, &[MEMOIZE])
            }
        }
    }

    fn recall(&mut self, number: usize) -> Result<()> {
        let number = u32::try_from(number).map_err(|_| Error::too_long())?;
        self.put(LONG_BINGET, &number.to_le_bytes())
    }

    fn module(&mut self, module: &Module) -> Result<()> {
        if let Some(Handle { number, .. }) = module.payload() {
            self.int(*number)?;
        } else if let Some(Import { name, folder }) = module.payload() {
            self.parts(["M", name, "\0", folder])?;
        } else if let Some(Callback { number }) = module.payload() {
            self.parts(["C", module.name(), "\0", &number.to_string()])?;
        } else {
            return Err(Error::new(Code::TypeMismatch, say::library_cannot_cross(module.name())));
        }
        self.put(BINPERSID, &[])
    }

    fn parts(&mut self, parts: [&str; 4]) -> Result<()> {
        self.text(|out| parts.into_iter().try_for_each(|part| heap::extend(out, part.as_bytes())))
    }

    /// A str, of the UTF-8 that `write` adds.
    fn text(&mut self, write: impl FnOnce(&mut Vec<u8>) -> Result<()>) -> Result<()> {
        self.put(BINUNICODE8, &[0; WORD])?;
        let size_at = self.out.len() - WORD;
        write(&mut self.out)?;
        self.fill_in_size(size_at);
        Ok(())
    }

    /// Sets the word at this place to the number of bytes after it.
    fn fill_in_size(&mut self, at: usize) {
        let (word, rest) = self.out[at..].split_at_mut(WORD);
        word.copy_from_slice(&(rest.len() as u64).to_le_bytes());
    }

    fn put(&mut self, opcode: u8, rest: &[u8]) -> Result<()> {
        heap::reserve(&mut self.out, 1 + rest.len())?;
        self.out.push(opcode);
        self.out.extend_from_slice(rest);
        Ok(())
    }
}
