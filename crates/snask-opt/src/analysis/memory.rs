//! What is known to be in memory at one place in a function.

use snask_abi::Storage;
use snask_ir::{Access, Const, Function, Inst, Op, Place, Routine, Tags, Value, Writes};

/// More facts remove more loads, but every write looks at them all. The oldest are dropped first.
const MAX_FACTS: usize = 96;
/// How many of those one literal may take.
const MAX_ELEMENTS: i64 = 8;

/// A way to read one part of memory.
#[derive(Clone, Copy, PartialEq)]
enum Address {
    Element { collection: Value, position: Value, storage: Storage },
    Other(Op, [Option<Value>; 2]),
}

#[derive(Clone, Default)]
pub struct KnownMemory {
    facts: Vec<(Address, Place, Value)>,
}

impl KnownMemory {
    pub fn is_empty(&self) -> bool {
        self.facts.is_empty()
    }

    /// What is in the memory that an instruction reads or stores to.
    pub fn content(&self, inst: &Inst) -> Option<Value> {
        let address = Address::of(inst);
        self.facts.iter().rev().find(|fact| fact.0 == address).map(|fact| fact.2)
    }

    /// The position at which a dict, as it still is, was seen to have a key.
    pub fn position_of_key(&self, dict: Value, is_key: impl Fn(Value) -> bool) -> Option<Value> {
        self.facts.iter().rev().find_map(|&(address, _, content)| match address {
            Address::Other(Op::KeyAt, [Some(owner), position])
                if owner == dict && is_key(content) =>
            {
                position
            }
            _ => None,
        })
    }

    pub fn forget(&mut self, writes: &Writes) {
        if !writes.is_empty() {
            self.facts.retain(|&(_, place, _)| !writes.touches(place));
        }
    }

    pub fn learn(&mut self, inst: &Inst, function: &mut Function) {
        self.learn_elements(inst, function);
        let address = Address::of(inst);
        match (inst.op, inst.reads(function), inst.result) {
            (_, Some(place), Some(result)) => self.add(address, place, result),
            (Op::StoreGlobal(global, _), ..) => {
                self.add(address, Place::Global(global), inst.args[0])
            }
            (Op::Store(access, _), ..) => {
                self.add(
                    address,
                    Place::Element(function.ty(inst.args[0]).class, access.key),
                    inst.args[3],
                );
            }
            (Op::Routine(routine), _, Some(position)) if routine.adds_key() => {
                let [dict, key] = [inst.args[0], inst.args[1]];
                // A NaN is added, but never found.
                let search = match function.tags(key) {
                    Tags::INT => Routine::DictFindInt,
                    Tags::STR | Tags::CHAR => Routine::DictFindStr,
                    _ => return,
                };
                let address = Address::Other(Op::Routine(search), [Some(dict), Some(key)]);
                self.add(address, Place::Shape(function.ty(dict).class), position);
            }
            (Op::NewList(storage), _, Some(list)) => {
                self.add(
                    Address::Other(Op::HasStorage(storage), [Some(list), None]),
                    Place::Storage(function.ty(list).class),
                    function.constant(Const::Bool(true)),
                );
                let length = function.constant(Const::Int(inst.args.len() as i64));
                self.add(
                    Address::Other(Op::Length, [Some(list), None]),
                    Place::Shape(function.ty(list).class),
                    length,
                );
            }
            _ => {}
        }
    }

    fn learn_elements(&mut self, literal: &Inst, function: &mut Function) {
        let (storage, collection) = match (literal.op, literal.result) {
            (Op::NewList(storage), Some(list)) => (storage, list),
            (Op::NewRecord(..), Some(record)) => (Storage::Values, record),
            _ => return,
        };
        for (position, &element) in (0..MAX_ELEMENTS).zip(&literal.args) {
            let position = function.constant(Const::Int(position));
            let place = Place::Element(function.ty(collection).class, None);
            self.add(Address::Element { collection, position, storage }, place, element);
        }
    }

    fn add(&mut self, address: Address, place: Place, content: Value) {
        if self.facts.len() == MAX_FACTS {
            self.facts.remove(0);
        }
        self.facts.push((address, place, content));
    }
}

impl Address {
    fn of(inst: &Inst) -> Address {
        match inst.op {
            Op::Load(Access { storage, .. }) | Op::Store(Access { storage, .. }, _) => {
                Address::Element { collection: inst.args[0], position: inst.args[2], storage }
            }
            Op::StoreGlobal(global, _) => Address::Other(Op::LoadGlobal(global), [None; 2]),
            op => Address::Other(op, [0, 1].map(|index| inst.args.get(index).copied())),
        }
    }
}
