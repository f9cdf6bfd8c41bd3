//! The cases of built-ins on strs.

use std::collections::BTreeSet;
use std::ops::Range;

use snask_abi::{Width, ZEROED_HEAD};
use snask_hir::Builtin;
use snask_ir::{Cond, Const, Edge, IntOp, Op, Routine, Tags, Value};

use super::specialiser::Specialiser;
use crate::passes::tidy::peephole::code_point;

const FIRST_SURROGATE: i64 = 0xD800;
/// A character is looked up in at most this many words of bits. A call is quicker than more.
const MAX_BIT_SETS: usize = 3;

impl Specialiser<'_> {
    pub(super) fn on_str(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let text = args[0];
        let length = self.code.value(Op::Length, &[text], Tags::INT);
        let position = match builtin {
            Builtin::Length | Builtin::LoopSize | Builtin::LoopEnd => return Some(length),
            Builtin::LoopSeek => return Some(args[1]),
            Builtin::Ord => {
                self.check(length, Cond::Equal, Const::Int(1), self.fail());
                return Some(code_point(&mut self.code, text));
            }
            Builtin::Add if [self.tags(text), self.tags(args[1])] == [Tags::STR, Tags::CHAR] => {
                let point = code_point(&mut self.code, args[1]);
                self.point_after();
                return Some(self.code.value(Op::AppendCode, &[text, point], Tags::STR));
            }
            Builtin::Contains if self.tags(args[1]) == Tags::CHAR => {
                let point = code_point(&mut self.code, args[1]);
                let inline = self.is_among(point, text);
                return Some(
                    inline.unwrap_or_else(|| self.routine(Routine::StrHasCode, &[text, point])),
                );
            }
            Builtin::ToInt if self.tags(text) == Tags::CHAR => return Some(self.digit(text)),
            Builtin::LoopItem => args[1],
            Builtin::Index => self.int(args[1]).map(|index| self.position(index, length))?,
            _ => return None,
        };
        let is_wide = self.code.value(Op::IsWide, &[text], Tags::BOOL);
        let point =
            self.code.value(Op::CodeAt(Width::Latin1), &[text, is_wide, position], Tags::INT);
        Some(self.code.value(Op::Character, &[point], Tags::CHAR))
    }

    fn digit(&mut self, character: Value) -> Value {
        let (point, zero) = (code_point(&mut self.code, character), self.code.int('0' as i64));
        self.fall_back_unless_within(point, '0' as i64..'9' as i64 + 1);
        self.code.value(Op::Int(IntOp::Subtract), &[point, zero], Tags::INT)
    }

    fn fall_back_unless_within(&mut self, int: Value, range: Range<i64>) {
        for (cond, bound) in [(Cond::GreaterOrEqual, range.start), (Cond::Less, range.end)] {
            let is_inside = self.test(int, cond, Const::Int(bound));
            self.fall_back_unless(is_inside);
        }
    }

    /// Whether a constant str has a code point, if its characters lie close together.
    fn is_among(&mut self, point: Value, text: Value) -> Option<Value> {
        let Const::Str(id) = self.code.function.as_const(text)? else { return None };
        let mut sets: Vec<[i64; 2]> = Vec::new();
        for code in BTreeSet::from_iter(self.source.literals.text(id).chars().map(|it| it as i64)) {
            match sets.last_mut() {
                Some([first, bits]) if code - *first < i64::BITS.into() => {
                    *bits |= 1 << (code - *first)
                }
                _ => sets.push([code, 1]),
            }
        }
        let mut found = None;
        for set in Some(sets).filter(|sets| sets.len() <= MAX_BIT_SETS)? {
            let [first, bits] = set.map(|word| self.code.int(word));
            let here = self.code.value(Op::IsAmong, &[point, first, bits], Tags::BOOL);
            let either = |before| self.code.value(Op::Select, &[before, before, here], Tags::BOOL);
            found = Some(found.map_or(here, either));
        }
        found
    }

    /// Whether two strs are equal. A short constant is compared a word at a time.
    pub(super) fn same_text(&mut self, a: Value, b: Value) -> Value {
        let short = |constant| match self.code.function.as_const(constant)? {
            Const::Str(id) => {
                let bytes = self
                    .source
                    .literals
                    .text(id)
                    .chars()
                    .map(|character| u8::try_from(character).ok());
                bytes.collect::<Option<Vec<u8>>>().filter(|bytes| bytes.len() <= ZEROED_HEAD)
            }
            _ => None,
        };
        let Some((text, bytes)) = short(b).map(|bytes| (a, bytes)).or_else(|| Some((b, short(a)?)))
        else {
            // Most strs that differ do so in their first word.
            let [first, second] =
                [a, b].map(|text| self.code.value(Op::TextWord(0), &[text], Tags::INT));
            let start_alike = self.code.compare(Cond::Equal, first, second);
            let by_call = |this: &mut Self| this.routine(Routine::StrEqual, &[a, b]);
            let in_full = |this: &mut Self| {
                let are_identical = this.code.compare(Cond::Equal, a, b);
                this.either(are_identical, |this| this.code.constant(Const::Bool(true)), by_call)
            };
            return self
                .either(start_alike, in_full, |this| this.code.constant(Const::Bool(false)));
        };
        self.same_as_constant(text, &bytes)
    }

    fn same_as_constant(&mut self, text: Value, bytes: &[u8]) -> Value {
        const WORD: usize = size_of::<i64>();
        let word = |index: usize| {
            let padded =
                std::array::from_fn(|at| bytes.get(index * WORD + at).copied().unwrap_or(0));
            (Op::TextWord(index as u8), Const::Int(i64::from_ne_bytes(padded)))
        };
        let mut tests = Vec::from_iter((0..=bytes.len().min(ZEROED_HEAD - 1) / WORD).map(word));
        let mut bets =
            vec![(Op::IsWide, Const::Bool(false)), (Op::Length, Const::Int(bytes.len() as i64))];
        // Past a zero byte, another str with the same words needs a U+0000 or a rare wide character.
        if bytes.len() == ZEROED_HEAD {
            tests.append(&mut bets);
        }
        let [yes, no] = [true, false].map(|truth| self.code.constant(Const::Bool(truth)));
        let after = self.code.new_block();
        for (op, expected) in tests {
            let found = self.code.value(op, &[text], expected.tags());
            let matches = self.test(found, Cond::Equal, expected);
            self.code.go_on_if(matches, Edge { to: after, args: vec![no] });
        }
        for (op, expected) in bets {
            let found = self.code.value(op, &[text], expected.tags());
            self.check(found, Cond::Equal, expected, self.resume());
        }
        self.code.jump(after, &[yes]);
        self.code.block = after;
        self.code.function.new_param(after, Tags::BOOL)
    }

    pub(super) fn character_of(&mut self, point: Value) -> Option<Value> {
        let point = self.int(point)?;
        self.fall_back_unless_within(point, 0..FIRST_SURROGATE);
        Some(self.code.value(Op::Character, &[point], Tags::CHAR))
    }
}
