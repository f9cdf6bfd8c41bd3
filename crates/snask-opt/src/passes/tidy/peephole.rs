//! Algebraic simplification: replaces machine operations by cheaper ones with the same result.
//!
//! Assumes nothing. Ensures that the constant operand of a commutative operation or a comparison
//! comes second, and that no check is left which its operands' tags or constants settle.
//!
//! ```text
//! r = FloorRemainder(x, 8)    =>    r = And(x, 7)
//! ```

use snask_abi::Width;
use snask_ir::{Builder, Cond, Const, FloatOp, Function, Inst, IntOp, Op, Tags, Value};

use crate::edit::{Rewrite, Rewriter, rewrite};

pub fn run(function: &mut Function) {
    rewrite(function, simplify);
}

fn simplify(rewriter: &mut Rewriter, inst: &mut Inst) -> Rewrite {
    put_constant_second(rewriter.code.function, inst);
    let Rewriter { code, definitions } = rewriter;
    let constant = |index: usize| code.function.as_const(*inst.args.get(index)?);
    let folded = match (inst.op, constant(0), constant(1)) {
        (Op::Narrow, ..) => return narrow(code.function, inst),
        (Op::Int(op), ..) => return int_op(rewriter, op, inst),
        (Op::Compare(cond), ..) => return compare(rewriter, cond, inst),
        (Op::Guard, Some(Const::Bool(true)), _) => return Rewrite::Remove,
        (Op::Select, Some(truth), _) => {
            return Rewrite::Use(inst.args[if truth == Const::Bool(true) { 1 } else { 2 }]);
        }
        (Op::Select, ..) => return count_instead_of_choosing(rewriter, inst).into(),
        (Op::Position, Some(Const::Int(from_end @ ..0)), _) => {
            let from_end = code.int(from_end);
            inst.args[0] = code.value(Op::Int(IntOp::Add), &[inst.args[1], from_end], Tags::INT);
            inst.op = Op::Bounded;
            None
        }
        (Op::Float(FloatOp::Divide), _, Some(Const::Float(bits))) if has_exact_inverse(bits) => {
            inst.args[1] = code.float(f64::from_bits(bits).recip());
            inst.op = Op::Float(FloatOp::Multiply);
            None
        }
        (Op::CodeAt(_), None, _) => match definitions.get(inst.args[0]) {
            Some((Op::Character, &[code])) => return Rewrite::Use(code),
            _ => None,
        },
        (Op::CodeAt(_), Some(Const::Char(_, character)), _) => Some(Const::Int(character as i64)),
        (Op::Length, ..) if code.function.tags(inst.args[0]) == Tags::CHAR => Some(Const::Int(1)),
        (Op::HasTag(wanted), ..) => {
            code.function.tags(inst.args[0]).decides(wanted).map(Const::Bool)
        }
        (Op::Deepen(_), Some(Const::Raw(depth)), _) => Some(Const::Raw(depth + 1)),
        (Op::Not, Some(Const::Bool(truth)), _) => Some(Const::Bool(!truth)),
        (Op::BoolToInt, Some(Const::Bool(truth)), _) => Some(Const::Int(truth.into())),
        (Op::IntToFloat, Some(Const::Int(number)), _) => Some(Const::float(number as f64)),
        _ => None,
    };
    folded.map(|constant| code.constant(constant)).into()
}

/// `Select(c, n + 1, n)` is `n + c`, where that sum was known not to overflow.
fn count_instead_of_choosing(rewriter: &mut Rewriter, select: &Inst) -> Option<Value> {
    let Rewriter { code, definitions } = rewriter;
    let (Op::Int(IntOp::Add), &[count, one]) = definitions.get(select.args[1])? else {
        return None;
    };
    (count == select.args[2] && code.function.as_int(one) == Some(1)).then(|| {
        let step = code.value(Op::BoolToInt, &select.args[..1], Tags::INT);
        code.value(Op::Int(IntOp::Add), &[count, step], Tags::INT)
    })
}

fn put_constant_second(function: &Function, inst: &mut Inst) {
    if matches!(inst.args[..], [a, b] if function.is_const(a) && !function.is_const(b)) {
        match inst.op {
            Op::Int(op) if op.commutes() => {}
            Op::Compare(cond) => inst.op = Op::Compare(cond.swapped()),
            _ => return,
        }
        inst.args.swap(0, 1);
    }
}

/// Whether a float is a power of two that is far from overflow.
fn has_exact_inverse(bits: u64) -> bool {
    bits.trailing_zeros() >= f64::MANTISSA_DIGITS - 1
        && (1e-100..1e100).contains(&f64::from_bits(bits))
}

