//! Loop versioning on shapes: a loop over records from outside gets copies for when each record is
//! like the last one, with the same table of keys and the same types of numbers.
//!
//! Assumes fast code. The original loop runs a round, looks at that round's record, and enters the
//! copy for its numbers. Ensures that a copy searches for no key, and goes over to the original at the
//! first thing that differs. After a few such tries the original keeps going, so records that vary
//! cost what they did.
//!
//! ```text
//! loop: p = FindField "n"(r)          loop: ...; alike(KeyTable(r), FindField "n"(r))
//!       if int(Load(r, p)): ...  =>   alike(t, p): if KeyTable(r) == t and int(Load(r, p)): ...
//!       else if float(..): ...
//! ```

mod walk;

use rustc_hash::FxHashMap;
use snask_ir::analysis::Loops;
use snask_ir::{
    Block, Builder, Cond, Edge, Function, Inst, IntOp, Op, Slot, Tags, Terminator, Value, ssa,
};

use self::walk::Walk;
use crate::analysis::CopyBudget;
use crate::edit::Trace;

/// The searches are a small part of a larger loop's time, and each copy costs compile time.
const BUDGET: CopyBudget = CopyBudget { largest_loop: 100, total: 2000 };
/// How often one run of a loop enters a copy. More would help records of which a few differ, and cost
/// those that all differ two mispredicted branches each.
const TRIES: i64 = 3;

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    if !function.insts().any(|inst| matches!(inst.op, Op::FindField(_))) {
        return false;
    }
    let (cfg, loops) = Loops::with_preheaders(function);
    let chosen = BUDGET.choose(function, &loops, |each| {
        let walk = Walk::of(function, &cfg, each)?;
        let copies = walk.copies();
        Some((walk, copies))
    });
    let mut walks = Vec::from_iter(chosen.into_iter().map(|(_, walk)| walk));
    if walks.is_empty() {
        return false;
    }
    let tests = Vec::from_iter(walks.iter_mut().map(|walk| Tests::make_room(function, walk)));
    let blocks = walks.iter().flat_map(|walk| &walk.blocks);
    let values = Vec::from_iter(blocks.flat_map(|&block| function[block].definitions()));
    let slots = ssa::demote(function, values);
    let original = function.clone();
    for (walk, tests) in walks.iter().zip(&tests) {
        Versions { original: &original, slots: &slots, walk, tests }.add_to(function);
    }
    ssa::promote_slots(function);
    true
}

/// The blocks at whose ends a copy makes its tests.
struct Tests {
    of_table: Block,
    of_numbers: Vec<Block>,
}

impl Tests {
    /// The values are taken in the order of the code, so no later split moves an earlier one.
    fn make_room(function: &mut Function, walk: &mut Walk) -> Tests {
        let of_table = walk.split_after(function, walk.record);
        let numbers = Vec::from_iter(walk.numbers.iter().map(|number| number.value));
        let of_numbers = numbers.into_iter().map(|value| walk.split_after(function, value));
        Tests { of_table, of_numbers: of_numbers.collect() }
    }
}

/// What the original loop found out about its last record.
struct Sample {
    table: Value,
    positions: Vec<Value>,
    numbers: Vec<Value>,
}

struct Versions<'a> {
    original: &'a Function,
    slots: &'a FxHashMap<Value, Slot>,
    walk: &'a Walk,
    tests: &'a Tests,
}

