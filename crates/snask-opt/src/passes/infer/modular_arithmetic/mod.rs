//! Modular arithmetic: an int that passes 64 bits only on its way to a `%` is never made.
//!
//! Hashes and random generators are written so. Assumes generic code with inferred types. Ensures
//! that sums and products of ints are done on their low 64 bits if the modulus is a power of two,
//! and else in one operation, which fast code does in 128 bits.
//!
//! ```text
//! (a * b + c) % 2 ** 64    =>    FromBits(LowBits(a) * LowBits(b) + LowBits(c))
//! (a * b + c) % m          =>    MultiplyModulo(a, b, c, m)
//! ```

mod products;
mod wrapping;

use cranelift_entity::{EntitySet, SecondaryMap};
use snask_hir::Builtin;
use snask_ir::{Const, Function, Literals, Op, Tags, Value, ssa};

use crate::edit::Rewriter;

pub fn run(function: &mut Function, literals: &Literals) {
    let reduces = |op| matches!(op, Op::Builtin(Builtin::Modulo | Builtin::BitAnd));
    if function.insts().any(|inst| reduces(inst.op)) {
        wrapping::run(function, literals);
        products::run(function, literals);
    }
}

/// The steps of a calculation that are taken into the operation which uses them.
struct Steps {
    uses: SecondaryMap<Value, u32>,
    taken: EntitySet<Value>,
}

impl Steps {
    fn of(function: &Function) -> Steps {
        let mut uses = SecondaryMap::new();
        function.blocks.values().flat_map(|data| data.uses()).for_each(|value| uses[value] += 1);
        Steps { uses, taken: EntitySet::new() }
    }

    /// The operation on two ints that gives a value, if nothing else needs its result.
    fn behind(&self, value: Value, rewriter: &Rewriter) -> Option<(Builtin, [Value; 2])> {
        let (Op::Builtin(builtin), &[a, b]) = rewriter.definitions.get(value)? else { return None };
        let function = &*rewriter.code.function;
        (self.uses[value] == 1 && [value, a, b].iter().all(|&it| is_int(function, it)))
            .then_some((builtin, [a, b]))
    }

    fn remove_taken(self, function: &mut Function) {
        for data in function.blocks.values_mut() {
            data.insts.retain(|inst| !inst.result.is_some_and(|it| self.taken.contains(it)));
        }
        ssa::remove_dead_code(function);
    }
}

fn is_int(function: &Function, value: Value) -> bool {
    function.tags(value).within(Tags::ANY_INT)
}

fn constant(function: &Function, literals: &Literals, value: Value) -> Option<i128> {
    match function.as_const(value)? {
        Const::Int(number) => Some(number.into()),
        Const::BigInt(digits) => literals.text(digits).parse().ok(),
        _ => None,
    }
}
