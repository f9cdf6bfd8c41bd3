//! A generic function, with what is worked out once for all the fast code that is made from it.

use rustc_hash::FxHashSet;
use snask_hir::Builtin;
use snask_ir::analysis::{Cfg, Liveness, Loops};
use snask_ir::{Block, FuncId, Function, Inst, Literals, Op, Value};

use crate::edit::Definitions;
use crate::passes::infer::range_propagation::Bounds;
use crate::passes::infer::type_inference::Classes;

pub(super) struct Source<'a> {
    pub id: FuncId,
    /// Its loops have preheaders.
    pub generic: &'a Function,
    pub classes: &'a Classes,
    pub bounds: &'a Bounds<'a>,
    pub literals: &'a Literals,
    pub cfg: Cfg,
    pub loops: Loops,
    pub liveness: Liveness,
    pub preheaders: FxHashSet<Block>,
    pub definitions: Definitions,
    /// The results of the stores whose key has been looked up, with no call of a craft since.
    pub follow_lookups: FxHashSet<Value>,
    /// The values that it indexes or loops over, which are therefore no numbers.
    pub containers: FxHashSet<Value>,
    /// The values that it loops over, and whose items are among those.
    pub tables: FxHashSet<Value>,
}

impl<'a> Source<'a> {
    pub fn of(
        id: FuncId,
        generic: &'a Function,
        classes: &'a Classes,
        bounds: &'a Bounds,
        literals: &'a Literals,
    ) -> Source<'a> {
        let cfg = Cfg::of(generic);
        let loops = Loops::of(&cfg);
        let definitions = Definitions::of(generic);
        let opens = |op| {
            use Builtin::{Append, GetOr, Index, LoopSize, Put, SetIndex};
            matches!(op, Op::Builtin(Index | SetIndex | Put | GetOr | Append | LoopSize))
        };
        let opened = generic.insts().filter(|inst| opens(inst.op));
        let containers =
            FxHashSet::from_iter(opened.map(|inst| definitions.unnarrowed(inst.args[0])));
        let gives_row = |inst: &&Inst| {
            inst.op == Op::Builtin(Builtin::LoopItem)
                && inst.result.is_some_and(|it| containers.contains(&it))
        };
        Source {
            tables: generic.insts().filter(gives_row).map(|inst| inst.args[0]).collect(),
            containers,
            id,
            generic,
            classes,
            bounds,
            literals,
            liveness: Liveness::of(generic, &cfg, Some),
            preheaders: loops.all.iter().map(|each| each.preheader(&cfg)).collect(),
            definitions,
            follow_lookups: stores_after_lookups(generic, &cfg),
            cfg,
            loops,
        }
    }
}

/// Only a guess at what value numbering will find, so the order of the blocks will do for a path.
fn stores_after_lookups(generic: &Function, cfg: &Cfg) -> FxHashSet<Value> {
    let (mut looked_up, mut stores) = (FxHashSet::default(), FxHashSet::default());
    for inst in cfg.order.iter().flat_map(|&block| &generic[block].insts) {
        match inst.op {
            Op::Builtin(Builtin::Index | Builtin::Contains | Builtin::GetOr) => {
                looked_up.insert(inst.args[1]);
            }
            Op::Builtin(Builtin::SetIndex | Builtin::Put)
                if looked_up.contains(&inst.args[1]) || generic.is_const(inst.args[1]) =>
            {
                stores.extend(inst.result)
            }
            Op::Call(_) => looked_up = FxHashSet::default(),
            _ => {}
        }
    }
    stores
}
