//! Constants.

use crate::{LiteralId, Tags};

/// A constant belongs to no block, so it can be used anywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Const {
    Unset,
    None,
    Bool(bool),
    Int(i64),
    /// The bits of an `f64`.
    Float(u64),
    Raw(i64),
    BigInt(LiteralId),
    Char(LiteralId, char),
    Str(LiteralId),
}

impl Const {
    pub fn float(number: f64) -> Const {
        Const::Float(number.to_bits())
    }

    pub fn tags(self) -> Tags {
        match self {
            Const::Unset => Tags::UNSET,
            Const::None => Tags::NONE,
            Const::Bool(_) => Tags::BOOL,
            Const::Int(_) => Tags::INT,
            Const::Float(_) => Tags::FLOAT,
            Const::Raw(_) => Tags::RAW,
            Const::BigInt(_) => Tags::BIG,
            Const::Char(..) => Tags::CHAR,
            Const::Str(_) => Tags::STR,
        }
    }
}
