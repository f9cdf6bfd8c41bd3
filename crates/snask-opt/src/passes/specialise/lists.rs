//! The cases of built-ins on lists.

use snask_abi::Storage;
use snask_hir::Builtin;
use snask_ir::{Cond, IntOp, Op, Tags, Value};

use super::bounds::attach;
use super::dispatch::Join;
use super::elements::{Collection, Spot};
use super::specialiser::Specialiser;
use crate::passes::infer::range_propagation::is_small;

/// What a list from JSON or Python may have, likeliest first.
pub const FOREIGN_STORAGES: [Storage; 5] =
    [Storage::Objects, Storage::Values, Storage::Ints, Storage::Floats, Storage::Bools];

impl Specialiser<'_> {
    pub(super) fn new_list(&mut self, elements: &[Value]) -> Option<Value> {
        let ty = self.result_type();
        let storage = self.source.classes.storage(ty.class?)?;
        self.point_after();
        Some(self.code.value(Op::NewList(storage), elements, ty))
    }

    pub(super) fn on_list(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let list = args[0];
        let length = self.list_length(list);
        match builtin {
            Builtin::Length | Builtin::LoopSize | Builtin::LoopEnd => Some(length),
            Builtin::LoopSeek => Some(args[1]),
            Builtin::LoopItem => {
                let spot = Spot { position: args[1], key: None, is_fixed: false };
                self.by_storage(list, false, |this, list| this.load(list, spot))
            }
            Builtin::Index => {
                let spot = self.list_spot(list, args[1], length)?;
                self.by_storage(list, false, |this, list| this.load(list, spot))
            }
            Builtin::SetIndex => {
                let spot = self.list_spot(list, args[1], length)?;
                self.by_storage(list, false, |this, list| {
                    let value = this.fit_storage(args[2], list.storage, true);
                    Some(this.store(list, spot, value, Tags::EMPTY))
                })
            }
            Builtin::Append => self.by_storage(list, true, |this, list| {
                let value = this.fit_storage(args[1], list.storage, false);
                this.code.effect(Op::Push(list.storage), &[list.value, value]);
                Some(this.done())
            }),
            Builtin::Pluck => {
                let (index, minus_one) = (self.int(args[1])?, self.code.int(-1));
                let position = self.position(index, length);
                let last = self.code.value(Op::Int(IntOp::Add), &[length, minus_one], Tags::INT);
                let is_last = self.code.compare(Cond::Equal, position, last);
                self.fall_back_unless(is_last);
                self.by_storage(list, false, |this, list| {
                    let [stored, wanted] = this.element_types(list, None)?;
                    let element = this.code.value(Op::Pop(list.storage), &[list.value], stored);
                    attach(
                        this.code.function,
                        element,
                        this.source.bounds.element(this.class(list.value), None),
                    );
                    Some(this.finish_effect(element, wanted))
                })
            }
            _ => None,
        }
    }

    pub(super) fn position(&mut self, index: Value, length: Value) -> Value {
        self.code.checked(Op::Position, &[index, length], Tags::INT, self.fail())
    }

    fn list_spot(&mut self, list: Value, index: Value, length: Value) -> Option<Spot> {
        let index = self.int(index)?;
        Some(self.spot(list, index, |this| this.position(index, length)))
    }

    /// A value as an element of a storage. One that does not fit widens the list, which happens once,
    /// so it may be left to exact code: a call here would keep the loop from trusting any storage.
    fn fit_storage(&mut self, value: Value, storage: Storage, resumes: bool) -> Value {
        let (ty, held) = (self.code.function.ty(value), Tags::held_by(storage));
        if ty.tags.within(held) {
            return value;
        }
        let fits = self.code.value(Op::HasTag(held), &[value], Tags::BOOL);
        if resumes {
            self.code.guard(fits, self.resume());
        } else {
            self.fall_back_unless(fits);
        }
        self.code.value(Op::Narrow, &[value], ty.with(held))
    }

    /// Makes a case for each storage that the list may have.
    fn by_storage(
        &mut self,
        list: Value,
        may_be_empty: bool,
        case: impl Fn(&mut Self, Collection) -> Option<Value>,
    ) -> Option<Value> {
        let expected = self.source.classes.storage(self.class(list));
        let seen_as =
            |storage| Collection { value: list, storage, is_guessed: expected != Some(storage) };
        let may_be_widened = !is_small(self.source.bounds.element(self.class(list), None));
        let storages: &[Storage] = match expected {
            None if self.gives_container() && self.has_second_version() => &[Storage::Objects],
            None => &FOREIGN_STORAGES,
            Some(Storage::Ints) if may_be_widened && self.has_second_version() => &[Storage::Ints],
            Some(Storage::Ints) if may_be_widened => &[Storage::Ints, Storage::Values],
            Some(storage) => return case(self, seen_as(storage)),
        };
        if let [storage] = *storages {
            let holds = self.has_storage(list, storage);
            self.code.guard(holds, self.resume());
            return case(self, seen_as(storage));
        }
        let mut join = Join::new(&mut self.code);
        for (tried, &storage) in storages.iter().enumerate() {
            let mut others = None;
            if tried + 1 < storages.len() {
                let (this, rest) = (self.code.new_block(), self.code.new_block());
                self.code.function[rest].cold |= expected.is_some() || storage == Storage::Floats;
                let has_it = self.has_storage(list, storage);
                self.code.branch(has_it, this, rest);
                (self.code.block, others) = (this, Some(rest));
            } else if may_be_empty {
                // A list that has never had an element has no storage yet.
                let has_it = self.has_storage(list, storage);
                self.fall_back_unless(has_it);
            } else if expected.is_none() {
                let has_it = self.has_storage(list, storage);
                self.code.guard(has_it, self.resume());
            }
            let result = case(self, seen_as(storage));
            self.end_case(&mut join, result);
            self.code.block = others.unwrap_or(self.code.block);
        }
        Some(join.finish(&mut self.code))
    }

    fn has_storage(&mut self, list: Value, storage: Storage) -> Value {
        self.code.value(Op::HasStorage(storage), &[list], Tags::BOOL)
    }
}
