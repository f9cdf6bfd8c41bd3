//! A generic function, with what is worked out once for all the fast code that is made from it.

use rustc_hash::{FxHashMap, FxHashSet};
use snask_hir::Builtin;
use snask_ir::analysis::{Cfg, Liveness, Loops};
use snask_ir::{Block, FuncId, Function, Literals, Op, Terminator, Value};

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
        let (containers, tables) = containers_and_tables(generic, &cfg, &definitions);
        Source {
            tables,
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

fn containers_and_tables(
    generic: &Function,
    cfg: &Cfg,
    definitions: &Definitions,
) -> (FxHashSet<Value>, FxHashSet<Value>) {
    use Builtin::{Append, GetOr, Index, LoopItem, LoopSize, Put, SetIndex};
    let usual = usual_arguments(generic, cfg);
    let origin = |value| {
        let earlier = |&value: &Value| usual.get(&value).map(|&it| definitions.unnarrowed(it));
        std::iter::successors(Some(definitions.unnarrowed(value)), earlier).last().unwrap_or(value)
    };
    let opened = generic.insts().filter(|inst| {
        matches!(inst.op, Op::Builtin(Index | SetIndex | Put | GetOr | Append | LoopSize))
    });
    let containers = FxHashSet::from_iter(opened.map(|inst| origin(inst.args[0])));
    let items = generic.insts().filter(|inst| inst.op == Op::Builtin(LoopItem));
    let rows = items.filter(|inst| inst.result.is_some_and(|it| containers.contains(&it)));
    let of_rows = FxHashSet::from_iter(rows.map(|inst| origin(inst.args[0])));
    let loops = generic.insts().filter(|inst| inst.op == Op::Builtin(LoopSize));
    let tables =
        loops.map(|inst| inst.args[0]).filter(|&it| of_rows.contains(&origin(it))).collect();
    (containers, tables)
}

/// What each parameter gets that only merges the way of a handle with the usual one.
fn usual_arguments(generic: &Function, cfg: &Cfg) -> FxHashMap<Value, Value> {
    let mut usual = FxHashMap::default();
    for &block in &cfg.order {
        let mut ways = cfg.predecessors(block).iter().filter(|&&from| !generic[from].cold);
        if let (Some(&from), None) = (ways.next(), ways.next())
            && cfg.number(from) < cfg.number(block)
            && let Terminator::Jump(edge) = &generic[from].end
        {
            usual.extend(generic[block].params.iter().copied().zip(edge.args.iter().copied()));
        }
    }
    usual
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
