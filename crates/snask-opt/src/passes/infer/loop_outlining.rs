//! Loop outlining: each outermost loop of a function that runs only a few times becomes a function.
//!
//! The code between the loops then stays compact, and an int that outgrows 64 bits slows only the
//! loop that meets it. Assumes generic code with inferred types. Ensures that only hot functions
//! have loops. An outlined loop returns the number of the exit that it took, and hands its values
//! back in spare globals.
//!
//! ```text
//! loop: total = total + i          call loop(total)
//! Print(total)               =>    Print(LoadGlobal (result 0))
//! ```

use std::collections::BTreeSet;

use cranelift_entity::EntitySet;
use snask_hir::Builtin;
use snask_ir::analysis::{Loop, Loops};
use snask_ir::{
    Block, BlockData, Builder, FuncId, Function, GlobalId, Module, Op, Tags, Terminator, Tier,
    Value,
};

use crate::edit::{Copier, close_loops};
use crate::passes::tidy::simplify_cfg;

pub fn run(module: &mut Module, hot: &EntitySet<FuncId>) {
    for id in module.functions.keys().filter(|&id| !hot.contains(id)) {
        let (cfg, loops) = Loops::with_preheaders(&mut module.functions[id]);
        let outermost = Vec::from_iter(loops.all.iter().rev().filter(|each| each.is_outermost));
        if outermost.is_empty() {
            continue;
        }
        close_loops(&mut module.functions[id], &cfg, &outermost);
        for each in outermost {
            let function = &module.functions[id];
            let exits = each.exits(function).into_iter();
            let exits =
                Vec::from_iter(exits.map(|(block, index)| function[block].end.edges()[index].to));
            // Shared between loops, these would have the ranges of all their results together.
            let outputs = exits.iter().map(|&exit| function[exit].params.len()).max().unwrap_or(0);
            let global = |number| module.globals.push(format!("(result {number})"));
            let spare_globals = &Vec::from_iter((0..outputs).map(global));
            let outlining =
                Outlining { each, preheader: each.preheader(&cfg), exits, spare_globals };
            let inputs = outlining.inputs(function);
            let outlined = module.functions.push(outlining.function(function, &inputs));
            outlining.replace_by_call(&mut module.functions[id], Op::Call(outlined), &inputs);
        }
        simplify_cfg::run(&mut module.functions[id]);
    }
}

struct Outlining<'a> {
    each: &'a Loop,
    preheader: Block,
    /// The blocks that the loop leaves to.
    exits: Vec<Block>,
    spare_globals: &'a [GlobalId],
}

impl Outlining<'_> {
    fn inputs(&self, function: &Function) -> Vec<Value> {
        let own = self.each.definitions(function);
        let uses = self.each.blocks.iter().flat_map(|&block| function[block].uses());
        let uses = uses.chain(function[self.preheader].end.uses());
        let inputs = uses.filter(|&value| !own.contains(&value) && !function.is_const(value));
        BTreeSet::from_iter(inputs).into_iter().collect()
    }

    fn function(&self, source: &Function, inputs: &[Value]) -> Function {
        let mut function = Function::new(source.name.clone(), Tier::Exact, Tags::INT.into());
        // The loop may overwrite the variable of any input, whose value must then be freed.
        function.owned_params = vec![true; inputs.len()];
        let (mut copier, entry) = (Copier::default(), function.entry);
        inputs
            .iter()
            .for_each(|&input| copier.bind(input, function.new_param(entry, source.ty(input))));
        for (number, &exit) in self.exits.iter().enumerate() {
            let block = function.new_block();
            let mut code = Builder::at(&mut function, block);
            for (&output, &global) in source[exit].params.iter().zip(self.spare_globals) {
                let output = code.function.new_param(block, source.ty(output));
                code.effect(Op::StoreGlobal(global, Tags::EMPTY), &[output]);
            }
            let number = code.int(number as i64);
            code.end(Terminator::Return(number));
            copier.redirect(exit, block);
        }
        copier.copy(source, &self.each.blocks, &mut function);
        let into_loop = copier.edge(source, &source[self.preheader].end.edges()[0], &mut function);
        function[entry].end = Terminator::Jump(into_loop);
        simplify_cfg::run(&mut function);
        function
    }

    fn replace_by_call(&self, function: &mut Function, call: Op, inputs: &[Value]) {
        self.each.blocks.iter().for_each(|&block| function[block] = BlockData::default());
        let mut code = Builder::at(function, self.preheader);
        let taken = code.value(call, inputs, Tags::INT);
        code.end(Terminator::Unreachable);
        for (number, &exit) in self.exits.iter().enumerate() {
            let others = code.new_block();
            if number + 1 < self.exits.len() {
                let (number, this) = (code.int(number as i64), code.new_block());
                let is_this = code.value(Op::Builtin(Builtin::Equal), &[taken, number], Tags::BOOL);
                code.branch(is_this, this, others);
                code.block = this;
            }
            let params = code.function[exit].params.clone();
            let outputs = params.iter().zip(self.spare_globals).map(|(&param, &global)| {
                let ty = code.function.ty(param);
                let output = code.value(Op::LoadGlobal(global), &[], ty);
                if ty.exact().tags.overlaps(Tags::COUNTED) {
                    code.effect(Op::ClearGlobal(global), &[]);
                }
                output
            });
            let outputs = Vec::from_iter(outputs);
            code.jump(exit, &outputs);
            code.block = others;
        }
    }
}
