//! The cases of comparisons and of truth.

use snask_ir::{Cond, Const, FloatOp, Op, Routine, Tags, Value};

use super::arithmetic::EXACT_IN_FLOAT;
use super::specialiser::Specialiser;
use crate::passes::tidy::peephole::code_point;

impl Specialiser<'_> {
    pub(super) fn truth(&mut self, value: Value) -> Option<Value> {
        let size = match self.tags(value) {
            Tags::BOOL => return Some(value),
            Tags::NONE => return Some(self.code.constant(Const::Bool(false))),
            Tags::FLOAT => return Some(self.test(value, Cond::NotEqual, Const::float(0.0))),
            Tags::INT => value,
            Tags::LIST | Tags::STR | Tags::CHAR => self.code.value(Op::Length, &[value], Tags::INT),
            Tags::DICT => self.count(Op::DictLength, value),
            _ => return None,
        };
        Some(self.test(size, Cond::NotEqual, Const::Int(0)))
    }

    pub(super) fn routine(&mut self, routine: Routine, args: &[Value]) -> Value {
        self.code.value(Op::Routine(routine), args, routine.result())
    }

    pub(super) fn comparison(&mut self, cond: Cond, a: Value, b: Value) -> Option<Value> {
        let [first, second] = [a, b].map(|operand| self.tags(operand));
        if matches!(cond, Cond::Equal | Cond::NotEqual)
            && let Some(are_equal) = self.equality(a, b)
        {
            return Some(if cond == Cond::Equal { are_equal } else { self.code.not(are_equal) });
        }
        let [a, b] = match (first, second) {
            (Tags::CHAR, Tags::CHAR) => {
                [a, b].map(|character| code_point(&mut self.code, character))
            }
            _ if (first | second).within(Tags::STR) => {
                [self.routine(Routine::StrCompare, &[a, b]), self.code.int(0)]
            }
            (Tags::FLOAT, _) => [a, self.float_to_compare(b, a)?],
            (_, Tags::FLOAT) => [self.float_to_compare(a, b)?, b],
            _ => [self.int(a)?, self.int(b)?],
        };
        Some(self.code.compare(cond, a, b))
    }

    /// The cases of `is` that need no order.
    fn equality(&mut self, a: Value, b: Value) -> Option<Value> {
        let [first, second] = [a, b].map(|operand| self.tags(operand));
        let comparable = if first.overlaps(Tags::NUMBER) { first | Tags::NUMBER } else { first };
        Some(match (first, second) {
            (Tags::NONE, _) => self.code.value(Op::HasTag(first), &[b], Tags::BOOL),
            (_, Tags::NONE) => self.code.value(Op::HasTag(second), &[a], Tags::BOOL),
            _ if !comparable.overlaps(second) => self.code.constant(Const::Bool(false)),
            (Tags::BOOL, Tags::BOOL)
            | (Tags::CHAR, Tags::STR | Tags::CHAR)
            | (Tags::STR, Tags::CHAR) => self.code.compare(Cond::Equal, a, b),
            (Tags::STR, Tags::STR) => self.same_text(a, b),
            _ => return None,
        })
    }

    /// A number as a float that compares with `other` as the number does.
    fn float_to_compare(&mut self, number: Value, other: Value) -> Option<Value> {
        let float = self.float(number)?;
        let is_exact = |int: i64| int as f64 as i128 == i128::from(int);
        if self.tags(number) != Tags::INT || self.code.function.as_int(number).is_some_and(is_exact)
        {
            return Some(float);
        }
        // Rounding keeps the order, so it misleads only by making the two equal.
        let size = self.float_op(FloatOp::Absolute, &[float]);
        let is_small = self.test(size, Cond::Less, Const::float(EXACT_IN_FLOAT as f64));
        let (large, after) = (self.code.new_block(), self.code.new_block());
        self.code.branch(is_small, after, large);
        self.code.block = large;
        self.code.function[large].cold = true;
        let differ = self.code.compare(Cond::NotEqual, float, other);
        self.code.guard(differ, self.resume());
        self.code.jump(after, &[]);
        self.code.block = after;
        Some(float)
    }
}
