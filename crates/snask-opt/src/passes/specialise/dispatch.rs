//! Takes a built-in apart into one case for each kind of operand that it may get.

use snask_hir::Builtin;
use snask_ir::{Block, Builder, Const, Op, Tags, Type, Value};

use super::specialiser::Specialiser;
use crate::passes::simplify::constant_folding::{comparison, tags_asked};

/// In the order in which they are tested.
const CASES: [Tags; 7] =
    [Tags::INT, Tags::FLOAT, Tags::BOOL, Tags::NONE, Tags::STR, Tags::LIST, Tags::DICT];

/// Whether a value may be almost anything. Its cases then end in a call for the rest, and a big int
/// can go that way too, with no test of its own.
pub(super) fn is_vague(tags: Tags) -> bool {
    (tags - Tags::BIG).runtime_tags().count() > 4
}

/// Where several cases meet, each with its result.
pub(super) struct Join {
    block: Block,
    /// Takes in just the results so far, so that what follows needs no case for any other.
    ty: Type,
}

impl Join {
    pub(super) fn new(code: &mut Builder) -> Join {
        Join { block: code.new_block(), ty: Type::default() }
    }

    fn add(&mut self, code: &mut Builder, result: Value) {
        let ty = code.function.ty(result);
        self.ty = Type { tags: self.ty.tags | ty.tags, class: self.ty.class.or(ty.class) };
        code.jump(self.block, &[result]);
    }

    /// Goes on after the cases, and gives the result.
    pub(super) fn finish(self, code: &mut Builder) -> Value {
        code.block = self.block;
        code.function.new_param(self.block, self.ty)
    }
}

