//! What later passes may ask about a class, once inference is done.

use cranelift_entity::EntityRef;
use snask_abi::Storage;
use snask_hir::component_numbers;
use snask_ir::{Class, Key, LiteralId, Tags};

use super::classes::{Classes, Contents};

impl Classes {
    /// The storage of every list of a class, unless they come from outside. A list of ints also gives
    /// up its storage if it is ever given a big one.
    pub fn storage(&self, class: Class) -> Option<Storage> {
        let tags = self.element_tags(class, None);
        let fits = |&storage: &Storage| !tags.is_empty() && tags.within(Tags::held_by(storage));
        let narrow =
            [Storage::Bools, Storage::Ints, Storage::Floats, Storage::Characters, Storage::Objects]
                .into_iter()
                .find(fits);
        (!self.contents(class).is_foreign).then(|| narrow.unwrap_or(Storage::Values))
    }

    pub fn element_tags(&self, class: Class, key: Option<Key>) -> Tags {
        self.parts(class, key).iter().fold(Tags::EMPTY, |all, part| all | part.tags)
    }

    /// The position at which every member of a class has this index or key.
    pub fn fixed_position(&self, class: Class, key: Key) -> Option<usize> {
        self.contents(class).layout.iter().position(|&present| present == key)
    }

    /// Whether every member is a small literal that never grows.
    pub fn has_inline_elements(&self, class: Class) -> bool {
        let Contents { fields, keys, layout, is_foreign, may_outgrow_block, .. } =
            self.contents(class);
        let may_gain_key = !keys.is_empty() && fields.keys().any(|key| !layout.contains(key));
        !(*is_foreign || *may_outgrow_block || may_gain_key)
    }

    /// How many constant keys the dicts of a class may be given besides those of one literal.
    pub(super) fn later_fields(&self, class: Class, own: &[LiteralId]) -> usize {
        self.contents(class).stored_fields.iter().filter(|key| !own.contains(key)).count()
    }

    /// The class of the collections that a class holds at no particular place.
    pub fn class_of_rows(&self, class: Class) -> Option<Class> {
        self.parts(class, None).last()?.class
    }

    /// Whether its members may come from JSON or Python, or have been given to a built-in that may do
    /// anything with them.
    pub fn is_foreign(&self, class: Class) -> bool {
        self.contents(class).is_foreign
    }

    pub fn is_ever_changed(&self, class: Class) -> bool {
        self.contents(class).is_changed || self.contents(class).is_foreign
    }

    /// A cycle takes a store into a collection that the stored one may already reach.
    pub fn may_form_cycles(&self) -> bool {
        let held = |class| self.parts(class, None).into_iter().filter_map(|part| part.class);
        let edges =
            self.all.keys().map(|class| held(class).map(|held| self.find(held).index()).collect());
        let component = component_numbers(&Vec::from_iter(edges));
        let component = |class| component[self.find(class).index()];
        self.links.iter().any(|&(holder, held)| component(holder) == component(held))
    }
}
