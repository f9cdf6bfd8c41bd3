//! Arithmetic modulo a power of two, on the low 64 bits of its operands.
//!
//! An int between 2^63 and 2^64 is a big one, so `FromBits` allocates. Its users take the bits instead
//! where they can, also across merges and loops, which leaves most of them dead.

use cranelift_entity::{EntitySet, SecondaryMap};
use snask_hir::Builtin;
use snask_ir::analysis::Cfg;
use snask_ir::{BitsOp, Builder, Const, Function, Inst, Literals, Op, Tags, Value};

use super::{Steps, constant, is_int};
use crate::edit::{Renames, Rewrite, Rewriter, rewrite};

/// A longer calculation is cut here, which bounds the recursion.
const MAX_STEPS: usize = 32;

pub(super) fn run(function: &mut Function, literals: &Literals) {
    rewrite_operations(function, literals);
    if function.insts().any(|inst| inst.op == Op::FromBits) {
        carry_bits(function, literals);
        rewrite_operations(function, literals);
    }
}

fn rewrite_operations(function: &mut Function, literals: &Literals) {
    let mut wrapping = Wrapping { steps: Steps::of(function), literals };
    rewrite(function, |rewriter, inst| wrapping.inst(rewriter, inst).into());
    wrapping.steps.remove_taken(function);
}

struct Wrapping<'a> {
    steps: Steps,
    literals: &'a Literals,
}

impl Wrapping<'_> {
    fn inst(&mut self, rewriter: &mut Rewriter, inst: &Inst) -> Option<Value> {
        let (builtin, int, other) = match (inst.op, &inst.args[..]) {
            (Op::LowBits, &[int]) => return self.known_bits(rewriter, int),
            (Op::Builtin(builtin), &[int, other]) => (builtin, int, other),
            _ => return None,
        };
        let function = &*rewriter.code.function;
        let number = constant(function, self.literals, other).filter(|_| is_int(function, int))?;
        let mask = match builtin {
            Builtin::Modulo | Builtin::FloorDivide if number > 0 => {
                u64::try_from(number - 1).ok()?
            }
            Builtin::BitAnd => u64::try_from(number).ok()?,
            _ => return None,
        };
        let is_mask = builtin == Builtin::BitAnd || number.count_ones() == 1;
        let may_be_big = function.tags(inst.result?).overlaps(Tags::BIG);
        let unsigned = matches!(rewriter.definitions.get(int), Some((Op::FromBits, _)));
        let (op, operand, high) = match builtin {
            Builtin::FloorDivide if unsigned && is_mask && (1..u64::MAX).contains(&mask) => {
                (BitsOp::ShiftRight, mask.count_ones().into(), u64::MAX >> mask.count_ones())
            }
            Builtin::FloorDivide => return None,
            _ if is_mask
                && (unsigned || mask > i64::MAX as u64 || self.has_product(rewriter, int)) =>
            {
                (BitsOp::And, mask, mask)
            }
            _ if unsigned => (BitsOp::Remainder, mask + 1, mask),
            _ => return None,
        };
        let high = i64::try_from(high).ok();
        if high.is_none() && !may_be_big {
            return None;
        }
        let (bits, code) = (self.bits(rewriter, int, MAX_STEPS), &mut rewriter.code);
        let operand = code.constant(Const::Raw(operand as i64));
        let bits = code.value(Op::Bits(op), &[bits, operand], Tags::RAW);
        Some(match high.map(|high| code.constant(Const::Raw(high))) {
            Some(high) => code.value(Op::SmallFromBits, &[bits, high], Tags::INT),
            None => code.value(Op::FromBits, &[bits], Tags::ANY_INT),
        })
    }

    fn step(&self, rewriter: &Rewriter, int: Value) -> Option<(BitsOp, [Value; 2])> {
        let (builtin, operands) = self.steps.behind(int, rewriter)?;
        let op = match builtin {
            Builtin::Add => BitsOp::Add,
            Builtin::Subtract => BitsOp::Subtract,
            Builtin::Multiply => BitsOp::Multiply,
            Builtin::BitAnd => BitsOp::And,
            Builtin::BitOr => BitsOp::Or,
            Builtin::BitXor => BitsOp::Xor,
            _ => return None,
        };
        Some((op, operands))
    }

    /// A mere sum seldom overflows, and later passes learn more from it as it is.
    fn has_product(&self, rewriter: &Rewriter, int: Value) -> bool {
        let mut pending = vec![int];
        let steps = std::iter::from_fn(|| {
            let step = self.step(rewriter, pending.pop()?);
            pending.extend(step.iter().flat_map(|step| step.1));
            Some(step)
        });
        steps.take(MAX_STEPS).flatten().any(|(op, _)| op == BitsOp::Multiply)
    }

    fn known_bits(&self, rewriter: &mut Rewriter, int: Value) -> Option<Value> {
        match rewriter.definitions.get(int) {
            Some((Op::FromBits | Op::SmallFromBits, args)) => Some(args[0]),
            _ => constant(rewriter.code.function, self.literals, int)
                .map(|number| rewriter.code.constant(Const::Raw(number as i64))),
        }
    }

    fn bits(&mut self, rewriter: &mut Rewriter, int: Value, depth: usize) -> Value {
        let Some((op, operands)) = self.step(rewriter, int).filter(|_| depth > 0) else {
            let known = self.known_bits(rewriter, int);
            return known.unwrap_or_else(|| rewriter.code.value(Op::LowBits, &[int], Tags::RAW));
        };
        self.steps.taken.insert(int);
        let operands = operands.map(|operand| self.bits(rewriter, operand, depth - 1));
        rewriter.code.value(Op::Bits(op), &operands, Tags::RAW)
    }
}

