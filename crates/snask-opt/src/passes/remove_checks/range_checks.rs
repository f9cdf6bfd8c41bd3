//! Range-check elimination: removes the overflow, sign and index checks that the ranges of ints make
//! needless.
//!
//! Assumes fast code. Ensures that a comparison which the ranges settle is a constant, and that a
//! division or an index that is never negative no longer provides for that. A remainder that takes at
//! most one subtraction does not divide.
//!
//! ```text
//! r = FloorRemainder(x, 10)           r = FloorRemainder(x, 10)
//! s = Add(r, 1) else resume     =>    s = Add(r, 1)
//! ```

use rustc_hash::FxHashMap;
use snask_ir::analysis::Cfg;
use snask_ir::{Const, Function, Inst, IntOp, Op, Value};

use crate::analysis::{Interval, MachineRules, Ranges};
use crate::edit::{Rewrite, rewrite};

enum Finding {
    Always(bool),
    /// The result is the first operand.
    Unchanged,
    Cheaper {
        op: Op,
        is_checked: bool,
    },
}

pub fn run(function: &mut Function) {
    let cfg = Cfg::pruning(function);
    let mut findings = FxHashMap::<Value, Finding>::default();
    let rules = MachineRules::of(function);
    Ranges::visit(function, &cfg, &rules, |ranges, block, index| {
        if let Some(inst) = function[block].insts.get(index) {
            findings.extend(inst.result.zip(finding(ranges, &rules, inst)));
        }
    });
    rewrite(function, |rewriter, inst| {
        match inst.result.and_then(|result| findings.get(&result)) {
            Some(&Finding::Always(truth)) => {
                Rewrite::Use(rewriter.code.constant(Const::Bool(truth)))
            }
            Some(Finding::Unchanged) => Rewrite::Use(inst.args[0]),
            Some(&Finding::Cheaper { op, is_checked }) => {
                inst.op = op;
                inst.exit = inst.exit.take().filter(|_| is_checked);
                Rewrite::Keep
            }
            None => Rewrite::Keep,
        }
    });
}

fn finding(ranges: &Ranges, rules: &MachineRules, inst: &Inst) -> Option<Finding> {
    if inst.op == Op::Found {
        return (ranges.of(inst.args[0]).low >= 0).then_some(Finding::Unchanged);
    }
    let [a, b] = <[Value; 2]>::try_from(&inst.args[..]).ok()?.map(|arg| ranges.of(arg));
    let are_positive = a.low >= 0 && b.low >= 0;
    let op = match inst.op {
        Op::Compare(_) => return ranges.decides(inst.result?).map(Finding::Always),
        Op::Overflows(op) => {
            return a.apply(op, b).within(Interval::ANY).then_some(Finding::Always(false));
        }
        Op::Position | Op::Bounded if a.low >= 0 && a.high < b.low => {
            return Some(Finding::Unchanged);
        }
        Op::Position if a.low >= 0 => {
            return Some(Finding::Cheaper { op: Op::Bounded, is_checked: true });
        }
        Op::Int(IntOp::FloorDivide | IntOp::TruncatingDivide) if are_positive => {
            IntOp::UnsignedDivide
        }
        Op::Int(IntOp::FloorRemainder | IntOp::TruncatingRemainder | IntOp::UnsignedRemainder)
            if are_positive =>
        {
            if a.high < 2 * b.low {
                IntOp::NearRemainder
            } else {
                IntOp::UnsignedRemainder
            }
        }
        Op::Int(op) => op,
        _ => return None,
    };
    let is_checked = match op.divides() {
        true => a.contains(i64::MIN) && b.contains(-1),
        false => !rules.exact_results(ranges, op, inst).within(Interval::ANY),
    };
    Some(Finding::Cheaper { op: Op::Int(op), is_checked })
}
