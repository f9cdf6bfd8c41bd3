//! The reference interpreter: it walks the checked tree, and so says what a program means.
//!
//! It shares the runtime's values and built-ins with compiled code, and nothing of lowering or
//! optimising, so that comparing the two means something. It is plain before it is fast.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod append;
mod callbacks;
mod calls;
mod catching;
mod expressions;
mod machine;
mod statements;

use std::collections::HashMap;
use std::ffi::OsString;
use std::sync::atomic::AtomicBool;

use snask_hir::Program;
use snask_runtime::{Error, Value};
use snask_source::{ErrorStyle, Frame, SourceMap, Span};

use machine::Machine;

/// Runs a program as its executable would, and gives the exit status.
/// The first argument is the program's name.
pub fn run(program: &Program, sources: &SourceMap, arguments: Vec<OsString>) -> u8 {
    snask_runtime::begin(arguments);
    let outcome = Globals::default().run(program, sources, &AtomicBool::new(false)).map(drop);
    let report = |failure: Failure| failure.report(sources, program.error_style);
    match outcome {
        Ok(()) => {
            let ended = snask_runtime::finish().and_then(|()| snask_runtime::check_memory());
            ended.map_or_else(|error| report(error.into()), |()| 0)
        }
        Err(failure) => {
            let status = report(*failure);
            // The output is already flushed, so nothing is left to fail.
            let _ = snask_runtime::finish();
            status
        }
    }
}

/// The global variables, by name. They outlive a program, for the next one to go on with.
#[derive(Default)]
pub struct Globals(HashMap<String, Value>);

impl Globals {
    /// Gives what the program's entry returns. Setting `interrupt` makes the program exit with
    /// [`INTERRUPTED`] at its next call or round of a loop.
    pub fn run(
        &mut self,
        program: &Program,
        sources: &SourceMap,
        interrupt: &AtomicBool,
    ) -> Outcome<Value> {
        let names = program.globals.values();
        let values = names.clone().map(|name| self.0.remove(name)).collect();
        let mut machine = Machine::new(program, sources, values, interrupt);
        let outcome = machine.run_entry();
        let kept = names.zip(machine.globals);
        self.0.extend(kept.filter_map(|(name, value)| Some((name.clone(), value?))));
        outcome
    }
}

/// The status that shells give a program that Ctrl-C has ended.
pub const INTERRUPTED: u8 = 130;

pub type Outcome<T = ()> = Result<T, Box<Failure>>;

/// What ended a run early, and where.
pub struct Failure {
    pub error: Error,
    span: Option<Span>,
    /// The crafts that it has left so far, innermost first.
    trace: Vec<Frame>,
}

impl Failure {
    #[cold]
    fn at(span: Span, error: Error) -> Box<Failure> {
        Box::new(Failure { span: Some(span), ..error.into() })
    }

    /// Shows the error, unless it is an exit, and gives the exit status.
    pub fn report(self, sources: &SourceMap, style: ErrorStyle) -> u8 {
        snask_runtime::report(self.error, self.span, self.trace, sources, style)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure { error, span: None, trace: Vec::new() }
    }
}
