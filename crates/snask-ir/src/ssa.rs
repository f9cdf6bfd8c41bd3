//! Into SSA form and, for a moment, out of it.
//!
//! A pass that copies code or adds ways into it first [demotes](demote) the values concerned to
//! slots, which need no dominance, and [promotes](promote_slots) them again when it is done.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::analysis::{Cfg, Visit};
use crate::{Block, Const, Function, Inst, Op, Slot, Value};

/// Gives each value a slot, which its definition sets and every use in another block gets.
pub fn demote(
    function: &mut Function,
    values: impl IntoIterator<Item = Value>,
) -> FxHashMap<Value, Slot> {
    let mut slots = FxHashMap::default();
    for value in values {
        slots.entry(value).or_insert_with(|| function.slots.push(function.ty(value)));
    }
    let set = |value: &Value| Some(Inst::new(None, Op::Set(*slots.get(value)?), &[*value], None));
    for block in function.blocks.keys() {
        let mut data = std::mem::take(&mut function[block]);
        let own: SmallVec<[Value; 8]> =
            data.definitions().filter(|v| slots.contains_key(v)).collect();
        let mut here: FxHashMap<Value, Value> = own.iter().map(|&value| (value, value)).collect();
        let mut insts = Vec::from_iter(data.params.iter().filter_map(set));
        data.map_uses(|value| match slots.get(&value) {
            Some(&slot) => *here.entry(value).or_insert_with(|| {
                let copy = function.new_value(function.ty(value));
                insts.push(Inst::new(Some(copy), Op::Get(slot), &[], None));
                copy
            }),
            None => value,
        });
        for inst in data.insts {
            let store = inst.result.as_ref().and_then(set);
            insts.push(inst);
            insts.extend(store);
        }
        data.insts = insts;
        function[block] = data;
    }
    slots
}

/// Replaces every slot by block parameters. A slot starts unset.
pub fn promote_slots(function: &mut Function) {
    let cfg = Cfg::pruning(function);
    let merged = add_params(function, &cfg);
    let unset = function.constant(Const::Unset);
    let mut current = SecondaryMap::<Slot, Value>::with_default(unset);
    let mut replaced = SecondaryMap::<Value, Option<Value>>::new();
    let (mut undo, mut marks) = (Vec::new(), Vec::new());
    for visit in cfg.walk() {
        let Visit::Enter(block) = visit else {
            let mark = marks.pop().expect("a block is left after it is entered");
            undo.drain(mark..).rev().for_each(|(slot, value)| current[slot] = value);
            continue;
        };
        marks.push(undo.len());
        for &(slot, param) in &merged[block] {
            undo.push((slot, std::mem::replace(&mut current[slot], param)));
        }
        let data = &mut function[block];
        data.insts.retain_mut(|inst| {
            inst.map_uses(|value| replaced[value].unwrap_or(value));
            match (inst.op, inst.result) {
                (Op::Get(slot), Some(result)) => replaced[result] = Some(current[slot]),
                (Op::Set(slot), _) => {
                    undo.push((slot, std::mem::replace(&mut current[slot], inst.args[0])))
                }
                _ => return true,
            }
            false
        });
        data.end.map_uses(|value| replaced[value].unwrap_or(value));
        for edge in data.end.edges_mut() {
            edge.args.extend(merged[edge.to].iter().map(|&(slot, _)| current[slot]));
        }
    }
    function.slots.clear();
    remove_dead_code(function);
}

type Marks = SecondaryMap<Block, Option<Slot>>;

/// Adds a parameter wherever two values of a slot meet and one is still to be read: at the iterated
/// dominance frontier of the blocks that set it.
fn add_params(function: &mut Function, cfg: &Cfg) -> SecondaryMap<Block, Vec<(Slot, Value)>> {
    let frontiers = dominance_frontiers(cfg);
    let (mut setters, mut readers) =
        (SecondaryMap::<Slot, Vec<Block>>::new(), SecondaryMap::<Slot, Vec<Block>>::new());
    for &block in &cfg.order {
        for inst in &function[block].insts {
            match inst.op {
                Op::Set(slot) => setters[slot].push(block),
                Op::Get(slot) if setters[slot].last() != Some(&block) => readers[slot].push(block),
                _ => {}
            }
        }
    }
    let mut merged = SecondaryMap::<Block, Vec<(Slot, Value)>>::new();
    // Each block is marked with the last slot that it sets, and the last that is live into it.
    let (mut sets, mut live) = (Marks::new(), Marks::new());
    for slot in function.slots.keys() {
        setters[slot].iter().for_each(|&block| sets[block] = Some(slot));
        let mut pending = std::mem::take(&mut readers[slot]);
        while let Some(block) = pending.pop() {
            if live[block].replace(slot) != Some(slot) {
                pending.extend(
                    cfg.predecessors(block).iter().filter(|&&from| sets[from] != Some(slot)),
                );
            }
        }
        pending.append(&mut setters[slot]);
        while let Some(block) = pending.pop() {
            for &join in &frontiers[block] {
                if live[join].take_if(|&mut needed| needed == slot).is_some() {
                    merged[join].push((slot, function.new_param(join, function.slots[slot])));
                    pending.push(join);
                }
            }
        }
    }
    merged
}

fn dominance_frontiers(cfg: &Cfg) -> SecondaryMap<Block, SmallVec<[Block; 2]>> {
    let mut frontiers = SecondaryMap::<Block, SmallVec<[Block; 2]>>::new();
    for &join in &cfg.order {
        for &from in cfg.predecessors(join) {
            let mut runner = Some(from);
            while let Some(block) = runner
                && runner != cfg.immediate_dominator(join)
                && frontiers[block].last() != Some(&join)
            {
                frontiers[block].push(join);
                runner = cfg.immediate_dominator(block);
            }
        }
    }
    frontiers
}

/// Removes the instructions and block parameters that nothing needed depends on.
pub fn remove_dead_code(function: &mut Function) {
    let mut inputs = SecondaryMap::<Value, SmallVec<[Value; 4]>>::new();
    let mut pending = function.params().to_vec();
    for data in function.blocks.values() {
        for inst in &data.insts {
            match inst.result {
                Some(result) if !inst.is_needed() => inputs[result].extend(inst.uses()),
                _ => pending.extend(inst.uses().chain(inst.result)),
            }
        }
        pending.extend(data.end.operand());
        for edge in data.end.edges() {
            let params = &function[edge.to].params;
            params.iter().zip(&edge.args).for_each(|(&param, &arg)| inputs[param].push(arg));
        }
    }
    let mut live = EntitySet::<Value>::new();
    while let Some(value) = pending.pop() {
        if live.insert(value) {
            pending.extend(&inputs[value]);
        }
    }
    retain_params(function, |param| live.contains(param));
    for data in function.blocks.values_mut() {
        data.insts.retain(|inst| inst.result.is_none_or(|result| live.contains(result)));
    }
}

/// Removes the block parameters that are not to be kept, with their arguments.
pub fn retain_params(function: &mut Function, keep: impl Fn(Value) -> bool) {
    for block in function.blocks.keys() {
        let mut end = std::mem::take(&mut function[block].end);
        for edge in end.edges_mut() {
            let mut params = function[edge.to].params.iter();
            edge.args.retain(|_| params.next().is_some_and(|&param| keep(param)));
        }
        function[block].end = end;
    }
    function.blocks.values_mut().for_each(|data| data.params.retain(|&param| keep(param)));
}
