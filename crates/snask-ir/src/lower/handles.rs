//! Lowering the operations of a program that may hold handles.
//!
//! Passes trust the signatures of built-ins, and those leave handles out. So each operator that
//! could get one tests for it first, and then goes another way. Inference removes the test
//! wherever no module can arrive.
//!
//! ```text
//! a + b    =>    if a or b is a module: Operate(Add, a, b) else: Add(a, b)
//! ```

use snask_hir::{Builtin, Variable};
use snask_source::Span;

use super::{Lowering, result_tags};
use crate::{Const, Op, Tags, Value};

/// It holds if each of these values has one of its tags.
pub(super) type Case = Vec<(Value, Tags)>;

impl Lowering<'_> {
    pub(super) fn apply_among_handles(&mut self, builtin: Builtin, args: &[Value]) -> Value {
        let on_handle = Tags::of_type(builtin.result_on_handle());
        let operate = |this: &mut Self| {
            if matches!(builtin, Builtin::Min | Builtin::Max) {
                // The result is an operand, not a copy, and a list's elements may be anything.
                let list = this.apply_directly(Builtin::NewList, args);
                return this.apply_among_callbacks(builtin, &[list]);
            }
            let operands = [&[this.code.int(builtin as i64)], args].concat();
            let result = this.apply_among_callbacks(Builtin::Operate, &operands);
            this.code.value(Op::Narrow, &[result], on_handle)
        };
        let usual = |this: &mut Self| this.apply_among_callbacks(builtin, args);
        self.by_case(handle_cases(builtin, args), operate, usual, on_handle | result_tags(builtin))
    }

    /// What a loop goes through in place of this value.
    pub(super) fn iterate(&mut self, items: Value, span: Span) -> Value {
        if !self.shared.may_hold_handles {
            return items;
        }
        self.locate(span);
        let iterator = |this: &mut Self| {
            let module = this.code.value(Op::Narrow, &[items], Tags::MODULE);
            this.apply_among_callbacks(Builtin::Iterate, &[module])
        };
        self.by_case(vec![vec![(items, Tags::MODULE)]], iterator, |_| items, Tags::ANY)
    }

    /// For the end of a craft. Python can tell when an object dies, and a variable may be there just
    /// to prevent that, as for the images of a window.
    pub(super) fn keep_locals_alive(&mut self) {
        let holders = Tags::COLLECTION | Tags::MODULE;
        let locals = self.program.functions[self.id].locals.keys();
        for local in if self.calls_python { Vec::from_iter(locals) } else { Vec::new() } {
            let content = self.load(Variable::Local(local));
            let keep = |this: &mut Self| {
                let holder = this.code.value(Op::Narrow, &[content], holders);
                this.code.value(Op::Builtin(Builtin::KeepAlive), &[holder], Tags::NONE)
            };
            let skip = |this: &mut Self| this.code.constant(Const::None);
            self.by_case(vec![vec![(content, holders)]], keep, skip, Tags::NONE);
        }
    }

    /// What `rare` gives if any of the cases holds, and else what `usual` does.
    pub(super) fn by_case(
        &mut self,
        mut cases: Vec<Case>,
        rare: impl FnOnce(&mut Self) -> Value,
        usual: impl FnOnce(&mut Self) -> Value,
        tags: Tags,
    ) -> Value {
        let known = |value| self.code.function.tags(value);
        cases.retain(|case| case.iter().all(|&(value, tags)| known(value).overlaps(tags)));
        if cases.is_empty() {
            return usual(self);
        }
        let [holds, after] = [(); 2].map(|()| self.code.new_block());
        for case in cases {
            let next_case = self.code.new_block();
            for (value, tags) in case {
                let next_test = self.code.new_block();
                self.code.function[next_test].cold |= tags == Tags::MODULE;
                let passes = self.code.value(Op::HasTag(tags), &[value], Tags::BOOL);
                self.code.branch(passes, next_test, next_case);
                self.code.block = next_test;
            }
            self.jump_then(holds, next_case);
        }
        let result = usual(self);
        self.code.jump(after, &[result]);
        self.code.block = holds;
        self.code.function[holds].cold = true;
        let result = rare(self);
        self.code.jump(after, &[result]);
        self.code.block = after;
        self.code.function.new_param(after, tags)
    }
}

fn handle_cases(builtin: Builtin, args: &[Value]) -> Vec<Case> {
    let takes = (0..args.len()).filter(|&at| builtin.takes_handle(at, args.len()));
    let case = |at: usize| match builtin {
        Builtin::Add => vec![(args[at], Tags::MODULE), (args[1 - at], Tags::ANY - Tags::STR)],
        _ => vec![(args[at], Tags::MODULE)],
    };
    takes.map(case).collect()
}