impl Specialiser<'_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, mut args: Vec<Value>) -> Value {
        if self.result_type().tags.is_empty() {
            return self.call(Op::Builtin(builtin), &args);
        }
        if self.is_surely_a_table(builtin, &args) {
            let list = self.code.function.ty(args[0]).with(Tags::LIST);
            args[0] = self.code.checked(Op::Narrow, &args[..1], list, self.resume());
        }
        for index in 0..args.len() {
            if self.cases(builtin, &args, index).is_some() {
                args[index] = self.without_failing_tags(builtin, &args, index);
            }
        }
        let mut join = Join::new(&mut self.code);
        let has_inline_case = self.split(builtin, &args, 0, &mut join);
        if let Some(fallback) = self.fallback.take() {
            self.code.block = fallback;
            self.code.function[fallback].cold = has_inline_case;
            let result = self.call(Op::Builtin(builtin), &args);
            join.add(&mut self.code, result);
        }
        let result = join.finish(&mut self.code);
        if let (Builtin::Divide, &[a, b]) = (builtin, &args[..])
            && self.tags(a) | self.tags(b) == Tags::INT
        {
            self.quotients.insert(result, [a, b]);
        }
        result
    }

    /// Whether to bet that the first operand, a value from outside, is a list of rows or records. With
    /// a bet in place of a branch, finding a row can leave a loop, and a loop over them tests no tag.
    fn is_surely_a_table(&self, builtin: Builtin, args: &[Value]) -> bool {
        let is_used_as_one = match builtin {
            // An outlined loop starts after its `LoopSize`.
            Builtin::Index | Builtin::LoopItem => {
                self.tags(args[1]) == Tags::INT
                    && self.gives_container()
                    && self.has_second_version()
            }
            Builtin::LoopSize => {
                self.is_whole() && self.source.tables.contains(&self.current().args[0])
            }
            _ => false,
        };
        is_used_as_one && is_vague(self.tags(args[0])) && self.tags(args[0]).overlaps(Tags::LIST)
    }

    /// The tags of an operand that are worth a case each. `None` if its tags do not matter.
    fn cases(&self, builtin: Builtin, args: &[Value], index: usize) -> Option<Tags> {
        use Builtin::*;
        let numbers = Tags::INT | Tags::FLOAT;
        Some(match (builtin, index) {
            (Equal | NotEqual, _) if self.tags(args[1 - index]) == Tags::BOOL => Tags::BOOL,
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
            | (
                ToInt | ToFloat | Round | Power | MathPow | MathSqrt | MathFloor | MathCeil
                | MathFabs,
                0,
            ) => numbers,
            (Power, 1) if self.code.function.as_int(args[0]) == Some(2) => Tags::INT,
            // A value from outside is most likely an int here.
            (Modulo, 0)
                if !is_vague(self.tags(args[0])) && self.short_divisor(args[1]).is_some() =>
            {
                numbers
            }
            (
                Modulo | FloorDivide | TruncatingRemainder | RangeBound | RangeStep | WholeToInt
                | Chr | MultiplyModulo | BitAnd | BitOr | BitXor,
                _,
            ) => Tags::INT,
            (Fit, 0) if tags_asked(self.code.function, builtin, args) == Some(Tags::FLOAT) => {
                numbers
            }
            (Fit | Require | Append | Put | GetOr | Ord, 0) => Tags::EMPTY,
            (ToBool | Not, _) if is_vague(self.tags(args[index])) => Tags::BOOL | Tags::NONE,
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
        let cases = self.cases(builtin, args, index).unwrap_or_default();
        let calls_anyway = !cases.is_empty() && (ty.tags & (working - cases)).overlaps(Tags::STR);
        match ty.tags.decides(working) {
            Some(_) => args[index],
            None if calls_anyway => args[index],
            None => self.code.checked(
                Op::Narrow,
                &[args[index]],
                ty.with(ty.tags & working),
                self.fail(),
            ),
        }
    }

    /// Branches on the tags of the operands from `index` on, and ends each case at the join.
    /// Tells whether any case is inline.
    fn split(&mut self, builtin: Builtin, args: &[Value], index: usize, join: &mut Join) -> bool {
        let Some(&operand) = args.get(index).filter(|_| index < 2) else {
            let result = self.case(builtin, args);
            self.end_case(join, result);
            return result.is_some();
        };
        let (ty, worthwhile) = (self.code.function.ty(operand), self.cases(builtin, args, index));
        let mut go_on = |this: &mut Self, tags: Tags| {
            let mut args = args.to_vec();
            if tags != ty.tags {
                args[index] = this.code.value(Op::Narrow, &[operand], ty.with(tags));
            }
            this.split(builtin, &args, index + 1, join)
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
            Builtin::Not => self.truth(args[0]).map(|truth| self.code.not(truth)),
            Builtin::NewList => self.new_list(args),
            Builtin::Chr => self.character_of(args[0]),
            _ if first == Tags::LIST => self.on_list(builtin, args),
            _ if first == Tags::DICT => self.on_dict(builtin, args),
            _ if first.is_empty() => None,
            _ if first.within(Tags::STR) => self.on_str(builtin, args),
            _ => self.on_numbers(builtin, args),
        }
    }

    /// A case with no result is left to the built-in.
    pub(super) fn end_case(&mut self, join: &mut Join, result: Option<Value>) {
        match result {
            Some(result) => join.add(&mut self.code, result),
            None => {
                let fallback = self.fallback();
                self.code.jump(fallback, &[]);
            }
        }
    }

    fn fallback(&mut self) -> Block {
        *self.fallback.get_or_insert_with(|| self.code.function.new_block())
    }

    /// Goes on only if the condition holds, and leaves the rest to the built-in.
    pub(super) fn fall_back_unless(&mut self, condition: Value) {
        let fallback = self.fallback();
        self.code.go_on_if(condition, fallback);
    }

    /// The value that `then` gives if the condition holds, and else the one that `otherwise` does.
    pub(super) fn either(
        &mut self,
        condition: Value,
        then: impl FnOnce(&mut Self) -> Value,
        otherwise: impl FnOnce(&mut Self) -> Value,
    ) -> Value {
        let (first, second) = (self.code.new_block(), self.code.new_block());
        let mut join = Join::new(&mut self.code);
        self.code.branch(condition, first, second);
        self.code.block = first;
        let result = then(self);
        join.add(&mut self.code, result);
        self.code.block = second;
        let result = otherwise(self);
        join.add(&mut self.code, result);
        join.finish(&mut self.code)
    }

    /// The result of a built-in that only has a side effect.
    pub(super) fn done(&mut self) -> Value {
        self.point_after();
        self.code.constant(Const::None)
    }
}
