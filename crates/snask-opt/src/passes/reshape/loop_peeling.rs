//! Loop peeling: copies the first rounds of an innermost loop in front of it.
//!
//! A loop of a few known rounds then vanishes, and a sum that starts as the int 0 and goes on as a
//! float is only a float inside its loop. Assumes fast code that no check will be hoisted from.
//! Ensures that the loop itself is still there, for later passes to find dead.
//!
//! ```text
//! loop i in 0..2: f(i)    =>    f(0); f(1); loop i in 2..2: f(i)
//! ```

use snask_ir::analysis::{Cfg, Loop, Loops};
use snask_ir::{Function, Repr, Tags};

use crate::analysis::Counted;
use crate::edit::{Copier, Definitions, close_loops};

/// Unrolling more rounds saves little more loop overhead, and costs code size.
const MAX_ROUNDS: usize = 8;
/// The most instructions that the copies of one loop may have between them.
const MAX_SIZE: usize = 160;

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    let (cfg, loops) = Loops::with_preheaders(function);
    let definitions = Definitions::of(function);
    let candidates =
        loops.all.iter().filter(|each| each.is_innermost && !function[each.header].cold);
    let counts = candidates
        .filter_map(|each| Some((each, rounds_to_peel(function, &cfg, each, &definitions)?)));
    let (chosen, counts): (Vec<&Loop>, Vec<usize>) = counts.unzip();
    if chosen.is_empty() {
        return false;
    }
    close_loops(function, &cfg, &chosen);
    let original = function.clone();
    for (each, count) in chosen.into_iter().zip(counts) {
        let mut entering = vec![each.preheader(&cfg)];
        for _ in 0..count {
            let mut copier = Copier::default();
            copier.copy(&original, &each.blocks, function);
            let latches = Vec::from_iter(each.latches.iter().map(|&latch| copier.block(latch)));
            latches.iter().for_each(|&latch| {
                function[latch].end.redirect(copier.block(each.header), each.header)
            });
            entering.iter().for_each(|&block| {
                function[block].end.redirect(each.header, copier.block(each.header))
            });
            entering = latches;
        }
    }
    true
}

fn rounds_to_peel(
    function: &Function,
    cfg: &Cfg,
    each: &Loop,
    definitions: &Definitions,
) -> Option<usize> {
    let counted = Counted::of(function, cfg, each, definitions, &each.definitions(function));
    let all = counted.and_then(|counted| counted.rounds(function)?.try_into().ok());
    let is_affordable =
        |&rounds: &usize| rounds <= MAX_ROUNDS && rounds * each.size(function) <= MAX_SIZE;
    all.filter(is_affordable)
        .or_else(|| settles_a_type(function, each).then_some(1).filter(is_affordable))
}

/// Whether some value has one type after the first round, and another before.
fn settles_a_type(function: &Function, each: &Loop) -> bool {
    let edges = || each.latches.iter().flat_map(|&latch| function[latch].end.edges());
    function[each.header].params.iter().enumerate().any(|(index, &param)| {
        let returning = edges()
            .filter(|edge| edge.to == each.header)
            .map(|edge| function.tags(edge.args[index]));
        let later = returning.fold(Tags::EMPTY, |all, tags| all | tags);
        function.tags(param).repr() == Repr::Tagged && later.repr() != Repr::Tagged
    })
}
