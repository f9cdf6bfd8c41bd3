//! Loop versioning: gives an innermost loop a copy without the checks that a few tests in front of
//! it can stand in for.
//!
//! An index that moves in step with the loop's counter is inside its list in every round if it is
//! in the first and the last. Other arithmetic cannot overflow if its inputs are small. A str is
//! likely to be Latin-1, and a value of several types to be an int.
//!
//! Assumes fast code whose preheaders end with a checkpoint. Ensures that the original loop runs
//! whenever a test fails. Later passes notice what else the tests imply.
//!
//! ```text
//!                                   if 0 <= first and last < n:
//! loop i in first..last:      =>      loop i in first..last: Load(xs, i)
//!   Load(xs, Position(i, n))        else: the original loop
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use snask_abi::Width;
use snask_ir::analysis::{Loop, Loops};
use snask_ir::{Block, Builder, Cond, Exit, Function, IntOp, Op, Tags, Terminator, Value};

use crate::analysis::{LoopPredicates, Part};
use crate::edit::{Copier, Definitions, Renames, close_loops};

/// A larger loop would gain less from losing its checks, and its copy costs compile time.
const MAX_SIZE: usize = 160;
/// The largest int that counts as small. A product of two sums of such ints fits 64 bits.
const SMALL: i64 = 1 << 30;

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    let (cfg, loops) = Loops::with_preheaders(function);
    let is_candidate = |each: &&Loop| {
        let calls = |&block: &Block| {
            function[block].insts.iter().any(|inst| matches!(inst.op, Op::Call(_)))
        };
        each.is_innermost && each.size(function) <= MAX_SIZE && !each.blocks.iter().any(calls)
    };
    let candidates = Vec::from_iter(loops.all.iter().filter(is_candidate));
    if candidates.is_empty() {
        return false;
    }
    close_loops(function, &cfg, &candidates);
    let (original, definitions) = (function.clone(), Definitions::of(function));
    let mut changed = false;
    for each in candidates {
        let predicates = LoopPredicates::of(&original, &cfg, each, &definitions);
        if !predicates.found_nothing() {
            add_copy(function, &predicates, each, each.preheader(&cfg));
            changed = true;
        }
    }
    changed
}

fn add_copy(function: &mut Function, predicates: &LoopPredicates, each: &Loop, preheader: Block) {
    let Some(checkpoint) =
        function[preheader].insts.last().filter(|last| last.op == Op::Checkpoint).cloned()
    else {
        return;
    };
    let mut copier = Copier::default();
    copier.copy(predicates.function, &each.blocks, function);
    let into_original = function[preheader].end.edges()[0].clone();
    let into_copy = copier.edge(predicates.function, &into_original, function);
    let otherwise = function.new_block();
    function[otherwise].end = Terminator::Jump(into_original);
    function[otherwise].cold = true;

    let exit = checkpoint.exit.as_deref().expect("a checkpoint has an exit");
    let mut tests = Tests {
        code: Builder::at(function, preheader),
        predicates,
        exit,
        otherwise,
        ends: FxHashMap::default(),
    };
    tests.emit();
    tests.code.checkpoint(exit.clone());
    tests.code.end(Terminator::Jump(into_copy));

    // A narrow str now nearly always takes the copy.
    for &block in &each.blocks {
        for inst in &mut function[block].insts {
            if matches!(inst.op, Op::CodeAt(_))
                && predicates.expected.contains(&(inst.args[1], false))
            {
                inst.op = Op::CodeAt(Width::Wide);
            }
        }
    }

    let vouched =
        FxHashSet::from_iter(predicates.at_ends.iter().map(|&(result, _)| copier.value(result)));
    let mut renames = Renames::default();
    for data in each.blocks.iter().map(|&block| copier.block(block)) {
        function[data].insts.retain_mut(|inst| {
            match inst.result.filter(|result| vouched.contains(result)) {
                Some(position) if matches!(inst.op, Op::Position | Op::Bounded) => {
                    renames.insert(position, inst.args[0]);
                    false
                }
                Some(_) => {
                    inst.exit = None;
                    true
                }
                None => true,
            }
        });
        function[data].map_uses(|value| renames.resolve(value));
    }
}

/// Writes the tests in front of a loop.
struct Tests<'a> {
    code: Builder<'a>,
    predicates: &'a LoopPredicates<'a>,
    exit: &'a Exit,
    otherwise: Block,
    /// What linear values are in the first round, and at the limit.
    ends: FxHashMap<(Value, Part), [Value; 2]>,
}

impl Tests<'_> {
    fn emit(&mut self) {
        let predicates = self.predicates;
        for &(condition, outcome) in &predicates.expected {
            let holds = if outcome { condition } else { self.code.not(condition) };
            self.code.go_on_if(holds, self.otherwise);
        }
        let counted = predicates.counted.as_ref();
        for &int in &predicates.small {
            let is_limit = counted.is_some_and(|counted| counted.limit == int);
            self.require_that(int, Cond::GreaterOrEqual, -i64::from(is_limit));
            self.require_that(int, Cond::LessOrEqual, SMALL);
        }
        if let Some(counted) = counted.filter(|_| !predicates.at_ends.is_empty()) {
            let towards_limit = if counted.rises() { Cond::Greater } else { Cond::Less };
            self.require_that(counted.step, towards_limit, 0);
            let margin = self.code.int(counted.margin());
            let last = self.exactly(IntOp::Add, counted.limit, margin);
            self.ends.insert((counted.counter, Part::BeforeTest), [counted.first, last]);
            if predicates.at_ends.iter().any(|&(_, part)| part == Part::AfterTest) {
                let earlier = self.exactly(IntOp::Subtract, last, counted.step);
                self.ends.insert((counted.counter, Part::AfterTest), [counted.first, earlier]);
            }
            predicates.at_ends.iter().for_each(|&(value, part)| _ = self.at_ends(value, part));
        }
    }

    fn at_ends(&mut self, value: Value, part: Part) -> [Value; 2] {
        if let Some(&ends) = self.ends.get(&(value, part)) {
            return ends;
        }
        let definition = self
            .predicates
            .definitions
            .get(value)
            .filter(|_| self.predicates.varying.contains(&value));
        let Some((op, &[a, b])) = definition else { return [value; 2] };
        let (a, b) = (self.at_ends(a, part), self.at_ends(b, part));
        let ends = [0, 1].map(|end| {
            if let Op::Int(op) = op {
                return self.exactly(op, a[end], b[end]);
            }
            self.require_that(a[end], Cond::GreaterOrEqual, 0);
            let is_inside = self.code.compare(Cond::Less, a[end], b[end]);
            self.code.go_on_if(is_inside, self.otherwise);
            a[end]
        });
        self.ends.insert((value, part), ends);
        ends
    }

    fn exactly(&mut self, op: IntOp, a: Value, b: Value) -> Value {
        self.code.checked(Op::Int(op), &[a, b], Tags::INT, self.exit.clone())
    }

    fn require_that(&mut self, int: Value, cond: Cond, bound: i64) {
        let bound = self.code.int(bound);
        let holds = self.code.compare(cond, int, bound);
        self.code.go_on_if(holds, self.otherwise);
    }
}
