//! The entry points of compiled code: a thin layer over the rest of the runtime.
//!
//! A failure finds its own place by the return addresses on the stack, and ends the process, so
//! compiled code tests a result only where a `try` may be waiting.

#![allow(unsafe_code)]

mod builtins;
mod callbacks;
mod catching;
mod failure;
mod frames;
mod routines;
mod start;
mod wide;

use crate::Result;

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
