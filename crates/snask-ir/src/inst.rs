//! Instructions, and the ways out of them when a check fails.

use smallvec::SmallVec;
use snask_hir::Builtin;

use crate::{FuncId, Op, SiteId, Value};

#[derive(Clone, Debug)]
pub struct Inst {
    pub result: Option<Value>,
    pub op: Op,
    pub args: SmallVec<[Value; 4]>,
    /// Taken instead of completing the operation, and ends this function's part in the call.
    pub exit: Option<Box<Exit>>,
    /// `None` for what the compiler made up, which traces and debuggers skip.
    pub site: Option<SiteId>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Exit {
    pub kind: ExitKind,
    pub args: Vec<Value>,
    /// What the function owns at this point, and gives up by resuming elsewhere.
    pub owned: Vec<Value>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ExitKind {
    /// Calls a built-in that is sure to fail, so that the error is the interpreter's to the letter.
    Fail(Builtin),
    /// Lets an exact function finish this call, from one of its numbered points.
    Resume(FuncId, u32),
    /// Returns the number of a point to the exact function that called this one, to go on from there.
    GiveBack(u32),
}

impl Exit {
    pub fn new(kind: ExitKind, args: Vec<Value>) -> Exit {
        Exit { kind, args, owned: Vec::new() }
    }
}

impl Inst {
    pub fn new(result: Option<Value>, op: Op, args: &[Value], site: Option<SiteId>) -> Inst {
        Inst { result, op, args: args.into(), exit: None, site }
    }

    /// The operands, then the values that the exit needs.
    pub fn uses(&self) -> impl Iterator<Item = Value> {
        let exit = self.exit.iter().flat_map(|exit| exit.args.iter().chain(&exit.owned));
        self.args.iter().chain(exit).copied()
    }

    /// The operands that its machine code reads. An element is reached through its buffer alone.
    pub fn machine_operands(&self) -> &[Value] {
        &self.args[usize::from(matches!(self.op, Op::Load(_) | Op::Store(..)))..]
    }

    pub fn map_uses(&mut self, mut replace: impl FnMut(Value) -> Value) {
        let exit =
            self.exit.iter_mut().flat_map(|exit| exit.args.iter_mut().chain(&mut exit.owned));
        self.args.iter_mut().chain(exit).for_each(|value| *value = replace(*value));
    }

    pub fn may_fail(&self) -> bool {
        self.exit.as_ref().is_some_and(|exit| matches!(exit.kind, ExitKind::Fail(_)))
    }
}
