//! Python modules, reached through one child process that starts when it is first needed.

mod callback;
mod conversation;
mod handle;
mod pickle;
mod polling;
mod process;
mod surroundings;
mod wire;

use std::any::Any;

pub(crate) use callback::Callback;
pub(crate) use conversation::ask;
pub(crate) use handle::iterate;
pub use process::python_command;

use crate::{Foreign, Result};

/// A module that `to use` named. Python imports it when a request first mentions it.
pub(crate) struct Import {
    pub(crate) name: String,
    /// The main file's folder, which Python searches after the executable's. Empty if it is not
    /// needed.
    pub(crate) folder: String,
}

impl Foreign for Import {
    fn text(&self, _: bool) -> Result<Option<String>> {
        Ok(None)
    }

    fn is_same(&self, other: &dyn Foreign) -> bool {
        (other as &dyn Any).downcast_ref::<Import>().is_some_and(|other| other.name == self.name)
    }
}
