//! Crafts that Python calls, in the middle of one of the program's own operations.

use std::cell::RefCell;

use snask_hir::{Builtin, FunctionId};
use snask_runtime::builtins::callbacks::{self, CraftCall};
use snask_runtime::{Result, Value};
use snask_source::Span;

use crate::machine::{Machine, apply};
use crate::{Failure, Outcome};

impl Machine<'_> {
    pub fn callback(&self, craft: FunctionId, span: Span) -> Outcome<Value> {
        let constants = self.program.callback_operands(craft);
        apply(
            Builtin::CraftCallback,
            &Vec::from_iter(constants.iter().map(Value::from_constant)),
            span,
        )
    }

    /// Runs an operation that may reach Python, and the crafts that Python calls meanwhile.
    #[inline]
    pub fn serving<T>(&mut self, span: Span, operation: impl FnOnce() -> Result<T>) -> Outcome<T> {
        if callbacks::exist() {
            return self.serving_crafts(span, operation);
        }
        operation().map_err(|error| Failure::at(span, error))
    }

    #[inline(never)]
    fn serving_crafts<T>(
        &mut self,
        span: Span,
        operation: impl FnOnce() -> Result<T>,
    ) -> Outcome<T> {
        // The runtime passes on only the error, without its place and its trace.
        let (machine, failure) = (RefCell::new(self), RefCell::new(None));
        let run = |call: CraftCall| {
            let outcome = machine.borrow_mut().call_back(call, span);
            outcome.map_err(|own| failure.borrow_mut().insert(own).error.clone())
        };
        let outcome = callbacks::with_runner(&run, operation);
        outcome.map_err(|error| failure.take().unwrap_or_else(|| Failure::at(span, error)))
    }

    fn call_back(&mut self, call: CraftCall, span: Span) -> Outcome<Value> {
        // In a REPL the craft may come from an earlier program, which numbered its crafts otherwise.
        let functions = &self.program.functions;
        let is_it = |&id: &FunctionId| {
            functions.get(id).is_some_and(|it| it.name.as_deref() == Some(call.name))
        };
        let craft =
            [FunctionId::from_u32(call.number)].into_iter().chain(functions.keys()).find(is_it);
        let craft = craft.expect("a session keeps a craft of each name");
        callbacks::check_count(call.name, functions[craft].params.len(), call.arguments.len())
            .map_err(|error| Failure::at(span, error))?;
        let base = self.operands.len();
        self.operands.extend(call.arguments);
        self.call_on_operands(craft, base, false, span)
    }
}
