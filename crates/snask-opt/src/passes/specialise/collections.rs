//! The cases of built-ins on lists and dicts.

use rustc_hash::FxHashSet;
use snask_abi::Storage;
use snask_hir::Builtin;
use snask_ir::{Access, Class, Cond, Const, Function, IntOp, Key, Op, Routine, Tags, Type, Value};

use super::specialiser::Specialiser;

/// The values that the function reads a dict with, or may.
pub fn keys_looked_up(generic: &Function) -> FxHashSet<Value> {
    let is_lookup =
        |op| matches!(op, Op::Builtin(Builtin::Index | Builtin::Contains | Builtin::GetOr));
    generic.insts().filter(|inst| is_lookup(inst.op)).map(|inst| inst.args[1]).collect()
}

/// An element that is known to be there.
struct Element {
    collection: Value,
    position: Value,
    access: Access,
}

impl Specialiser<'_> {
    fn class(&self, collection: Value) -> Class {
        self.code.function.ty(collection).class.expect("inference gives every collection a class")
    }

    pub(super) fn new_list(&mut self, elements: &[Value]) -> Option<Value> {
        let ty = self.result_type();
        let storage = self.classes.storage(ty.class?)?;
        self.point_after();
        Some(self.code.value(Op::NewList(storage), elements, ty))
    }

    pub(super) fn on_list(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let list = args[0];
        let length = self.code.value(Op::Length, &[list], Tags::INT);
        match builtin {
            Builtin::Length | Builtin::LoopSize | Builtin::LoopEnd => Some(length),
            Builtin::LoopSeek => Some(args[1]),
            Builtin::LoopItem => {
                let access =
                    Access { storage: self.storage(list)?, key: None, always_present: false };
                self.load(Element { collection: list, position: args[1], access })
            }
            Builtin::Index => {
                self.list_element(list, args[1], length).and_then(|element| self.load(element))
            }
            Builtin::SetIndex => self
                .list_element(list, args[1], length)
                .map(|element| self.store(element, args[2], Tags::EMPTY)),
            Builtin::Append => {
                let storage = self.storage(list)?;
                if storage == Storage::Ints {
                    self.stored_tags(list, None);
                }
                self.code.effect(Op::Push(storage), args);
                Some(self.done())
            }
            Builtin::Pluck => {
                let (storage, position) = (self.storage(list)?, self.position(args[1], length)?);
                let (ty, minus_one) = (self.element_type(list, None)?, self.code.int(-1));
                let last = self.code.value(Op::Int(IntOp::Add), &[length, minus_one], Tags::INT);
                let is_last = self.code.compare(Cond::Equal, position, last);
                self.fall_back_unless(is_last);
                let stored = ty.with(self.stored_tags(list, None) & ty.exact().tags);
                let element = self.code.value(Op::Pop(storage), &[list], stored);
                Some(self.finish_effect(element, ty))
            }
            _ => None,
        }
    }

    fn storage(&self, list: Value) -> Option<Storage> {
        self.classes.storage(self.class(list))
    }

    /// The tags that an element may really have, once it is known whether an int may be big.
    fn stored_tags(&mut self, collection: Value, key: Option<Key>) -> Tags {
        let class = self.class(collection);
        let tags = self.classes.element_tags(class, key);
        let Some(flag) = self.classes.big_flag(class).filter(|_| tags.overlaps(Tags::INT)) else {
            return tags.exact();
        };
        let holds = self.code.value(Op::AllSmall(flag), &[], Tags::BOOL);
        self.code.guard(holds, self.resume());
        tags
    }

    pub(super) fn position(&mut self, index: Value, length: Value) -> Option<Value> {
        let index = self.int(index)?;
        Some(self.code.checked(Op::Position, &[index, length], Tags::INT, self.fail()))
    }

    fn list_element(&mut self, list: Value, index: Value, length: Value) -> Option<Element> {
        let storage = self.storage(list)?;
        let index = self.int(index)?;
        self.element(list, storage, index, |this| this.position(index, length))
    }

    /// `find` gives the position, unless the class of the collection fixes it.
    fn element(
        &mut self,
        collection: Value,
        storage: Storage,
        key: Value,
        find: impl FnOnce(&mut Self) -> Option<Value>,
    ) -> Option<Element> {
        let key = self.code.function.as_key(key);
        let fixed = key.and_then(|key| self.classes.fixed_position(self.class(collection), key));
        let position =
            fixed.map(|position| self.code.int(position as i64)).or_else(|| find(self))?;
        Some(Element {
            collection,
            position,
            access: Access { storage, key, always_present: fixed.is_some() },
        })
    }

    fn element_type(&self, collection: Value, key: Option<Key>) -> Option<Type> {
        let tags = self.classes.element_tags(self.class(collection), key) & self.result_type().tags;
        (!tags.is_empty()).then(|| self.result_type().with(tags))
    }

    fn buffer(&mut self, collection: Value) -> Value {
        let is_inline = self.classes.has_inline_elements(self.class(collection));
        self.code.value(
            if is_inline { Op::InlineBuffer } else { Op::Buffer },
            &[collection],
            Tags::RAW,
        )
    }

    fn load(&mut self, Element { collection, position, access }: Element) -> Option<Value> {
        let ty = self.element_type(collection, access.key)?;
        let loaded = ty.with(self.stored_tags(collection, access.key) & ty.exact().tags);
        let buffer = self.buffer(collection);
        let element = self.code.value(Op::Load(access), &[collection, buffer, position], loaded);
        Some(self.keep_small(element, ty, self.resume()))
    }

    /// `filler` is what the element may be if it has only just been added.
    fn store(
        &mut self,
        Element { collection, position, access }: Element,
        value: Value,
        filler: Tags,
    ) -> Value {
        let present = self.stored_tags(collection, access.key) | filler;
        let buffer = self.buffer(collection);
        self.code.effect(Op::Store(access, present), &[collection, buffer, position, value]);
        self.done()
    }

    pub(super) fn on_dict(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let dict = args[0];
        if matches!(builtin, Builtin::Length | Builtin::LoopSize) {
            return Some(self.routine(Routine::DictLength, &[dict]));
        }
        let key = *args.get(1).filter(|&&key| self.tags(key).within(Tags::KEY))?;
        match builtin {
            Builtin::Contains => Some(self.find(dict, key).1),
            Builtin::Index => {
                let element = self.element(dict, Storage::Values, key, |this| {
                    let (position, is_found) = this.find(dict, key);
                    this.code.guard(is_found, this.fail());
                    Some(position)
                })?;
                self.load(element)
            }
            Builtin::GetOr => {
                let (position, is_found) = self.find(dict, key);
                let element = self.element(dict, Storage::Values, key, |_| Some(position))?;
                Some(self.either(
                    is_found,
                    |this| this.load(element).unwrap_or(args[2]),
                    |_| args[2],
                ))
            }
            Builtin::SetIndex | Builtin::Put => {
                // Its check must come before the key is added. The one after is then known to pass.
                self.stored_tags(dict, self.code.function.as_key(key));
                let element = self.element(dict, Storage::Values, key, |this| {
                    Some(this.find_or_add(dict, key))
                })?;
                let filler = if element.access.always_present { Tags::EMPTY } else { Tags::NONE };
                Some(self.store(element, args[2], filler))
            }
            _ => None,
        }
    }

    /// The position of a key, and whether it has one.
    fn find(&mut self, dict: Value, key: Value) -> (Value, Value) {
        let routine = match self.tags(key) {
            Tags::INT => Routine::DictFindInt,
            Tags::STR | Tags::CHAR => Routine::DictFindStr,
            _ => Routine::DictFind,
        };
        let position = self.routine(routine, &[dict, key]);
        (position, self.test(position, Cond::GreaterOrEqual, Const::Int(0)))
    }

    fn find_or_add(&mut self, dict: Value, key: Value) -> Value {
        let add = |this: &mut Self| this.routine(Routine::DictInsert, &[dict, key]);
        if !self.looked_up.contains(&self.current().args[1]) {
            return add(self);
        }
        // This search is likely to have been made already, and then costs nothing.
        let (position, is_found) = self.find(dict, key);
        self.either(is_found, |_| position, add)
    }
}
