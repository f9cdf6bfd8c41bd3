//! Loop unswitching: an innermost loop that asks for the storage of a list gets a copy for each
//! answer, and one for when that value is a str.
//!
//! Assumes fast code whose preheaders end with a checkpoint. Ensures that each copy is entered only
//! past tests which settle its own, so that value numbering removes those, and that the original loop
//! runs if the lists do not all have one storage.
//!
//! ```text
//!                                     if xs is a list of Ints:
//! loop:                         =>      loop: Load Ints(xs, i)
//!   if HasStorage Ints(xs): ...       else: the original loop
//! ```

use std::collections::BTreeSet;

use snask_abi::Storage;
use snask_ir::analysis::{Loop, Loops};
use snask_ir::{Block, Builder, Function, Op, Tags, Terminator, Value};

use crate::analysis::CopyBudget;
use crate::edit::{Copier, Definitions, close_loops};
use crate::passes::specialise::FOREIGN_STORAGES;

/// A loop has many instructions while it provides for every type, and few in each copy. A higher
/// limit speeds up larger loops, and costs compile time.
const BUDGET: CopyBudget = CopyBudget { largest_loop: 600, total: 6000 };

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    if !function.insts().any(|inst| matches!(inst.op, Op::HasStorage(_))) {
        return false;
    }
    let (cfg, loops) = Loops::with_preheaders(function);
    let definitions = Definitions::of(function);
    // Each copy keeps the code for one storage, so together they count as one.
    let asking = |each: &Loop| Some((Questions::of(function, each, &definitions)?, 1));
    let (chosen, questions): (Vec<&Loop>, Vec<Questions>) =
        BUDGET.choose(function, &loops, asking).into_iter().unzip();
    if chosen.is_empty() {
        return false;
    }
    close_loops(function, &cfg, &chosen);
    let original = function.clone();
    for (each, questions) in chosen.into_iter().zip(questions) {
        add_copies(function, &original, each, each.preheader(&cfg), &questions);
    }
    true
}

/// What a loop asks about values from outside it.
struct Questions {
    lists: BTreeSet<Value>,
    storages: Vec<Storage>,
}

impl Questions {
    fn of(function: &Function, each: &Loop, definitions: &Definitions) -> Option<Questions> {
        let varying = each.definitions(function);
        let from_outside = |mut list: Value| {
            while varying.contains(&list) {
                let (Op::Narrow, &[wider]) = definitions.get(list)? else { return None };
                list = wider;
            }
            Some(list)
        };
        let asked = each.blocks.iter().filter_map(|&block| {
            let (Op::HasStorage(storage), &[list]) =
                definitions.get(function[block].end.operand()?)?
            else {
                return None;
            };
            Some((from_outside(list)?, storage))
        });
        let (lists, asked): (BTreeSet<Value>, Vec<Storage>) = asked.unzip();
        // In the order in which the loop itself tests for them.
        let storages = Vec::from_iter(FOREIGN_STORAGES.into_iter().filter(|it| asked.contains(it)));
        (!storages.is_empty()).then_some(Questions { lists, storages })
    }
}

fn add_copies(
    function: &mut Function,
    original: &Function,
    each: &Loop,
    preheader: Block,
    questions: &Questions,
) {
    let Some(checkpoint) = function[preheader].insts.pop_if(|last| last.op == Op::Checkpoint)
    else {
        return;
    };
    let into_loop = function[preheader].end.edges()[0].clone();
    let enter = |function: &mut Function, edge| {
        let block = function.new_block();
        function[block].insts.push(checkpoint.clone());
        function[block].end = Terminator::Jump(edge);
        block
    };
    let otherwise = enter(function, into_loop.clone());
    let mut code = Builder::at(function, preheader);
    let copy_here = |code: &mut Builder| {
        let mut copier = Copier::default();
        copier.copy(original, &each.blocks, code.function);
        let into_copy = copier.edge(original, &into_loop, code.function);
        let entry = enter(code.function, into_copy);
        code.jump(entry, &[]);
    };
    let narrow_all = |code: &mut Builder, tags: Tags, otherwise: Block| {
        Vec::from_iter(questions.lists.iter().map(|&value| {
            let has_it = code.value(Op::HasTag(tags), &[value], Tags::BOOL);
            code.go_on_if(has_it, otherwise);
            code.value(Op::Narrow, &[value], code.function.ty(value).with(tags))
        }))
    };
    if questions.lists.iter().all(|&value| Tags::STR.within(original.tags(value))) {
        let next = code.new_block();
        narrow_all(&mut code, Tags::STR, next);
        copy_here(&mut code);
        code.block = next;
    }
    let lists = narrow_all(&mut code, Tags::LIST, otherwise);
    for (position, &storage) in questions.storages.iter().enumerate() {
        let next = code.new_block();
        for &list in &lists {
            for &tested in &questions.storages[..=position] {
                let has_it = code.value(Op::HasStorage(tested), &[list], Tags::BOOL);
                let is_as_wanted = if tested == storage { has_it } else { code.not(has_it) };
                code.go_on_if(is_as_wanted, next);
            }
        }
        copy_here(&mut code);
        code.block = next;
    }
    code.jump(otherwise, &[]);
}
