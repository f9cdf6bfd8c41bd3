//! Reading a number: an exact int, or the nearest float.

use snask_source::catalog::json as say;

use super::cursor::{Cursor, Unit};
use crate::text::parse_int;
use crate::{Result, Value};

/// This many digits always fit an `i64`.
const SMALL_INT_DIGITS: usize = 18;
/// This many digits are exact in a float, as is each of these powers. So their quotient is
/// rounded once, and is the nearest float.
const EXACT_FLOAT_DIGITS: usize = 15;
const POWERS_OF_TEN: [f64; EXACT_FLOAT_DIGITS] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

impl<U: Unit> Cursor<'_, U> {
    #[inline]
    pub(super) fn number(&mut self, scratch: &mut String) -> Result<Value> {
        let start = self.at;
        let sign = if self.eat(b'-') { -1 } else { 1 };
        let starts_with_zero = self.peek() == b'0';
        let mut mantissa = 0;
        let digits = self.digits(&mut mantissa)?;
        if starts_with_zero && digits > 1 {
            return Err(self.fault(start, say::leading_zero()));
        }
        let places = if self.eat(b'.') { self.digits(&mut mantissa)? } else { 0 };
        if matches!(self.peek(), b'e' | b'E') {
            self.at += 1;
            self.at += usize::from(matches!(self.peek(), b'+' | b'-'));
            self.digits(&mut 0)?;
        } else if places == 0 && digits <= SMALL_INT_DIGITS {
            return Ok((sign * mantissa).into());
        } else if places == 0 {
            return Ok(parse_int(U::chars(&self.text[start..self.at]))?.expect("these are digits"));
        } else if digits + places <= EXACT_FLOAT_DIGITS {
            return Ok((mantissa as f64 / POWERS_OF_TEN[places] * sign as f64).into());
        }
        scratch.clear();
        scratch.extend(self.text[start..self.at].iter().map(|&unit| unit.into()));
        Ok(scratch.parse::<f64>().expect("Rust reads every JSON number").into())
    }

    /// Reads one digit or more onto the end of `number`, and gives their count. `number` wraps if
    /// there are too many, so the caller checks the count.
    #[inline(always)]
    fn digits(&mut self, number: &mut i64) -> Result<usize> {
        let start = self.at;
        while let digit @ b'0'..=b'9' = self.peek() {
            *number = number.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
            self.at += 1;
        }
        if self.at == start { Err(self.expected(say::a_digit())) } else { Ok(self.at - start) }
    }
}
