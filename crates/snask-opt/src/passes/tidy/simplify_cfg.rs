//! Control-flow simplification, with jump threading and dead-code elimination.
//!
//! Assumes nothing. Ensures that no branch is on a constant, that straight runs of blocks are one
//! block, that no block parameter has only one value or more tags than its values, and that no
//! dead code is left. An edge that passes a constant to a test of it goes straight to the outcome.
//!
//! ```text
//! b0: jump b1(true)
//! b1(c): branch c ? b2 : b3    =>    b0: jump b2
//! ```

use cranelift_entity::{EntitySet, SecondaryMap};
use snask_ir::analysis::Cfg;
use snask_ir::{Block, Const, Edge, Function, Op, Tags, Terminator, Tier, Value, ssa};

use crate::edit::Renames;

pub fn run(function: &mut Function) {
    loop {
        let mut changed = fold_branches(function);
        changed |= remove_redundant_params(function);
        merge_blocks(function);
        ssa::remove_dead_code(function);
        changed |= skip_empty_blocks(function);
        if !changed {
            return narrow_params(function);
        }
    }
}

fn fold_branches(function: &mut Function) -> bool {
    let mut negated = SecondaryMap::<Value, Option<Value>>::new();
    for inst in function.insts() {
        if let (Op::Not, Some(result)) = (inst.op, inst.result) {
            negated[result] = Some(inst.args[0]);
        }
    }
    let mut changed = false;
    for block in function.blocks.keys() {
        let Terminator::Branch(condition, [then, otherwise]) = &function[block].end else {
            continue;
        };
        function[block].end = match (function.as_const(*condition), negated[*condition]) {
            (Some(Const::Bool(false)), _) => Terminator::Jump(otherwise.clone()),
            (Some(_), _) => Terminator::Jump(then.clone()),
            _ if then == otherwise => Terminator::Jump(then.clone()),
            (_, Some(opposite)) => Terminator::Branch(opposite, [otherwise.clone(), then.clone()]),
            _ => continue,
        };
        changed = true;
    }
    changed
}

fn remove_redundant_params(function: &mut Function) -> bool {
    let cfg = Cfg::pruning(function);
    let mut inputs = SecondaryMap::<Value, Vec<Value>>::new();
    for edge in cfg.order.iter().flat_map(|&block| function[block].end.edges()) {
        function[edge.to]
            .params
            .iter()
            .zip(&edge.args)
            .for_each(|(&param, &arg)| inputs[param].push(arg));
    }
    let mut renames = Renames::default();
    let mut changed = false;
    for &param in cfg.order[1..].iter().flat_map(|&block| &function[block].params) {
        let mut others =
            inputs[param].iter().map(|&arg| renames.resolve(arg)).filter(|&arg| arg != param);
        if let Some(only) = others.next().filter(|&first| others.all(|other| other == first)) {
            renames.insert(param, only);
            changed = true;
        }
    }
    if changed {
        ssa::retain_params(function, |param| renames.resolve(param) == param);
        function.map_uses(|value| renames.resolve(value));
    }
    changed
}

fn merge_blocks(function: &mut Function) {
    let cfg = Cfg::of(function);
    for &block in &cfg.order {
        while let Terminator::Jump(edge) = &function[block].end
            && let next = edge.to
            && edge.args.is_empty()
            && cfg.predecessors(next).len() == 1
        {
            let next = std::mem::take(&mut function[next]);
            // A block that only names a type on the way to a rare case is part of that case.
            let only_narrows = function[block].insts.iter().all(|inst| inst.op == Op::Narrow);
            function[block].cold |= next.cold && only_narrows && function.tier == Tier::Fast;
            function[block].insts.extend(next.insts);
            function[block].end = next.end;
        }
    }
}

fn skip_empty_blocks(function: &mut Function) -> bool {
    let cfg = Cfg::of(function);
    let skippable = skippable_blocks(function, &cfg);
    let mut changed = false;
    // Backwards, so that the edges out of an empty block are final before it is skipped.
    for &block in cfg.order.iter().rev() {
        for index in 0..function[block].end.edges().len() {
            let edge = &function[block].end.edges()[index];
            if let Some(onward) =
                skippable.contains(edge.to).then(|| onward_edge(function, edge)).flatten()
            {
                function[block].end.edges_mut()[index] = onward;
                changed = true;
            }
        }
    }
    changed
}

/// The blocks that do nothing, head no loop, and whose parameters no other block uses.
fn skippable_blocks(function: &Function, cfg: &Cfg) -> EntitySet<Block> {
    let mut skippable = EntitySet::new();
    let mut home = SecondaryMap::<Value, Option<Block>>::new();
    for &block in &cfg.order {
        let data = &function[block];
        if data.insts.is_empty() && !cfg.is_loop_header(block) {
            skippable.insert(block);
            data.params.iter().for_each(|&param| home[param] = Some(block));
        }
        for definer in
            data.uses().filter_map(|value| home[value]).filter(|&definer| definer != block)
        {
            skippable.remove(definer);
        }
    }
    skippable
}

/// Where an edge into an empty block is sure to go next.
fn onward_edge(function: &Function, edge: &Edge) -> Option<Edge> {
    let data = &function[edge.to];
    let passed = |value| {
        data.params.iter().position(|&param| param == value).map_or(value, |at| edge.args[at])
    };
    let onward = match &data.end {
        Terminator::Jump(onward) => onward,
        Terminator::Branch(condition, edges) => {
            &edges[usize::from(function.as_const(passed(*condition))? == Const::Bool(false))]
        }
        Terminator::Return(_) | Terminator::Unreachable => return None,
    };
    Some(Edge { to: onward.to, args: onward.args.iter().copied().map(passed).collect() })
}

fn narrow_params(function: &mut Function) {
    let order = Cfg::of(function).order.clone();
    let params =
        Vec::from_iter(order[1..].iter().flat_map(|&block| function[block].params.clone()));
    let mut found = SecondaryMap::<Value, Option<Tags>>::new();
    params.iter().for_each(|&param| found[param] = Some(Tags::EMPTY));
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for edge in order.iter().flat_map(|&block| function[block].end.edges()) {
            for (&param, &arg) in function[edge.to].params.iter().zip(&edge.args) {
                let tags = found[param].map(|tags| tags | found[arg].unwrap_or(function.tags(arg)));
                changed |= std::mem::replace(&mut found[param], tags) != tags;
            }
        }
    }
    for param in params {
        function.set_type(param, function.ty(param).with(found[param].unwrap_or_default()));
    }
}
