//! The type of a built-in's result, from the types of its operands.

use rustc_hash::FxHashSet;
use snask_hir::{Builtin, Types};
use snask_ir::{Function, Inst, Op, Tags, Type, Value, may_be_caught};

use super::{Solver, Task};
use crate::edit::Definitions;
use crate::passes::simplify::constant_folding::tags_asked;

/// A product with a constant this large is meant to outgrow 64 bits, as in hashes and generators.
const HUGE_FACTOR: u64 = 1 << 56;

impl Solver<'_> {
    /// For a built-in that gives `unset` when it fails.
    pub(super) fn fallible_builtin(
        &mut self,
        task: Task,
        builtin: Builtin,
        inst: &Inst,
        args: &[Type],
    ) -> Type {
        if builtin == Builtin::Raise {
            // What it is given comes back in the handler's dict.
            self.escape(task, args);
        }
        let mut result = self.builtin(task, builtin, inst, args);
        if may_be_caught(builtin, &Vec::from_iter(args.iter().map(|arg| arg.tags.exact()))) {
            result.tags |= Tags::UNSET;
        }
        result
    }

    pub(super) fn builtin(
        &mut self,
        task: Task,
        builtin: Builtin,
        inst: &Inst,
        args: &[Type],
    ) -> Type {
        let function = self.function(task.instance);
        let types = Vec::from_iter(args.iter().map(|arg| arg.tags.types()));
        let tags = Tags::of_types(builtin.result(&types).unwrap_or(Types::NEVER)) - Tags::BIG;
        if tags.is_empty() {
            return Type::default();
        }
        let asked = tags_asked(function, builtin, &inst.args).unwrap_or(Tags::ANY);
        let mut result = match builtin {
            Builtin::Fit if asked.overlaps(Tags::FLOAT) && args[0].tags.overlaps(Tags::ANY_INT) => {
                return args[0].with((args[0].tags | Tags::FLOAT) & asked);
            }
            Builtin::Fit | Builtin::Require => return args[0].with(args[0].tags & asked),
            Builtin::Chr => Tags::CHAR.into(),
            Builtin::Power if is_int_power(function, inst, args) => Tags::INT.into(),
            _ => self.on_collections(task, builtin, inst, args, tags),
        };
        if result.tags.overlaps(Tags::INT) && is_likely_big(function, builtin, inst, args) {
            result.tags |= Tags::BIG;
        }
        result
    }
}

fn is_likely_big(function: &Function, builtin: Builtin, inst: &Inst, args: &[Type]) -> bool {
    use Builtin::*;
    let is_big = |arg: &Type| arg.tags.overlaps(Tags::BIG);
    let mut constants = inst.args.iter().filter_map(|&arg| function.as_int(arg));
    match builtin {
        MathFactorial => true,
        BitAnd => {
            let is_big_mask = |&arg: &Value| function.tags(arg) == Tags::BIG;
            args.iter().all(is_big) || inst.args.iter().any(is_big_mask)
        }
        Modulo | TruncatingRemainder => is_big(&args[1]),
        Multiply if constants.any(|factor| factor.unsigned_abs() >= HUGE_FACTOR) => true,
        // It would have been folded if it were small.
        Power if constants.count() == 2 => true,
        Add | Subtract | Multiply | Power | Negate | FloorDivide | TruncatingDivide | Absolute
        | Round | ToInt | WholeToInt | RangeBound | RangeStep | MathFloor | MathCeil | MathGcd
        | MathIsqrt | BitOr | BitXor | RandomRandint => args.iter().any(is_big),
        _ => false,
    }
}

/// Whether a power is of two ints, with an exponent that is never negative.
fn is_int_power(function: &Function, inst: &Inst, args: &[Type]) -> bool {
    !(args[0].tags | args[1].tags).overlaps(Tags::FLOAT)
        && is_never_negative(function, inst.args[1])
}

fn is_never_negative(function: &Function, value: Value) -> bool {
    /// The search looks at the whole function, and a large one may have many powers.
    const MAX_SIZE: usize = 2000;
    if function.is_const(value) || function.size() > MAX_SIZE {
        return function.as_int(value).is_some_and(|number| number >= 0);
    }
    let definitions = Definitions::of(function);
    let edges = || function.blocks.values().flat_map(|data| data.end.edges());
    let (mut seen, mut pending) = (FxHashSet::default(), vec![value]);
    while let Some(value) = pending.pop() {
        match definitions.get(value) {
            _ if !seen.insert(value)
                || function.as_int(value).is_some_and(|number| number >= 0) => {}
            Some((Op::Builtin(Builtin::Length | Builtin::Absolute | Builtin::Ord), _)) => {}
            Some((Op::Builtin(Builtin::Add | Builtin::Multiply | Builtin::FloorDivide), args)) => {
                pending.extend(args)
            }
            Some((Op::Builtin(Builtin::Fit | Builtin::RangeBound) | Op::Narrow, args)) => {
                pending.push(args[0])
            }
            Some((Op::Builtin(Builtin::Modulo), args)) => pending.push(args[1]),
            None if !function.is_const(value) && !function.params().contains(&value) => {
                let passed =
                    edges().flat_map(|edge| function[edge.to].params.iter().zip(&edge.args));
                pending.extend(passed.filter(|&(&param, _)| param == value).map(|(_, &arg)| arg));
            }
            _ => return false,
        }
    }
    true
}
