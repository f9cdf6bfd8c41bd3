//! What passes need to know of each instruction: what it reads, writes, takes over and may skip.

use snask_hir::{Builtin, Effect};

use crate::{Function, GlobalId, Inst, Op, Place, Routine, Tags, Writes};

impl Op {
    /// Whether running it again gives the same result and changes nothing, as long as what it
    /// [reads](Inst::reads) is unchanged. It may still exit.
    pub fn is_repeatable(self) -> bool {
        use Op::*;
        match self {
            Deepen(_) | LoadGlobal(_) | HasTag(_) | Narrow | Guard | Overflows(_)
            | MultiplyModulo | LowBits | Bits(_) | SmallFromBits | Int(_) | Float(_) | Splat
            | Compare(_) | Not | Select | BoolToInt | IntToFloat | FloatToInt | Position
            | Bounded | Found | Length | HasStorage(_) | WidenedBuffer | DictLength | DictEnd
            | KeyTable | KeyAt | FindField(_) | InlineBuffer | Buffer | Load(_) | IsWide
            | CodeAt(_) | Character | TextWord(_) | IsAmong | IsMultiple => true,
            Routine(routine) => routine.is_query(),
            Builtin(_) | Call(_) | FromBits | Get(_) | Set(_) | StoreGlobal(..)
            | ClearGlobal(_) | SaveGlobals(..) | RestoreGlobals(..) | TakeResumed(_)
            | Checkpoint | Store(..) | Reserve | Push(_) | Pop(_) | NewList(_) | NewRecord(..)
            | AppendCode | Copy | Mark | Show(_) | Retain | Release => false,
        }
    }

    /// Whether its usual way is through a call, which leaves few registers as they were.
    pub fn is_call(self) -> bool {
        matches!(
            self,
            Op::Builtin(_) | Op::Call(_) | Op::Routine(_) | Op::NewList(_) | Op::NewRecord(..)
        )
    }

    /// The global that it loads, stores or clears.
    pub fn global(self) -> Option<GlobalId> {
        match self {
            Op::LoadGlobal(global) | Op::StoreGlobal(global, _) | Op::ClearGlobal(global) => {
                Some(global)
            }
            _ => None,
        }
    }

    /// Whether it takes over the ownership of this operand. All other operands are borrowed,
    /// but for those of a call, where [the callee](Function::owns_param) decides.
    pub fn consumes(self, operand: usize) -> bool {
        match self {
            Op::StoreGlobal(..) | Op::NewList(_) | Op::NewRecord(..) => true,
            Op::AppendCode => operand == 0,
            Op::Push(_) => operand == 1,
            Op::Store(..) => operand == 3,
            Op::Routine(routine) => operand == 0 && routine.consumes_first(),
            _ => false,
        }
    }
}

impl Inst {
    /// The mutable memory that a repeatable instruction depends on.
    pub fn reads(&self, function: &Function) -> Option<Place> {
        let first = || function.ty(self.args[0]);
        match self.op {
            Op::LoadGlobal(global) => Some(Place::Global(global)),
            Op::Load(access) => Some(Place::Element(first().class, access.key)),
            Op::HasStorage(_) => Some(Place::Storage(first().class)),
            Op::WidenedBuffer => Some(Place::Layout(first().class)),
            Op::DictLength | Op::DictEnd | Op::KeyTable | Op::KeyAt | Op::FindField(_) => {
                Some(Place::Shape(first().class))
            }
            Op::Routine(routine) if !routine.is_query() => None,
            Op::Length | Op::Buffer | Op::Routine(_) => {
                first().tags.overlaps(Tags::COLLECTION).then(|| Place::Shape(first().class))
            }
            _ => None,
        }
    }

    /// The memory that it may change, apart from objects that it creates. A call writes nothing
    /// itself: see [`Effects`](crate::analysis::Effects).
    pub fn writes(&self, function: &Function) -> Writes {
        let class = || function.ty(self.args[0]).class;
        let shape = || Place::Shape(class());
        let layout = || Place::Layout(class());
        let element = |key| Place::Element(class(), key);
        match self.op {
            Op::StoreGlobal(global, _) | Op::ClearGlobal(global) => {
                Writes::of([Place::Global(global)])
            }
            Op::SaveGlobals(..) | Op::RestoreGlobals(..) => Writes::Everything,
            Op::Store(access, _) => Writes::of([element(access.key)]),
            Op::Reserve | Op::Push(_) => Writes::of([shape()]),
            Op::Routine(routine) if routine.adds_key() => Writes::of([shape()]),
            Op::Pop(_) | Op::Routine(Routine::PluckList) => Writes::of([shape(), element(None)]),

            Op::Builtin(Builtin::Append) => Writes::of([layout()]),
            Op::Builtin(Builtin::SetIndex) if function.tags(self.args[0]) == Tags::LIST => {
                Writes::of([Place::Storage(class()), element(function.as_key(self.args[1]))])
            }
            Op::Builtin(Builtin::SetIndex | Builtin::Put) => {
                Writes::of([layout(), element(function.as_key(self.args[1]))])
            }
            // It may turn out to be a built-in member that mutates, such as `random.shuffle`.
            Op::Builtin(Builtin::CallMember) => {
                Writes::of([Place::Layout(None), Place::Element(None, None)])
            }
            Op::Builtin(builtin) if builtin.effect() == Effect::Mutates => {
                Writes::of([layout(), element(None)])
            }
            _ => Writes::default(),
        }
    }

    /// Whether it is a built-in that gives `unset` when it fails, for a `try` to catch.
    pub fn returns_errors(&self, function: &Function) -> bool {
        matches!(self.op, Op::Builtin(_))
            && self.result.is_some_and(|result| function.tags(result).overlaps(Tags::UNSET))
    }

    /// Whether it must run even if its result is not used.
    pub fn is_needed(&self) -> bool {
        match self.op {
            Op::Guard => true,
            Op::Get(_)
            | Op::NewList(_)
            | Op::NewRecord(..)
            | Op::FromBits
            | Op::Builtin(Builtin::TypeOf | Builtin::NewList) => false,
            // Later code may rely on a check having passed, without using its result.
            op => !op.is_repeatable() || self.exit.is_some(),
        }
    }
}
