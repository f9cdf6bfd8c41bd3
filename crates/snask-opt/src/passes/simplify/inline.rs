//! Inlining: replaces a call that may run many times by the body of the function that it calls.
//!
//! Assumes generic code, before inference. Ensures that every copied instruction has a site that
//! leads to the call, so that traces stay the same. A small recursive function is unfolded into
//! itself, and the calls that remain test for its base case first.
//!
//! ```text
//! square(x): return x * x
//! loop: v = call square(i)    =>    loop: v = i * i
//! ```

use cranelift_entity::{EntityRef, PrimaryMap};
use rustc_hash::FxHashMap;
use snask_hir::{Builtin, Effect, strongly_connected};
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{
    Block, Builder, Edge, FuncId, Function, Inst, Module, Op, Site, SiteId, Terminator,
};

use crate::analysis::hot_functions;
use crate::edit::Copier;
use crate::passes::tidy::simplify_cfg;

// These trade the time of calls against code size and compile time. All are in `weight` units.

/// The heaviest function that is inlined wherever it is hot.
const SMALL: usize = 45;
/// The heaviest function with no loop that is inlined into a loop.
const MEDIUM: usize = 120;
/// No function grows beyond this.
const LARGE: usize = 1200;
/// Nor the whole program by more than this, to bound the time that compiling it takes.
const GROWTH: usize = 8000;
/// What a recursive function may weigh once it is unfolded.
const UNFOLDED: usize = 130;
/// The heaviest test for a base case that is copied in front of each recursive call.
const BASE_CASE: usize = 12;
/// Each unfolding saves one level of calls, and makes every frame larger.
const MAX_UNFOLDINGS: usize = 3;

type Sites = PrimaryMap<SiteId, Site>;

#[derive(Clone, Copy)]
struct Candidate {
    weight: usize,
    has_loop: bool,
}

pub fn run(module: &mut Module) {
    let hot = hot_functions(module);
    let graph = module.call_graph();
    let mut candidates = FxHashMap::<FuncId, Candidate>::default();
    let mut growth = 0;
    for component in strongly_connected(&graph) {
        for &member in &component {
            let id = FuncId::new(member);
            if module.functions[id].is_gateway || module.dispatcher == Some(id) {
                continue;
            }
            let mut function = module.functions[id].clone();
            let loops = Loops::of(&Cfg::of(&function));
            let mut total = weight(&function);
            let choose = |block, callee| {
                let candidate = candidates.get(&callee)?;
                let limit = match (loops.depth(block) > 0, hot.contains(id)) {
                    (true, _) if !candidate.has_loop => MEDIUM,
                    (false, false) => return None,
                    _ => SMALL,
                };
                let has_room = total + candidate.weight <= LARGE && growth <= GROWTH;
                (candidate.weight <= limit && has_room).then(|| {
                    total += candidate.weight;
                    growth += candidate.weight;
                    &module.functions[callee]
                })
            };
            inline_calls(&mut function, &mut module.sites, choose);
            if graph[member].contains(&member) {
                if growth <= GROWTH {
                    unfold(&mut function, id, &mut module.sites);
                    growth += weight(&function).saturating_sub(total);
                }
            } else if component.len() == 1 {
                let has_loop = Cfg::of(&function).has_loop();
                candidates.insert(id, Candidate { weight: weight(&function), has_loop });
            }
            module.functions[id] = function;
        }
    }
}

/// Leaves out the checks that inference will remove, so that annotations change no decision.
fn weight(function: &Function) -> usize {
    use Builtin::{Fit, HasType, LoopSeek, LoopSize, RangeBound, Require, ToBool};
    let is_free = |inst: &Inst| {
        matches!(
            inst.op,
            Op::Builtin(Fit | Require | HasType | ToBool | RangeBound | LoopSeek | LoopSize)
        ) || matches!(inst.op, Op::Narrow | Op::HasTag(_) | Op::ClearGlobal(_) | Op::Deepen(_))
    };
    // Before inference, the only cold blocks are those for handles.
    let usual = function.blocks.values().filter(|block| !block.cold);
    usual.flat_map(|block| &block.insts).filter(|inst| !is_free(inst)).count()
}

