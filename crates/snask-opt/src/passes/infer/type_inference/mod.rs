//! Type inference, by abstract interpretation of the whole program, with a unification-based
//! points-to analysis for lists and dicts.
//!
//! Assumes generic code. Ensures that each function that can run has a version for each way in
//! which it is called, that its values have the narrowest types found, and that every list has the
//! storage of its class from the moment it is made.
//!
//! Types start empty and only grow, along the paths that are found to be taken. An int is taken to
//! fit 64 bits unless there is a sign that it does not: [`Tags::exact`] undoes that assumption.
//!
//! ```text
//! xs: any = NewList(1.5)          xs: list@0 = NewList(1.5)
//! v: any = Index(xs, i)     =>    v: float = Index(xs, i)
//! ```

mod apply;
mod calls;
mod classes;
mod collections;
mod findings;
mod transfer;

use std::collections::VecDeque;

use cranelift_entity::{EntitySet, PrimaryMap, SecondaryMap, entity_impl};
use rustc_hash::FxHashSet;
use snask_hir::Builtin;
use snask_ir::{
    Block, Const, FuncId, Function, GlobalId, Inst, Literals, Module, Op, Routine, Tags,
    Terminator, Type, Value,
};

use self::calls::{Instance, Signatures};
pub use self::classes::{Classes, MAX_FIELDS};
use crate::passes::simplify::constant_folding::tags_asked;

pub fn run(module: &mut Module) -> Classes {
    let mut solver = Solver {
        functions: &module.functions,
        literals: &module.literals,
        users: module.functions.values().map(users).collect(),
        instances: PrimaryMap::new(),
        signatures: Signatures::new(module),
        globals: SecondaryMap::new(),
        classes: Classes::default(),
        agenda: Agenda::default(),
    };
    let entry = solver.instantiate(module.entry, 0);
    while let Some(task) = solver.next_task() {
        solver.evaluate(task);
    }
    let Solver { instances, globals, classes, .. } = solver;
    apply::run(module, entry, &instances, &globals, &classes);
    classes
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct InstanceId(u32);
entity_impl!(InstanceId);

/// An instruction of an instance, or the terminator after the last.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Task {
    instance: InstanceId,
    block: Block,
    index: usize,
}

/// The tasks that read something, and must run again when it grows.
type Readers = std::collections::BTreeSet<Task>;

#[derive(Clone, Default)]
struct Cell {
    ty: Type,
    readers: Readers,
}

#[derive(Default)]
struct Agenda {
    tasks: VecDeque<Task>,
    /// These wait for all else, so that few versions are made for half-known arguments.
    calls: VecDeque<Task>,
    waiting: FxHashSet<Task>,
}

type Users = SecondaryMap<Value, Vec<(Block, usize)>>;

struct Solver<'m> {
    functions: &'m PrimaryMap<FuncId, Function>,
    literals: &'m Literals,
    users: PrimaryMap<FuncId, Users>,
    instances: PrimaryMap<InstanceId, Instance>,
    signatures: Signatures,
    globals: SecondaryMap<GlobalId, Cell>,
    classes: Classes,
    agenda: Agenda,
}

