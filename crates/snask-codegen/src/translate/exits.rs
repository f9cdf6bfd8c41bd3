//! The exits that checks take.

use cranelift_codegen::ir::{self, InstBuilder};
use snask_ir::{Exit, ExitKind, Inst, IntOp, Routine, SiteId, Tags, Value};

use super::Translator;
use super::values::Held;
use crate::glue::UNREACHABLE;
use crate::symbol::Symbol;

/// An exit whose block is still empty.
pub struct PendingExit<'a> {
    block: ir::Block,
    exit: &'a Exit,
    site: Option<SiteId>,
    undo: Option<Undo>,
}

/// How an exit gets back the first operand of a sum or difference that overflowed. The result can then
/// take over that operand's register, so that a total needs no move in each round.
pub struct Undo {
    pub op: IntOp,
    pub first: Value,
    pub second: ir::Value,
    pub wrapped: ir::Value,
}

impl<'a> Translator<'a, '_> {
    pub fn exit_unless(&mut self, condition: ir::Value, inst: &'a Inst) {
        let (exit, next) = (self.exit_block(inst, None), self.next_block());
        self.code.ins().brif(condition, next, &[], exit, &[]);
        self.code.switch_to_block(next);
    }

    pub fn exit_if(&mut self, condition: ir::Value, inst: &'a Inst, undo: Option<Undo>) {
        if self.puts_short_ways_first {
            let holds = self.negate(condition);
            return self.exit_unless(holds, inst);
        }
        let (exit, next) = (self.exit_block(inst, undo), self.next_block());
        self.code.ins().brif(condition, exit, &[], next, &[]);
        self.code.switch_to_block(next);
    }

    fn next_block(&mut self) -> ir::Block {
        let is_cold =
            self.code.current_block().is_some_and(|block| self.code.func.layout.is_cold(block));
        if is_cold { self.cold_block() } else { self.new_block() }
    }

    fn exit_block(&mut self, inst: &'a Inst, undo: Option<Undo>) -> ir::Block {
        let exit = inst.exit.as_deref().expect("the instruction has an exit");
        // A function that resumes is the same call going on, so a trace must not show this one.
        let site = self.site.filter(|_| inst.may_fail());
        let undo = undo.filter(|undo| exit.args.contains(&undo.first));
        if let Some(&block) = self.exit_blocks.get(&(exit, site)).filter(|_| undo.is_none()) {
            return block;
        }
        let block = self.cold_block();
        if undo.is_none() {
            self.exit_blocks.insert((exit, site), block);
        }
        self.exits.push(PendingExit { block, exit, site, undo });
        block
    }

    pub fn fill_exits(&mut self) {
        self.is_exiting = true;
        for PendingExit { block, exit, site, undo } in std::mem::take(&mut self.exits) {
            self.code.switch_to_block(block);
            self.locate(site);
            let Some(Undo { op, first, second, wrapped }) = undo else {
                self.take_exit(exit);
                continue;
            };
            let restored = match op {
                IntOp::Add => self.code.ins().isub(wrapped, second),
                _ => self.code.ins().iadd(wrapped, second),
            };
            let elsewhere = self.values[first].replace(Held::plain(Tags::INT, restored));
            self.take_exit(exit);
            self.values[first] = elsewhere;
        }
    }

    fn take_exit(&mut self, exit: &Exit) {
        match exit.kind {
            ExitKind::Fail(builtin) => {
                self.call_builtin(builtin, &exit.args, false);
                self.code.ins().trap(UNREACHABLE);
            }
            ExitKind::Resume(exact, point) => {
                self.hand_over(exit);
                let point = self.int(point.into());
                let result = self.call_with_words(Symbol::Function(exact), &[point]);
                let result = self
                    .convert(result.expect("a function has a result"), self.function.result.tags);
                self.code.ins().return_(&result.registers());
            }
            ExitKind::GiveBack(point) => {
                self.hand_over(exit);
                let point = self.int(point.into());
                self.code.ins().return_(&[point]);
            }
        }
    }

    /// Leaves the values of an exit in the operand slots, each with a reference of its own.
    fn hand_over(&mut self, exit: &Exit) {
        let values = self.spread(exit.args.iter().chain(&exit.owned));
        let is_counted = |&value: &Value| self.function.tags(value).overlaps(Tags::COUNTED);
        if exit.args.iter().chain(&exit.owned).any(is_counted) {
            let [kept, dropped] =
                [&exit.args, &exit.owned].map(|values| self.int(values.len() as i64));
            self.call_with_words(Symbol::Routine(Routine::HandOver), &[values, kept, dropped]);
        }
    }
}
