//! Removes the counts of a value where a test has shown that it is not an object.
//!
//! Assumes that counts have been inserted. Ensures that each path still counts what it must.
//!
//! ```text
//! if HasTag int(v): Release(v); ...    =>    if HasTag int(v): ...
//! ```

use cranelift_entity::SecondaryMap;
use snask_ir::analysis::{Cfg, Visit};
use snask_ir::{Block, Function, Op, Tags, Terminator, Value};

use crate::edit::Definitions;

pub fn run(function: &mut Function) {
    let (cfg, definitions) = (Cfg::of(function), Definitions::of(function));
    let root = |value| definitions.unnarrowed(value);
    let mut possible = SecondaryMap::<Value, Tags>::with_default(Tags::ANY_OR_UNSET);
    let mut scopes: Vec<Vec<(Value, Tags)>> = Vec::new();
    for visit in cfg.walk() {
        let Visit::Enter(block) = visit else {
            let learnt = scopes.pop().into_iter().flatten().rev();
            learnt.for_each(|(value, before)| possible[value] = before);
            continue;
        };
        let mut learnt = Vec::new();
        let mut learn = |possible: &mut SecondaryMap<Value, Tags>, value, tags| {
            learnt.push((root(value), possible[root(value)]));
            possible[root(value)] = possible[root(value)] & tags;
        };
        if let Some((value, tags)) = tested_on_the_way(function, &cfg, &definitions, block) {
            learn(&mut possible, value, tags);
        }
        let mut insts = std::mem::take(&mut function[block].insts);
        insts.retain(|inst| match (inst.op, inst.result) {
            (Op::Narrow, Some(narrowed)) => {
                learn(&mut possible, narrowed, function.tags(narrowed));
                true
            }
            (Op::Retain | Op::Release, _) => possible[root(inst.args[0])].overlaps(Tags::COUNTED),
            _ => true,
        });
        function[block].insts = insts;
        scopes.push(learnt);
    }
}

/// The value whose tag was tested on the only edge into a block, and the tags that it then has.
fn tested_on_the_way(
    function: &Function,
    cfg: &Cfg,
    definitions: &Definitions,
    block: Block,
) -> Option<(Value, Tags)> {
    let &[only] = cfg.predecessors(block) else { return None };
    let Terminator::Branch(condition, edges) = &function[only].end else { return None };
    let (value, wanted) = definitions.tag_test(*condition)?;
    let tags = function.tags(value);
    Some((value, if edges[0].to == block { tags & wanted } else { tags - wanted }))
}
