//! Handles to Python's objects, and the crafts that Python may call.
//!
//! Many operators also take a handle, and then give whatever Python does. Their signatures do not
//! say so, or no result would have a known type. Only a program that can make a handle pays for
//! the difference.

use std::collections::BTreeSet;

use crate::{Builtin, Constant, ExprKind, Function, FunctionId, Program, Type, walk_block};

impl Builtin {
    /// Whether a handle as this operand makes Python carry out the operation. The exception is `+`
    /// with a str, which joins texts as ever.
    pub fn takes_handle(self, operand: usize, operand_count: usize) -> bool {
        use Builtin::*;
        match self {
            Add | Subtract | Multiply | Divide | Modulo | Power | Negate | Not | ToBool | Equal
            | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual | ToInt | ToFloat => true,
            Index | SetIndex | Length | Contains | LoopSize | LoopSeek | LoopEnd | LoopItem => {
                operand == 0
            }
            Min | Max => operand_count > 1,
            OsChdir => true,
            _ => false,
        }
    }

    /// The type of the result, where Python carries out the operation.
    pub fn result_on_handle(self) -> Type {
        use Builtin::*;
        match self {
            Not | ToBool | Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual
            | Contains => Type::Bool,
            ToInt | Length | LoopSize | LoopSeek | LoopEnd => Type::Int,
            ToFloat => Type::Float,
            SetIndex | OsChdir => Type::Void,
            _ => Type::Any,
        }
    }

    /// Whether it may go to Python with no handle among its operands.
    pub fn calls_python(self) -> bool {
        matches!(
            self,
            Builtin::GetMember | Builtin::CallMember | Builtin::CallPython | Builtin::ToTuple
        )
    }
}

impl Function {
    /// Whether it does so itself, and not only through other functions or through handles.
    pub fn calls_python(&self) -> bool {
        let mut found = false;
        walk_block(&self.body, &mut |expr| {
            found |= match &expr.kind {
                ExprKind::Apply(builtin, _) => builtin.calls_python(),
                ExprKind::Chain(_, links) => links.iter().any(|link| link.builtin.calls_python()),
                _ => false,
            }
        });
        found
    }
}

impl Program {
    pub fn may_hold_handles(&self) -> bool {
        self.functions.values().any(Function::calls_python)
    }

    /// The crafts that are handed to Python.
    pub fn callbacks(&self) -> BTreeSet<FunctionId> {
        let mut crafts = BTreeSet::new();
        for function in self.functions.values() {
            walk_block(&function.body, &mut |expr| {
                if let ExprKind::Craft(craft) = expr.kind {
                    crafts.insert(craft);
                }
            });
        }
        crafts
    }

    /// Those of [`Builtin::CraftCallback`]: the craft's number and name, then the code of each
    /// parameter's type and its name. With these the runtime checks the arguments of each call.
    pub fn callback_operands(&self, craft: FunctionId) -> Vec<Constant> {
        let function = &self.functions[craft];
        let name = Constant::Str(function.name.clone().unwrap_or_default());
        let params = (function.params.iter().zip(function.locals.values()))
            .flat_map(|(&ty, name)| [Constant::Int(ty as i64), Constant::Str(name.clone())]);
        [Constant::Int(craft.as_u32().into()), name].into_iter().chain(params).collect()
    }
}
