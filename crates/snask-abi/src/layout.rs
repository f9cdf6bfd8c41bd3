//! The layout of values and heap objects. Compiled code reads and writes these fields inline.

/// What a value is. Zeroed memory holds unset values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u8)]
pub enum Tag {
    /// The content of a variable that has no value. No operation ever sees it.
    Unset,
    /// The payload is 0.
    None,
    /// The payload is 0 or 1.
    Bool,
    Int,
    Float,
    /// An int that does not fit 64 bits; one that fits is always [`Tag::Int`].
    BigInt,
    Str,
    List,
    Dict,
    Module,
}

impl Tag {
    /// From this tag on, the payload points to an object that starts with a [`Header`].
    pub const FIRST_COUNTED: Tag = Tag::BigInt;
}

/// A value of any type. It is passed and returned in two registers.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct RawValue {
    /// A [`Tag`], zero-extended.
    pub tag: u64,
    pub payload: u64,
}

#[derive(Debug)]
#[repr(C)]
pub struct Header {
    /// The number of owners. Every object is counted alike; an immortal one just never reaches 0.
    pub count: u32,
    pub tag: Tag,
    /// For a list its [`Storage`], for a str its [`Width`].
    pub form: u8,
    /// For a list or dict, the size of its block in [grains](GRAIN). Then the runtime's own flags.
    pub private: [u8; 2],
}

/// Blocks are aligned to this, and small ones are a multiple of it.
pub const GRAIN: usize = 16;

/// A block that is not in use. The runtime has an array of lists of them, by their size in grains.
#[derive(Debug)]
#[repr(C)]
pub struct FreeBlock {
    /// Zero, which read as a header has the tag `Unset`.
    pub header: u64,
    pub next: *mut FreeBlock,
}

/// How a list keeps its elements.
///
/// The runtime changes a list's storage in two cases only: `Undecided` gives way to the storage of
/// the first element, and any storage gives way to `Values` when an element does not fit it. So
/// compiled code that knows all that a list will ever hold knows its storage too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Storage {
    /// The list has never had an element, and has no room for one.
    Undecided,
    /// One byte each.
    Bools,
    /// An `i64` each.
    Ints,
    /// An `f64` each.
    Floats,
    /// A [`RawValue`] each.
    Values,
    /// The address of a one-character str each, with no count. Only compiled code chooses this.
    Characters,
}

impl Storage {
    pub const fn element_size(self) -> usize {
        match self {
            Storage::Undecided => 0,
            Storage::Bools => 1,
            Storage::Ints | Storage::Floats | Storage::Characters => 8,
            Storage::Values => size_of::<RawValue>(),
        }
    }
}

#[derive(Debug)]
#[repr(C)]
pub struct ListObject {
    pub header: Header,
    pub len: usize,
    /// A short list starts with its elements right after this struct, in the same allocation.
    pub elements: *mut u8,
    pub capacity: usize,
}

/// The size of a str's characters. A str is `Wide` only if it has a character above U+00FF.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Width {
    Latin1,
    Wide,
}

/// A str. Its characters follow this struct, one byte or one `u32` each.
///
/// There is exactly one, immortal, object for each str of one character, so that comparing a str
/// with one is comparing two pointers.
#[derive(Debug)]
#[repr(C)]
pub struct StrObject {
    pub header: Header,
    /// In characters.
    pub len: usize,
    /// 0 until it is first needed.
    pub hash: u64,
    /// In characters.
    pub capacity: usize,
}

/// Every str has this many bytes after its [`StrObject`], and those beyond its end are zero.
pub const ZEROED_HEAD: usize = 16;

/// The strs of one Latin-1 character lie in one table, in order, this many bytes apart.
pub const CHARACTER_STRIDE: usize = 64;

/// A dict. Its keys and their hash index are apart from its values, and dicts made by one literal
/// share them until one gains or loses a key.
#[derive(Debug)]
#[repr(C)]
pub struct DictObject {
    pub header: Header,
    pub keys: *mut KeyTable,
    /// In order of insertion. A value changes its position only after a key is removed. A small
    /// dict starts with its values right after this struct, in the same allocation.
    pub values: *mut RawValue,
    pub capacity: usize,
}

/// The keys of one or more dicts. They follow this struct, a [`RawValue`] each.
#[derive(Debug)]
#[repr(C)]
pub struct KeyTable {
    /// How many dicts share it. Only a table with one owner gains or loses keys.
    pub owners: usize,
    pub len: usize,
    /// The positions taken, holes included.
    pub end: usize,
    pub hints: [FieldHint; FieldHint::PER_TABLE],
    /// The runtime's own.
    pub private: [usize; 3],
}

/// What the last search for a constant key found in a table.
///
/// A program numbers the str keys that it spells out. Each number has one place among the hints, and
/// a mark that tells it from the other numbers that have this place.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct FieldHint {
    /// 0 if there is no hint.
    pub mark: u8,
    /// -1 if the key is absent.
    pub position: i8,
}

impl FieldHint {
    pub const NONE: FieldHint = FieldHint { mark: 0, position: 0 };
    /// More would make every dict's keys larger, and fewer would make keys share places.
    pub const PER_TABLE: usize = 16;

    /// The place and the mark of the key with this number, unless the marks have run out.
    pub fn locate(number: usize) -> Option<(usize, u8)> {
        let mark = (number / FieldHint::PER_TABLE + 1).try_into().ok()?;
        Some((number % FieldHint::PER_TABLE, mark))
    }
}

/// A literal whose elements take no more than this has them in the block of its list or dict.
pub const MAX_INLINE_BYTES: usize = 256;

/// No str, list or dict is longer.
pub const MAX_LEN: usize = 1 << 40;
