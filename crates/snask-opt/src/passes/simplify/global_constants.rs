//! Definite assignment and constant propagation for globals, across calls.
//!
//! Assumes that only `SaveGlobals` or a store of `unset` takes a global's value away. Ensures that a
//! load which a store precedes on every path cannot give `unset`, and that it is replaced by a
//! constant if that constant is all that is ever stored.
//!
//! ```text
//! top level:  StoreGlobal size(8); call f
//! f:          v = LoadGlobal size; return v    =>    return 8
//! ```

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use snask_hir::strongly_connected;
use snask_ir::analysis::{Cfg, Visit};
use snask_ir::{Const, FuncId, Function, GlobalId, Inst, Module, Op, Tags, Terminator};

use crate::edit::{Rewrite, rewrite};

type Globals = EntitySet<GlobalId>;

/// All that is stored in a global.
#[derive(Clone, Copy, Default, PartialEq)]
enum Stored {
    #[default]
    Nothing,
    Only(Const),
    Values,
    /// It is `zap`ped or set aside somewhere.
    AlsoUnset,
}

/// Tells whether it found a new use of a constant.
pub fn run(module: &mut Module) -> bool {
    let stored = stored(module);
    let components = strongly_connected(&module.call_graph());
    let members = |component: &[usize]| Vec::from_iter(component.iter().copied().map(FuncId::new));

    let mut set_by_call = SecondaryMap::<FuncId, Globals>::new();
    for id in components.iter().flat_map(|component| members(component)) {
        set_by_call[id] = walk(&module.functions[id], Globals::new(), &set_by_call, |_, _| {});
    }

    let mut found_constant = false;
    let mut set_on_entry = SecondaryMap::<FuncId, Option<Globals>>::new();
    for component in components.iter().rev().map(|component| members(component)) {
        let mut on_entry = None;
        let entries = component.iter().filter_map(|&id| set_on_entry[id].as_ref());
        entries.for_each(|set| intersect(&mut on_entry, set));
        for id in component {
            let function = &mut module.functions[id];
            let mut sure = EntitySet::new();
            walk(function, on_entry.clone().unwrap_or_default(), &set_by_call, |inst, set| {
                match inst.op {
                    Op::Call(callee) => intersect(&mut set_on_entry[callee], set),
                    Op::LoadGlobal(global)
                        if set.contains(global) && stored[global] != Stored::AlsoUnset =>
                    {
                        sure.extend(inst.result);
                    }
                    _ => {}
                }
            });
            rewrite(function, |rewriter, inst| {
                if let (Op::LoadGlobal(global), Some(result)) = (inst.op, inst.result)
                    && sure.contains(result)
                {
                    if let Stored::Only(constant) = stored[global] {
                        found_constant = true;
                        return Rewrite::Use(rewriter.code.constant(constant));
                    }
                    rewriter.code.function.set_type(result, Tags::ANY.into());
                }
                Rewrite::Keep
            });
        }
    }
    found_constant
}

fn stored(module: &Module) -> SecondaryMap<GlobalId, Stored> {
    let mut stored = SecondaryMap::new();
    for function in module.functions.values() {
        for inst in function.insts() {
            if let Op::SaveGlobals(first, count) = inst.op {
                let saved = (first.index()..).take(count as usize).map(GlobalId::new);
                saved.for_each(|global| stored[global] = Stored::AlsoUnset);
            }
            let Op::StoreGlobal(global, _) = inst.op else { continue };
            stored[global] = match (stored[global], function.as_const(inst.args[0])) {
                (Stored::AlsoUnset, _) | (_, Some(Const::Unset)) => Stored::AlsoUnset,
                (Stored::Nothing, Some(constant)) => Stored::Only(constant),
                (Stored::Only(first), Some(constant)) if first == constant => Stored::Only(first),
                _ => Stored::Values,
            };
        }
    }
    stored
}

/// Shows `visit` each instruction with the globals that the code which dominates it has set.
/// Gives those that are set at every return.
fn walk(
    function: &Function,
    mut set: Globals,
    set_by_call: &SecondaryMap<FuncId, Globals>,
    mut visit: impl FnMut(&Inst, &Globals),
) -> Globals {
    let mut on_return = None;
    let mut added_by_block: Vec<Vec<GlobalId>> = Vec::new();
    for step in Cfg::of(function).walk() {
        let Visit::Enter(block) = step else {
            added_by_block.pop().into_iter().flatten().for_each(|global| _ = set.remove(global));
            continue;
        };
        let mut added = Vec::new();
        for inst in &function[block].insts {
            visit(inst, &set);
            match inst.op {
                Op::StoreGlobal(global, _)
                    if !function.tags(inst.args[0]).overlaps(Tags::UNSET) =>
                {
                    added.extend(set.insert(global).then_some(global));
                }
                Op::Call(callee) => {
                    added.extend(set_by_call[callee].iter().filter(|&global| set.insert(global)))
                }
                _ => {}
            }
        }
        if let Terminator::Return(_) = function[block].end {
            intersect(&mut on_return, &set);
        }
        added_by_block.push(added);
    }
    on_return.unwrap_or_default()
}

/// `None` stands for every global.
fn intersect(so_far: &mut Option<Globals>, set: &Globals) {
    let Some(known) = so_far else { return *so_far = Some(set.clone()) };
    let missing = Vec::from_iter(known.iter().filter(|&global| !set.contains(global)));
    missing.into_iter().for_each(|global| _ = known.remove(global));
}
