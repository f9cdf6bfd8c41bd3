//! Buffered standard output.

use std::cell::Cell;
use std::io::{self, IsTerminal};

use snask_source::Code;
use snask_source::catalog::values as say;

use crate::error::Detail;
use crate::{Error, Result, platform};

/// The buffer in which a line is composed is reused up to this size. More would spare long lines an
/// allocation, and hold that memory for good.
const MAX_KEPT_SCRATCH: usize = 1 << 20;

thread_local! {
    static SCRATCH: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
    static IS_TERMINAL: Cell<Option<bool>> = const { Cell::new(None) };
}

/// Prints the UTF-8 that `compose` writes: all of it, or nothing if it fails.
#[inline]
pub fn write_with(compose: impl FnOnce(&mut Vec<u8>) -> Result<()>) -> Result<()> {
    let mut text = SCRATCH.take();
    compose(&mut text)?;
    send(text)
}

fn send(mut text: Vec<u8>) -> Result<()> {
    let is_terminal = IS_TERMINAL.get().unwrap_or_else(prepare_output);
    platform::write_output(&text, is_terminal && text.contains(&b'\n')).map_err(failed)?;
    if text.capacity() <= MAX_KEPT_SCRATCH {
        text.clear();
        SCRATCH.set(text);
    }
    Ok(())
}

/// Gives whether the output is a terminal. A program may print `\033[1m`, which a Windows console
/// shows as text until it is told otherwise.
#[cold]
fn prepare_output() -> bool {
    let is_terminal = io::stdout().is_terminal();
    if is_terminal {
        platform::enable_colour(&io::stdout());
    }
    IS_TERMINAL.set(Some(is_terminal));
    is_terminal
}

/// Writes out all that has been printed.
pub fn flush() -> Result<()> {
    platform::write_output(&[], true).map_err(failed)
}

#[cold]
fn failed(error: io::Error) -> Error {
    if error.kind() == io::ErrorKind::BrokenPipe {
        return Error::exit(0);
    }
    let error = Error::new(Code::File, say::cannot_write_output(error));
    error.with_help(say::check_output()).with_detail(Detail::Fatal)
}
