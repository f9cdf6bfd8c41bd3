//! Arithmetic on the ranges of ints of any size.
//!
//! An end of a range is one of three things: a number up to [`MAX_START`]; the end of a [`COUNTER`],
//! for an int that has got past that by small steps alone; or the end of [`Interval::ANY`], for no
//! bound at all.

use snask_ir::IntOp;

use crate::analysis::{COUNTER, Interval, MAX_START, MAX_STEP};

const ORDINARY: Interval = Interval::new(-(MAX_START as i64), MAX_START as i64);
const STEP: Interval = Interval::new(-(MAX_STEP as i64), MAX_STEP as i64);

/// Whether every int of a range fits 64 bits.
pub fn is_small(range: Interval) -> bool {
    range.within(COUNTER)
}

/// Gives up each end that lies beyond the limit.
fn kept_within(range: Interval, limit: Interval) -> Interval {
    if range.is_empty() {
        return Interval::EMPTY;
    }
    Interval {
        low: if range.low < limit.low { Interval::ANY.low } else { range.low.min(ORDINARY.high) },
        high: if range.high > limit.high {
            Interval::ANY.high
        } else {
            range.high.max(ORDINARY.low)
        },
    }
}

/// For the range of an int that is worked out in any way but a small step.
pub(super) fn ordinary(range: Interval) -> Interval {
    kept_within(range, ORDINARY)
}

/// For a range that was only joined with others, or cut by a comparison.
pub(super) fn normalised(range: Interval) -> Interval {
    kept_within(range, COUNTER)
}

pub(super) fn apply(op: IntOp, a: Interval, b: Interval) -> Interval {
    // A table of remainders then has its whole range at once, and is never widened beyond it.
    let takes_any = op == IntOp::FloorRemainder && !a.is_empty() && b.high <= u32::MAX.into();
    let results = if takes_any { Interval::ANY } else { a }.apply(op, b);
    if results.is_empty() {
        return Interval::EMPTY;
    }
    let unbounded_sides = |range: Interval| Interval {
        low: if range.low < COUNTER.low { range.low } else { results.low },
        high: if range.high > COUNTER.high { range.high } else { results.high },
    };
    match op {
        IntOp::Min | IntOp::Max => normalised(results),
        IntOp::Add | IntOp::Subtract if a.within(STEP) || b.within(STEP) => {
            let stepped = kept_within(results, COUNTER.apply(IntOp::Add, STEP));
            let end = |end: i128| {
                if end.abs() < Interval::ANY.high {
                    end.clamp(COUNTER.low, COUNTER.high)
                } else {
                    end
                }
            };
            Interval { low: end(stepped.low), high: end(stepped.high) }
        }
        // A part of something without a bound has none either.
        IntOp::FloorDivide | IntOp::TruncatingDivide if b.low >= 0 => ordinary(unbounded_sides(a)),
        _ => ordinary(results),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NATURAL: Interval = Interval::new(0, i64::MAX);
    const COUNT: Interval = Interval { low: 0, ..COUNTER };

    #[test]
    fn only_a_small_step_keeps_a_counter_small() {
        assert_eq!(apply(IntOp::Add, COUNT, Interval::new(0, 4)), COUNT);
        assert_eq!(apply(IntOp::Add, COUNT, Interval::new(0, 5)), NATURAL);
        assert_eq!(apply(IntOp::Multiply, COUNT, Interval::only(1)), NATURAL);
    }

    #[test]
    fn nothing_but_a_remainder_or_a_mask_bounds_what_has_no_bound() {
        use IntOp::*;
        for op in [Add, Subtract, Multiply, FloorDivide, TruncatingDivide, Or, Xor, Max] {
            for other in [1, 4, 1000, 1 << 60] {
                assert!(!is_small(apply(op, NATURAL, Interval::only(other))), "{op:?} {other}");
            }
        }
        assert_eq!(apply(FloorRemainder, Interval::ANY, Interval::only(10)), Interval::new(0, 9));
        assert_eq!(apply(And, Interval::ANY, Interval::only(7)), Interval::new(0, 7));
    }
}