/// Gives each block parameter that a `FromBits` reaches a second one, for its low bits.
fn carry_bits(function: &mut Function, literals: &Literals) {
    let order = Cfg::pruning(function).order.clone();
    let (carried, unsigned) = carriers(function, literals);
    let (mut bits_of, mut renames) = (Renames::default(), Renames::default());
    let mut added = SecondaryMap::<_, Vec<usize>>::new();
    for &block in &order {
        for (position, param) in function[block].params.clone().into_iter().enumerate() {
            if carried.contains(param) {
                let bits = function.new_param(block, Tags::RAW);
                bits_of.insert(param, bits);
                added[block].push(position);
                if unsigned.contains(param) {
                    let int = function.new_value(Tags::ANY_INT);
                    function[block]
                        .insts
                        .insert(0, Inst::new(Some(int), Op::FromBits, &[bits], None));
                    renames.insert(param, int);
                }
            }
        }
    }
    for &block in &order {
        let mut end = std::mem::take(&mut function[block].end);
        let mut code = Builder::at(function, block);
        for edge in end.edges_mut() {
            for &position in &added[edge.to] {
                edge.args.push(code.value(Op::LowBits, &[edge.args[position]], Tags::RAW));
            }
        }
        code.end(end);
    }
    rewrite(function, |_, inst| match (inst.op, &inst.args[..]) {
        (Op::LowBits, &[int]) if carried.contains(int) => Rewrite::Use(bits_of.resolve(int)),
        _ => Rewrite::Keep,
    });
    function.map_uses(|value| renames.resolve(value));
}

/// The int parameters that a `FromBits` reaches, and those of them that nothing but ints below 2^64 do.
fn carriers(function: &Function, literals: &Literals) -> (EntitySet<Value>, EntitySet<Value>) {
    let edges = function.blocks.values().flat_map(|data| data.end.edges());
    let flows = edges.flat_map(|edge| function[edge.to].params.iter().zip(&edge.args));
    let flows = Vec::from_iter(flows.filter(|&(&param, _)| is_int(function, param)));
    let mut made = EntitySet::new();
    made.extend(function.insts().filter(|it| it.op == Op::FromBits).filter_map(|it| it.result));
    let (mut carried, mut has_changed) = (EntitySet::new(), true);
    while std::mem::take(&mut has_changed) {
        for &(&param, &arg) in &flows {
            has_changed |= (made.contains(arg) || carried.contains(arg)) && carried.insert(param);
        }
    }
    let fits = |arg| constant(function, literals, arg).is_some_and(|it| u64::try_from(it).is_ok());
    let (mut unsigned, mut has_changed) = (carried.clone(), true);
    while std::mem::take(&mut has_changed) {
        for &(&param, &arg) in &flows {
            let is_unsigned = made.contains(arg) || unsigned.contains(arg) || fits(arg);
            has_changed |= !is_unsigned && unsigned.remove(param);
        }
    }
    (carried, unsigned)
}