impl Versions<'_> {
    fn add_to(&self, function: &mut Function) {
        let Walk { header, preheader, latch, .. } = *self.walk;
        let index = function[latch].successors().position(|to| to == header);
        let way_back = function.split_edge(latch, index.expect("a latch leads to its header"));
        let again = function[way_back].end.edges()[0].clone();

        let tries = function.slots.push(Tags::INT.into());
        let mut code = Builder::at(function, preheader);
        let [all, none, step] = [TRIES, 0, -1].map(|number| code.int(number));
        code.effect(Op::Set(tries), &[all]);
        code.block = way_back;
        let left = code.value(Op::Get(tries), &[], Tags::INT);
        let may_try = code.compare(Cond::Greater, left, none);
        code.go_on_if(may_try, again.clone());
        let fewer = code.value(Op::Int(IntOp::Add), &[left, step], Tags::INT);
        code.effect(Op::Set(tries), &[fewer]);

        let sample = self.sample(&mut code, &again);
        self.choose_copy(&mut code, &sample, &[], &again);
    }

    fn sample(&self, code: &mut Builder, otherwise: &Edge) -> Sample {
        let record = self.get(code, self.walk.record);
        let positions = Vec::from_iter(self.walk.fields.iter().map(|field| {
            let position = code.value(Op::FindField(field.key), &[record], Tags::INT);
            if field.is_required {
                let first = code.int(0);
                let is_found = code.compare(Cond::GreaterOrEqual, position, first);
                code.go_on_if(is_found, otherwise.clone());
            }
            position
        }));
        let values = code.value(Op::Buffer, &[record], Tags::RAW);
        let numbers = Vec::from_iter(self.walk.numbers.iter().map(|number| {
            let (args, ty) =
                ([record, values, positions[number.field]], self.original.ty(number.value));
            code.value(Op::Load(number.access), &args, ty)
        }));
        Sample { table: code.value(Op::KeyTable, &[record], Tags::RAW), positions, numbers }
    }

    /// Branches on the numbers of the sample that come after those whose tags are `known`.
    fn choose_copy(&self, code: &mut Builder, sample: &Sample, known: &[Tags], again: &Edge) {
        let Some(&number) = sample.numbers.get(known.len()) else {
            let to = self.copy(code.function, sample, known);
            return code.end(Terminator::Jump(Edge { to, args: again.args.clone() }));
        };
        for tags in [Tags::INT, Tags::FLOAT] {
            let (has_it, others) =
                (code.value(Op::HasTag(tags), &[number], Tags::BOOL), code.new_block());
            code.go_on_if(has_it, others);
            self.choose_copy(code, sample, &[known, &[tags]].concat(), again);
            code.block = others;
        }
        code.end(Terminator::Jump(again.clone()));
    }

    /// Gives the header of a new copy for numbers with these tags.
    fn copy(&self, function: &mut Function, sample: &Sample, tags: &[Tags]) -> Block {
        let trace = Trace::new(self.original, &self.walk.blocks, self.walk.header, function);
        let copier = &trace.copier;
        for (field, &found) in self.walk.fields.iter().zip(&sample.positions) {
            let result = Some(copier.value(field.position));
            for &block in &trace.blocks {
                let searches = function[block].insts.iter_mut().filter(|it| it.result == result);
                searches.for_each(|it| *it = Inst::new(result, Op::Narrow, &[found], None));
            }
        }
        let mut go_on_if = |block: Block, test: &dyn Fn(&mut Builder) -> Value| {
            let onward = self.original[block].end.edges()[0].clone();
            let mut code = Builder::at(function, copier.block(block));
            let holds = test(&mut code);
            let edges = [copier.block(onward.to).into(), trace.leave(block, onward)];
            code.end(Terminator::Branch(holds, edges));
        };
        go_on_if(self.tests.of_table, &|code| {
            let table = code.value(Op::KeyTable, &[copier.value(self.walk.record)], Tags::RAW);
            code.compare(Cond::Equal, table, sample.table)
        });
        let numbers = || self.walk.numbers.iter().zip(&self.tests.of_numbers).zip(tags);
        for ((number, &block), &tags) in numbers() {
            let value = copier.value(number.value);
            go_on_if(block, &|code| code.value(Op::HasTag(tags), &[value], Tags::BOOL));
        }
        for ((number, &block), &tags) in numbers() {
            let alike = function.split_edge(copier.block(block), 0);
            let mut code = Builder::at(function, alike);
            let narrowed = code.value(Op::Narrow, &[copier.value(number.value)], tags);
            code.effect(Op::Set(self.slots[&number.value]), &[narrowed]);
        }
        trace.header
    }

    fn get(&self, code: &mut Builder, value: Value) -> Value {
        code.value(Op::Get(self.slots[&value]), &[], self.original.ty(value))
    }
}