fn unfold(function: &mut Function, id: FuncId, sites: &mut Sites) {
    let body = function.clone();
    let calls =
        |function: &Function| function.insts().filter(|inst| inst.op == Op::Call(id)).count();
    let has_loop = Cfg::of(&body).has_loop();
    for _ in 0..MAX_UNFOLDINGS {
        if has_loop || weight(function) + calls(function) * weight(&body) > UNFOLDED {
            break;
        }
        inline_calls(function, sites, |_, callee| (callee == id).then_some(&body));
    }
    if let Some(base_case) =
        base_case(body, id).filter(|test| calls(function) * weight(test) <= UNFOLDED)
    {
        inline_calls(function, sites, |_, callee| (callee == id).then_some(&base_case));
    }
}

/// A small stand-in for a recursive function: it returns at once in the base case, and otherwise
/// calls the function.
fn base_case(mut function: Function, id: FuncId) -> Option<Function> {
    let cfg = Cfg::of(&function);
    let loops = Loops::of(&cfg);
    let params = function.params().to_vec();
    for &block in &cfg.order {
        let data = &function[block];
        let returns = matches!(data.end, Terminator::Return(_));
        // What comes before the call must be harmless to run twice.
        let is_allowed = |inst: &Inst| match inst.op {
            Op::Call(_) => false,
            Op::Builtin(builtin) => returns || builtin.effect() == Effect::Pure,
            op => returns || op.is_repeatable(),
        };
        if loops.depth(block) > 0
            || data.insts.len() > BASE_CASE
            || !data.insts.iter().all(is_allowed)
        {
            function[block].insts.clear();
            let (result, mut code) = (function.result, Builder::at(&mut function, block));
            let result = code.value(Op::Call(id), &params, result);
            code.end(Terminator::Return(result));
        }
    }
    simplify_cfg::run(&mut function);
    let returns_early = |data: &snask_ir::BlockData| {
        matches!(data.end, Terminator::Return(_))
            && data.insts.iter().all(|inst| inst.op != Op::Call(id))
    };
    let calls = function.insts().filter(|inst| inst.op == Op::Call(id)).count();
    (function.blocks.values().any(returns_early) && calls == 1 && weight(&function) <= BASE_CASE)
        .then_some(function)
}

/// `choose` gives the body for a call in a block, if the call is to go.
fn inline_calls<'b>(
    function: &mut Function,
    sites: &mut Sites,
    mut choose: impl FnMut(Block, FuncId) -> Option<&'b Function>,
) {
    let mut changed = false;
    for block in function.blocks.keys() {
        for index in (0..function[block].insts.len()).rev() {
            if let Op::Call(callee) = function[block].insts[index].op
                && let Some(body) = choose(block, callee)
            {
                inline_call(function, block, index, body, sites);
                changed = true;
            }
        }
    }
    if changed {
        simplify_cfg::run(function);
    }
}

fn inline_call(
    function: &mut Function,
    block: Block,
    index: usize,
    body: &Function,
    sites: &mut Sites,
) {
    let after = function.split_block(block, index + 1);
    let call = function[block].insts.pop().expect("the call is last");
    function[after].params.extend(call.result);

    let (mut copier, blocks) = (Copier::default(), Cfg::of(body).order.clone());
    copier.copy(body, &blocks, function);
    function[block].end =
        Terminator::Jump(Edge { to: copier.block(body.entry), args: call.args.to_vec() });
    let mut copied_sites = FxHashMap::default();
    for data in blocks.into_iter().map(|block| copier.block(block)) {
        let data = &mut function[data];
        for inst in &mut data.insts {
            inst.site = site_within(inst.site, call.site, sites, &mut copied_sites);
        }
        if let Terminator::Return(value) = data.end {
            data.end = Terminator::Jump(Edge { to: after, args: vec![value] });
        }
    }
}

/// The site of a copy of an instruction. What has none of its own counts as part of the call.
fn site_within(
    site: Option<SiteId>,
    call: Option<SiteId>,
    sites: &mut Sites,
    copied: &mut FxHashMap<SiteId, SiteId>,
) -> Option<SiteId> {
    let chain = std::iter::successors(site, |&inner| sites[inner].inlined_at);
    Vec::from_iter(chain).into_iter().rev().fold(call, |inlined_at, site| {
        Some(*copied.entry(site).or_insert_with(|| sites.push(Site { inlined_at, ..sites[site] })))
    })
}
