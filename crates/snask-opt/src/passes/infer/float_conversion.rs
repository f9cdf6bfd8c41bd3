//! Early conversion to float: arithmetic on numbers that may be ints or floats is done in floats, if
//! its result only ever ends up in a float or a comparison.
//!
//! A point such as `{x: 0, y: 1.5}` makes such numbers, and each operation on two of them has four
//! cases. Assumes generic code and the ranges of the whole program. Ensures the same results: every
//! int concerned is exactly a float too, and no product of ints becomes `-0.0`.
//!
//! ```text
//! (a - b) * 0.5    =>    (ToFloat(a) - ToFloat(b)) * 0.5
//! ```

use cranelift_entity::EntitySet;
use snask_hir::Builtin;
use snask_ir::analysis::Cfg;
use snask_ir::{Builder, FuncId, Function, Inst, Op, Tags, Value};

use super::range_propagation::{Bounds, Cell};
use crate::analysis::Interval;
use crate::edit::{Rewrite, rewrite};
use crate::passes::simplify::constant_folding::comparison;
use crate::passes::specialise::EXACT_IN_FLOAT;

const EXACT: Interval = Interval::new(-EXACT_IN_FLOAT, EXACT_IN_FLOAT);

pub fn run(function: &mut Function, id: FuncId, bounds: &Bounds) {
    let chosen = choose(function, id, bounds);
    if chosen.is_empty() {
        return;
    }
    rewrite(function, |rewriter, inst| {
        if !inst.result.is_some_and(|result| chosen.contains(result)) {
            return Rewrite::Keep;
        }
        let (code, [a, b]) = (&mut rewriter.code, [inst.args[0], inst.args[1]]);
        let first = to_float(code, a);
        let second = if a == b { first } else { to_float(code, b) };
        Rewrite::Use(code.value(inst.op, &[first, second], Tags::FLOAT))
    });
}

/// Goes backwards, so that all the uses of a result have been seen before its operation.
fn choose(function: &Function, id: FuncId, bounds: &Bounds) -> EntitySet<Value> {
    let range = |value: Value| {
        let position = function.params().iter().position(|&param| param == value);
        match (function.as_int(value), position) {
            (Some(number), _) => Interval::only(number),
            (_, Some(index)) => bounds.of(Cell::Argument(id, index)),
            _ => bounds.outcome(id, value),
        }
    };
    let (mut chosen, mut must_keep_type) = (EntitySet::new(), EntitySet::new());
    for data in Cfg::of(function).order.iter().rev().map(|&block| &function[block]) {
        must_keep_type.extend(data.end.uses());
        for inst in data.insts.iter().rev() {
            let result = inst.result.filter(|&it| !must_keep_type.contains(it));
            match result.filter(|_| is_exact_in_floats(function, inst, range)) {
                Some(result) => _ = chosen.insert(result),
                None if sees_only_sizes(function, inst) => {}
                None => must_keep_type.extend(inst.uses()),
            }
        }
    }
    chosen
}

/// A built-in of two operands that are both numbers.
fn on_two_numbers(function: &Function, inst: &Inst) -> Option<(Builtin, [Value; 2])> {
    let (Op::Builtin(builtin), &[a, b]) = (inst.op, &inst.args[..]) else { return None };
    (function.tags(a) | function.tags(b))
        .within(Tags::INT | Tags::FLOAT)
        .then_some((builtin, [a, b]))
}

fn is_exact_in_floats(function: &Function, inst: &Inst, range: impl Fn(Value) -> Interval) -> bool {
    let (Some((builtin, [a, b])), Some(result)) = (on_two_numbers(function, inst), inst.result)
    else {
        return false;
    };
    let is_zero_times_negative = |a, b| range(a).contains(0) && range(b).low < 0;
    let keeps_sign = match builtin {
        Builtin::Add | Builtin::Subtract => true,
        Builtin::Multiply => {
            a == b || !(is_zero_times_negative(a, b) || is_zero_times_negative(b, a))
        }
        _ => false,
    };
    keeps_sign
        && function.tags(result) == Tags::INT | Tags::FLOAT
        && [a, b, result].into_iter().all(|value| range(value).within(EXACT))
}

/// Whether it does the same with an int as with the float that equals it, and cannot fail and show it.
fn sees_only_sizes(function: &Function, inst: &Inst) -> bool {
    match on_two_numbers(function, inst) {
        Some((Builtin::Add | Builtin::Subtract | Builtin::Multiply, operands)) => {
            operands.into_iter().any(|operand| function.tags(operand) == Tags::FLOAT)
        }
        Some((builtin, _)) => comparison(builtin).is_some(),
        None => false,
    }
}

fn to_float(code: &mut Builder, number: Value) -> Value {
    match code.function.as_int(number) {
        Some(int) => code.float(int as f64),
        None if code.function.tags(number) == Tags::FLOAT => number,
        None => code.value(Op::Builtin(Builtin::ToFloat), &[number], Tags::FLOAT),
    }
}
