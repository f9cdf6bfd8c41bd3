//! Facts that only the optimiser needs. Those about any IR are in [`snask_ir::analysis`].

mod copy_budget;
mod counted;
mod heat;
mod interval;
mod loop_predicates;
mod memory;
mod ownership;
mod ranges;

pub use copy_budget::CopyBudget;
pub use counted::Counted;
pub use heat::hot_functions;
pub use interval::Interval;
pub use loop_predicates::{LoopPredicates, Part};
pub use memory::KnownMemory;
pub use ownership::Ownership;
pub use ranges::{COUNTER, MAX_START, MAX_STEP, MachineRules, Ranges, Rules};
