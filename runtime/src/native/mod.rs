//! The entry points of compiled code: a thin layer over the rest of the runtime.
//!
//! A failure finds its own place by the return addresses on the stack, and ends the process, so
//! compiled code tests a result only where a `try` may be waiting.

#![allow(unsafe_code)]

mod builtins;
mod callbacks;
mod catching;
mod dicts;
mod failure;
mod frames;
mod lists;
mod routines;
mod start;
mod strs;
mod wide;

use std::mem::ManuallyDrop;

use crate::{Result, Value};

/// An operand that the caller still owns, so it must not be dropped here.
type Borrowed<T> = ManuallyDrop<T>;

/// The same operand as a value of any type.
#[inline(always)]
fn widen(operand: Borrowed<impl Into<Value>>) -> Borrowed<Value> {
    Borrowed::new(Borrowed::into_inner(operand).into())
}

/// A position as compiled code takes it.
#[inline(always)]
fn or_absent(position: Option<usize>) -> i64 {
    position.map_or(-1, |position| position as i64)
}

trait OrFail<T> {
    fn or_fail(self) -> T;
}

impl<T> OrFail<T> for Result<T> {
    #[inline(always)]
    fn or_fail(self) -> T {
        match self {
            Ok(result) => result,
            Err(error) => failure::fail(error),
        }
    }
}
