//! The type of an SSA value: the set of things that it may be.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use snask_abi::{Storage, Tag};
use snask_hir::Types;

use crate::Class;

/// A set of run-time tags, with a few more that the runtime does not know.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Tags(u16);

/// The registers that hold a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repr {
    Bool,
    /// An int, a pointer to a known kind of object, or a raw word.
    Word,
    Float,
    FloatPair,
    IntPair,
    /// A tag and a payload.
    Tagged,
}

impl Tags {
    pub const EMPTY: Tags = Tags(0);
    pub const UNSET: Tags = Tags::bit(Tag::Unset);
    pub const NONE: Tags = Tags::bit(Tag::None);
    pub const BOOL: Tags = Tags::bit(Tag::Bool);
    /// An int that fits 64 bits.
    pub const INT: Tags = Tags::bit(Tag::Int);
    pub const FLOAT: Tags = Tags::bit(Tag::Float);
    pub const BIG: Tags = Tags::bit(Tag::BigInt);
    pub const LIST: Tags = Tags::bit(Tag::List);
    pub const DICT: Tags = Tags::bit(Tag::Dict);
    pub const MODULE: Tags = Tags::bit(Tag::Module);
    /// A str known to be one character long, and therefore interned and immortal.
    pub const CHAR: Tags = Tags(1 << 14);
    /// Two floats in one vector register.
    pub const FLOAT_PAIR: Tags = Tags(1 << 13);
    pub const INT_PAIR: Tags = Tags(1 << 12);
    /// An address or a call depth: never a program's value.
    pub const RAW: Tags = Tags(1 << 15);

    pub const PAIR: Tags = Tags::FLOAT_PAIR.or(Tags::INT_PAIR);
    pub const STR: Tags = Tags::bit(Tag::Str).or(Tags::CHAR);
    pub const ANY_INT: Tags = Tags::INT.or(Tags::BIG);
    pub const NUMBER: Tags = Tags::ANY_INT.or(Tags::FLOAT).or(Tags::BOOL);
    pub const COLLECTION: Tags = Tags::LIST.or(Tags::DICT);
    /// What a list can keep as a bare address.
    pub const OBJECT: Tags = Tags::STR.or(Tags::COLLECTION).or(Tags::MODULE);
    pub const KEY: Tags = Tags::NUMBER.or(Tags::STR).or(Tags::NONE);
    pub const ANY: Tags = Tags::KEY.or(Tags::COLLECTION).or(Tags::MODULE);
    pub const ANY_OR_UNSET: Tags = Tags::ANY.or(Tags::UNSET);
    /// What needs its owners counted.
    pub const COUNTED: Tags =
        Tags::BIG.or(Tags::bit(Tag::Str)).or(Tags::COLLECTION).or(Tags::MODULE);

    const RUNTIME: [Tag; 10] = {
        use Tag::*;
        [Unset, None, Bool, Int, Float, BigInt, Str, List, Dict, Module]
    };

    const fn bit(tag: Tag) -> Tags {
        Tags(1 << tag as u16)
    }

    const fn or(self, other: Tags) -> Tags {
        Tags(self.0 | other.0)
    }

    /// Everything that has this tag at run time.
    pub fn of_tag(tag: Tag) -> Tags {
        if tag == Tag::Str { Tags::STR } else { Tags::bit(tag) }
    }

    pub fn of_type(ty: snask_hir::Type) -> Tags {
        match ty {
            snask_hir::Type::Any => Tags::ANY,
            snask_hir::Type::Void => Tags::NONE,
            snask_hir::Type::Bool => Tags::BOOL,
            snask_hir::Type::Int => Tags::ANY_INT,
            snask_hir::Type::Float => Tags::FLOAT,
            snask_hir::Type::Str => Tags::STR,
            snask_hir::Type::List => Tags::LIST,
            snask_hir::Type::Dict => Tags::DICT,
            snask_hir::Type::Module => Tags::MODULE,
        }
    }

    pub fn of_types(types: Types) -> Tags {
        types.iter().map(Tags::of_type).fold(Tags::EMPTY, Tags::or)
    }

    /// What fits a list's storage.
    pub fn held_by(storage: Storage) -> Tags {
        match storage {
            Storage::Undecided => Tags::EMPTY,
            Storage::Bools => Tags::BOOL,
            Storage::Ints => Tags::INT,
            Storage::Floats => Tags::FLOAT,
            Storage::Values => Tags::ANY,
            Storage::Characters => Tags::CHAR,
            Storage::Objects => Tags::OBJECT,
        }
    }

    /// The language's types that these tags belong to.
    pub fn types(self) -> Types {
        let all = Types::of(snask_hir::Type::Any).iter();
        all.filter(|&ty| self.overlaps(Tags::of_type(ty)))
            .map(Types::of)
            .fold(Types::NEVER, Types::or)
    }

    pub fn is_empty(self) -> bool {
        self == Tags::EMPTY
    }

    pub fn overlaps(self, other: Tags) -> bool {
        !(self & other).is_empty()
    }

    pub fn within(self, other: Tags) -> bool {
        (self - other).is_empty()
    }

    /// Whether a value with these tags has one of `wanted`, if that is sure either way.
    pub fn decides(self, wanted: Tags) -> Option<bool> {
        (self.within(wanted) || !self.overlaps(wanted)).then(|| self.overlaps(wanted))
    }

    /// These tags once ints are no longer assumed to fit 64 bits.
    pub fn exact(self) -> Tags {
        if self.overlaps(Tags::INT) { self | Tags::BIG } else { self }
    }

    pub fn runtime_tags(self) -> impl Iterator<Item = Tag> {
        Tags::RUNTIME.into_iter().filter(move |&tag| self.overlaps(Tags::of_tag(tag)))
    }

    /// The tag at run time, if only one is possible.
    pub fn sole_tag(self) -> Option<Tag> {
        self.runtime_tags().next().filter(|&tag| self.within(Tags::of_tag(tag)))
    }

    pub fn repr(self) -> Repr {
        match self.sole_tag() {
            Some(Tag::Bool) => Repr::Bool,
            Some(Tag::Float) => Repr::Float,
            Some(_) => Repr::Word,
            None if self == Tags::RAW => Repr::Word,
            None if self == Tags::FLOAT_PAIR => Repr::FloatPair,
            None if self == Tags::INT_PAIR => Repr::IntPair,
            None => Repr::Tagged,
        }
    }
}

impl BitOr for Tags {
    type Output = Tags;

    fn bitor(self, other: Tags) -> Tags {
        self.or(other)
    }
}

impl BitOrAssign for Tags {
    fn bitor_assign(&mut self, other: Tags) {
        *self = self.or(other);
    }
}

impl BitAnd for Tags {
    type Output = Tags;

    fn bitand(self, other: Tags) -> Tags {
        Tags(self.0 & other.0)
    }
}

impl Sub for Tags {
    type Output = Tags;

    fn sub(self, other: Tags) -> Tags {
        Tags(self.0 & !other.0)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Type {
    pub tags: Tags,
    /// Which lists and dicts it may be. `None` before inference, and for any other value.
    pub class: Option<Class>,
}

impl Type {
    /// This type with other tags.
    pub fn with(self, tags: Tags) -> Type {
        Type { tags, class: self.class.filter(|_| tags.overlaps(Tags::COLLECTION)) }
    }

    pub fn exact(self) -> Type {
        self.with(self.tags.exact())
    }
}

impl From<Tags> for Type {
    fn from(tags: Tags) -> Type {
        Type { tags, class: None }
    }
}
