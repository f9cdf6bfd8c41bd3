//! Static types. Each is one type or `any`: the checker knows no sets in between.

use snask_hir::{Builtin, Expr, Type, Types};
use snask_syntax::ast::{BinaryOp, Name};

/// A checked expression.
pub struct Typed {
    pub expr: Expr,
    pub ty: Type,
}

pub fn named(name: &str) -> Option<Type> {
    Type::ALL.into_iter().find(|ty| ty.name() == name)
}

/// The type that an annotation gives. An unknown one, reported elsewhere, rules nothing out.
pub fn annotated(annotation: &Option<Name>) -> Type {
    annotation.as_ref().and_then(|name| named(&name.text)).unwrap_or(Type::Any)
}

/// Whether some value of the static type `given` fits the declared type `wanted`.
pub fn may_fit(given: Type, wanted: Type) -> bool {
    Types::of(given).overlaps(Types::of(wanted)) || (given, wanted) == (Type::Int, Type::Float)
}

pub fn may_be_key(ty: Type) -> bool {
    result(Builtin::Index, &[Type::Dict, ty]).is_some()
}

/// The static type of an operation, or `None` if it fails for all such operands.
pub fn result(builtin: Builtin, operands: &[Type]) -> Option<Type> {
    let operands: Vec<_> = operands.iter().copied().map(Types::of).collect();
    let possible = builtin.result(&operands)?;
    Some(possible.iter().find(|&ty| Types::of(ty) == possible).unwrap_or(Type::Any))
}

pub fn operator(op: BinaryOp) -> Builtin {
    match op {
        BinaryOp::Add => Builtin::Add,
        BinaryOp::Subtract => Builtin::Subtract,
        BinaryOp::Multiply => Builtin::Multiply,
        BinaryOp::Divide => Builtin::Divide,
        BinaryOp::Remainder => Builtin::Modulo,
        BinaryOp::Equal => Builtin::Equal,
        BinaryOp::NotEqual => Builtin::NotEqual,
        BinaryOp::Greater => Builtin::Greater,
        BinaryOp::Less => Builtin::Less,
        BinaryOp::GreaterOrEqual => Builtin::GreaterOrEqual,
        BinaryOp::LessOrEqual => Builtin::LessOrEqual,
    }
}
