//! Takes a built-in apart into one case for each kind of operand that it may get.

use snask_hir::Builtin;
use snask_ir::{Block, Const, Op, Tags, Value};

use super::specialiser::Specialiser;
use crate::passes::simplify::constant_folding::{comparison, tags_asked};

/// In the order in which they are tested.
const CASES: [Tags; 7] =
    [Tags::INT, Tags::FLOAT, Tags::BOOL, Tags::NONE, Tags::STR, Tags::LIST, Tags::DICT];

impl Specialiser<'_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, mut args: Vec<Value>) -> Value {
        if self.result_type().tags.is_empty() {
            return self.call(Op::Builtin(builtin), &args);
        }
        for index in 0..args.len() {
            if self.cases(builtin, &args, index).is_some() {
                args[index] = self.without_failing_tags(builtin, &args, index);
            }
        }
        let after = self.code.new_block();
        let has_inline_case = self.split(builtin, &args, 0, after);
        if let Some(fallback) = self.fallback.take() {
            self.code.block = fallback;
            self.code.function[fallback].cold = has_inline_case;
            let result = self.call(Op::Builtin(builtin), &args);
            self.code.jump(after, &[result]);
        }
        self.code.block = after;
        let ty = self.outcome_type();
        self.code.function.new_param(after, ty)
    }

    /// The tags of an operand that are worth a case each. `None` if its tags do not matter.
    fn cases(&self, builtin: Builtin, args: &[Value], index: usize) -> Option<Tags> {
        use Builtin::*;
        let numbers = Tags::INT | Tags::FLOAT;
        let is_vague = self.tags(args[index]).runtime_tags().count() > 4;
        Some(match (builtin, index) {
            (Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual, _) => {
                let other = self.tags(args[1 - index]);
                let families =
                    [numbers, Tags::STR].into_iter().filter(|family| family.overlaps(other));
                families.fold(Tags::EMPTY, |all, family| all | family)
            }
            (Add, _) if args.iter().any(|&arg| self.tags(arg).within(Tags::STR)) => Tags::EMPTY,
            (Min | Max, _) if args.len() != 2 => return None,
            (
                Add | Subtract | Multiply | Divide | TruncatingDivide | Negate | Absolute | Min
                | Max,
                _,
            )
            | (ToInt | ToFloat | Round | Power | MathSqrt | MathFloor | MathCeil | MathFabs, 0) => {
                numbers
            }
            (
                Modulo | FloorDivide | TruncatingRemainder | RangeBound | RangeStep | WholeToInt
                | Chr,
                _,
            ) => Tags::INT,
            (Fit, 0) if tags_asked(self.code.function, builtin, args) == Some(Tags::FLOAT) => {
                numbers
            }
            (Fit | Require | Append | Put | GetOr | Ord, 0) => Tags::EMPTY,
            (ToBool | Not, _) if is_vague => Tags::BOOL,
            (ToBool | Not, _) => Tags::ANY,
            (
                Index | SetIndex | Length | LoopSize | LoopSeek | LoopEnd | LoopItem | Contains
                | Pluck,
                0,
            ) => Tags::STR | Tags::COLLECTION,
            (Index | SetIndex | Pluck, 1) if self.tags(args[0]).within(Tags::DICT) => Tags::EMPTY,
            (Index | SetIndex | Pluck, 1) => Tags::INT,
            (Put | GetOr | Contains, 1) => Tags::EMPTY,
            _ => return None,
        })
    }

    fn without_failing_tags(&mut self, builtin: Builtin, args: &[Value], index: usize) -> Value {
        let ty = self.code.function.ty(args[index]);
        let mut types = Vec::from_iter(args.iter().map(|&arg| self.tags(arg).types()));
        let may_work = |&tags: &Tags| {
            types[index] = tags.types();
            builtin.result(&types).is_some()
        };
        let working = ty.tags.runtime_tags().map(Tags::of_tag).filter(may_work);
        let working = match tags_asked(self.code.function, builtin, args) {
            Some(Tags::FLOAT) if builtin == Builtin::Fit => Tags::FLOAT | Tags::ANY_INT,
            asked => asked.unwrap_or(working.fold(Tags::EMPTY, |all, tags| all | tags)),
        };
        match ty.tags.decides(working) {
            Some(_) => args[index],
            None => self.code.checked(
                Op::Narrow,
                &[args[index]],
                ty.with(ty.tags & working),
                self.fail(),
            ),
        }
    }

    /// Branches on the tags of the operands from `index` on, and ends each case at `after`.
    /// Tells whether any case is inline.
    fn split(&mut self, builtin: Builtin, args: &[Value], index: usize, after: Block) -> bool {
        let Some(&operand) = args.get(index).filter(|_| index < 2) else {
            let result = self.case(builtin, args);
            let next = if result.is_some() { after } else { self.fallback() };
            self.code.jump(next, result.as_slice());
            return result.is_some();
        };
        let (ty, worthwhile) = (self.code.function.ty(operand), self.cases(builtin, args, index));
        let go_on = |this: &mut Self, tags: Tags| {
            let mut args = args.to_vec();
            if tags != ty.tags {
                args[index] = this.code.value(Op::Narrow, &[operand], ty.with(tags));
            }
            this.split(builtin, &args, index + 1, after)
        };
        let (mut rest, mut is_inline) = (ty.tags, false);
        for case in CASES.into_iter().filter(|case| case.overlaps(worthwhile.unwrap_or_default())) {
            if rest.decides(case).is_none() {
                let (this, others) = (self.code.new_block(), self.code.new_block());
                let is_this = self.code.value(Op::HasTag(case), &[operand], Tags::BOOL);
                self.code.branch(is_this, this, others);
                self.code.block = this;
                is_inline |= go_on(self, rest & case);
                (self.code.block, rest) = (others, rest - case);
            }
        }
        go_on(self, rest) || is_inline
    }

    /// The inline code for these operands, if there is any.
    fn case(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let first = args.first().map_or(Tags::EMPTY, |&first| self.tags(first));
        let asked = tags_asked(self.code.function, builtin, args);
        if let Some(cond) = comparison(builtin) {
            return self.comparison(cond, args[0], args[1]);
        }
        match builtin {
            Builtin::HasType => Some(self.code.value(Op::HasTag(asked?), &args[..1], Tags::BOOL)),
            Builtin::Fit | Builtin::Require if first.within(asked?) => Some(args[0]),
            Builtin::Fit if asked == Some(Tags::FLOAT) && first == Tags::INT => self.float(args[0]),
            Builtin::ToBool => self.truth(args[0]),
            Builtin::Not => self.truth(args[0]).map(|truth| self.not(truth)),
            Builtin::NewList => self.new_list(args),
            Builtin::Chr => self.character_of(args[0]),
            _ if first == Tags::LIST => self.on_list(builtin, args),
            _ if first == Tags::DICT => self.on_dict(builtin, args),
            _ if first.is_empty() => None,
            _ if first.within(Tags::STR) => self.on_str(builtin, args),
            _ => self.on_numbers(builtin, args),
        }
    }

    fn fallback(&mut self) -> Block {
        *self.fallback.get_or_insert_with(|| self.code.function.new_block())
    }

    /// Goes on only if the condition holds, and leaves the rest to the built-in.
    pub(super) fn fall_back_unless(&mut self, condition: Value) {
        let (next, fallback) = (self.code.new_block(), self.fallback());
        self.code.branch(condition, next, fallback);
        self.code.block = next;
    }

    /// The value that `then` gives if the condition holds, and else the one that `otherwise` does.
    pub(super) fn either(
        &mut self,
        condition: Value,
        then: impl FnOnce(&mut Self) -> Value,
        otherwise: impl FnOnce(&mut Self) -> Value,
    ) -> Value {
        let [first, second, after] = [(); 3].map(|()| self.code.new_block());
        self.code.branch(condition, first, second);
        self.code.block = first;
        let first = then(self);
        self.code.jump(after, &[first]);
        self.code.block = second;
        let second = otherwise(self);
        self.code.jump(after, &[second]);
        self.code.block = after;
        let [first, second] = [first, second].map(|value| self.code.function.ty(value));
        let ty =
            snask_ir::Type { tags: first.tags | second.tags, class: first.class.or(second.class) };
        self.code.function.new_param(after, ty)
    }

    /// The result of a built-in that only has a side effect.
    pub(super) fn done(&mut self) -> Value {
        self.point_after();
        self.code.constant(Const::None)
    }
}
