//! Partial redundancy elimination for loads: a number that every way into a block has just read or
//! written comes along as a parameter, instead of being loaded again.
//!
//! Value numbering only finds what a dominator knows. This finds what is known on each edge, even a
//! loop's back edge, as when one cell of a table is worked out from the one before. Assumes fast code
//! whose checks have been removed. Ensures that the only load it adds is in front of a loop, of an
//! element that the first round would have loaded before any test.
//!
//! ```text
//!                                     last = Load(xs, first)
//! loop i:                       =>    loop i, last:
//!   v = Load(xs, i) + 1                 v = last + 1
//!   Store(xs, i + 1, v)                 Store(xs, i + 1, v); last = v
//! ```

use rustc_hash::FxHashMap;
use snask_ir::analysis::{Cfg, Effects, Loop, Loops};
use snask_ir::{Block, Builder, Function, Inst, IntOp, Op, Tags, Type, Value};

use crate::edit::{Definitions, Renames};

/// How many instructions one load is looked for in. More would find it further back, and cost compile
/// time for each load that is not found.
const MAX_SEARCHED: usize = 64;
/// Each takes a register at the start of its block.
const MAX_PER_BLOCK: usize = 3;

/// Tells whether it changed anything.
pub fn run(function: &mut Function, effects: &Effects) -> bool {
    let (cfg, loops) = Loops::with_preheaders(function);
    let definitions = Definitions::of(function);
    let by_header = FxHashMap::from_iter(loops.all.iter().map(|each| (each.header, each)));
    let (mut renames, mut changed) = (Renames::default(), false);
    for &block in cfg.order.iter().filter(|&&block| cfg.predecessors(block).len() > 1) {
        let each = by_header.get(&block).copied();
        let mut room = if function[block].cold { 0 } else { MAX_PER_BLOCK };
        // Backwards, so that removing a load moves none that is still to come.
        for index in (0..function[block].insts.len().min(MAX_SEARCHED)).rev() {
            let search = Search { function, effects, cfg: &cfg, definitions: &definitions };
            let Some(inputs) = search.inputs(block, index, each).filter(|_| room > 0) else {
                continue;
            };
            let load = function[block].insts.remove(index);
            let param = add_param(function, block, &load, inputs);
            renames.insert(load.result.expect("a load has a result"), param);
            (room, changed) = (room - 1, true);
        }
    }
    function.map_uses(|value| renames.resolve(value));
    changed
}

/// A position, as a value and a constant to add to it.
type Linear = (Value, i64);

/// What one predecessor passes.
enum Input {
    AtHand(Value),
    Load(Linear),
}

fn add_param(
    function: &mut Function,
    block: Block,
    load: &Inst,
    inputs: Vec<(Block, Input)>,
) -> Value {
    let (loaded, mut tags) = (function.ty(load.result.expect("a load has a result")), Tags::EMPTY);
    for (from, input) in inputs {
        let mut code = Builder::at(function, from);
        let value = match input {
            Input::AtHand(value) => value,
            Input::Load((base, offset)) => {
                let offset = code.int(offset);
                let position = code.value(Op::Int(IntOp::Add), &[base, offset], Tags::INT);
                code.value(load.op, &[load.args[0], load.args[1], position], loaded)
            }
        };
        tags |= function.tags(value);
        let edges = function[from].end.edges_mut().iter_mut();
        edges.filter(|edge| edge.to == block).for_each(|edge| edge.args.push(value));
    }
    function.new_param(block, Type::from(tags))
}

struct Search<'a> {
    function: &'a Function,
    effects: &'a Effects,
    cfg: &'a Cfg,
    definitions: &'a Definitions,
}

impl Search<'_> {
    /// What each predecessor would pass for an instruction, if that is a load and they all can.
    fn inputs(
        &self,
        block: Block,
        index: usize,
        each: Option<&Loop>,
    ) -> Option<Vec<(Block, Input)>> {
        let (before, [load, ..]) = self.function[block].insts.split_at(index) else { return None };
        let Op::Load(_) = load.op else { return None };
        let is_local = |value| self.function[block].definitions().any(|own| own == value);
        let (base, offset) = self.linear(load.args[2]);
        let param = self.function[block].params.iter().position(|&param| param == base);
        if is_local(self.definitions.unnarrowed(load.args[0]))
            || (param.is_none() && is_local(base))
            || before.iter().any(|inst| self.may_overwrite(inst, load))
        {
            return None;
        }
        let input = |&from: &Block| {
            let mut edges = self.function[from].end.edges().iter().filter(|edge| edge.to == block);
            let edge = edges.next().filter(|_| edges.next().is_none())?;
            let (base, more) = param.map_or((base, 0), |at| self.linear(edge.args[at]));
            let position = (base, offset.checked_add(more)?);
            let input = match each.map(|each| each.contains(from)) {
                // A load from an earlier round would spare nothing that the loop waits for.
                Some(true) => Input::AtHand(self.content(from, load, position, true)?),
                Some(false) => {
                    let is_tested =
                        |inst: &Inst| inst.exit.is_some() && !matches!(inst.op, Op::Int(_));
                    let may_move = !is_local(load.args[0]) && !is_local(load.args[1]);
                    (may_move && self.is_number(load.result?) && !before.iter().any(is_tested))
                        .then_some(Input::Load(position))?
                }
                None => Input::AtHand(self.content(from, load, position, false)?),
            };
            Some((from, input))
        };
        self.cfg.predecessors(block).iter().map(input).collect()
    }

    /// The number that is at this position at the end of a block.
    fn content(
        &self,
        from: Block,
        load: &Inst,
        position: Linear,
        only_stored: bool,
    ) -> Option<Value> {
        let only_predecessor = |&block: &Block| match *self.cfg.predecessors(block) {
            [only] => Some(only),
            _ => None,
        };
        let blocks = std::iter::successors(Some(from), only_predecessor);
        let insts = blocks.flat_map(|block| self.function[block].insts.iter().rev());
        let root = |value| self.definitions.unnarrowed(value);
        let mut narrowed = Vec::new();
        for inst in insts.take(MAX_SEARCHED) {
            let is_same = |storage| {
                matches!(load.op, Op::Load(access) if access.storage == storage)
                    && root(inst.args[0]) == root(load.args[0])
                    && self.linear(inst.args[2]) == position
            };
            let found = match inst.op {
                Op::Store(access, _) if is_same(access.storage) => inst.args[3],
                Op::Load(access) if is_same(access.storage) && !only_stored => inst.result?,
                Op::Narrow => {
                    narrowed.extend(inst.result);
                    continue;
                }
                _ if self.may_overwrite(inst, load) => return None,
                _ => continue,
            };
            let best = narrowed.into_iter().find(|&it| root(it) == root(found)).unwrap_or(found);
            let fits = self.function.tags(best).within(self.function.tags(load.result?));
            return (fits && self.is_number(best)).then_some(best);
        }
        None
    }

    /// Any other parameter would need a count of its own.
    fn is_number(&self, value: Value) -> bool {
        matches!(self.function.tags(value), Tags::INT | Tags::FLOAT | Tags::BOOL)
    }

    fn may_overwrite(&self, inst: &Inst, load: &Inst) -> bool {
        let writes = self.effects.writes(inst, self.function);
        load.reads(self.function).is_some_and(|place| writes.touches(place))
    }

    fn linear(&self, position: Value) -> Linear {
        match self.definitions.get(position) {
            Some((Op::Int(IntOp::Add), &[base, offset]))
                if let Some(offset) = self.function.as_int(offset) =>
            {
                (base, offset)
            }
            _ => (position, 0),
        }
    }
}
