//! Global value numbering, with redundant-load elimination: removes the operations, checks and
//! loads whose result is already at hand.
//!
//! Assumes fast code. Ensures that code which a test dominates uses what the test showed: the
//! constant for a condition, and the narrower value for a tag. A store that is known to replace a
//! plain number says so, and then need not release it.
//!
//! ```text
//! a = Length(xs)
//! b = Length(xs)    =>    a = Length(xs)
//! return a + b            return a + a
//! ```

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use snask_ir::analysis::{Cfg, Effects, Visit};
use snask_ir::{Block, Builder, Const, Function, Inst, Op, Tags, Terminator, Value, Writes};

use crate::analysis::KnownMemory;
use crate::edit::Definitions;

/// The search for what is written between a block and its dominator gives up after this many
/// blocks, and forgets all loads. That keeps compile time linear in large functions.
const MAX_BLOCKS_BETWEEN: usize = 400;

pub fn run(function: &mut Function, effects: &Effects) {
    let cfg = Cfg::pruning(function);
    let mut written = SecondaryMap::<Block, Writes>::new();
    for &block in &cfg.order {
        function[block]
            .insts
            .iter()
            .for_each(|inst| written[block].add(&effects.writes(inst, function)));
    }
    let mut numbering =
        Numbering { code: Builder::at(function, cfg.order[0]), effects, known: Known::default() };
    let mut scopes: Vec<(usize, KnownMemory)> = Vec::new();
    for visit in cfg.walk() {
        let Visit::Enter(block) = visit else {
            scopes.pop().into_iter().for_each(|(mark, _)| numbering.known.forget_since(mark));
            continue;
        };
        let mark = numbering.known.undo.len();
        let mut memory = scopes.last().map(|(_, memory)| memory.clone()).unwrap_or_default();
        if !memory.is_empty() {
            memory.forget(&written_on_the_way(&cfg, block, &written));
        }
        numbering.block(block, &cfg, &mut memory);
        scopes.push((mark, memory));
    }
}

/// What may be written between the end of a block's immediate dominator and its own start.
fn written_on_the_way(cfg: &Cfg, block: Block, written: &SecondaryMap<Block, Writes>) -> Writes {
    let mut seen = FxHashSet::from_iter(cfg.immediate_dominator(block));
    let (mut pending, mut all) = (cfg.predecessors(block).to_vec(), Writes::default());
    while let Some(block) = pending.pop() {
        if seen.len() > MAX_BLOCKS_BETWEEN {
            return Writes::Everything;
        }
        if seen.insert(block) {
            all.add(&written[block]);
            pending.extend(cfg.predecessors(block));
        }
    }
    all
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Expression {
    op: Op,
    args: SmallVec<[Value; 4]>,
    /// An unchecked operation may have been moved to where it overflows.
    is_checked: bool,
}

enum Undo {
    Better(Value),
    Expression(Expression),
}

/// What the dominators of the current place have shown.
#[derive(Default)]
struct Known {
    /// A value to use instead: the same one, a narrower one, or a constant.
    better: SecondaryMap<Value, Option<Value>>,
    expressions: FxHashMap<Expression, Value>,
    definitions: Definitions,
    undo: Vec<Undo>,
}

impl Known {
    fn best(&self, value: Value) -> Value {
        std::iter::successors(Some(value), |&value| self.better[value]).last().unwrap_or(value)
    }

    fn prefer(&mut self, old: Value, new: Value) {
        self.better[old] = Some(new);
        self.undo.push(Undo::Better(old));
    }

    fn add(&mut self, expression: Expression, value: Value) {
        if !self.expressions.contains_key(&expression) {
            self.expressions.insert(expression.clone(), value);
            self.undo.push(Undo::Expression(expression));
        }
    }

    fn forget_since(&mut self, mark: usize) {
        for undo in self.undo.drain(mark..) {
            match undo {
                Undo::Better(value) => self.better[value] = None,
                Undo::Expression(expression) => _ = self.expressions.remove(&expression),
            }
        }
    }
}

struct Numbering<'a> {
    code: Builder<'a>,
    effects: &'a Effects,
    known: Known,
}

