//! Loop vectorisation: a simple loop over lists of numbers does several rounds at once, two to an
//! instruction.
//!
//! Assumes fast code from which the checks have been removed. Takes only a loop of one block that
//! counts up by 1, carries nothing else, and reaches its elements by the counter plus an offset,
//! so no sum changes its order. Its ints must be known not to overflow. Ensures that the original loop runs the last rounds, and all of
//! them if a list that is written may also be reached at another offset.
//!
//! ```text
//! loop i += 1: a[i] = b[i] * k    =>    loop i += 2: a[i, i+1] = b[i, i+1] * (k, k)
//!                                       loop i += 1: a[i] = b[i] * k
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use snask_abi::Storage;
use snask_ir::analysis::{Loop, Loops};
use snask_ir::{Block, Builder, Cond, Edge, Function, Inst, IntOp, Op, Tags, Terminator, Value};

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
            && let Some(plan) = Plan::of(function, each, &counted, &varying)
        {
            add_vector_loop(function, each, each.preheader(&cfg), &counted, &plan);
        }
    }
}

struct Plan {
    /// The results that become pairs. All others are positions, or the loop's test.
    paired: FxHashSet<Value>,
    /// The buffers that must differ, two by two.
    distinct: Vec<[Value; 2]>,
}

impl Plan {
    /// `None` unless the loop is simple enough.
    fn of(
        function: &Function,
        each: &Loop,
        counted: &Counted,
        varying: &FxHashSet<Value>,
    ) -> Option<Plan> {
        let (mut positions, mut paired) =
            (FxHashSet::from_iter([counted.counter]), FxHashSet::default());
        let mut accesses: Vec<&Inst> = Vec::new();
        let is_steady = |value: &Value| !varying.contains(value);
        for inst in &function[each.header].insts {
            let can_pair =
                |values: &[Value]| values.iter().all(|it| is_steady(it) || paired.contains(it));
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
                (Op::Load(access) | Op::Store(access, _), [_, buffer, position, stored @ ..])
                    if matches!(access.storage, Storage::Floats | Storage::Ints)
                        && is_steady(buffer)
                        && positions.contains(position)
                        && can_pair(stored) =>
                {
                    accesses.push(inst);
                    paired.extend(inst.result);
                }
                (op, args) if works_on_pairs(op) && can_pair(args) => paired.extend(inst.result),
                (Op::Compare(_), _) if inst.result == function[each.header].end.operand() => {}
                _ => return None,
            }
        }
        let stores = Vec::from_iter(accesses.iter().filter(|access| access.result.is_none()));
        let pairs =
            stores.iter().flat_map(|store| accesses.iter().map(|other| [&store.args, &other.args]));
        let may_overlap = pairs
            .filter(|[a, b]| a[2] != b[2] && function.ty(a[0]).class == function.ty(b[0]).class);
        let distinct = Vec::from_iter(may_overlap.map(|pair| pair.map(|args| args[1])));
        (!stores.is_empty() && distinct.iter().all(|[a, b]| a != b))
            .then_some(Plan { paired, distinct })
    }

    /// Where the operands of an instruction start that become pairs.
    fn first_paired_operand(&self, inst: &Inst) -> usize {
        match inst.op {
            Op::Load(_) | Op::Store(..) => 3,
            _ if inst.result.is_some_and(|result| self.paired.contains(&result)) => 0,
            _ => inst.args.len(),
        }
    }
}

/// A product of ints is left out: two of them take longer in a vector than apart.
fn works_on_pairs(op: Op) -> bool {
    use IntOp::*;
    matches!(op, Op::Float(_) | Op::Int(Add | Subtract | And | Or | Xor | Min | Max))
}

fn pair_of(number: Tags) -> Tags {
    if number == Tags::FLOAT { Tags::FLOAT_PAIR } else { Tags::INT_PAIR }
}

fn add_vector_loop(
    function: &mut Function,
    each: &Loop,
    preheader: Block,
    counted: &Counted,
    plan: &Plan,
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
    plan.distinct.iter().for_each(|&[a, b]| require(&mut code, Cond::NotEqual, a, b));

    let (mut splats, mut copies) = (FxHashMap::default(), FxHashMap::default());
    let operands = body.iter().flat_map(|inst| &inst.args[plan.first_paired_operand(inst)..]);
    for &number in operands.filter(|operand| !plan.paired.contains(operand)) {
        let pair = pair_of(code.function.tags(number));
        splats.entry(number).or_insert_with(|| code.value(Op::Splat, &[number], pair));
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
            for operand in &mut copy.args[plan.first_paired_operand(inst)..] {
                *operand = splats.get(operand).copied().unwrap_or(*operand);
            }
            copy.result = inst.result.map(|result| {
                let tags = code.function.tags(result);
                code.function.new_value(if plan.paired.contains(&result) {
                    pair_of(tags)
                } else {
                    tags
                })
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
