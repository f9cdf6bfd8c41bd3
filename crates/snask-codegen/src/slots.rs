//! Where things lie in the program's one array of values. See [`snask_abi::program`].

use snask_abi::RawValue;
use snask_abi::program::{CHARACTERS_SLOT, FIRST_LITERAL_SLOT, FREE_LISTS_SLOT};
use snask_ir::{Function, GlobalId, Inst, LiteralId, Module};

pub const VALUE_SIZE: usize = size_of::<RawValue>();

/// Gives offsets in bytes.
pub struct Slots {
    first_global: usize,
    first_operand: usize,
    count: usize,
}

impl Slots {
    pub fn of(module: &Module) -> Slots {
        let first_global = FIRST_LITERAL_SLOT + module.literals.iter().len();
        let first_operand = first_global + module.globals.len();
        let insts = module.functions.values().flat_map(Function::insts);
        let most_operands = insts.map(|inst: &Inst| inst.uses().count()).fold(1, usize::max);
        Slots { first_global, first_operand, count: first_operand + most_operands }
    }

    pub fn size(&self) -> usize {
        self.count * VALUE_SIZE
    }

    pub fn characters(&self) -> i32 {
        offset(CHARACTERS_SLOT)
    }

    pub fn free_lists(&self) -> i32 {
        offset(FREE_LISTS_SLOT)
    }

    pub fn literal(&self, id: LiteralId) -> i32 {
        offset(FIRST_LITERAL_SLOT + id.as_u32() as usize)
    }

    pub fn global(&self, id: GlobalId) -> i32 {
        offset(self.first_global + id.as_u32() as usize)
    }

    /// Operands are kept here, not on the stack, to keep the frames of deep recursion small.
    /// One set is enough: only a gateway's built-in calls compiled code, and that has its own.
    pub fn operand(&self, index: usize) -> i32 {
        offset(self.first_operand + index)
    }
}

fn offset(slot: usize) -> i32 {
    (slot * VALUE_SIZE) as i32
}
