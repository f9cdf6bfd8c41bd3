//! Reading input a word at a time.

use std::cell::RefCell;

use crate::console::require_line;
use crate::{Result, Str, Value};

thread_local! {
    /// What is unread of the latest line, last character first.
    static UNREAD: RefCell<Vec<char>> = const { RefCell::new(Vec::new()) };
}

pub fn read_word(_: &[Value]) -> Result<Value> {
    read_until(char::is_whitespace)
}

pub fn read_phrase(_: &[Value]) -> Result<Value> {
    read_until(|_| false)
}

/// Skips white space, then reads up to the end of the line or to a character that `ends` it.
fn read_until(ends: fn(char) -> bool) -> Result<Value> {
    UNREAD.with_borrow_mut(|unread| {
        loop {
            while unread.pop_if(|next| next.is_whitespace()).is_some() {}
            if !unread.is_empty() {
                let text: String =
                    std::iter::from_fn(|| unread.pop_if(|next| !ends(*next))).collect();
                return Ok(Str::new(&text)?.into());
            }
            unread.extend(require_line()?.chars().iter().rev());
        }
    })
}
