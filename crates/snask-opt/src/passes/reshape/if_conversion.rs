//! If-conversion: replaces a branch around a little arithmetic by a choice of values, which is
//! never mispredicted.
//!
//! Assumes fast code. Ensures that what now runs on both paths cannot exit and touches no memory.
//!
//! ```text
//! if c: m = a else: m = b    =>    m = Select(c, a, b)
//! ```

use snask_ir::analysis::Cfg;
use snask_ir::{Block, Builder, Edge, Function, Inst, IntOp, Op, Tags, Terminator, Value};

use crate::edit::Definitions;

/// How many operations back a condition is searched for a sign that it is hard to predict.
const LOOK_BACK: usize = 4;
/// Both arms now always run. Beyond this many instructions that costs more than mispredictions.
const MAX_INSTS: usize = 3;
/// Each choice waits for the condition, where a predicted branch would not.
const MAX_CHOICES: usize = 2;

pub fn run(function: &mut Function) {
    let (cfg, definitions) = (Cfg::pruning(function), Definitions::of(function));
    for &block in cfg.order.iter().rev() {
        let Terminator::Branch(condition, edges) = function[block].end.clone() else { continue };
        let [(first, then), (second, otherwise)] = edges.map(|edge| arm(function, &cfg, edge));
        let choices = Vec::from_iter(then.args.iter().zip(&otherwise.args).filter(|(a, b)| a != b));
        let is_word = |tags| matches!(tags, Tags::INT | Tags::BOOL | Tags::CHAR);
        let size = |arm: Option<Block>| arm.map_or(0, |arm| function[arm].insts.len());
        if then.to != otherwise.to
            || !depends_on_data(&definitions, condition, LOOK_BACK)
            || size(first) + size(second) > MAX_INSTS
            || choices.len() > MAX_CHOICES
            || !choices.iter().all(|&(&a, &b)| is_word(function.tags(a) | function.tags(b)))
        {
            continue;
        }
        for arm in first.into_iter().chain(second) {
            let insts = std::mem::take(&mut function[arm]).insts;
            function[block].insts.extend(insts);
        }
        let mut code = Builder::at(function, block);
        let chosen = then.args.iter().zip(&otherwise.args).map(|(&a, &b)| {
            let tags = code.function.tags(a);
            if a == b { a } else { code.value(Op::Select, &[condition, a, b], tags) }
        });
        let args = Vec::from_iter(chosen);
        code.jump(then.to, &args);
    }
}

/// A test of counters and totals is easy to predict, and then a branch is faster than a choice.
fn depends_on_data(definitions: &Definitions, value: Value, depth: usize) -> bool {
    match definitions.get(value) {
        Some((Op::Load(_) | Op::CodeAt(_) | Op::Routine(_) | Op::Builtin(_) | Op::Float(_), _)) => {
            true
        }
        Some((Op::Int(op), _)) if op.divides() || op == IntOp::And => true,
        Some((_, args)) if depth > 0 => {
            args.iter().any(|&arg| depends_on_data(definitions, arg, depth - 1))
        }
        _ => false,
    }
}

/// The block of cheap code that an edge leads to, if it does, and the edge that goes on from there.
fn arm(function: &Function, cfg: &Cfg, edge: Edge) -> (Option<Block>, Edge) {
    let data = &function[edge.to];
    let is_cheap = |inst: &Inst| match inst.op {
        Op::Int(op) => !op.divides() && inst.exit.is_none(),
        op => matches!(op, Op::Compare(_) | Op::Not | Op::Select | Op::BoolToInt),
    };
    let is_own = cfg.predecessors(edge.to).len() == 1 && data.params.is_empty() && !data.cold;
    match &data.end {
        Terminator::Jump(onward) if is_own && data.insts.iter().all(is_cheap) => {
            (Some(edge.to), onward.clone())
        }
        _ => (None, edge),
    }
}
