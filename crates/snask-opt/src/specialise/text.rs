//! The cases of built-ins on strs.

use snask_hir::Builtin;
use snask_ir::{Cond, Const, Op, Tags, Value};

use super::Specialiser;
use crate::passes::algebra::code_point;

const FIRST_SURROGATE: i64 = 0xD800;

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
            Builtin::LoopItem => args[1],
            Builtin::Index => self.position(args[1], length)?,
            _ => return None,
        };
        let is_wide = self.code.value(Op::IsWide, &[text], Tags::BOOL);
        let point = self.code.value(Op::CodeAt, &[text, is_wide, position], Tags::INT);
        Some(self.code.value(Op::Character, &[point], Tags::CHAR))
    }

    pub(super) fn character_of(&mut self, point: Value) -> Option<Value> {
        let point = self.int(point)?;
        for (cond, bound) in [(Cond::GreaterOrEqual, 0), (Cond::Less, FIRST_SURROGATE)] {
            let is_inside = self.test(point, cond, Const::Int(bound));
            self.fall_back_unless(is_inside);
        }
        Some(self.code.value(Op::Character, &[point], Tags::CHAR))
    }
}
