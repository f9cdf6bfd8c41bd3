//! Loop vectorisation: a simple loop over lists of floats does several rounds at once, two to an
//! instruction.
//!
//! Assumes fast code from which the checks have been removed. Takes only a loop of one block that
//! counts up by 1, carries nothing else, and reaches its elements by the counter plus an offset,
//! so no sum changes its order. Ensures that the original loop runs the last rounds, and all of
//! them if a list that is written may also be reached at another offset.
//!
//! ```text
//! loop i += 1: a[i] = b[i] * k    =>    loop i += 2: a[i, i+1] = b[i, i+1] * (k, k)
//!                                       loop i += 1: a[i] = b[i] * k
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use snask_abi::Storage;
use snask_ir::analysis::{Loop, Loops};
use snask_ir::{
    Access, Block, Builder, Cond, Edge, Function, Inst, IntOp, Op, Tags, Terminator, Value,
};

use crate::analysis::Counted;
use crate::edit::Definitions;

const LANES: i64 = 2;
/// A body of up to this many instructions is repeated, to make up for the loop around it.
const SHORT: usize = 12;

pub fn run(function: &mut Function) {
    let (cfg, loops) = Loops::with_preheaders(function);
    let definitions = Definitions::of(function);
    for each in loops.all.iter().filter(|each| each.blocks.len() == 1) {
        let varying = each.definitions(function);
        if let Some(counted) = Counted::of(function, &cfg, each, &definitions, &varying)
            && function.as_int(counted.step) == Some(1)
            && function[each.header].params.len() == 1
            && !function[each.header].cold
            && let Some(distinct) = buffers_to_tell_apart(function, each, &counted, &varying)
        {
            add_vector_loop(function, each, each.preheader(&cfg), &counted, &distinct);
        }
    }
}

/// The pairs of buffers that must differ, if the loop is simple enough.
fn buffers_to_tell_apart(
    function: &Function,
    each: &Loop,
    counted: &Counted,
    varying: &FxHashSet<Value>,
) -> Option<Vec<[Value; 2]>> {
    let mut positions = FxHashSet::from_iter([counted.counter]);
    let mut accesses: Vec<&Inst> = Vec::new();
    let is_steady = |value: &Value| !varying.contains(value);
    for inst in &function[each.header].insts {
        match (inst.op, &inst.args[..]) {
            _ if inst.exit.is_some() => return None,
            (Op::Int(IntOp::Add | IntOp::Subtract), [a, b])
                if positions.contains(a) && is_steady(b) =>
            {
                positions.extend(inst.result)
            }
            (Op::Int(IntOp::Add), [a, b]) if is_steady(a) && positions.contains(b) => {
                positions.extend(inst.result)
            }
            (
                Op::Load(Access { storage: Storage::Floats, .. })
                | Op::Store(Access { storage: Storage::Floats, .. }, _),
                [_, buffer, position, ..],
            ) if is_steady(buffer) && positions.contains(position) => accesses.push(inst),
            (Op::Float(_), _) => {}
            (Op::Compare(_), _) if inst.result == function[each.header].end.operand() => {}
            _ => return None,
        }
    }
    let stores = Vec::from_iter(accesses.iter().filter(|access| access.result.is_none()));
    let pairs =
        stores.iter().flat_map(|store| accesses.iter().map(|other| [&store.args, &other.args]));
    let may_overlap =
        pairs.filter(|[a, b]| a[2] != b[2] && function.ty(a[0]).class == function.ty(b[0]).class);
    let distinct = Vec::from_iter(may_overlap.map(|pair| pair.map(|args| args[1])));
    (!stores.is_empty() && distinct.iter().all(|[a, b]| a != b)).then_some(distinct)
}

fn add_vector_loop(
    function: &mut Function,
    each: &Loop,
    preheader: Block,
    counted: &Counted,
    distinct: &[[Value; 2]],
) {
    let body = function[each.header].insts.clone();
    let stride = if body.len() <= SHORT { 2 * LANES } else { LANES };
    let remaining = |counter| Edge { to: each.header, args: vec![counter] };
    let mut code = Builder::at(function, preheader);
    let require = |code: &mut Builder, cond, a, b| {
        let holds = code.compare(cond, a, b);
        code.go_on_if(holds, remaining(counted.first));
    };
    // With these two, and every position inside a list, nothing below overflows.
    let zero = code.int(0);
    require(&mut code, Cond::GreaterOrEqual, counted.first, zero);
    require(&mut code, counted.cond, counted.first, counted.limit);
    let limit = plus(&mut code, counted.limit, -stride);
    require(&mut code, counted.cond, counted.first, limit);
    distinct.iter().for_each(|&[a, b]| require(&mut code, Cond::NotEqual, a, b));

    let own = each.definitions(code.function);
    let mut copies = FxHashMap::default();
    for &float in body.iter().flat_map(|inst| &inst.args).filter(|arg| !own.contains(arg)) {
        if code.function.tags(float) == Tags::FLOAT {
            copies
                .entry(float)
                .or_insert_with(|| code.value(Op::Splat, &[float], Tags::FLOAT_PAIR));
        }
    }
    let header = code.new_block();
    code.jump(header, &[counted.first]);
    code.block = header;
    let counter = code.function.new_param(header, Tags::INT);
    for offset in (0..stride).step_by(LANES as usize) {
        copies.insert(counted.counter, plus(&mut code, counter, offset));
        for inst in &body {
            let mut copy = inst.clone();
            copy.map_uses(|value| copies.get(&value).copied().unwrap_or(value));
            copy.result = inst.result.map(|result| {
                let tags = code.function.tags(result);
                code.function.new_value(if tags == Tags::FLOAT { Tags::FLOAT_PAIR } else { tags })
            });
            copies.extend(inst.result.zip(copy.result));
            code.function[header].insts.push(copy);
        }
    }
    let next = plus(&mut code, counter, stride);
    let has_room = code.compare(counted.cond, next, limit);
    code.end(Terminator::Branch(
        has_room,
        [Edge { to: header, args: vec![next] }, remaining(next)],
    ));
}

fn plus(code: &mut Builder, int: Value, offset: i64) -> Value {
    let offset = code.int(offset);
    code.value(Op::Int(IntOp::Add), &[int, offset], Tags::INT)
}
