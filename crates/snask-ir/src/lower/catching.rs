//! Lowering `try`: errors that return.
//!
//! Where a `try` may be waiting, a built-in that fails keeps its error in the runtime and gives
//! `unset`, and a branch after it leads to the handler. A craft that is called there gets a second
//! version, which returns `unset` in the same way. Every way to a handler is thus an ordinary edge,
//! so no pass needs to know about errors, and code that no `try` reaches is unchanged.
//!
//! ```text
//! try: shoo toint(s)          v = ToInt(s); branch HasTag any(v) ? next : handler
//! catch e: ...          =>    handler: e = TakeError()
//! ```

use snask_hir::{Stmt, Variable};

use super::Lowering;
use crate::{Const, Op, Routine, Tags, Terminator, Value};

impl Lowering<'_> {
    pub(super) fn attempt(&mut self, body: &[Stmt], variable: Option<Variable>, handler: &[Stmt]) {
        let (caught, after, site) = (self.code.new_block(), self.code.new_block(), self.code.site);
        let outer = self.on_error.replace(caught);
        self.block(body);
        self.on_error = outer;
        self.jump_then(after, caught);

        self.code.site = site;
        match variable {
            Some(variable) => {
                let error = self.code.value(Op::Routine(Routine::TakeError), &[], Tags::DICT);
                self.store(variable, error);
            }
            None => self.code.effect(Op::Routine(Routine::DropError), &[]),
        }
        self.block(handler);
        self.jump_then(after, after);
    }

    /// Makes the function pass on the errors that it does not catch itself.
    pub(super) fn return_errors(&mut self) {
        let (block, unset) = (self.code.new_block(), self.code.constant(Const::Unset));
        self.code.function[block].end = Terminator::Return(unset);
        self.code.function.result = Tags::ANY_OR_UNSET.into();
        self.on_error = Some(block);
    }

    /// An operation that may fail. Gives its result, and goes on where it has not.
    pub(super) fn fallible(&mut self, op: Op, args: &[Value], tags: Tags) -> Value {
        let Some(handler) = self.on_error else { return self.code.value(op, args, tags) };
        let outcome = self.code.value(op, args, tags | Tags::UNSET);
        let (next, succeeded) =
            (self.code.new_block(), self.code.value(Op::HasTag(Tags::ANY), &[outcome], Tags::BOOL));
        self.code.branch(succeeded, next, handler);
        self.code.block = next;
        self.code.value(Op::Narrow, &[outcome], tags)
    }
}
