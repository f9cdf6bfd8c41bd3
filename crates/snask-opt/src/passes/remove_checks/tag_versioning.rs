//! Loop versioning on tags: an innermost loop gets copies for when the values that it carries have
//! settled on one type of number each, as a total does that starts as `0` or `none`.
//!
//! Assumes fast code. Ensures that each round of a copy starts with those tags. A copy has no cold
//! blocks: for those, and when a tag changes, it goes over to the original, whose head leads back.
//!
//! ```text
//! loop(total: int|float):            loop(total: int|float): if total is a float: settled(total)
//!   total += Load Floats(..)    =>     total += Load Floats(..)
//!                                    settled(total: float): total += Load Floats(..)
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use snask_ir::analysis::{Cfg, Loop, Loops};
use snask_ir::{Block, Builder, Edge, Function, Op, Tags, Terminator, Value, ssa};

use crate::analysis::CopyBudget;
use crate::edit::Trace;

/// A few tests of tags are a small part of a larger loop's time, and each copy costs compile time.
const BUDGET: CopyBudget = CopyBudget { largest_loop: 150, total: 2000 };

/// The tag that each parameter of a loop's header settles on, if it does.
type Settled = Vec<Option<Tags>>;

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    if !function.insts().any(|inst| matches!(inst.op, Op::HasTag(_))) {
        return false;
    }
    let loops = Loops::of(&Cfg::pruning(function));
    let chosen = BUDGET.choose(function, &loops, |each| {
        let ways = likely_tags(function, each);
        let copies = ways.len();
        (copies > 0).then_some((ways, copies))
    });
    if chosen.is_empty() {
        return false;
    }
    let blocks = chosen.iter().flat_map(|(each, _)| &each.blocks);
    let values = Vec::from_iter(blocks.flat_map(|&block| function[block].definitions()));
    ssa::demote(function, values);
    let original = function.clone();
    for (each, ways) in &chosen {
        let start = move_out_of(function, each.header);
        let args = function[each.header].params.clone();
        let mut block = each.header;
        for settled in ways {
            let to = add_copy(function, &original, each, start, settled);
            let next = function.new_block();
            let into_copy = Edge { to, args: args.clone() };
            enter_if_settled(Builder::at(function, block), into_copy, settled, next.into());
            block = next;
        }
        Builder::at(function, block).jump(start, &args);
    }
    ssa::promote_slots(function);
    true
}

/// Guesses int for each mixed value, then float, then gives up on it, until every round keeps the
/// tags. The first guess counts too if some rounds keep it, as a sum of ints from JSON does.
fn likely_tags(function: &Function, each: &Loop) -> Vec<Settled> {
    let params = &function[each.header].params;
    let guess = |param: Value, choices: &[Tags]| {
        let tags = function.tags(param);
        // An int that may be big is left to the checks, which cost less than a copy.
        let is_mixed = (tags - Tags::BIG).sole_tag().is_none();
        choices.iter().copied().find(|&choice| is_mixed && choice.within(tags))
    };
    let first = Vec::from_iter(params.iter().map(|&it| guess(it, &[Tags::INT, Tags::FLOAT])));
    let (mut settled, mut ways) = (first.clone(), Vec::new());
    while settled.iter().any(Option::is_some) {
        let round = Round::starting_with(function, each, &settled);
        let outcomes = || settled.iter().zip(&round.next).filter_map(|(&it, &to)| Some((it?, to)));
        let may_be_kept = outcomes().all(|(tags, next)| next.overlaps(tags));
        let is_kept = outcomes().all(|(tags, next)| next.within(tags));
        if round.spares_a_test && may_be_kept && (is_kept || settled == first) {
            ways.push(settled.clone());
        }
        if is_kept {
            break;
        }
        for ((guessed, &param), next) in settled.iter_mut().zip(params).zip(round.next) {
            if guessed.is_some_and(|tags| !next.within(tags)) {
                *guessed = guess(param, &[Tags::FLOAT]).filter(|_| *guessed == Some(Tags::INT));
            }
        }
    }
    ways
}

