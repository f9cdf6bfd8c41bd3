//! The cases of built-ins on numbers.

use snask_hir::Builtin;
use snask_ir::{Cond, Const, Exit, FloatOp, IntOp, Op, Tags, Value};

use super::specialiser::Specialiser;

/// Every int up to this is a float too.
pub const EXACT_IN_FLOAT: i64 = 1 << f64::MANTISSA_DIGITS;

impl Specialiser<'_> {
    pub(super) fn on_numbers(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let all_within = |tags| {
            args.iter()
                .all(|&arg| self.tags(arg).within(tags) && self.tags(arg).sole_tag().is_some())
        };
        let are_whole = all_within(Tags::INT | Tags::BOOL);
        if !all_within(Tags::INT | Tags::BOOL | Tags::FLOAT) {
            return None;
        }
        match builtin {
            Builtin::Min | Builtin::Max => self.extreme(builtin, args),
            Builtin::Modulo if !are_whole => self.float_remainder(args[0], args[1]),
            // The language has no `//`, so programs write `toint(a / b)`. The division has checked that
            // both ints are floats too, and then it never rounds to a whole number that it is not.
            Builtin::ToInt if let Some(&[a, b]) = self.quotients.get(&args[0]) => {
                Some(self.divide(IntOp::TruncatingDivide, a, b))
            }
            Builtin::MathFloor if let Some(&[a, b]) = self.quotients.get(&args[0]) => {
                Some(self.divide(IntOp::FloorDivide, a, b))
            }
            Builtin::Power => self.power(args[0], args[1]),
            Builtin::MathPow => {
                let base = self.float(args[0])?;
                self.power(base, args[1])
            }
            Builtin::Divide | Builtin::ToFloat | Builtin::MathSqrt | Builtin::MathFabs => {
                if builtin == Builtin::Divide && are_whole {
                    // The quotient of larger ints must round once, not three times.
                    args.iter().for_each(|&arg| self.expect_within(arg, EXACT_IN_FLOAT));
                }
                self.on_floats(builtin, args)
            }
            _ if are_whole => {
                let ints = Vec::from_iter(args.iter().filter_map(|&arg| self.int(arg)));
                self.on_ints(builtin, &ints)
            }
            _ => self.on_floats(builtin, args),
        }
    }

    /// An int or a bool as an int.
    pub(super) fn int(&mut self, value: Value) -> Option<Value> {
        match self.tags(value) {
            Tags::INT => Some(value),
            Tags::BOOL => Some(self.code.value(Op::BoolToInt, &[value], Tags::INT)),
            _ => None,
        }
    }

    pub(super) fn float(&mut self, value: Value) -> Option<Value> {
        if self.tags(value) == Tags::FLOAT {
            return Some(value);
        }
        self.int(value).map(|int| self.code.value(Op::IntToFloat, &[int], Tags::FLOAT))
    }

    pub(super) fn float_op(&mut self, op: FloatOp, args: &[Value]) -> Value {
        self.code.value(Op::Float(op), args, Tags::FLOAT)
    }

    /// Compares a value with a constant.
    pub(super) fn test(&mut self, value: Value, cond: Cond, constant: Const) -> Value {
        let constant = self.code.constant(constant);
        self.code.compare(cond, value, constant)
    }

    pub(super) fn check(&mut self, value: Value, cond: Cond, constant: Const, exit: Exit) {
        let holds = self.test(value, cond, constant);
        self.code.guard(holds, exit);
    }

    fn expect_within(&mut self, value: Value, limit: i64) {
        if self.tags(value) == Tags::INT {
            self.check(value, Cond::LessOrEqual, Const::Int(limit), self.resume());
            self.check(value, Cond::GreaterOrEqual, Const::Int(-limit), self.resume());
        }
    }

    fn on_ints(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        use Builtin::*;
        let zero = self.code.int(0);
        Some(match (builtin, args) {
            (Add, &[a, b]) => self.exactly(IntOp::Add, a, b),
            (Subtract, &[a, b]) => self.exactly(IntOp::Subtract, a, b),
            (Multiply, &[a, b]) => self.exactly(IntOp::Multiply, a, b),
            (Negate, &[a]) => self.exactly(IntOp::Subtract, zero, a),
            (Modulo, &[a, b]) => self.divide(IntOp::FloorRemainder, a, b),
            (FloorDivide, &[a, b]) => self.divide(IntOp::FloorDivide, a, b),
            (TruncatingDivide, &[a, b]) => self.divide(IntOp::TruncatingDivide, a, b),
            (TruncatingRemainder, &[a, b]) => self.divide(IntOp::TruncatingRemainder, a, b),
            (MultiplyModulo, &[.., modulus]) => {
                self.check(modulus, Cond::NotEqual, Const::Int(0), self.fail());
                self.code.value(Op::MultiplyModulo, args, Tags::INT)
            }
            (BitAnd, _) => self.code.value(Op::Int(IntOp::And), args, Tags::INT),
            (BitOr, _) => self.code.value(Op::Int(IntOp::Or), args, Tags::INT),
            (BitXor, _) => self.code.value(Op::Int(IntOp::Xor), args, Tags::INT),
            (Absolute, &[a]) => {
                let opposite = self.exactly(IntOp::Subtract, zero, a);
                self.code.value(Op::Int(IntOp::Max), &[a, opposite], Tags::INT)
            }
            (RangeStep, &[step]) => {
                self.check(step, Cond::NotEqual, Const::Int(0), self.fail());
                step
            }
            (ToInt | Round | RangeBound | WholeToInt | MathFloor | MathCeil, &[a]) => a,
            _ => return None,
        })
    }

    /// An operation that may outgrow 64 bits.
    pub(super) fn exactly(&mut self, op: IntOp, a: Value, b: Value) -> Value {
        if !self.result_type().tags.overlaps(Tags::BIG) {
            return self.code.checked(Op::Int(op), &[a, b], Tags::INT, self.resume());
        }
        // Here that is expected, so it takes a slow path that merges back.
        let overflows = self.code.value(Op::Overflows(op), &[a, b], Tags::BOOL);
        let fits = self.code.not(overflows);
        self.fall_back_unless(fits);
        self.code.value(Op::Int(op), &[a, b], Tags::INT)
    }

    fn divide(&mut self, op: IntOp, a: Value, b: Value) -> Value {
        self.check(b, Cond::NotEqual, Const::Int(0), self.fail());
        match op {
            IntOp::FloorRemainder | IntOp::TruncatingRemainder => {
                self.code.value(Op::Int(op), &[a, b], Tags::INT)
            }
            _ => self.code.checked(Op::Int(op), &[a, b], Tags::INT, self.resume()),
        }
    }

    fn on_floats(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        use Builtin::*;
        let args = Vec::from_iter(args.iter().filter_map(|&arg| self.float(arg)));
        let op = match (builtin, &args[..]) {
            (ToFloat, &[a]) => return Some(a),
            (ToInt, &[a]) => return Some(self.truncate(a)),
            (Round | MathFloor | MathCeil, &[_]) => {
                let op = match builtin {
                    MathFloor => FloatOp::Floor,
                    MathCeil => FloatOp::Ceil,
                    _ => FloatOp::Nearest,
                };
                let whole = self.float_op(op, &args);
                return Some(self.truncate(whole));
            }
            (Add, _) => FloatOp::Add,
            (Subtract, _) => FloatOp::Subtract,
            (Multiply, _) => FloatOp::Multiply,
            (TruncatingDivide, _) => FloatOp::Divide,
            (Negate, _) => FloatOp::Negate,
            (Absolute | MathFabs, _) => FloatOp::Absolute,
            (Divide, &[_, divisor]) => {
                self.check(divisor, Cond::NotEqual, Const::float(0.0), self.fail());
                FloatOp::Divide
            }
            (MathSqrt, &[a]) => {
                let is_negative = self.test(a, Cond::Less, Const::float(0.0));
                let has_root = self.code.not(is_negative);
                self.code.guard(has_root, self.fail());
                FloatOp::Sqrt
            }
            _ => return None,
        };
        Some(self.float_op(op, &args))
    }

    fn truncate(&mut self, float: Value) -> Value {
        let size = self.float_op(FloatOp::Absolute, &[float]);
        self.check(size, Cond::Less, Const::float(-(i64::MIN as f64)), self.resume());
        self.code.value(Op::FloatToInt, &[float], Tags::INT)
    }

    /// The lesser or greater of two numbers, with its own type. The first wins a tie.
    fn extreme(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let &[first, second] = args else { return None };
        let (op, beats) = if builtin == Builtin::Min {
            (IntOp::Min, Cond::Less)
        } else {
            (IntOp::Max, Cond::Greater)
        };
        let tags = self.tags(first) | self.tags(second);
        if tags == Tags::INT {
            return Some(self.code.value(Op::Int(op), args, tags));
        }
        let is_better = self.comparison(beats, second, first)?;
        Some(match tags {
            Tags::FLOAT => self.code.value(Op::Select, &[is_better, second, first], tags),
            _ => self.either(is_better, |_| second, |_| first),
        })
    }
}
