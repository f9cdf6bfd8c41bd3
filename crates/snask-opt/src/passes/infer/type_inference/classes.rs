//! What lists and dicts hold.
//!
//! Each place that makes a collection starts a class, and two classes become one when a value may
//! be of either. A class keeps apart what is stored under each constant index or key, so that a
//! list or dict that is used as a record has a type for each field.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::PrimaryMap;
use snask_ir::{Class, Key, LiteralId, Tags, Type};

use super::{Readers, Task};

/// Further keys share one type. More would type larger records, and slow every read of a class.
pub const MAX_FIELDS: usize = 48;

#[derive(Default)]
pub(super) struct Contents {
    merged_into: Option<Class>,
    /// How many classes it has absorbed.
    absorbed: usize,
    pub(super) fields: BTreeMap<Key, Type>,
    /// What may be under any index or key.
    rest: Type,
    pub(super) keys: Tags,
    /// The indexes or keys that every member starts with, in order, and never loses.
    pub(super) layout: Vec<Key>,
    /// The constant str keys that something is stored under after a member was made.
    pub(super) stored_fields: BTreeSet<LiteralId>,
    /// Its members may come from JSON or Python, with any storage.
    pub(super) is_foreign: bool,
    pub(super) is_changed: bool,
    /// Its members may have their elements in a block apart.
    pub(super) may_outgrow_block: bool,
    readers: Readers,
}

#[derive(Default)]
pub struct Classes {
    pub(super) all: PrimaryMap<Class, Contents>,
    foreign: Option<Class>,
    /// The pairs of a collection and another that is put in it after it was made.
    pub(super) links: Vec<(Class, Class)>,
    woken: Vec<Task>,
}

impl Classes {
    pub fn find(&self, mut class: Class) -> Class {
        while let Some(next) = self.all[class].merged_into {
            class = next;
        }
        class
    }

    pub fn same(&self, a: Option<Class>, b: Option<Class>) -> bool {
        a.map(|a| self.find(a)) == b.map(|b| self.find(b))
    }

    pub(super) fn contents(&self, class: Class) -> &Contents {
        &self.all[self.find(class)]
    }

    pub(super) fn parts(&self, class: Class, key: Option<Key>) -> Vec<Type> {
        let Contents { fields, rest, .. } = self.contents(class);
        match key {
            Some(key) => fields.get(&key).into_iter().chain([rest]).copied().collect(),
            None => fields.values().chain([rest]).copied().collect(),
        }
    }

    pub(super) fn create(&mut self, layout: Vec<Key>) -> Class {
        self.all.push(Contents { layout, ..Contents::default() })
    }

    /// The type of a value that comes from outside the program.
    pub(super) fn foreign(&mut self) -> Type {
        let class = *self.foreign.get_or_insert_with(|| {
            let rest = Type { tags: Tags::ANY - Tags::BIG, class: Some(self.all.next_key()) };
            self.all.push(Contents {
                rest,
                keys: Tags::KEY - Tags::BIG,
                is_foreign: true,
                ..Contents::default()
            })
        });
        Type { tags: Tags::ANY - Tags::BIG, class: Some(class) }
    }

    pub(super) fn take_woken(&mut self) -> Vec<Task> {
        std::mem::take(&mut self.woken)
    }

    pub(super) fn read(&mut self, class: Class, key: Option<Key>, reader: Task) -> Type {
        self.keys(class, reader);
        let mut element = Type::default();
        self.parts(class, key).into_iter().for_each(|part| _ = self.join(&mut element, part));
        element
    }

    pub(super) fn keys(&mut self, class: Class, reader: Task) -> Tags {
        let class = self.find(class);
        self.all[class].readers.insert(reader);
        self.all[class].keys
    }

    pub(super) fn write(&mut self, class: Class, key: Option<Key>, ty: Type) {
        let merge = self.widen_part(self.find(class), key, ty);
        self.merge(Vec::from_iter(merge));
    }

    pub(super) fn add_keys(&mut self, class: Class, keys: Tags) {
        let class = self.find(class);
        let contents = &mut self.all[class];
        if !keys.within(contents.keys) {
            contents.keys |= keys;
            self.woken.extend(&contents.readers);
        }
    }

    pub(super) fn link(&mut self, holder: Class, held: Type) {
        self.links.extend(held.class.map(|held| (holder, held)));
    }

    pub(super) fn may_outgrow_block(&mut self, class: Class) {
        let class = self.find(class);
        self.all[class].may_outgrow_block = true;
    }

    pub(super) fn note_change(&mut self, class: Class) {
        let class = self.find(class);
        self.all[class].is_changed = true;
    }

    pub(super) fn note_stored_field(&mut self, class: Class, key: LiteralId) {
        let class = self.find(class);
        self.all[class].stored_fields.insert(key);
    }

    pub(super) fn forget_layout(&mut self, class: Class) {
        let class = self.find(class);
        self.all[class].layout.clear();
    }

    /// Widens a type to take in another, and tells whether it grew.
    pub(super) fn join(&mut self, into: &mut Type, from: Type) -> bool {
        let before = *into;
        self.merge(Vec::from_iter(widen(into, from)));
        *into != before
    }

    /// Gives the classes that must be merged for it.
    fn widen_part(&mut self, class: Class, key: Option<Key>, ty: Type) -> Option<(Class, Class)> {
        let Contents { fields, rest, readers, .. } = &mut self.all[class];
        let part = match key {
            Some(key) if fields.len() < MAX_FIELDS || fields.contains_key(&key) => {
                fields.entry(key).or_default()
            }
            _ => rest,
        };
        let (before, merge) = (*part, widen(part, ty));
        if *part != before {
            self.woken.extend(&*readers);
        }
        merge
    }

    fn merge(&mut self, mut pairs: Vec<(Class, Class)>) {
        while let Some((a, b)) = pairs.pop() {
            let mut pair = [self.find(a), self.find(b)];
            pair.sort_by_key(|&class| self.all[class].absorbed);
            let [gone, kept] = pair;
            if gone == kept {
                continue;
            }
            let absorbed = Contents { merged_into: Some(kept), ..Contents::default() };
            let old = std::mem::replace(&mut self.all[gone], absorbed);
            let parts =
                old.fields.into_iter().map(|(key, ty)| (Some(key), ty)).chain([(None, old.rest)]);
            parts.for_each(|(key, ty)| pairs.extend(self.widen_part(kept, key, ty)));
            self.add_keys(kept, old.keys);

            let contents = &mut self.all[kept];
            let shared =
                contents.layout.iter().zip(&old.layout).take_while(|(a, b)| a == b).count();
            contents.layout.truncate(shared);
            contents.stored_fields.extend(old.stored_fields);
            contents.absorbed += old.absorbed + 1;
            contents.is_foreign |= old.is_foreign;
            contents.is_changed |= old.is_changed;
            contents.may_outgrow_block |= old.may_outgrow_block;
            self.woken.extend(&old.readers);
            contents.readers.extend(old.readers);
        }
    }
}

/// Gives the two classes, if both types have one.
fn widen(into: &mut Type, from: Type) -> Option<(Class, Class)> {
    let classes = into.class.zip(from.class);
    *into = Type { tags: into.tags | from.tags, class: into.class.or(from.class) };
    classes
}
