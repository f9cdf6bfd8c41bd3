//! The instruction set.

use snask_abi::{Storage, Width};
use snask_hir::Builtin;

use crate::{FuncId, GlobalId, Key, LiteralId, Routine, ScopeId, Slot, Tags};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// Any operation of the language, on values of any type. If its result may be `unset`, it gives
    /// that for an error that can be caught. Any other error ends the process.
    Builtin(Builtin),
    Call(FuncId),
    Routine(Routine),
    /// `(depth)`: the depth of a recursive call. Exits unless this many more calls would fit.
    Deepen(u16),
    /// The start of a statement, for a debugger to stop at.
    Mark,
    /// `(value…)`: what each variable of the scope holds now, for a debugger to see. Some may be
    /// unset. Being operands keeps them alive up to here.
    Show(ScopeId),

    Get(Slot),
    Set(Slot),
    LoadGlobal(GlobalId),
    /// `(value)`. The tags are what the global may hold until now.
    StoreGlobal(GlobalId, Tags),
    /// Lets go of a value that will not be read again, so that a str may grow in place and a
    /// dead value is freed.
    ClearGlobal(GlobalId),
    /// Sets aside the content of this many globals, from this one on, and leaves them unset. A craft
    /// with very many variables keeps most of them there.
    SaveGlobals(GlobalId, u32),
    /// Releases what they hold, and puts back what was set aside.
    RestoreGlobals(GlobalId, u32),
    /// Takes over one of the values that an exit from fast code passed.
    TakeResumed(u32),

    HasTag(Tags),
    /// The operand with the result's tags. Exits if it has others; with no exit, it cannot.
    Narrow,
    /// `(int or float)`: the same number, to which the register allocator sees no tie.
    Copy,
    /// `(condition)`: exits if it is false.
    Guard,
    /// Never exits, but has an exit for the checks that are hoisted out of the loop after it.
    Checkpoint,

    /// Exits on overflow; with no exit, it cannot overflow. A divisor is not 0. Some also take pairs.
    Int(IntOp),
    /// Whether a sum, a difference or a product would overflow.
    Overflows(IntOp),
    /// `(int, divisor)`: whether no remainder is left. The divisor is a positive constant, and no power
    /// of two.
    IsMultiple,
    /// `(a, b, c, m)`: `(a * b + c) % m`, which cannot overflow. The modulus is not 0.
    MultiplyModulo,
    /// An int of any size modulo 2^64, as a raw word.
    LowBits,
    /// On raw words, as unsigned ints that wrap.
    Bits(BitsOp),
    /// The int that an unsigned word stands for, which may be big.
    FromBits,
    /// `(word, highest)`: the same, for a word that is known to be no higher than a small constant.
    SmallFromBits,
    /// On floats, or on pairs of them.
    Float(FloatOp),
    /// The pair that has one number twice.
    Splat,
    /// On two ints, floats or bools, or for identity on two strs.
    Compare(Cond),
    Not,
    /// `(condition, if true, if false)`
    Select,
    BoolToInt,
    IntToFloat,
    /// Truncates a float that is in range.
    FloatToInt,

    /// `(index, length)`: the index, counted from the end if negative. Exits if it is outside.
    Position,
    /// `(index, length)`: the index. Exits if it is negative or outside.
    Bounded,
    /// `(position)`: the result of a search for a key. Exits if that was absent.
    Found,
    /// Of a list or a str.
    Length,
    /// Whether a list has this storage.
    HasStorage(Storage),
    /// The address of a list's elements or of a dict's values.
    Buffer,
    /// The same, where they are known to follow the object in its own block.
    InlineBuffer,
    /// The same, for a list whose elements may have been moved to a wider storage.
    WidenedBuffer,
    /// `(collection, buffer, position)`. A pair takes in the next element too.
    Load(Access),
    /// `(collection, buffer, position, value)`. The tags are what the element may be until now.
    Store(Access, Tags),
    /// `(list, count)`: a hint that so many elements are about to be added.
    Reserve,
    /// `(list, value)`
    Push(Storage),
    /// `(list)`: removes the last element, which there is, and gives it.
    Pop(Storage),
    NewList(Storage),
    /// A dict with the keys of a literal, the operands as its values, and room for so many more.
    NewRecord(LiteralId, u8),
    DictLength,
    /// The position after a dict's last entry. It is beyond the length if there are holes.
    DictEnd,
    /// The address of a dict's keys. Dicts that share them have each at the same position.
    KeyTable,
    /// `(dict, position)`
    KeyAt,
    /// `(dict)`: the position of a constant str key. If it is absent, this exits, or with no exit
    /// gives -1.
    FindField(LiteralId),

    /// Whether a str has four bytes per character.
    IsWide,
    /// `(str, is wide, position)`: a code point. The width is the one that the str is likely to have.
    CodeAt(Width),
    /// The str of one code point.
    Character,
    /// The first or the second 8 bytes of a str's characters. They are zero beyond its end.
    TextWord(u8),
    /// `(code point, first, bits)`: whether the bit at its distance from the first is set.
    IsAmong,
    /// `(str, code point)`: the str with one more character, in place if it has one owner.
    AppendCode,

    Retain,
    Release,
}

