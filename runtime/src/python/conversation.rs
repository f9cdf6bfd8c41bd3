//! One request to Python, and all that Python asks for before it answers.
//!
//! | Python says | the program replies |
//! | --- | --- |
//! | `"value", value`; `"raised", text, place`; `"closed"` | nothing: the request is over |
//! | `"input"` | the next line, or an empty message |
//! | `"craft", number, arguments…` | any number of requests of its own, and then a verdict |
//!
//! A verdict is `true` and the craft's result; or `false`, if the craft has failed and the request
//! must end; or `none`, if no craft can run now.

use std::cell::RefCell;

use snask_source::Code;
use snask_source::catalog::python as say;

use super::process::Python;
use super::{Callback, pickle, wire};
use crate::random::{self, Seed};
use crate::{Error, Result, Value, at_finish, console, run};

thread_local! {
    /// Borrowed for one message at a time, since a craft may make requests within a request.
    static PYTHON: RefCell<Option<Python>> = const { RefCell::new(None) };
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Crafts {
    Served,
    /// No craft may run, because compiled code is in the middle of reporting an error.
    Refused,
}

/// Has Python carry out one of the `REQUESTS` of `bridge.py`.
pub(crate) fn ask(request: &str, operands: &[Value]) -> Result<Value> {
    converse(request, operands, Crafts::Served)
}

pub(super) fn converse(request: &str, operands: &[Value], crafts: Crafts) -> Result<Value> {
    if PYTHON.with_borrow(Option::is_none) {
        start()?;
    }
    share_seed(crafts)?;
    send(&pickle::encode(Some(request), operands)?)?;
    let mut failure = None;
    let answer = await_answer(crafts, &mut failure);
    // A craft's error wins over Python's answer, even if Python caught it.
    failure.map_or(answer, Err)
}

fn await_answer(crafts: Crafts, failure: &mut Option<Error>) -> Result<Value> {
    loop {
        let message = with_python(Python::receive)?;
        let (kind, details) = message.split_first().ok_or_else(wire::garbled)?;
        let reply = match (&*kind.as_str().ok_or_else(wire::garbled)?.chars().to_utf8(), details) {
            ("value", [value]) => return Ok(value.clone()),
            ("raised", [exception, place]) => return Err(raised(exception, place)?),
            // Nobody reads the output any more, which ends a program quietly.
            ("closed", []) => return Err(Error::exit(0)),
            ("input", []) => {
                pickle::encode(None, console::read_line()?.map(Value::from).as_slice())?
            }
            ("craft", _) if crafts == Crafts::Refused => pickle::encode(None, &[Value::NONE])?,
            ("craft", [number, arguments @ ..]) => {
                let outcome = failure.take().map_or_else(|| run_craft(number, arguments), Err);
                outcome.or_else(|error| {
                    *failure = Some(error);
                    pickle::encode(None, &[false.into()])
                })?
            }
            _ => return Err(wire::garbled()),
        };
        send(&reply)?;
    }
}

/// Gives the verdict, as a frame.
fn run_craft(number: &Value, arguments: &[Value]) -> Result<Vec<u8>> {
    let result = Callback::call(number, arguments)?;
    share_seed(Crafts::Refused)?;
    pickle::encode(None, &[true.into(), result])
}

fn send(frame: &[u8]) -> Result<()> {
    console::flush()?;
    with_python(|python| python.send(frame))
}

fn with_python<T>(work: impl FnOnce(&mut Python) -> T) -> T {
    PYTHON.with_borrow_mut(|python| work(python.as_mut().expect("Python has been started")))
}

#[cold]
fn start() -> Result<()> {
    console::flush()?;
    PYTHON.set(Some(Python::start()?));
    if let Err(error) = ask("start", &[run::arguments()?.into()]) {
        stop();
        return Err(error.with_help(say::install_python()));
    }
    at_finish(stop);
    Ok(())
}

fn share_seed(crafts: Crafts) -> Result<()> {
    let seed = match random::take_new_seed() {
        Some(Seed::Number(number)) => Value::from_big(number.into())?,
        Some(Seed::Unpredictable) => Value::NONE,
        None => return Ok(()),
    };
    converse("seed", &[seed], crafts).map(drop)
}

fn stop() {
    // The run may be ending in the middle of a message, and then the system stops Python.
    let python = PYTHON.with(|slot| slot.try_borrow_mut().ok()?.take());
    if let Some(mut python) = python {
        python.stop();
    }
}

#[cold]
fn raised(exception: &Value, place: &Value) -> Result<Error> {
    let error =
        Error::new(Code::Python, say::raised(exception.as_str().ok_or_else(wire::garbled)?));
    Ok(match place.as_str() {
        Some(place) => error.with_help(say::raised_at(place)),
        None => error,
    })
}
