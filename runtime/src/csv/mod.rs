//! CSV, as Python's `csv` module reads it in strict mode and writes it.
//!
//! The `csv` and `csv-core` crates cannot serve: they accept any text, where a stray or unclosed
//! quote must be an error here, and their separator is one byte.

mod dump;
mod parse;
mod scan;

pub(crate) use dump::dump;
pub(crate) use parse::parse;
use snask_source::catalog::csv as say;

use crate::value::excerpt;
use crate::{Error, Result, Str};

const QUOTE: char = '"';

/// A character that can stand between fields.
#[derive(Clone, Copy)]
pub(crate) struct Separator(char);

impl Separator {
    pub(crate) const COMMA: Separator = Separator(',');

    pub(crate) fn new(text: &Str) -> Result<Separator> {
        match text.chars().get(0) {
            Some(only) if text.len() == 1 && only != QUOTE && !ends_line(only) => {
                Ok(Separator(only))
            }
            _ => {
                let message = say::bad_separator(excerpt(&text.clone().into()));
                Err(Error::bad_value(message).with_help(say::usual_separators()))
            }
        }
    }
}

#[inline(always)]
fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r')
}
