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
    /// For a list its [`Storage`], for a str its [`Width`], and for a dict the number of values that
    /// fit its own block.
    pub form: u8,
    /// The size of a list's or dict's block, in [grains](GRAIN). For a str, how many grains its
    /// characters may fill. A large or immortal str has 0, and that room in bytes in the word before it.
    pub grains: u8,
    /// The runtime's own. None is set on a list or dict whose one block is all that it owns, apart
    /// from its elements.
    pub flags: u8,
}

/// Blocks are aligned to this, and small ones are a multiple of it.
pub const GRAIN: usize = 16;

/// The runtime has an array of this many free lists for lists and dicts, by their size in grains. The
/// one for all other blocks lies just before it.
pub const FREE_LISTS: usize = 33;

/// A block that is not in use.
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
/// the first element, and any storage gives way to a wider one when an element does not fit it. So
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
    /// The address of a one-character str each, with no count. Only compiled code chooses this.
    Characters,
    /// The address of a str, list, dict or module each. Its header has its tag.
    Objects,
    /// A [`RawValue`] each.
    Values,
}

impl Storage {
    /// From this storage on, a list may hold counts on its elements.
    pub const FIRST_COUNTING: Storage = Storage::Objects;

    pub const fn element_size(self) -> usize {
        match self {
            Storage::Undecided => 0,
            Storage::Bools => 1,
            Storage::Ints | Storage::Floats | Storage::Characters | Storage::Objects => 8,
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    /// The length in characters, above [`HASH_BITS`](StrObject::HASH_BITS) bits of its hash. Those
    /// are 0 until they are first needed, and from then on the highest of them is set.
    pub len_and_hash: u64,
}

impl StrObject {
    pub const HASH_BITS: u32 = u64::BITS - MAX_LEN.ilog2();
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
    /// The payloads, in order of insertion. Their tags lie before them, a byte each and backwards, in
    /// whole words that are otherwise zero. A value changes its position only after a key is removed.
    pub values: *mut u64,
    /// How many values fit, if they have a block of their own. Otherwise their tags start here.
    pub capacity: usize,
}

/// How a small dict keeps its values in its own block.
#[derive(Clone, Copy, Debug)]
pub struct DictBlock {
    pub grains: usize,
    /// The offset of the first payload.
    pub values: usize,
    pub capacity: usize,
}

impl DictBlock {
    /// With up to this many values, the payloads start right after the [`DictObject`].
    pub const TAGS_PER_WORD: usize = size_of::<u64>();
    /// A dict that is made with more values has them in a block of their own.
    pub const MAX_LEN: usize = 2 * DictBlock::TAGS_PER_WORD;

    pub const fn for_len(len: usize) -> DictBlock {
        const WORD: usize = size_of::<u64>();
        let tags = if len <= DictBlock::TAGS_PER_WORD { WORD } else { DictBlock::MAX_LEN };
        let values = std::mem::offset_of!(DictObject, capacity) + tags;
        let grains = (values + len * WORD).div_ceil(GRAIN);
        let payloads = (grains * GRAIN - values) / WORD;
        DictBlock { grains, values, capacity: if payloads < tags { payloads } else { tags } }
    }
}

/// The keys of one or more dicts. They follow this struct, a [`RawValue`] each.
#[derive(Debug)]
#[repr(C)]
pub struct KeyTable {
    /// Only a table with one owner gains or loses keys. The dicts of a literal borrow its table, and
    /// are not counted.
    pub owners: usize,
    pub len: usize,
    /// The positions taken, holes included.
    pub end: usize,
    pub hints: [FieldHint; FieldHint::PER_TABLE],
    /// The runtime's own.
    pub private: [u32; 2],
    /// The number of slots, less 1.
    pub slot_mask: u32,
    pub coding: Coding,
    /// The index of the keys. Under the mask, a slot holds a position plus 1, or else 0. A search for a
    /// key starts at the slot that its code, under the mask, names.
    pub slots: *mut u32,
}

impl KeyTable {
    /// With more slots, the bits of its hash that a str keeps would leave too few, beyond those that
    /// choose a slot, to tell keys apart.
    pub const MAX_SLOTS_FOR_KEPT_HASH: usize = 1 << (StrObject::HASH_BITS - 5);
}

/// How the keys of a table get their codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Coding {
    /// Every key is a small int, which is its own code, and no two share a slot. A search reads
    /// just one slot and no key, and consecutive keys lie side by side, as in a list.
    Direct,
    /// A code is part of a hash, and a key whose slot is taken goes in the next free one. Unless the
    /// table is very large, the code of a str is the bits of its hash that it keeps.
    Hashed,
}

/// What the last search for a constant key found in a table.
///
/// A program numbers the str keys that it spells out. Each number has one place among the hints, and
/// a mark that tells it from the other numbers that have this place.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct FieldHint {
    /// -1 if the key is absent.
    pub position: i8,
    /// 0 if there is no hint.
    pub mark: u8,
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

/// A list that is made with no more bytes of elements than this has them in its own block.
pub const MAX_INLINE_BYTES: usize = 256;

/// No str, list or dict is longer.
pub const MAX_LEN: usize = 1 << 40;
