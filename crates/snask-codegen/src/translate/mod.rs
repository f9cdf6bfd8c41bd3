//! One function of the IR to Cranelift's.

mod allocation;
mod arithmetic;
mod branches;
mod calls;
mod collections;
mod dicts;
mod exits;
mod float_copies;
mod freeing;
mod inst;
mod key_search;
mod loop_spilling;
mod memory;
mod pinning;
mod reference_counts;
mod text;
mod values;
mod variables;
mod wide;

use cranelift_codegen::entity::{EntitySet, SecondaryMap};
use cranelift_codegen::ir::{self, InstBuilder, SourceLoc};
use cranelift_frontend::FunctionBuilder;
use rustc_hash::FxHashMap;
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{Block, Exit, FuncId, Function, SiteId, Tier, Value};

use self::exits::PendingExit;
use self::loop_spilling::Spills;
use self::values::Held;
use self::variables::Copies;
use crate::compile::{Compiler, effort_for};
use crate::padding::Padding;
use crate::symbol::{Imports, registers};
use crate::target::Effort;

pub fn function(
    compiler: &Compiler,
    id: FuncId,
    padding: Option<&Padding>,
    code: &mut FunctionBuilder,
    imports: &mut Imports,
) {
    let function = &compiler.module.functions[id];
    // Cranelift keeps each place as its distance from a base, and takes a distance of -1 for none.
    code.func.params.ensure_base_srcloc(SourceLoc::new(0));
    let cfg = Cfg::of(function);
    let loops = Loops::of(&cfg);
    let mut translator = Translator {
        compiler,
        function,
        padding,
        copies: Copies::plan(function, &cfg, code),
        code,
        imports,
        blocks: SecondaryMap::new(),
        values: SecondaryMap::new(),
        exits: Vec::new(),
        exit_blocks: FxHashMap::default(),
        calling_blocks: calls::calling_blocks(function, &loops),
        spills: Spills::plan(function, &cfg, &loops),
        first_capacities: allocation::first_capacities(function, &loops),
        pinned: pinning::plan(function, &cfg, &loops),
        pin_slot: None,
        new_strs: key_search::new_strs(function),
        temporaries: freeing::temporaries(function),
        float_copies: float_copies::plan(function, &cfg),
        cfg: &cfg,
        loops,
        puts_short_ways_first: effort_for(function) == Effort::Least,
        is_exiting: false,
        block: function.entry,
        site: None,
    };
    cfg.order.iter().for_each(|&block| translator.declare_block(block));
    cfg.order.iter().for_each(|&block| translator.block(block));
    translator.fill_exits();
}

struct Translator<'a, 'b> {
    compiler: &'a Compiler<'a>,
    function: &'a Function,
    /// `None` if its loops get none at all.
    padding: Option<&'a Padding>,
    code: &'a mut FunctionBuilder<'b>,
    imports: &'a mut Imports,
    blocks: SecondaryMap<Block, Option<ir::Block>>,
    values: SecondaryMap<Value, Option<Held>>,
    /// Filled in last. Checks with the same exit share a block.
    exits: Vec<PendingExit<'a>>,
    exit_blocks: FxHashMap<(&'a Exit, Option<SiteId>), ir::Block>,
    calling_blocks: SecondaryMap<Block, bool>,
    spills: Spills,
    first_capacities: FxHashMap<Value, usize>,
    pinned: EntitySet<Value>,
    pin_slot: Option<ir::StackSlot>,
    new_strs: EntitySet<Value>,
    temporaries: EntitySet<Value>,
    float_copies: EntitySet<Value>,
    copies: Option<Copies>,
    cfg: &'a Cfg,
    loops: Loops,
    /// The one-pass register allocator keeps a value until its last use in the layout, and visits every
    /// value that it keeps at every block. With all the exits at the end, that takes quadratic time.
    puts_short_ways_first: bool,
    is_exiting: bool,
    block: Block,
    site: Option<SiteId>,
}

impl Translator<'_, '_> {
    fn declare_block(&mut self, block: Block) {
        let translated = self.code.create_block();
        self.blocks[block] = Some(translated);
        if self.function[block].cold && block != self.function.entry {
            self.code.set_cold_block(translated);
        }
        for &param in &self.function[block].params {
            let types = registers(self.function.tags(param)).iter();
            let parts =
                Vec::from_iter(types.map(|&ty| self.code.append_block_param(translated, ty)));
            let float = (self.float_copies.contains(param))
                .then(|| self.code.append_block_param(translated, ir::types::F64));
            self.values[param] =
                Some(Held { float, ..Held::new(self.function.tags(param), &parts) });
        }
    }

    fn block(&mut self, block: Block) {
        self.block = block;
        self.copies.iter_mut().for_each(|copies| copies.enter(block));
        self.code.switch_to_block(self.blocks[block].expect("it is reachable"));
        for &param in &self.function[block].params {
            self.define(param, self.values[param].expect("its block is declared"));
        }
        for inst in &self.function[block].insts {
            self.locate(inst.site);
            let held = self.inst(inst);
            if let (Some(result), Some(held)) = (inst.result, held) {
                let held = self.convert(held, self.function.tags(result));
                self.define(result, held);
                if self.pinned.contains(result) {
                    self.pin(held);
                }
            }
        }
        self.fetch_for_loop();
        self.terminator(&self.function[block].end);
    }

    fn locate(&mut self, site: Option<SiteId>) {
        self.site = site;
        self.code
            .set_srcloc(site.map_or_else(SourceLoc::default, |site| SourceLoc::new(site.as_u32())));
    }

    /// A block that is as cold as the one being translated.
    fn new_block(&mut self) -> ir::Block {
        if self.function[self.block].cold { self.cold_block() } else { self.code.create_block() }
    }

    fn cold_block(&mut self) -> ir::Block {
        let block = self.code.create_block();
        self.code.set_cold_block(block);
        block
    }

    /// Whether the code at hand is worth making larger to make it faster.
    fn is_hot(&self) -> bool {
        self.function.tier == Tier::Fast && !self.function[self.block].cold
    }

    /// Goes on in a new block if the condition holds.
    fn go_on_if(&mut self, condition: ir::Value, otherwise: ir::Block) {
        let next = self.new_block();
        self.code.ins().brif(condition, next, &[], otherwise, &[]);
        self.code.switch_to_block(next);
    }

    /// `usual` if the condition holds, which is expected, and else `rare`.
    fn usually(
        &mut self,
        condition: ir::Value,
        usual: impl FnOnce(&mut Self) -> ir::Value,
        rare: impl FnOnce(&mut Self) -> ir::Value,
    ) -> ir::Value {
        let (then, otherwise, after) = (self.new_block(), self.cold_block(), self.new_block());
        self.code.ins().brif(condition, then, &[], otherwise, &[]);
        self.code.switch_to_block(then);
        let first = usual(self);
        self.code.ins().jump(after, &[first.into()]);
        self.code.switch_to_block(otherwise);
        let second = rare(self);
        self.code.ins().jump(after, &[second.into()]);
        self.code.switch_to_block(after);
        self.code.append_block_param(after, self.code.func.dfg.value_type(first))
    }

    /// Runs `body`, in the block `then`, only if the condition holds.
    fn only_if(&mut self, condition: ir::Value, then: ir::Block, body: impl FnOnce(&mut Self)) {
        let after = self.new_block();
        self.code.ins().brif(condition, then, &[], after, &[]);
        self.code.switch_to_block(then);
        body(self);
        self.code.ins().jump(after, &[]);
        self.code.switch_to_block(after);
    }
}
