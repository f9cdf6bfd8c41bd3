//! Loading and storing the elements of lists and dicts.

use snask_abi::Storage;
use snask_ir::{Access, Class, Key, Op, Tags, Type, Value};

use super::bounds::{attach, real_tags};
use super::dispatch::is_vague;
use super::specialiser::Specialiser;

/// A list or dict whose storage is known at this place in the code.
#[derive(Clone, Copy)]
pub(super) struct Collection {
    pub value: Value,
    pub storage: Storage,
    /// Its class does not vouch for this storage, nor for a narrower one.
    pub is_guessed: bool,
}

/// Where an element is that is known to be there.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub position: Value,
    pub key: Option<Key>,
    /// Every collection of the class has it.
    pub is_fixed: bool,
}

impl Specialiser<'_> {
    pub(super) fn class(&self, collection: Value) -> Class {
        self.code.function.ty(collection).class.expect("inference gives every collection a class")
    }

    /// `find` gives the position, unless the class of the collection fixes it.
    pub(super) fn spot(
        &mut self,
        collection: Value,
        key: Value,
        find: impl FnOnce(&mut Self) -> Value,
    ) -> Spot {
        let (key, class) = (self.code.function.as_key(key), self.class(collection));
        let fixed = key.and_then(|key| self.source.classes.fixed_position(class, key));
        let position = match fixed {
            Some(position) => self.code.int(position as i64),
            None => find(self),
        };
        Spot { position, key, is_fixed: fixed.is_some() }
    }

    /// The tags that an element may really have.
    fn stored_tags(&self, collection: Collection, key: Option<Key>) -> Tags {
        let class = self.class(collection.value);
        let inferred = self.source.classes.element_tags(class, key);
        real_tags(inferred, self.source.bounds.element(class, key))
            & Tags::held_by(collection.storage)
    }

    /// The type in which an element is read, and the one that the instruction at hand gives it in.
    pub(super) fn element_types(&self, from: Collection, key: Option<Key>) -> Option<[Type; 2]> {
        let (stored, wanted) = (self.stored_tags(from, key), self.result_type());
        stored
            .overlaps(wanted.tags)
            .then(|| [wanted.exact().tags, wanted.tags].map(|tags| wanted.with(stored & tags)))
    }

    /// The operands that reach an element, and how they do.
    fn address(&mut self, collection: Collection, spot: Spot) -> (Vec<Value>, Access) {
        let Collection { value, storage, is_guessed } = collection;
        let op = if is_guessed && storage == Storage::Values {
            Op::WidenedBuffer
        } else if self.source.classes.has_inline_elements(self.class(value)) {
            Op::InlineBuffer
        } else {
            Op::Buffer
        };
        let buffer = self.code.value(op, &[value], Tags::RAW);
        let access = Access { storage, key: spot.key, always_present: spot.is_fixed, is_guessed };
        (vec![value, buffer, spot.position], access)
    }

    /// `None` if nothing is ever stored there.
    pub(super) fn load(&mut self, from: Collection, spot: Spot) -> Option<Value> {
        let [stored, wanted] = self.element_types(from, spot.key)?;
        let (args, access) = self.address(from, spot);
        let element = self.code.value(Op::Load(access), &args, stored);
        attach(
            self.code.function,
            element,
            self.source.bounds.element(self.class(from.value), spot.key),
        );
        Some(if is_vague(wanted.tags) { element } else { self.keep_small(element, wanted) })
    }

    /// `filler` is what the element may be if it has only just been added.
    pub(super) fn store(
        &mut self,
        into: Collection,
        spot: Spot,
        value: Value,
        filler: Tags,
    ) -> Value {
        let present = self.stored_tags(into, spot.key) | filler;
        let (mut args, access) = self.address(into, spot);
        args.push(value);
        self.code.effect(Op::Store(access, present), &args);
        self.done()
    }
}
