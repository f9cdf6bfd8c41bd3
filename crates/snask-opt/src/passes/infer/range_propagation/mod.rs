//! Interprocedural value range propagation: the ints that each global, field, element, parameter and
//! result may ever hold, and the lengths that each class of lists may have.
//!
//! Inference only bets that an int fits 64 bits. Where this proves it, fast code tests no tag and no
//! storage, and its own range checks start from what is found here. Assumes generic code with inferred
//! classes. Ensures that each range holds in exact code too. It changes nothing itself.
//!
//! ```text
//! grid = [0] * 81; grid[i] = n % 9 + 1    =>    grid has 81 elements, each from 0 to 9
//! ```

mod arithmetic;
mod cells;
mod reads;
mod writes;

use cranelift_entity::EntityRef;
use snask_hir::strongly_connected;
use snask_ir::analysis::Cfg;
use snask_ir::{FuncId, Module, Op};

pub use self::arithmetic::is_small;
pub use self::cells::{Bounds, Cell};
use self::reads::GenericRules;
use self::writes::Writer;
use super::type_inference::Classes;
use crate::analysis::Ranges;

/// Each round goes through the whole program, so one with more instructions is left without ranges.
const MAX_SIZE: usize = 20_000;
/// If the ranges still grow after this many rounds, none is used. More would serve longer chains of
/// calls, and cost compile time where they do not.
const MAX_ROUNDS: usize = 48;

pub fn run<'c>(module: &Module, classes: &'c Classes) -> Bounds<'c> {
    if module.functions.values().map(|function| function.size()).sum::<usize>() > MAX_SIZE {
        return Bounds::unknown(classes);
    }
    let mut order = strongly_connected(&module.call_graph()).concat();
    let mut bounds = Bounds::empty(classes);
    for round in 0..MAX_ROUNDS {
        // Arguments flow down the calls and results up, so the rounds go each way in turn.
        order.reverse();
        let mut has_grown = false;
        for &index in &order {
            has_grown |= evaluate(module, FuncId::new(index), round, &mut bounds);
        }
        if !has_grown {
            return bounds;
        }
    }
    Bounds::unknown(classes)
}

/// Takes in all that one function writes, given the ranges so far. Tells whether any of them grew.
fn evaluate(module: &Module, id: FuncId, round: usize, bounds: &mut Bounds) -> bool {
    let (function, rules) = (&module.functions[id], GenericRules { bounds, id });
    let cfg = Cfg::of(function);
    let mut writer = Writer::new(bounds, &module.literals, id);
    let ranges = Ranges::visit(function, &cfg, &rules, |ranges, block, index| {
        writer.note(ranges, block, index)
    });
    let calls = function.insts().filter(|inst| matches!(inst.op, Op::Builtin(_) | Op::Call(_)));
    let outcomes =
        Vec::from_iter(calls.filter_map(|call| call.result).map(|it| (it, ranges.of(it))));
    let written = writer.finish();
    bounds.set_outcomes(id, outcomes);
    written
        .into_iter()
        .fold(false, |has_grown, (cell, range)| bounds.grow(cell, range, round) | has_grown)
}
