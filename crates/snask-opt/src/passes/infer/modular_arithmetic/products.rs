//! The remainder of a product, by a modulus that is no power of two.

use snask_hir::Builtin;
use snask_ir::{Function, Literals, Op, Value};

use super::{Steps, constant, is_int};
use crate::edit::{Rewrite, Rewriter, rewrite};

/// The product of two ints up to this fits 64 bits. Such a product stays an operation of its own,
/// whose check the later passes know how to remove.
const HALF_WORD: i128 = i64::MAX.isqrt() as i128;

pub(super) fn run(function: &mut Function, literals: &Literals) {
    let mut steps = Steps::of(function);
    rewrite(function, |rewriter, inst| {
        let (Op::Builtin(Builtin::Modulo), &[dividend, modulus], Some(result)) =
            (inst.op, &inst.args[..], inst.result)
        else {
            return Rewrite::Keep;
        };
        let Some((product, [a, b], addend)) = sum_with_product(dividend, &steps, rewriter) else {
            return Rewrite::Keep;
        };
        let code = &mut rewriter.code;
        let is_large =
            |value| constant(code.function, literals, value).map(|it| it.abs() > HALF_WORD);
        let may_overflow =
            is_large(modulus) != Some(false) || [a, b].map(is_large).contains(&Some(true));
        if !may_overflow || !is_int(code.function, modulus) {
            return Rewrite::Keep;
        }
        steps.taken.extend([dividend, product]);
        let (addend, ty) = (addend.unwrap_or_else(|| code.int(0)), code.function.ty(result));
        Rewrite::Use(code.value(Op::Builtin(Builtin::MultiplyModulo), &[a, b, addend, modulus], ty))
    });
    steps.remove_taken(function);
}

/// The product in `a * b`, `a * b + c` or `c + a * b`, its factors, and the `c`.
fn sum_with_product(
    value: Value,
    steps: &Steps,
    rewriter: &Rewriter,
) -> Option<(Value, [Value; 2], Option<Value>)> {
    let factors = |it| steps.behind(it, rewriter).filter(|step| step.0 == Builtin::Multiply);
    let choices = match steps.behind(value, rewriter)? {
        (Builtin::Add, [first, second]) => [(first, Some(second)), (second, Some(first))],
        _ => [(value, None); 2],
    };
    choices.into_iter().find_map(|(product, addend)| Some((product, factors(product)?.1, addend)))
}
