//! Scalar replacement: the fields of a record or a small list become values of their own, and the
//! object is made only if something else needs it.
//!
//! It works on generic code, so a continuation lacks the object too, and no exit has to rebuild one.
//! Assumes inferred classes. Ensures that no object is made more often than before, so that each keeps
//! its identity.
//!
//! ```text
//! p = NewRecord {x, y}(a, b)
//! d = Index(p, "x") + 1          =>    d = a + 1
//! ```

mod constant;
mod mutable;

use snask_hir::Builtin;
use snask_ir::{Function, Inst, Key, Literal, LiteralId, Literals, Op, Type, Value, ssa};

use super::type_inference::Classes;

/// Larger literals are tables, which are seldom read at constant places. Their fields would only
/// crowd the registers.
const MAX_FIELDS: usize = 12;

pub fn run(function: &mut Function, classes: &Classes, literals: &Literals) {
    if function.insts().any(|inst| Shape::of(inst).is_some()) {
        constant::run(function, classes, literals);
        ssa::remove_dead_code(function);
        mutable::run(function, literals);
    }
}

/// What the objects that one literal makes have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Shape {
    maker: Op,
    len: usize,
}

impl Shape {
    fn of(inst: &Inst) -> Option<Shape> {
        let is_literal =
            matches!(inst.op, Op::NewRecord(..) | Op::NewList(_) | Op::Builtin(Builtin::NewList));
        (is_literal && (1..=MAX_FIELDS).contains(&inst.args.len()))
            .then_some(Shape { maker: inst.op, len: inst.args.len() })
    }

    /// The field that a constant index or key names.
    fn field(self, key: Value, function: &Function, literals: &Literals) -> Option<usize> {
        let names = |keys: LiteralId| match &literals[keys] {
            Literal::Record(names) => &names[..],
            Literal::Str(_) | Literal::BigInt(_) => &[],
        };
        match (self.maker, function.as_key(key)?) {
            (Op::NewRecord(keys, _), Key::Str(name)) => {
                names(keys).iter().position(|&it| it == name)
            }
            (Op::NewRecord(..), Key::Int(_)) | (_, Key::Str(_)) => None,
            (_, Key::Int(index)) => Some(index as usize).filter(|&index| index < self.len),
        }
    }
}

/// The values of one field have one class, if they have any.
fn join(a: Type, b: Type) -> Type {
    Type { tags: a.tags | b.tags, class: a.class.or(b.class) }
}