/// What follows from the tags that one round of a loop starts with, if it meets no cold block.
struct Round {
    /// The tags that it passes to the next round.
    next: Vec<Tags>,
    spares_a_test: bool,
}

impl Round {
    fn starting_with(function: &Function, each: &Loop, settled: &Settled) -> Round {
        let params = function[each.header].params.iter().zip(settled);
        let mut known = FxHashMap::from_iter(params.filter_map(|(&it, &tags)| Some((it, tags?))));
        let mut truths = FxHashMap::default();
        let mut reached = FxHashSet::from_iter([each.header]);
        let mut next = vec![Tags::EMPTY; settled.len()];
        let tags_of = |known: &FxHashMap<Value, Tags>, value| {
            known.get(&value).copied().unwrap_or(function.tags(value))
        };
        for &block in &each.blocks {
            if !reached.contains(&block) || function[block].cold {
                continue;
            }
            for inst in &function[block].insts {
                let (Some(result), &[operand]) = (inst.result, &inst.args[..]) else { continue };
                let had = tags_of(&known, operand);
                match inst.op {
                    Op::Narrow if had.within(function.tags(result)) => {
                        known.insert(result, had);
                    }
                    Op::HasTag(wanted) => truths.extend(had.decides(wanted).map(|it| (result, it))),
                    _ => {}
                }
            }
            let edges = match &function[block].end {
                Terminator::Branch(condition, edges)
                    if let Some(&truth) = truths.get(condition) =>
                {
                    std::slice::from_ref(&edges[usize::from(!truth)])
                }
                end => end.edges(),
            };
            for edge in edges.iter().filter(|edge| each.contains(edge.to)) {
                reached.insert(edge.to);
                for (position, &arg) in edge.args.iter().enumerate() {
                    let passed = tags_of(&known, arg);
                    let received = if edge.to == each.header {
                        &mut next[position]
                    } else {
                        known.entry(function[edge.to].params[position]).or_default()
                    };
                    *received |= passed;
                }
            }
        }
        Round { next, spares_a_test: !truths.is_empty() }
    }
}

/// Moves a block's parameters and code to a new block, and gives the old one new parameters.
fn move_out_of(function: &mut Function, block: Block) -> Block {
    let moved = function.new_block();
    function[moved] = std::mem::take(&mut function[block]);
    for param in function[moved].params.clone() {
        function.new_param(block, function.ty(param));
    }
    moved
}

/// Gives the header of the copy. The original's rounds begin at `start`.
fn add_copy(
    function: &mut Function,
    original: &Function,
    each: &Loop,
    start: Block,
    settled: &Settled,
) -> Block {
    let Trace { header, blocks, .. } = Trace::new(original, &each.blocks, start, function);
    for (param, &tags) in function[header].params.clone().into_iter().zip(settled) {
        let ty = function.ty(param);
        function.set_type(param, tags.map_or(ty, |tags| ty.with(tags)));
    }
    for block in blocks {
        for (index, edge) in function[block].end.edges().to_vec().into_iter().enumerate() {
            if edge.to == header {
                let way_back = function.split_edge(block, index);
                let unsettled = Edge { to: each.header, args: edge.args.clone() };
                enter_if_settled(Builder::at(function, way_back), edge, settled, unsettled);
            }
        }
    }
    header
}

fn enter_if_settled(mut code: Builder, mut into_copy: Edge, settled: &Settled, otherwise: Edge) {
    for (arg, tags) in into_copy.args.iter_mut().zip(settled) {
        if let &Some(tags) = tags {
            let has_settled = code.value(Op::HasTag(tags), &[*arg], Tags::BOOL);
            code.go_on_if(has_settled, otherwise.clone());
            *arg = code.value(Op::Narrow, &[*arg], tags);
        }
    }
    code.end(Terminator::Jump(into_copy));
}
