//! Names for the parts of memory, so that passes can tell which accesses may touch each other.

use cranelift_entity::entity_impl;
use smallvec::SmallVec;

use crate::{Const, GlobalId, LiteralId};

/// A set of lists and dicts. Two values of different classes are never the same object.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Class(u32);
entity_impl!(Class, "class");

/// A constant index or dict key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Key {
    Int(u32),
    Str(LiteralId),
}

impl Key {
    pub fn of(constant: Const) -> Option<Key> {
        match constant {
            Const::Int(index) => index.try_into().ok().map(Key::Int),
            Const::Str(text) | Const::Char(text, _) => Some(Key::Str(text)),
            _ => None,
        }
    }
}

/// A part of memory. A missing class or key stands for all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Global(GlobalId),
    /// The length, keys and buffer address of the collections of a class.
    Shape(Option<Class>),
    /// The storage of its lists. Widening that moves their elements, but is no change of shape: code
    /// that has found the storage unchanged may go on using the old buffer.
    Storage(Option<Class>),
    /// Both of those.
    Layout(Option<Class>),
    Element(Option<Class>, Option<Key>),
}

impl Place {
    pub fn overlaps(self, other: Place) -> bool {
        fn may_match<T: PartialEq>(a: Option<T>, b: Option<T>) -> bool {
            a.is_none() || b.is_none() || a == b
        }
        match (self, other) {
            (Place::Global(a), Place::Global(b)) => a == b,
            (Place::Shape(a) | Place::Layout(a), Place::Shape(b) | Place::Layout(b))
            | (Place::Storage(a) | Place::Layout(a), Place::Storage(b) | Place::Layout(b)) => {
                may_match(a, b)
            }
            (Place::Element(a, i), Place::Element(b, j)) => may_match(a, b) && may_match(i, j),
            _ => false,
        }
    }
}

/// The places that some code may write.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Writes {
    Only(SmallVec<[Place; 3]>),
    Everything,
}

impl Default for Writes {
    fn default() -> Writes {
        Writes::Only(SmallVec::new())
    }
}

impl Writes {
    /// Keeps the sets of long call chains from growing quadratically.
    const MAX_PLACES: usize = 128;

    pub fn of(places: impl IntoIterator<Item = Place>) -> Writes {
        Writes::Only(places.into_iter().collect())
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Writes::Only(places) if places.is_empty())
    }

    pub fn touches(&self, place: Place) -> bool {
        match self {
            Writes::Only(places) => places.iter().any(|written| written.overlaps(place)),
            Writes::Everything => true,
        }
    }

    pub fn add(&mut self, other: &Writes) {
        let (Writes::Only(places), Writes::Only(more)) = (&mut *self, other) else {
            *self = Writes::Everything;
            return;
        };
        for place in more {
            if !places.contains(place) {
                places.push(*place);
            }
        }
        if places.len() > Writes::MAX_PLACES {
            *self = Writes::Everything;
        }
    }
}
