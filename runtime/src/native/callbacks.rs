//! The way from Python back into compiled code.
//!
//! A craft that Python calls always returns its error, so that Python can unwind. The error then
//! arises a second time, from the built-in that called Python, and must keep its first place.

use std::cell::Cell;

use snask_entry::entry_point;

use super::catching;
use crate::builtins::callbacks::{self, CraftCall};
use crate::{Result, Value, platform};

/// Where an error arose.
pub struct Origin {
    pub line: u32,
    /// Empty outside a callback, where an error that returns is sure to be caught.
    pub return_addresses: Vec<usize>,
}

thread_local! {
    static DISPATCHER: Cell<Option<platform::Entry>> = const { Cell::new(None) };
    static IN_PROGRESS: Cell<usize> = const { Cell::new(0) };
    /// The origin of the error that is on its way out through Python.
    static PASSING: Cell<Option<Origin>> = const { Cell::new(None) };
}

impl Origin {
    /// The origin of the error that a built-in on this line is about to return: the one in a craft,
    /// if it came through Python, and otherwise here.
    pub fn of_error(line: u32) -> Origin {
        Origin::take_passing().unwrap_or_else(|| {
            let in_callback = IN_PROGRESS.get() > 0;
            Origin {
                line,
                return_addresses: if in_callback {
                    platform::return_addresses()
                } else {
                    Vec::new()
                },
            }
        })
    }

    pub fn take_passing() -> Option<Origin> {
        PASSING.take()
    }
}

#[entry_point]
fn snask_offer_crafts(dispatcher: platform::Entry) {
    DISPATCHER.set(Some(dispatcher));
    callbacks::set_runner(&run);
}

fn run(call: CraftCall) -> Result<Value> {
    let dispatcher = DISPATCHER.get().expect("it is set along with this runner");
    IN_PROGRESS.set(IN_PROGRESS.get() + 1);
    let result = callbacks::post(call, || dispatcher());
    IN_PROGRESS.set(IN_PROGRESS.get() - 1);
    result.ok_or_else(|| {
        let (error, origin) = catching::take_returned();
        PASSING.set(Some(origin));
        error
    })
}
