//! Flow-sensitive typing: after a test of a value's type, its uses get a narrower name.
//!
//! Assumes generic code, before inference. Ensures that inference, which gives each name one type,
//! does not carry a `none` that was ruled out into calls, lists and arithmetic.
//!
//! ```text
//! if HasType(x, not none): f(x)    =>    if HasType(x, not none): y = Narrow(x); f(y)
//! ```

use cranelift_entity::SecondaryMap;
use snask_hir::Builtin;
use snask_ir::analysis::{Cfg, Visit};
use snask_ir::{Block, Function, Inst, Op, Tags, Terminator, Value};

use super::constant_folding::tags_asked;
use crate::edit::Definitions;

pub fn run(function: &mut Function) {
    let definitions = Definitions::of(function);
    let mut shown = SecondaryMap::<Block, Option<(Value, Tags)>>::new();
    for block in function.blocks.keys() {
        let Some((value, outcomes)) = tested(function, block, &definitions) else { continue };
        for (index, tags) in outcomes.into_iter().enumerate() {
            if function.tags(value).decides(tags).is_none() {
                shown[function.split_edge(block, index)] = Some((value, tags));
            }
        }
    }
    let mut narrower = SecondaryMap::<Value, Option<Value>>::new();
    let mut scopes = Vec::new();
    for visit in Cfg::pruning(function).walk() {
        let Visit::Enter(block) = visit else {
            scopes.pop().into_iter().flatten().for_each(|(value, outer)| narrower[value] = outer);
            continue;
        };
        let mut narrowing = None;
        scopes.push(shown[block].map(|(value, tags)| {
            let wider = narrower[value].unwrap_or(value);
            let narrowed = function.new_value(function.tags(value) & tags);
            narrowing = Some(Inst::new(Some(narrowed), Op::Narrow, &[wider], None));
            (value, narrower[value].replace(narrowed))
        }));
        function[block].map_uses(|value| narrower[value].unwrap_or(value));
        function[block].insts.extend(narrowing);
    }
}

/// The value that a block's branch tests, and what it may be on each of the two edges.
fn tested(
    function: &Function,
    block: Block,
    definitions: &Definitions,
) -> Option<(Value, [Tags; 2])> {
    let Terminator::Branch(condition, _) = function[block].end else { return None };
    let (Op::Builtin(builtin), args) = definitions.get(condition)? else { return None };
    let outcomes = match builtin {
        Builtin::HasType => tags_asked(function, builtin, args).map(|it| [it, Tags::ANY - it])?,
        Builtin::ToBool => [Tags::ANY - Tags::NONE, Tags::ANY],
        _ => return None,
    };
    Some((args[0], outcomes))
}
