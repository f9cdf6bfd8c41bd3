//! Objects of a class that is never changed, whose fields can be read from their literal wherever the
//! object may have gone, and be carried beside it through merges and loops.

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use snask_hir::Builtin;
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{Block, Function, Inst, Literals, Op, Type, Value};

use super::{Shape, join};
use crate::edit::{Rewrite, rewrite};
use crate::passes::infer::type_inference::Classes;

type Shapes = SecondaryMap<Value, Option<Shape>>;
type Fields = FxHashMap<Value, Vec<Value>>;

pub(super) fn run(function: &mut Function, classes: &Classes, literals: &Literals) {
    let cfg = Cfg::pruning(function);
    let (mut shapes, mut fields) = (Shapes::new(), Fields::default());
    for inst in function.insts() {
        if let (Some(shape), Some(made)) = (Shape::of(inst), inst.result)
            && function.ty(made).class.is_some_and(|class| !classes.is_ever_changed(class))
        {
            shapes[made] = Some(shape);
            fields.insert(made, inst.args.to_vec());
        }
    }
    let flows = flows(function, &cfg);
    spread_shapes(&mut shapes, &flows);
    add_field_params(function, &cfg, &shapes, &mut fields);
    make_once_at_the_end(function, &cfg, &shapes, &fields, literals);

    // A field may itself be the result of an earlier read.
    let mut read = FxHashMap::<Value, Value>::default();
    rewrite(function, |rewriter, inst| {
        let Some(field) = field_read(inst, &shapes, rewriter.code.function, literals) else {
            return Rewrite::Keep;
        };
        let value = fields[&inst.args[0]][field];
        let value = read.get(&value).copied().unwrap_or(value);
        read.extend(inst.result.map(|result| (result, value)));
        Rewrite::Use(value)
    });
}

fn field_read(
    inst: &Inst,
    shapes: &Shapes,
    function: &Function,
    literals: &Literals,
) -> Option<usize> {
    let (Op::Builtin(Builtin::Index), &[object, key]) = (inst.op, &inst.args[..]) else {
        return None;
    };
    shapes[object]?.field(key, function, literals)
}

/// Each block parameter with each of its arguments.
fn flows(function: &Function, cfg: &Cfg) -> Vec<(Value, Value)> {
    let edges = cfg.order.iter().flat_map(|&block| function[block].end.edges());
    let pairs = edges.flat_map(|edge| function[edge.to].params.iter().zip(&edge.args));
    pairs.map(|(&param, &arg)| (param, arg)).collect()
}

/// Gives a shape to each parameter whose arguments all have that shape. Those of a loop's header are
/// taken to have it until that proves wrong.
fn spread_shapes(shapes: &mut Shapes, flows: &[(Value, Value)]) {
    for &(param, arg) in flows {
        shapes[param] = shapes[param].or(shapes[arg]);
    }
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for &(param, arg) in flows {
            has_changed |= shapes[param] != shapes[arg] && shapes[param].take().is_some();
        }
    }
}

fn add_field_params(function: &mut Function, cfg: &Cfg, shapes: &Shapes, fields: &mut Fields) {
    // For each block, the positions of the parameters that get their fields beside them.
    let mut split = SecondaryMap::<Block, Vec<usize>>::new();
    for &block in &cfg.order {
        for (position, param) in function[block].params.clone().into_iter().enumerate() {
            if let Some(shape) = shapes[param] {
                let added = (0..shape.len).map(|_| function.new_param(block, Type::default()));
                fields.insert(param, added.collect());
                split[block].push(position);
            }
        }
    }
    for &block in &cfg.order {
        for edge in function[block].end.edges_mut() {
            for &position in &split[edge.to] {
                edge.args.extend(&fields[&edge.args[position]]);
            }
        }
    }
    let added = FxHashSet::from_iter(cfg.order.iter().flat_map(|&block| {
        split[block]
            .iter()
            .flat_map(|&position| fields[&function[block].params[position]].clone())
            .collect::<Vec<_>>()
    }));
    let mut flows = flows(function, cfg);
    flows.retain(|(param, _)| added.contains(param));
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for &(param, arg) in &flows {
            let ty = join(function.ty(param), function.ty(arg));
            has_grown |= ty != function.ty(param);
            function.set_type(param, ty);
        }
    }
}

/// Where only the last of a loop's objects is needed whole, makes that one from its fields, and leaves
/// the others dead.
fn make_once_at_the_end(
    function: &mut Function,
    cfg: &Cfg,
    shapes: &Shapes,
    fields: &Fields,
    literals: &Literals,
) {
    let mut needed = FxHashSet::default();
    for data in function.blocks.values() {
        let others =
            data.insts.iter().filter(|it| field_read(it, shapes, function, literals).is_none());
        needed.extend(others.flat_map(Inst::uses).chain(data.end.operand()));
    }
    let mut neighbours = FxHashMap::<Value, Vec<Value>>::default();
    for (param, arg) in flows(function, cfg).into_iter().filter(|&(_, arg)| shapes[arg].is_some()) {
        if shapes[param].is_some() {
            neighbours.entry(param).or_default().push(arg);
            neighbours.entry(arg).or_default().push(param);
        } else {
            needed.insert(arg);
        }
    }
    let held = FxHashSet::from_iter(fields.values().flatten());
    needed.extend(held.iter().copied());
    let (loops, mut copies) = (Loops::of(cfg), FxHashMap::default());
    for &block in cfg.order.iter().filter(|&&block| loops.depth(block) == 0) {
        for param in function[block].params.clone() {
            // A copy could be told from the original, by a NaN, if any other name for it were needed.
            if let Some(shape) = shapes[param]
                && needed.contains(&param)
                && connected(param, &neighbours)
                    .iter()
                    .all(|it| *it == param || !needed.contains(it))
                && !held.contains(&param)
            {
                let copy = function.new_value(function.ty(param));
                let site = function[block].insts.first().and_then(|first| first.site);
                function[block]
                    .insts
                    .insert(0, Inst::new(Some(copy), shape.maker, &fields[&param], site));
                copies.insert(param, copy);
            }
        }
    }
    for block in function.blocks.keys() {
        let mut data = std::mem::take(&mut function[block]);
        let copy = |value| copies.get(&value).copied().unwrap_or(value);
        for inst in &mut data.insts {
            if field_read(inst, shapes, function, literals).is_none() {
                inst.map_uses(copy);
            }
        }
        data.end.map_uses(copy);
        function[block] = data;
    }
}

fn connected(start: Value, neighbours: &FxHashMap<Value, Vec<Value>>) -> FxHashSet<Value> {
    let (mut found, mut pending) = (FxHashSet::default(), vec![start]);
    while let Some(value) = pending.pop() {
        if found.insert(value) {
            pending.extend(neighbours.get(&value).into_iter().flatten());
        }
    }
    found
}