fn narrow(function: &mut Function, inst: &Inst) -> Rewrite {
    let result = inst.result.expect("narrowing gives a value");
    let (had, wanted) = (function.tags(inst.args[0]), function.tags(result));
    if had.within(wanted) {
        return Rewrite::Use(inst.args[0]);
    }
    if had.overlaps(wanted) {
        function.set_type(result, function.ty(result).with(had & wanted));
    }
    Rewrite::Keep
}

fn int_op(rewriter: &mut Rewriter, op: IntOp, inst: &mut Inst) -> Rewrite {
    let code = &mut rewriter.code;
    let Some(b) = code.function.as_int(inst.args[1]) else { return Rewrite::Keep };
    if let Some(result) = code.function.as_int(inst.args[0]).and_then(|a| op.apply(a, b)) {
        return Rewrite::Use(code.int(result));
    }
    let is_power_of_two = b > 0 && b.count_ones() == 1;
    let (op, b) = match (op, b) {
        (IntOp::Add | IntOp::Subtract | IntOp::ShiftRight, 0) | (IntOp::Multiply, 1) => {
            return Rewrite::Use(inst.args[0]);
        }
        (IntOp::Multiply | IntOp::And, 0) => return Rewrite::Use(inst.args[1]),
        (IntOp::Subtract, _) if b != i64::MIN => (IntOp::Add, -b),
        (IntOp::FloorDivide | IntOp::UnsignedDivide, _) if is_power_of_two => {
            (IntOp::ShiftRight, b.ilog2().into())
        }
        (IntOp::FloorRemainder | IntOp::UnsignedRemainder, _) if is_power_of_two => {
            (IntOp::And, b - 1)
        }
        _ => (op, b),
    };
    if !matches!(op, IntOp::Add | IntOp::Subtract | IntOp::Multiply) && b != -1 {
        inst.exit = None;
    }
    (inst.op, inst.args[1]) = (Op::Int(op), code.int(b));
    Rewrite::Keep
}

fn compare(rewriter: &mut Rewriter, cond: Cond, inst: &mut Inst) -> Rewrite {
    let Rewriter { code, definitions } = rewriter;
    let [a, b] = [inst.args[0], inst.args[1]];
    let [first, second] = [a, b].map(|arg| definitions.get(arg));
    let truth = match (code.function.as_const(a), code.function.as_const(b)) {
        (Some(Const::Int(a)), Some(Const::Int(b))) => cond.holds(a, b),
        (Some(Const::Float(a)), Some(Const::Float(b))) => {
            cond.holds(f64::from_bits(a), f64::from_bits(b))
        }
        _ if matches!(first, Some((Op::Bounded | Op::Found, &[index, ..])) if index == b) => {
            cond.holds(0, 0)
        }
        // The ranges of ints may then settle it, as they often do for a divisor.
        (_, Some(Const::Float(0))) if let Some((Op::IntToFloat, &[int])) = first => {
            inst.args = [int, code.int(0)][..].into();
            return Rewrite::Keep;
        }
        (_, Some(Const::Int(0)))
            if cond == Cond::GreaterOrEqual && definitions.is_checked_position(a) =>
        {
            true
        }
        (_, Some(Const::Bool(truth))) if matches!(cond, Cond::Equal | Cond::NotEqual) => {
            let is_same = truth == (cond == Cond::Equal);
            return Rewrite::Use(if is_same { a } else { code.not(a) });
        }
        (_, Some(Const::Int(0))) if matches!(cond, Cond::Equal | Cond::NotEqual) => {
            // Whether a remainder is 0 does not depend on how the division rounds.
            if let Some((Op::Int(IntOp::TruncatingRemainder), &[dividend, divisor])) = first
                && let Some(power) =
                    code.function.as_int(divisor).filter(|&b| b > 0 && b.count_ones() == 1)
            {
                let mask = code.int(power - 1);
                inst.args[0] = code.value(Op::Int(IntOp::And), &[dividend, mask], Tags::INT);
            }
            return Rewrite::Keep;
        }
        _ => {
            // Comparing code points spares making a str of one.
            let is_made =
                [first, second].iter().any(|made| matches!(made, Some((Op::Character, _))));
            if is_made && (code.function.tags(a) | code.function.tags(b)) == Tags::CHAR {
                let codes = [(a, first), (b, second)].map(|(character, made)| match made {
                    Some((Op::Character, &[point])) => point,
                    _ => code_point(code, character),
                });
                inst.args = codes[..].into();
            }
            return Rewrite::Keep;
        }
    };
    Rewrite::Use(code.constant(Const::Bool(truth)))
}

/// The code point of a str that has one character.
pub fn code_point(code: &mut Builder, character: Value) -> Value {
    if let Some(Const::Char(_, character)) = code.function.as_const(character) {
        return code.int(character as i64);
    }
    let (is_wide, first) = (code.value(Op::IsWide, &[character], Tags::BOOL), code.int(0));
    code.value(Op::CodeAt(Width::Latin1), &[character, is_wide, first], Tags::INT)
}
