//! Arithmetic on ranges of ints.

use snask_abi::MAX_LEN;
use snask_ir::{Cond, IntOp};

/// Wide enough to hold the result of any operation on two 64-bit ints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i128,
    pub high: i128,
}

impl Default for Interval {
    fn default() -> Interval {
        Interval::EMPTY
    }
}

impl Interval {
    pub const EMPTY: Interval = Interval { low: 1, high: 0 };
    pub const ANY: Interval = Interval::new(i64::MIN, i64::MAX);
    pub const TRUTH: Interval = Interval::new(0, 1);
    pub const CODE_POINT: Interval = Interval::new(0, char::MAX as i64);
    pub const LENGTH: Interval = Interval::new(0, MAX_LEN as i64);
    pub const POSITION_OR_ABSENT: Interval = Interval::new(-1, MAX_LEN as i64);

    pub const fn only(number: i64) -> Interval {
        Interval::new(number, number)
    }

    pub const fn new(low: i64, high: i64) -> Interval {
        Interval { low: low as i128, high: high as i128 }
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub fn contains(self, number: i64) -> bool {
        (self.low..=self.high).contains(&number.into())
    }

    pub fn within(self, other: Interval) -> bool {
        self.is_empty() || (other.low <= self.low && self.high <= other.high)
    }

    pub fn join(self, other: Interval) -> Interval {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Interval { low: self.low.min(other.low), high: self.high.max(other.high) },
        }
    }

    pub fn meet(self, other: Interval) -> Interval {
        Interval { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// The part for which a comparison with some member of `other` holds.
    pub fn such_that(self, cond: Cond, other: Interval) -> Interval {
        let Interval { low, high } = self;
        self.meet(match cond {
            Cond::Equal => other,
            Cond::Less => Interval { low, high: other.high - 1 },
            Cond::LessOrEqual => Interval { low, high: other.high },
            Cond::Greater => Interval { low: other.low + 1, high },
            Cond::GreaterOrEqual => Interval { low: other.low, high },
            Cond::NotEqual if other.low != other.high => self,
            Cond::NotEqual => Interval {
                low: low + i128::from(low == other.low),
                high: high - i128::from(high == other.low),
            },
        })
    }

    /// The outcome of a comparison, if it is the same for all members.
    pub fn decides(self, cond: Cond, other: Interval) -> Option<bool> {
        let is_impossible = |cond| self.such_that(cond, other).is_empty();
        [(cond, false), (cond.negated(), true)]
            .into_iter()
            .find(|&(cond, _)| is_impossible(cond))
            .map(|(_, truth)| truth)
    }

    /// The exact results, which may not fit 64 bits.
    pub fn apply(self, op: IntOp, other: Interval) -> Interval {
        let (a, b) = (self, other);
        if a.is_empty() || b.is_empty() {
            return Interval::EMPTY;
        }
        let at_corners = |b: Interval, op: fn(i128, i128) -> i128| {
            let corners =
                [op(a.low, b.low), op(a.low, b.high), op(a.high, b.low), op(a.high, b.high)];
            corners
                .map(|corner| Interval { low: corner, high: corner })
                .into_iter()
                .fold(Interval::EMPTY, Interval::join)
        };
        let size = |range: Interval| range.low.abs().max(range.high.abs());
        let divisors = Interval { low: b.low.max(1), high: b.high.max(1) };
        match op {
            IntOp::Add => at_corners(b, |a, b| a + b),
            IntOp::Subtract => at_corners(b, |a, b| a - b),
            IntOp::Multiply => at_corners(b, |a, b| a * b),
            IntOp::Min => at_corners(b, i128::min),
            IntOp::Max => at_corners(b, i128::max),
            IntOp::ShiftLeft if b.within(Interval::new(0, 62)) => at_corners(b, |a, b| a << b),
            // It may have been moved ahead of the test of its count.
            IntOp::ShiftLeft => Interval::ANY,
            IntOp::ShiftRight => at_corners(b, |a, b| a >> b),
            IntOp::And if b.low >= 0 => Interval { low: 0, high: b.high },
            IntOp::And if a.low >= 0 => Interval { low: 0, high: a.high },
            IntOp::Or | IntOp::Xor if a.low >= 0 && b.low >= 0 => {
                let bits = i128::BITS - a.high.max(b.high).leading_zeros();
                Interval { low: 0, high: (1 << bits) - 1 }
            }
            IntOp::And | IntOp::Or | IntOp::Xor => Interval::ANY,
            IntOp::FloorDivide | IntOp::UnsignedDivide if b.low >= 0 => {
                at_corners(divisors, i128::div_euclid)
            }
            IntOp::TruncatingDivide if b.low >= 0 => at_corners(divisors, |a, b| a / b),
            IntOp::FloorDivide | IntOp::UnsignedDivide | IntOp::TruncatingDivide => {
                Interval { low: -size(a), high: size(a) }
            }
            IntOp::FloorRemainder | IntOp::UnsignedRemainder | IntOp::NearRemainder => {
                let most = if a.low >= 0 { a.high } else { b.high };
                Interval { low: (b.low + 1).min(0), high: (b.high - 1).min(most).max(0) }
            }
            IntOp::TruncatingRemainder => {
                let most = (size(b) - 1).max(0);
                Interval { low: a.low.clamp(-most, 0), high: a.high.clamp(0, most) }
            }
        }
    }

    /// Takes in `other`, with room to spare on any side that had to move.
    pub fn widen(self, other: Interval) -> Interval {
        const LOWS: [i64; 4] = [0, -1, -(1 << 41), -(1 << 62)];
        const HIGHS: [i64; 3] = [1 << 31, 1 << 41, 1 << 62];
        let Interval { mut low, mut high } = self.join(other);
        if !self.is_empty() && low < self.low {
            low = LOWS.into_iter().find(|&step| i128::from(step) <= low).unwrap_or(i64::MIN).into();
        }
        if !self.is_empty() && high > self.high {
            high =
                HIGHS.into_iter().find(|&step| i128::from(step) >= high).unwrap_or(i64::MAX).into();
        }
        Interval { low, high }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn small_intervals() -> impl Iterator<Item = (i64, i64)> + Clone {
        (-4..=4).flat_map(|low| (low..=4).map(move |high| (low, high)))
    }

    fn exact(op: IntOp, a: i64, b: i64) -> i64 {
        let floored = (a as f64 / b as f64).floor() as i64;
        match op {
            IntOp::FloorDivide => floored,
            IntOp::FloorRemainder => a - floored * b,
            IntOp::TruncatingDivide => a / b,
            IntOp::TruncatingRemainder => a % b,
            _ => op.apply(a, b).unwrap(),
        }
    }

    #[test]
    fn every_result_is_in_the_interval_of_results() {
        use IntOp::*;
        let ops = [
            Add,
            Subtract,
            Multiply,
            And,
            Min,
            Max,
            FloorDivide,
            FloorRemainder,
            TruncatingDivide,
            TruncatingRemainder,
        ];
        for (op, first) in
            ops.into_iter().flat_map(|op| small_intervals().map(move |first| (op, first)))
        {
            for second in small_intervals() {
                let results =
                    Interval::new(first.0, first.1).apply(op, Interval::new(second.0, second.1));
                for a in first.0..=first.1 {
                    for b in (second.0..=second.1).filter(|&b| b != 0 || !op.divides()) {
                        assert!(
                            results.contains(exact(op, a, b)),
                            "{a} {op:?} {b} is outside {results:?}"
                        );
                    }
                }
            }
        }
    }
}