impl Numbering<'_> {
    fn block(&mut self, block: Block, cfg: &Cfg, memory: &mut KnownMemory) {
        self.code.block = block;
        let insts = std::mem::take(&mut self.code.function[block].insts);
        if let &[only] = cfg.predecessors(block)
            && let Terminator::Branch(condition, edges) = &self.code.function[only].end
        {
            self.assume(*condition, edges[0].to == block);
        }
        for mut inst in insts {
            inst.map_uses(|value| self.known.best(value));
            match (self.at_hand(&inst, memory), inst.result) {
                (Some(value), Some(result)) => self.known.prefer(result, value),
                (Some(_), None) => {}
                (None, _) => self.keep(inst, memory),
            }
        }
        self.settle_tag_test(block);
        self.code.function[block].end.map_uses(|value| self.known.best(value));
    }

    /// A test that was made long before, as when it was moved out of a loop, may be settled by now.
    fn settle_tag_test(&mut self, block: Block) {
        let function = &mut *self.code.function;
        if let Terminator::Branch(condition, _) = function[block].end
            && let condition = self.known.best(condition)
            && let Some((value, wanted)) = self.known.definitions.tag_test(condition)
            && let Some(truth) = function.tags(self.known.best(value)).decides(wanted)
        {
            self.known.prefer(condition, function.constant(Const::Bool(truth)));
        }
    }

    /// The value that makes an instruction needless.
    fn at_hand(&mut self, inst: &Inst, memory: &KnownMemory) -> Option<Value> {
        let function = &mut *self.code.function;
        let fits = |value: &Value| {
            inst.result.is_some_and(|result| function.tags(*value).within(function.tags(result)))
        };
        match inst.op {
            Op::Guard => Some(inst.args[0])
                .filter(|&holds| function.as_const(holds) == Some(Const::Bool(true))),
            Op::Narrow => Some(inst.args[0]).filter(fits),
            Op::HasTag(wanted) if let Some(truth) = function.tags(inst.args[0]).decides(wanted) => {
                Some(function.constant(Const::Bool(truth)))
            }
            // As in a loop over a dict that reads the value of each key. A NaN is never found.
            Op::Routine(routine)
                if routine.finds_key()
                    && !function.tags(inst.args[1]).overlaps(Tags::FLOAT)
                    && let key = self.known.definitions.unnarrowed(inst.args[1])
                    && let Some(position) =
                        memory.position_of_key(inst.args[0], |it| it == key) =>
            {
                Some(position)
            }
            Op::FindField(_) if inst.exit.is_some() => {
                memory.content(inst).filter(|&it| self.known.definitions.is_checked_position(it))
            }
            _ if inst.reads(function).is_some() => {
                memory.content(inst).map(|value| self.known.best(value)).filter(fits)
            }
            op => {
                let find = |is_checked| {
                    self.known.expressions.get(&Expression {
                        op,
                        args: inst.args.clone(),
                        is_checked,
                    })
                };
                find(true).or_else(|| find(inst.exit.is_some())).copied()
            }
        }
    }

    fn keep(&mut self, mut inst: Inst, memory: &mut KnownMemory) {
        let function = &mut *self.code.function;
        let replaced = memory.content(&inst).map(|old| function.tags(self.known.best(old)));
        if let (Op::StoreGlobal(_, present) | Op::Store(_, present), Some(tags)) =
            (&mut inst.op, replaced)
        {
            *present = tags;
        }
        memory.forget(&self.effects.writes(&inst, function));
        memory.learn(&inst, function);
        self.known.definitions.note(&inst);
        match (inst.op, inst.result) {
            (Op::Narrow, Some(narrowed)) if !function.is_const(inst.args[0]) => {
                let tags = function.tags(narrowed) & function.tags(inst.args[0]);
                if !tags.is_empty() {
                    function.set_type(narrowed, function.ty(narrowed).with(tags));
                    self.known.prefer(inst.args[0], narrowed);
                }
            }
            (Op::Narrow, _) => {}
            (op, Some(result)) if op.is_repeatable() && inst.reads(function).is_none() => {
                self.known.add(
                    Expression { op, args: inst.args.clone(), is_checked: inst.exit.is_some() },
                    result,
                );
            }
            _ => {}
        }
        let guarded = (inst.op == Op::Guard).then(|| inst.args[0]);
        function[self.code.block].insts.push(inst);
        guarded.into_iter().for_each(|condition| self.assume(condition, true));
    }

    fn assume(&mut self, condition: Value, truth: bool) {
        let condition = self.known.best(condition);
        if self.code.function.is_const(condition) {
            return;
        }
        let [same, opposite] = [truth, !truth].map(|truth| self.code.constant(Const::Bool(truth)));
        self.known.prefer(condition, same);
        match self.known.definitions.get(condition) {
            Some((Op::Not, &[inner])) => self.assume(inner, !truth),
            Some((Op::HasTag(wanted), &[value])) => {
                let value = self.known.best(value);
                let ty = self.code.function.ty(value);
                if ty.tags.decides(wanted).is_none() {
                    let tags = if truth { ty.tags & wanted } else { ty.tags - wanted };
                    let narrowed = self.code.value(Op::Narrow, &[value], ty.with(tags));
                    self.known.prefer(value, narrowed);
                }
            }
            Some((Op::Compare(cond), &[a, b])) => {
                let mut add = |cond, args: [Value; 2], result| {
                    self.known.add(
                        Expression {
                            op: Op::Compare(cond),
                            args: args[..].into(),
                            is_checked: false,
                        },
                        result,
                    );
                };
                add(cond.swapped(), [b, a], same);
                if self.code.function.tags(a) != Tags::FLOAT {
                    add(cond.negated(), [a, b], opposite);
                    add(cond.negated().swapped(), [b, a], opposite);
                }
            }
            _ => {}
        }
    }
}