impl<'m> Solver<'m> {
    fn function(&self, instance: InstanceId) -> &'m Function {
        &self.functions[self.instances[instance].function]
    }

    fn schedule(&mut self, task: Task) {
        if self.instances[task.instance].reached.contains(task.block)
            && self.agenda.waiting.insert(task)
        {
            match self.function(task.instance)[task.block].insts.get(task.index) {
                Some(Inst { op: Op::Call(_), .. }) => self.agenda.calls.push_back(task),
                _ => self.agenda.tasks.push_back(task),
            }
        }
    }

    fn next_task(&mut self) -> Option<Task> {
        self.classes.take_woken().into_iter().for_each(|task| self.schedule(task));
        let task = self.agenda.tasks.pop_front().or_else(|| self.agenda.calls.pop_front())?;
        self.agenda.waiting.remove(&task);
        Some(task)
    }

    fn reach(&mut self, instance: InstanceId, block: Block) {
        if self.instances[instance].reached.insert(block) {
            let indexes = 0..=self.function(instance)[block].insts.len();
            indexes.for_each(|index| self.schedule(Task { instance, block, index }));
        }
    }

    fn type_of(&self, instance: InstanceId, value: Value) -> Type {
        self.instances[instance].type_of(self.function(instance), value)
    }

    fn widen_value(&mut self, instance: InstanceId, value: Value, ty: Type) {
        if self.classes.join(&mut self.instances[instance].types[value], ty) {
            for (block, index) in self.users[self.instances[instance].function][value].clone() {
                self.schedule(Task { instance, block, index });
            }
        }
    }

    fn widen_cell(&mut self, cell: impl Fn(&mut Self) -> &mut Cell, ty: Type) {
        let mut joined = cell(self).ty;
        if self.classes.join(&mut joined, ty) {
            cell(self).ty = joined;
            cell(self).readers.clone().into_iter().for_each(|task| self.schedule(task));
        }
    }

    fn evaluate(&mut self, task: Task) {
        let function = self.function(task.instance);
        let Some(inst) = function[task.block].insts.get(task.index) else {
            return self.evaluate_terminator(task);
        };
        let args = Vec::from_iter(inst.args.iter().map(|&arg| self.type_of(task.instance, arg)));
        if args.iter().any(|arg| arg.tags.is_empty()) {
            return;
        }
        let declared = inst.result.map_or(Tags::EMPTY, |result| function.tags(result));
        let result = match inst.op {
            Op::Builtin(builtin) if declared.overlaps(Tags::UNSET) => {
                self.fallible_builtin(task, builtin, inst, &args)
            }
            Op::Builtin(builtin) => self.builtin(task, builtin, inst, &args),
            Op::Routine(Routine::TakeError) => self.unknown_value().with(declared),
            Op::Call(callee) => self.call(task, callee, &args),
            Op::Narrow => args[0].with(args[0].tags & declared),
            Op::LoadGlobal(global) => {
                let Cell { ty, readers } = &mut self.globals[global];
                readers.insert(task);
                ty.with((ty.tags | Tags::UNSET) & declared)
            }
            Op::StoreGlobal(global, _) => {
                return self.widen_cell(|this| &mut this.globals[global], args[0]);
            }
            _ => declared.into(),
        };
        inst.result.into_iter().for_each(|value| self.widen_value(task.instance, value, result));
    }

    fn evaluate_terminator(&mut self, Task { instance, block, .. }: Task) {
        let function = self.function(instance);
        let end = &function[block].end;
        if let Terminator::Return(value) = *end {
            self.widen_cell(
                |this| &mut this.instances[instance].result,
                self.type_of(instance, value),
            );
        }
        for edge in self.instances[instance].edges_taken(function, block) {
            self.reach(instance, edge.to);
            for (&param, &arg) in function[edge.to].params.iter().zip(&edge.args) {
                self.widen_value(instance, param, self.type_of(instance, arg));
            }
        }
    }
}

fn users(function: &Function) -> Users {
    let mut users = Users::new();
    for (block, data) in &function.blocks {
        for (index, inst) in data.insts.iter().enumerate() {
            inst.args.iter().for_each(|&arg| users[arg].push((block, index)));
        }
        let tested = tag_test(function, block).map(|(value, _)| value);
        data.end
            .uses()
            .chain(tested)
            .for_each(|value| users[value].push((block, data.insts.len())));
    }
    users
}

/// The value and the tags that a block's branch tests, if that is what it does.
fn tag_test(function: &Function, block: Block) -> Option<(Value, Tags)> {
    let Terminator::Branch(condition, _) = function[block].end else { return None };
    let test = function[block].insts.last().filter(|inst| inst.result == Some(condition))?;
    let wanted = match test.op {
        Op::HasTag(wanted) => wanted,
        Op::Builtin(Builtin::HasType) => tags_asked(function, Builtin::HasType, &test.args)?,
        _ => return None,
    };
    Some((test.args[0], wanted))
}

impl Instance {
    fn type_of(&self, function: &Function, value: Value) -> Type {
        function.as_const(value).map(Const::tags).map_or(self.types[value], Type::from)
    }

    fn edges_taken<'f>(&self, function: &'f Function, block: Block) -> &'f [snask_ir::Edge] {
        let (end, tags) = (&function[block].end, |value| self.type_of(function, value).tags);
        if end.operand().is_some_and(|condition| tags(condition).is_empty()) {
            return &[];
        }
        match tag_test(function, block).and_then(|(value, wanted)| tags(value).decides(wanted)) {
            Some(true) => &end.edges()[..1],
            Some(false) => &end.edges()[1..],
            None => end.edges(),
        }
    }
}

type Reached = EntitySet<Block>;
