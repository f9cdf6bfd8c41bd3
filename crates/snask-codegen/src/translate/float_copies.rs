//! Which tagged block parameters also get a float register.
//!
//! A sum that starts as the int 0 and goes on as a float is tagged, and a tagged payload lives in an
//! integer register. Moving it out and back in every round takes longer than the addition. With a
//! copy in a float register, nothing waits for those moves.

use cranelift_codegen::entity::EntitySet;
use snask_ir::analysis::Cfg;
use snask_ir::{Function, Repr, Tags, Tier, Value};

/// The tagged parameters that some edge passes an unboxed float, or another such parameter.
pub fn plan(function: &Function, cfg: &Cfg) -> EntitySet<Value> {
    let mut copied = EntitySet::new();
    let mut has_grown = function.tier == Tier::Fast;
    while std::mem::take(&mut has_grown) {
        for edge in cfg.order.iter().flat_map(|&block| function[block].end.edges()) {
            for (&param, &arg) in function[edge.to].params.iter().zip(&edge.args) {
                let is_float = function.tags(arg) == Tags::FLOAT || copied.contains(arg);
                if is_float && function.tags(param).repr() == Repr::Tagged {
                    has_grown |= copied.insert(param);
                }
            }
        }
    }
    copied
}
