//! Loops that step an int towards a limit.

use rustc_hash::FxHashSet;
use snask_ir::analysis::{Cfg, Loop};
use snask_ir::{Block, Cond, Function, IntOp, Op, Tags, Terminator, Value};

use crate::edit::Definitions;

/// A loop that goes round again only if `counter + step` compares so with `limit`.
pub struct Counted {
    /// A parameter of the header.
    pub counter: Value,
    pub first: Value,
    /// The same in every round, like `limit`. If it is a constant, it leads towards the limit.
    pub step: Value,
    pub cond: Cond,
    pub limit: Value,
    /// The block that makes the test.
    pub tested_in: Block,
}

impl Counted {
    /// `varying` is what the loop defines.
    pub fn of(
        function: &Function,
        cfg: &Cfg,
        each: &Loop,
        definitions: &Definitions,
        varying: &FxHashSet<Value>,
    ) -> Option<Counted> {
        let [latch] = each.latches[..] else { return None };
        let into_header =
            |block: Block| function[block].end.edges().iter().find(|edge| edge.to == each.header);
        let (entering, returning) = (into_header(each.preheader(cfg))?, into_header(latch)?);
        let stepped = |next: Value, cond: Cond, limit: Value, tested_in: Block| {
            let (Op::Int(IntOp::Add), &[counter, step]) = definitions.get(next)? else {
                return None;
            };
            let index = function[each.header].params.iter().position(|&param| param == counter)?;
            let counted =
                Counted { counter, first: entering.args[index], step, cond, limit, tested_in };
            let leads_there =
                function.as_int(step).is_none_or(|step| (step > 0) == counted.rises());
            let is_steady = !varying.contains(&step)
                && !varying.contains(&limit)
                && returning.args[index] == next;
            (is_steady && leads_there && !matches!(cond, Cond::Equal | Cond::NotEqual))
                .then_some(counted)
        };
        each.blocks.iter().rev().filter(|&&block| cfg.dominates(block, latch)).find_map(|&block| {
            let Terminator::Branch(condition, edges) = &function[block].end else { return None };
            let (Op::Compare(cond), &[a, b]) = definitions.get(*condition)? else { return None };
            let cond = match edges.each_ref().map(|edge| each.contains(edge.to)) {
                [true, false] if function.tags(a) == Tags::INT => cond,
                [false, true] if function.tags(a) == Tags::INT => cond.negated(),
                _ => return None,
            };
            stepped(a, cond, b, block).or_else(|| stepped(b, cond.swapped(), a, block))
        })
    }

    pub fn rises(&self) -> bool {
        matches!(self.cond, Cond::Less | Cond::LessOrEqual)
    }

    /// What to add to the limit for the furthest value that passes the test.
    pub fn margin(&self) -> i64 {
        match self.cond {
            Cond::Less => -1,
            Cond::Greater => 1,
            _ => 0,
        }
    }

    /// The most rounds that it makes, if that is a constant.
    pub fn rounds(&self, function: &Function) -> Option<i128> {
        let [first, step, limit] =
            [self.first, self.step, self.limit].map(|value| function.as_int(value).map(i128::from));
        Some((limit? + i128::from(self.margin()) - first?).checked_div(step?)?.max(0) + 1)
    }
}
