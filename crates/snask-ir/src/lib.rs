//! The intermediate representation: functions of basic blocks in SSA form.
//!
//! One instruction set serves from lowering to code generation. Lowering spells everything as
//! calls of built-ins on values of any type; the optimiser narrows the types and trades those calls
//! for machine-level operations. Nothing is ever boxed explicitly: a value's [`Tags`] decide its
//! registers, and it may be used wherever a wider set is expected.
//!
//! Internal to `snaskc`: this crate is not a public API.

pub mod analysis;
mod behaviour;
mod block;
mod builder;
mod constant;
mod failure;
mod function;
mod inst;
mod lower;
mod memory;
mod module;
mod op;
mod print;
mod routine;
pub mod ssa;
mod tags;
mod verify;

pub use block::{BlockData, Edge, Terminator};
pub use builder::Builder;
pub use constant::Const;
pub use failure::may_be_caught;
pub use function::{Block, Function, Slot, Tier, Value};
pub use inst::{Exit, ExitKind, Inst};
pub use lower::lower;
pub use memory::{Class, Key, Place, Writes};
pub use module::{FuncId, Literal, LiteralId, Literals, Module, Scope, ScopeId, Site, SiteId};
pub use op::{Access, BitsOp, Cond, FloatOp, IntOp, Op};
pub use routine::Routine;
pub use snask_hir::GlobalId;
pub use tags::{Repr, Tags, Type};
pub use verify::{FrozenTypes, verify, verify_calls};