/// How an element is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Access {
    pub storage: Storage,
    pub key: Option<Key>,
    /// Every collection of the class has this element, so no check stands before the access.
    pub always_present: bool,
    /// The list may have a narrower storage, so the access is safe only after the test that it has not.
    pub is_guessed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IntOp {
    Add,
    Subtract,
    Multiply,
    FloorDivide,
    /// Takes the divisor's sign.
    FloorRemainder,
    TruncatingDivide,
    TruncatingRemainder,
    /// Of operands that are not negative.
    UnsignedDivide,
    UnsignedRemainder,
    /// The same, for a dividend that is less than twice the divisor.
    NearRemainder,
    And,
    Or,
    Xor,
    /// By 0 to 62 places, with a result that fits.
    ShiftLeft,
    /// Keeps the sign.
    ShiftRight,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BitsOp {
    Add,
    Subtract,
    Multiply,
    And,
    Or,
    Xor,
    ShiftRight,
    /// By a constant other than 0.
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FloatOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Absolute,
    Sqrt,
    Floor,
    Ceil,
    /// Halves go to the even neighbour.
    Nearest,
}

/// On floats, all but `NotEqual` are false for a NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cond {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl IntOp {
    pub fn divides(self) -> bool {
        use IntOp::*;
        !matches!(
            self,
            Add | Subtract | Multiply | And | Or | Xor | ShiftLeft | ShiftRight | Min | Max
        )
    }

    /// The result, unless it overflows or the divisor is not positive.
    pub fn apply(self, a: i64, b: i64) -> Option<i64> {
        match self {
            IntOp::Add => a.checked_add(b),
            IntOp::Subtract => a.checked_sub(b),
            IntOp::Multiply => a.checked_mul(b),
            IntOp::And => Some(a & b),
            IntOp::Or => Some(a | b),
            IntOp::Xor => Some(a ^ b),
            IntOp::ShiftLeft => a.checked_mul(2i64.checked_pow(b.try_into().ok()?)?),
            IntOp::ShiftRight => Some(a >> b),
            IntOp::Min => Some(a.min(b)),
            IntOp::Max => Some(a.max(b)),
            _ if b <= 0 => None,
            IntOp::FloorDivide | IntOp::UnsignedDivide => Some(a.div_euclid(b)),
            IntOp::FloorRemainder | IntOp::UnsignedRemainder | IntOp::NearRemainder => {
                Some(a.rem_euclid(b))
            }
            IntOp::TruncatingDivide => Some(a / b),
            IntOp::TruncatingRemainder => Some(a % b),
        }
    }

    pub fn commutes(self) -> bool {
        use IntOp::*;
        matches!(self, Add | Multiply | And | Or | Xor | Min | Max)
    }
}

impl Cond {
    /// The same test with its operands exchanged.
    pub fn swapped(self) -> Cond {
        match self {
            Cond::Equal | Cond::NotEqual => self,
            Cond::Less => Cond::Greater,
            Cond::LessOrEqual => Cond::GreaterOrEqual,
            Cond::Greater => Cond::Less,
            Cond::GreaterOrEqual => Cond::LessOrEqual,
        }
    }

    /// The opposite test, on anything but floats.
    pub fn negated(self) -> Cond {
        match self {
            Cond::Equal => Cond::NotEqual,
            Cond::NotEqual => Cond::Equal,
            Cond::Less => Cond::GreaterOrEqual,
            Cond::LessOrEqual => Cond::Greater,
            Cond::Greater => Cond::LessOrEqual,
            Cond::GreaterOrEqual => Cond::Less,
        }
    }

    pub fn holds<T: PartialOrd>(self, a: T, b: T) -> bool {
        match self {
            Cond::Equal => a == b,
            Cond::NotEqual => a != b,
            Cond::Less => a < b,
            Cond::LessOrEqual => a <= b,
            Cond::Greater => a > b,
            Cond::GreaterOrEqual => a >= b,
        }
    }
}
