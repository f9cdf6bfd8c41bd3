//! Python modules, reached through one child process that starts when it is first needed.

mod process;
mod surroundings;
mod wire;

use std::any::Any;
use std::cell::RefCell;

use process::Python;
use snask_source::catalog::python as say;

use crate::random::{self, Seed};
use crate::{Foreign, Module, Result, Value, at_finish, console, run};

thread_local! {
    static PYTHON: RefCell<Option<Python>> = const { RefCell::new(None) };
    /// The handles that were dropped since the last request.
    static RELEASED: RefCell<Vec<i64>> = const { RefCell::new(Vec::new()) };
}

/// A module that `to use` named. Python imports it when a request first mentions it.
pub(crate) struct Import {
    pub(crate) name: String,
    /// That of the main file, where Python looks after the executable's. Empty if it need not.
    pub(crate) folder: String,
}

impl Foreign for Import {
    fn text(&self) -> Result<Option<String>> {
        Ok(None)
    }

    fn is_same(&self, other: &dyn Foreign) -> bool {
        (other as &dyn Any).downcast_ref::<Import>().is_some_and(|other| other.name == self.name)
    }
}

/// An object that stays in Python.
struct Handle {
    number: i64,
    /// False for the second mention of a handle, in a request about it.
    is_owner: bool,
}

impl Handle {
    fn adopt(number: i64) -> Result<Value> {
        Handle { number, is_owner: true }.into_value()
    }

    fn mention(&self) -> Result<Value> {
        Handle { number: self.number, is_owner: false }.into_value()
    }

    fn into_value(self) -> Result<Value> {
        Ok(Module::new("", Some(Box::new(self)))?.into())
    }
}

impl Foreign for Handle {
    fn text(&self) -> Result<Option<String>> {
        Ok(ask("text", &[self.mention()?])?.as_str().map(ToString::to_string))
    }

    /// By Python's `==`. Objects that refuse to be compared are not the same.
    fn is_same(&self, other: &dyn Foreign) -> bool {
        let compare = |other: &Handle| ask("same", &[self.mention()?, other.mention()?]);
        let answer = (other as &dyn Any).downcast_ref().map(compare);
        matches!(answer, Some(Ok(answer)) if answer.is_true())
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        if self.is_owner {
            // This fails only when the thread is ending, and Python with it.
            let _ = RELEASED.try_with(|released| released.borrow_mut().push(self.number));
        }
    }
}

/// Has Python carry out one of the `REQUESTS` of `bridge.py`.
pub(crate) fn ask(request: &str, operands: &[Value]) -> Result<Value> {
    console::flush()?;
    PYTHON.with_borrow_mut(|slot| {
        let python = match slot {
            Some(python) => python,
            None => slot.insert(start()?),
        };
        catch_up(python)?;
        python.ask(&[&[request.into()], operands].concat())
    })
}

#[cold]
fn start() -> Result<Python> {
    let mut python = Python::start()?;
    let greeting = ["start".into(), run::arguments()?.into()];
    python.ask(&greeting).map_err(|error| error.with_help(say::install_python()))?;
    at_finish(stop);
    Ok(python)
}

/// Tells Python what has happened here since the last request.
fn catch_up(python: &mut Python) -> Result<()> {
    let released = RELEASED.take();
    if !released.is_empty() {
        let numbers = released.into_iter().map(Value::from);
        python.ask(&Vec::from_iter(["release".into()].into_iter().chain(numbers)))?;
    }
    let seed = match random::take_new_seed() {
        Some(Seed::Number(number)) => Value::from_big(number.into())?,
        Some(Seed::Unpredictable) => Value::NONE,
        None => return Ok(()),
    };
    python.ask(&["seed".into(), seed]).map(drop)
}

fn stop() {
    // The run may be ending in the middle of a request, and then the system stops Python.
    let python = PYTHON.with(|slot| slot.try_borrow_mut().ok()?.take());
    if let Some(mut python) = python {
        python.stop();
    }
}
