//! Removes the checkpoints, whose exits would keep values alive for nothing.
//!
//! Assumes that no more checks will be moved out of loops. Ensures that no checkpoint is left.
//!
//! ```text
//! Checkpoint else resume 2(a, b); jump loop    =>    jump loop
//! ```

use snask_ir::{Function, Op};

pub fn run(function: &mut Function) {
    for data in function.blocks.values_mut() {
        data.insts.retain(|inst| inst.op != Op::Checkpoint);
    }
}
