//! Constant pooling: a constant list or record that nothing changes is made once, not each time.
//!
//! No program can tell, because the language compares collections only by what they hold. Assumes
//! generic code with inferred classes. Ensures that each such literal is in a global, which the
//! entry sets first.
//!
//! ```text
//!                                  entry: StoreGlobal (literal 0)(NewList(1, 2))
//! loop: v = NewList(1, 2)    =>    loop:  v = LoadGlobal (literal 0)
//! ```

use cranelift_entity::EntitySet;
use rustc_hash::FxHashMap;
use snask_hir::Builtin;
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{
    Builder, Const, FuncId, Function, GlobalId, Inst, Module, Op, SiteId, Tags, Type, Value,
};

use crate::edit::{Rewrite, rewrite};
use crate::passes::infer::type_inference::Classes;

#[derive(Clone, Copy)]
enum Element {
    Constant(Const),
    /// An earlier shared literal.
    Shared(usize),
}

struct Shared {
    global: GlobalId,
    op: Op,
    elements: Vec<Element>,
    ty: Type,
    site: Option<SiteId>,
}

pub fn run(module: &mut Module, classes: &Classes, hot: &EntitySet<FuncId>) {
    let mut all = Vec::new();
    for (id, function) in &mut module.functions {
        let loops = Loops::of(&Cfg::of(function));
        let mut shared = FxHashMap::<Value, usize>::default();
        rewrite(function, |rewriter, inst| {
            let Builder { function, block, .. } = &rewriter.code;
            if (hot.contains(id) || loops.depth(*block) > 0)
                && let Some(result) = inst.result
                && function.ty(result).class.is_some_and(|class| !classes.is_ever_changed(class))
                && let Some(elements) = constant_elements(function, inst, &shared)
            {
                let global = module.globals.push(format!("(literal {})", all.len()));
                shared.insert(result, all.len());
                all.push(Shared {
                    global,
                    op: inst.op,
                    elements,
                    ty: function.ty(result),
                    site: inst.site,
                });
                *inst = Inst::new(Some(result), Op::LoadGlobal(global), &[], inst.site);
            }
            Rewrite::Keep
        });
    }
    make_first(&mut module.functions[module.entry], &all);
}

fn constant_elements(
    function: &Function,
    inst: &Inst,
    shared: &FxHashMap<Value, usize>,
) -> Option<Vec<Element>> {
    let is_literal =
        matches!(inst.op, Op::Builtin(Builtin::NewList) | Op::NewList(_) | Op::NewRecord(..));
    let element = |arg: &Value| match function.as_const(*arg) {
        // A list that holds one equals itself, but not a copy of itself.
        Some(Const::Float(bits)) if f64::from_bits(bits).is_nan() => None,
        Some(constant) => Some(Element::Constant(constant)),
        None => shared.get(arg).copied().map(Element::Shared),
    };
    (is_literal && !inst.args.is_empty()).then(|| inst.args.iter().map(element).collect())?
}

fn make_first(top_level: &mut Function, all: &[Shared]) {
    let entry = top_level.entry;
    let rest = std::mem::take(&mut top_level[entry].insts);
    let mut code = Builder::at(top_level, entry);
    let mut made = Vec::new();
    for Shared { global, op, elements, ty, site } in all {
        let args = Vec::from_iter(elements.iter().map(|&element| match element {
            Element::Constant(constant) => code.constant(constant),
            Element::Shared(index) => made[index],
        }));
        code.site = *site;
        made.push(code.value(*op, &args, *ty));
        code.effect(Op::StoreGlobal(*global, Tags::EMPTY), &made[made.len() - 1..]);
    }
    top_level[entry].insts.extend(rest);
}
