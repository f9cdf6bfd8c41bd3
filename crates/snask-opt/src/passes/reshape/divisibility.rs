//! Strength reduction for a remainder by a constant that is only compared with another: it becomes a
//! test of divisibility, which takes one product in place of two.
//!
//! Assumes fast code whose ranges have been used, since they no longer see the remainder afterwards.
//! Ensures that no remainder is worked out twice.
//!
//! ```text
//! r = UnsignedRemainder(n, 7)
//! c = Compare Equal(r, 3)        =>    c = IsMultiple(n - 3, 7)
//! ```

use cranelift_entity::SecondaryMap;
use snask_ir::{Cond, Function, Inst, IntOp, Op, Tags, Value};

use crate::edit::{Rewriter, rewrite};

pub fn run(function: &mut Function) {
    let mut uses = SecondaryMap::<Value, u32>::new();
    function.blocks.values().flat_map(|data| data.uses()).for_each(|value| uses[value] += 1);
    rewrite(function, |rewriter, inst| {
        inst.args.first().filter(|&&it| uses[it] == 1).and_then(|_| reduced(rewriter, inst)).into()
    });
}

fn reduced(Rewriter { code, definitions }: &mut Rewriter, compare: &Inst) -> Option<Value> {
    let Op::Compare(cond @ (Cond::Equal | Cond::NotEqual)) = compare.op else { return None };
    let (Op::Int(op), &[dividend, divisor]) = definitions.get(compare.args[0])? else {
        return None;
    };
    let (modulus, wanted) =
        (code.function.as_int(divisor)?, code.function.as_int(compare.args[1])?);
    let applies = match op {
        IntOp::UnsignedRemainder => (0..modulus).contains(&wanted),
        // Subtracting from a negative dividend could overflow.
        IntOp::FloorRemainder | IntOp::TruncatingRemainder => wanted == 0,
        _ => false,
    };
    (applies && modulus > 0 && modulus.count_ones() > 1).then(|| {
        let offset = code.int(-wanted);
        let shifted = code.value(Op::Int(IntOp::Add), &[dividend, offset], Tags::INT);
        let holds = code.value(Op::IsMultiple, &[shifted, divisor], Tags::BOOL);
        if cond == Cond::Equal { holds } else { code.not(holds) }
    })
}
