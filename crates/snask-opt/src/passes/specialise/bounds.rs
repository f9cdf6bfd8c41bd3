//! Using the ranges of the whole program: an int that is proved to fit 64 bits needs no bet.

use snask_ir::{Function, Op, Tags, Type, Value};

use super::specialiser::Specialiser;
use crate::analysis::Interval;
use crate::passes::infer::range_propagation::{Cell, is_small};

/// Leaves a range for the passes that remove checks.
pub(super) fn attach(function: &mut Function, value: Value, range: Interval) {
    if function.tags(value).overlaps(Tags::INT) && !range.is_empty() && range != Interval::ANY {
        function.set_known_range(value, Some([range.low as i64, range.high as i64]));
    }
}

/// What a place may really hold, if inference gave it these tags.
pub(super) fn real_tags(inferred: Tags, range: Interval) -> Tags {
    if is_small(range) { inferred } else { inferred.exact() }
}

impl Specialiser<'_> {
    /// An instruction that brings in a value from elsewhere, with this inferred type and range.
    pub(super) fn bring_in(&mut self, op: Op, args: &[Value], ty: Type, range: Interval) -> Value {
        let value = self.code.value(op, args, ty.with(real_tags(ty.tags, range)));
        attach(self.code.function, value, range);
        value
    }

    pub(super) fn list_length(&mut self, list: Value) -> Value {
        match self.source.bounds.of(Cell::Length(self.class(list))) {
            Interval { low, high } if low == high => self.code.int(low as i64),
            Interval::LENGTH => self.count(Op::Length, list),
            range => self.bring_in(Op::Length, &[list], Tags::INT.into(), range),
        }
    }
}
