//! What compiled code tells a built-in besides its operands.

/// Passed in one register, so that a call which cannot be caught is just its count of operands.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub struct Request(pub u64);

impl Request {
    /// `caught_on_line` is the line of the call, if a `try` may be waiting for its error.
    pub fn new(operand_count: u32, caught_on_line: Option<u32>) -> Request {
        Request(u64::from(caught_on_line.unwrap_or(0)) << 32 | u64::from(operand_count))
    }

    pub fn operand_count(self) -> usize {
        self.0 as u32 as usize
    }

    pub fn caught_on_line(self) -> Option<u32> {
        Some((self.0 >> 32) as u32).filter(|&line| line > 0)
    }
}
