//! In-place update: lets a str or a list grow without being copied.
//!
//! Assumes nothing. Ensures that a `+` whose first operand may be one takes over that operand, so
//! that the runtime can see when it has the only reference.
//!
//! ```text
//! t = builtin Add(s, x); Release(s)    =>    t = routine AppendStr(s, x)
//! ```

use snask_hir::Builtin;
use snask_ir::{Function, Inst, Op, Routine, Tags};

pub fn run(function: &mut Function) {
    for block in function.blocks.keys() {
        let mut insts = std::mem::take(&mut function[block].insts);
        // A routine cannot return an error, and would lose the operand to it.
        let is_sum =
            |inst: &Inst| inst.op == Op::Builtin(Builtin::Add) && !inst.returns_errors(function);
        for inst in insts.iter_mut().filter(|inst| is_sum(inst)) {
            let [first, second] = [0, 1].map(|operand| function.tags(inst.args[operand]));
            inst.op = match (first.within(Tags::STR), second.within(Tags::STR)) {
                (true, true) => Op::Routine(Routine::AppendStr),
                (true, false) => Op::Routine(Routine::AppendText),
                (false, _) if first.overlaps(Tags::STR | Tags::LIST) => Op::Routine(Routine::Add),
                (false, _) => inst.op,
            };
        }
        function[block].insts = insts;
    }
}
