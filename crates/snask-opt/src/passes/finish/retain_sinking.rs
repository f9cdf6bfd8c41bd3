//! Code motion for counts: a reference is taken only on the paths where something could free the object.
//!
//! A value that is read from a collection gets a reference if any path overwrites its place while it
//! is in use. Most paths do not. Assumes that counts have been inserted. Ensures that the reference is
//! taken before anything is released, stored over or called.
//!
//! ```text
//! v = Load(node); Retain(v)            v = Load(node)
//! if c: f(); use(v); Release(v)   =>   if c: Retain(v); f(); use(v); Release(v)
//! else: use(v); Release(v)             else: use(v)
//! ```

use cranelift_entity::SecondaryMap;
use snask_ir::analysis::Cfg;
use snask_ir::{Block, Function, Inst, Op, Tags, Terminator, Value};

use crate::edit::Definitions;

/// More would save more counts, but each may be copied onto every edge that it reaches.
const MAX_PUT_OFF: usize = 8;

pub fn run(function: &mut Function) {
    let (cfg, definitions) = (Cfg::of(function), Definitions::of(function));
    // The references that are still to be taken at the start and at the end of each block.
    let (mut entering, mut leaving) =
        (SecondaryMap::new(), SecondaryMap::<Block, Vec<Value>>::new());
    for &block in &cfg.order {
        let mut put_off = agreed(function, &cfg, &definitions, block, &leaving);
        entering[block] = put_off.clone();
        for inst in std::mem::take(&mut function[block].insts) {
            step(function, &definitions, block, inst, &mut put_off);
        }
        if let Terminator::Return(_) = function[block].end {
            function[block].insts.extend(put_off.drain(..).map(retain));
        }
        leaving[block] = put_off;
    }
    for &block in &cfg.order {
        for (index, to) in Vec::from_iter(function[block].successors()).into_iter().enumerate() {
            let due = leaving[block].iter().copied().filter(|value| !entering[to].contains(value));
            let due = Vec::from_iter(due.map(retain));
            if !due.is_empty() {
                let middle = function.split_edge(block, index);
                function[middle].insts = due;
            }
        }
    }
}

/// What every edge into a block puts off, and none passes on.
fn agreed(
    function: &Function,
    cfg: &Cfg,
    definitions: &Definitions,
    block: Block,
    leaving: &SecondaryMap<Block, Vec<Value>>,
) -> Vec<Value> {
    let predecessors = cfg.predecessors(block);
    let Some(&first) = predecessors.first() else { return Vec::new() };
    let goes_on = |value: &Value| {
        predecessors.iter().all(|&from| {
            let edges = function[from].end.edges().iter().filter(|edge| edge.to == block);
            let mut passed = edges.flat_map(|edge| &edge.args);
            leaving[from].contains(value)
                && passed.all(|&arg| definitions.unnarrowed(arg) != definitions.unnarrowed(*value))
        })
    };
    leaving[first].iter().copied().filter(goes_on).collect()
}

fn step(
    function: &mut Function,
    definitions: &Definitions,
    block: Block,
    mut inst: Inst,
    put_off: &mut Vec<Value>,
) {
    let is_same = |a, b| definitions.unnarrowed(a) == definitions.unnarrowed(b);
    let counted = || put_off.iter().position(|&value| is_same(value, inst.args[0]));
    match inst.op {
        Op::Retain if counted().is_none() && put_off.len() < MAX_PUT_OFF => {
            return put_off.push(inst.args[0]);
        }
        Op::Release if let Some(position) = counted() => {
            put_off.remove(position);
            return;
        }
        _ => {}
    }
    let (may_free, can_resume) = (may_free(&inst, function), !inst.may_fail());
    let due = put_off.extract_if(.., |&mut value| {
        let owned = inst.exit.as_mut().filter(|_| can_resume).map(|exit| &mut exit.owned);
        function.tags(value).overlaps(may_free)
            // An exit need not give up a reference that was never taken.
            || owned.is_some_and(|owned| {
                owned.iter().position(|&it| is_same(it, value)).map(|at| owned.remove(at)).is_none()
            })
    });
    let due = Vec::from_iter(due.map(retain));
    function[block].insts.extend(due.into_iter().chain([inst]));
}

/// The kinds of object that an instruction may free, or take a reference to.
fn may_free(inst: &Inst, function: &Function) -> Tags {
    let stores_no_object =
        || inst.args.last().is_some_and(|&it| !function.tags(it).overlaps(Tags::COUNTED));
    match inst.op {
        Op::Retain => Tags::EMPTY,
        Op::Store(_, replaced) | Op::StoreGlobal(_, replaced)
            if (replaced & Tags::COUNTED).within(Tags::BIG) && stores_no_object() =>
        {
            replaced & Tags::BIG
        }
        op if op.is_repeatable() => Tags::EMPTY,
        _ => Tags::COUNTED,
    }
}

fn retain(value: Value) -> Inst {
    Inst::new(None, Op::Retain, &[value], None)
}
