//! What an executable says about itself: a [`Startup`], followed by its [`Places`].
//!
//! It also has one zeroed array of values, its *slots*: two addresses in the runtime, then its literals, then its globals, then room for the operands of a call.

use crate::Encoded;
use crate::encoding::encoded_structs;

/// The slot whose payload is the address of the table of one-character strs.
pub const CHARACTERS_SLOT: usize = 0;
/// The slot whose payload is the address of the [free lists](crate::FreeBlock) of lists and dicts.
pub const FREE_LISTS_SLOT: usize = 1;
pub const FIRST_LITERAL_SLOT: usize = 2;

encoded_structs! {
    /// What the runtime needs before the program starts.
    Startup {
        literals: Vec<Literal>,
        global_count: u32,
        may_form_cycles: bool,
    }

    /// What the runtime needs to report an error, and does not decode until then.
    Places {
        one_line_errors: bool,
        files: Vec<File>,
        sites: Vec<Site>,
        /// In the order of their offsets.
        calls: Vec<Call>,
    }

    File {
        name: String,
        text: String,
    }

    Site {
        file: u32,
        start: u32,
        end: u32,
        /// The literal that names the craft around it.
        craft: Option<u32>,
        /// The site of the call that this copy of the craft was inlined at.
        inlined_at: Option<u32>,
    }

    Call {
        /// Of the return address, from the start of the entry function.
        offset: u32,
        site: u32,
    }
}

#[derive(Debug, PartialEq)]
pub enum Literal {
    Str(String),
    /// In decimal.
    BigInt(String),
    /// A dict with these earlier literals as keys.
    Record(Vec<u32>),
}

impl Encoded for Literal {
    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Literal::Str(text) => tagged(0, text, out),
            Literal::BigInt(digits) => tagged(1, digits, out),
            Literal::Record(keys) => tagged(2, keys, out),
        }
    }

    fn read(bytes: &mut &[u8]) -> Literal {
        match u32::read(bytes) {
            0 => Literal::Str(Encoded::read(bytes)),
            1 => Literal::BigInt(Encoded::read(bytes)),
            _ => Literal::Record(Encoded::read(bytes)),
        }
    }
}

fn tagged(variant: u32, content: &impl Encoded, out: &mut Vec<u8>) {
    variant.write(out);
    content.write(out);
}
