//! Writes the findings into the module: one function for each instance that can run.

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use snask_abi::{DictBlock, Storage};
use snask_hir::{Builtin, Flow};
use snask_ir::{
    Block, BlockData, Const, FuncId, Function, GlobalId, Inst, Key, Literal, Literals, Module, Op,
    Routine, Tags, Terminator, Type,
};

use super::calls::Instance;
use super::classes::MAX_FIELDS;
use super::{Cell, Classes, InstanceId};

/// A record is made with room for up to this many keys that it may gain. More would spare it a second
/// block more often, and waste more in a class whose dicts have different keys.
const MAX_SPARE_FIELDS: usize = 3;

pub(super) fn run(
    module: &mut Module,
    entry: InstanceId,
    instances: &PrimaryMap<InstanceId, Instance>,
    globals: &SecondaryMap<GlobalId, Cell>,
    classes: &Classes,
) {
    let version = |instance: &Instance| {
        let generic = &module.functions[instance.function];
        let mut function = generic.clone();
        let settled = |ty: Type| Type { class: ty.class.map(|class| classes.find(class)), ..ty };
        for value in generic.values().filter(|&value| !generic.is_const(value)) {
            function.set_type(value, settled(instance.types[value]));
        }
        function.result = settled(instance.result.ty);
        let mut editor =
            Editor { instance, globals, classes, literals: &mut module.literals, function };
        generic.blocks.keys().for_each(|block| editor.block(generic, block));
        editor.function
    };
    module.functions = instances.values().map(version).collect();
    let dispatcher = instances.iter().find(|(_, it)| Some(it.function) == module.dispatcher);
    module.dispatcher = dispatcher.map(|(id, _)| FuncId::new(id.index()));
    module.entry = FuncId::new(entry.index());
    module.may_form_cycles = classes.may_form_cycles();
}

struct Editor<'a> {
    instance: &'a Instance,
    globals: &'a SecondaryMap<GlobalId, Cell>,
    classes: &'a Classes,
    literals: &'a mut Literals,
    function: Function,
}

impl Editor<'_> {
    fn block(&mut self, generic: &Function, block: Block) {
        let BlockData { params, insts, end, cold } = std::mem::take(&mut self.function[block]);
        self.function[block] = BlockData { params, cold, ..BlockData::default() };
        for (index, mut inst) in insts.into_iter().enumerate() {
            let is_never = |value| self.function.tags(value).is_empty();
            if !self.instance.reached.contains(block) || inst.args.iter().copied().any(is_never) {
                return;
            }
            let is_last = inst.result.is_some_and(is_never);
            match inst.op {
                Op::Call(_) => {
                    inst.op = Op::Call(FuncId::new(self.instance.callees[&(block, index)].index()))
                }
                Op::StoreGlobal(global, _) => {
                    inst.op =
                        Op::StoreGlobal(global, self.globals[global].ty.tags.exact() | Tags::UNSET);
                }
                Op::ClearGlobal(global)
                    if !self.globals[global].ty.tags.overlaps(Tags::COUNTED) =>
                {
                    continue;
                }
                Op::Builtin(Builtin::NewList)
                    if let Some(
                        storage @ (Storage::Values | Storage::Objects | Storage::Characters),
                    ) = self.storage(&inst) =>
                {
                    inst.op = Op::NewList(storage);
                }
                Op::Builtin(Builtin::NewDict) => self.share_keys(&mut inst),
                _ => {}
            }
            let adoption =
                self.instance.made.get(&(block, index)).and_then(|_| self.adoption(&inst));
            let row_adoption = self.row_adoption(&inst);
            self.function[block]
                .insts
                .extend([inst].into_iter().chain(adoption).chain(row_adoption));
            if is_last {
                return;
            }
        }
        self.function[block].end = match (self.instance.edges_taken(generic, block), end) {
            _ if !self.instance.reached.contains(block) => Terminator::Unreachable,
            ([], Terminator::Branch(..)) => Terminator::Unreachable,
            ([only], _) => Terminator::Jump(only.clone()),
            (_, end) => end,
        };
    }

    /// Makes a record of a dict literal whose keys are different constant strs.
    fn share_keys(&mut self, inst: &mut Inst) {
        let mut keys = Vec::new();
        for &key in inst.args.iter().step_by(2) {
            match self.function.as_key(key) {
                Some(Key::Str(key)) if keys.len() < MAX_FIELDS && !keys.contains(&key) => {
                    keys.push(key)
                }
                _ => return,
            }
        }
        let class = inst.result.and_then(|record| self.function.ty(record).class);
        let later = class.map_or(0, |class| self.classes.later_fields(class, &keys));
        let spare =
            later.min(MAX_SPARE_FIELDS).min(DictBlock::TAGS_PER_WORD.saturating_sub(keys.len()));
        inst.op = Op::NewRecord(self.literals.intern(Literal::Record(keys)), spare as u8);
        inst.args = inst.args.iter().copied().skip(1).step_by(2).collect();
    }

    /// The storage of the class of the list that an instruction makes.
    fn storage(&self, maker: &Inst) -> Option<Storage> {
        let made = self.function.ty(maker.result?);
        self.classes.storage(made.class.filter(|_| made.tags.overlaps(Tags::LIST))?)
    }

    /// The instruction that gives a new list that storage, unless it is sure to have it.
    fn adoption(&mut self, maker: &Inst) -> Option<Inst> {
        let storage = match maker.op {
            Op::NewList(_) => return None,
            Op::Builtin(Builtin::NewList) if !maker.args.is_empty() => return None,
            _ => self.storage(maker)?,
        };
        self.adopt(Routine::AdoptStorage, maker, storage)
    }

    /// The same for the lists inside a new table.
    fn row_adoption(&mut self, maker: &Inst) -> Option<Inst> {
        let Op::Builtin(builtin) = maker.op else { return None };
        let has_rows = builtin.flows().contains(&Flow::ListsRowsOfStrs);
        let table = self.function.ty(maker.result?).class.filter(|_| has_rows)?;
        let storage = self.classes.storage(self.classes.class_of_rows(table)?)?;
        self.adopt(Routine::AdoptRowStorage, maker, storage)
    }

    fn adopt(&mut self, routine: Routine, maker: &Inst, storage: Storage) -> Option<Inst> {
        let args = [maker.result?, self.function.constant(Const::Raw(storage as i64))];
        Some(Inst::new(None, Op::Routine(routine), &args, maker.site))
    }
}
