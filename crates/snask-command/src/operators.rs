//! What Command's operators do, spelled out of the built-ins. Every operand is a held value.
//!
//! A comparison gives a bool, which becomes 1 or 0 only where it is used as a number. Each operator
//! treats two ints first and apart, so that a program that holds only ints is seen to.

use snask_hir::{Builtin, Types};
use snask_source::catalog::command as say;
use snask_source::catalog::fault::Fault;
use snask_source::{Code, Message};
use snask_translate::{At, BOOL, INT, NUMBER, STR, Typed, VOID};

use crate::operation::{Binary, Unary};

/// All that a variable can hold. Nil is `none`, and no float is whole.
pub const VALUE: Types = NUMBER.or(STR).or(VOID);

/// The value as a program sees it.
pub fn value(at: At, operand: Typed) -> Typed {
    if operand.types == BOOL { at.choose(operand, at.int(1), at.int(0)) } else { operand }
}

/// Whether it is 1.
pub fn truth(at: At, operand: Typed) -> Typed {
    if operand.types == BOOL { operand } else { at.apply(Builtin::Equal, [operand, at.int(1)]) }
}

pub fn unary(at: At, operator: Unary, operand: Typed) -> Typed {
    match operator {
        Unary::Negate => {
            let fault = mismatch(say::misused_operator());
            at.apply(Builtin::Negate, [at.require(value(at, operand), NUMBER, &fault)])
        }
        Unary::Not => {
            let operand = at.require(operand, INT | BOOL, &mismatch(say::not_of_non_int()));
            at.apply(Builtin::Not, [truth(at, operand)])
        }
    }
}

pub fn binary(at: At, operator: Binary, a: Typed, b: Typed) -> Typed {
    let truths = [truth(at, a.clone()), truth(at, b.clone())];
    let sides = Sides { at, a: value(at, a), b: value(at, b) };
    let on_numbers = match operator {
        Binary::Equal => return sides.apply(Builtin::Equal),
        Binary::Or => at.any(truths),
        Binary::And => at.all(truths),
        Binary::Greater => sides.apply(Builtin::Greater),
        Binary::Less => sides.apply(Builtin::Less),
        Binary::SameText => at.fail(&mismatch(say::text_comparison_of_numbers())),
        Binary::Add => sides.arithmetic(Builtin::Add),
        Binary::Subtract => sides.arithmetic(Builtin::Subtract),
        Binary::Multiply => sides.arithmetic(Builtin::Multiply),
        Binary::Divide => {
            sides.unless_zero(say::division_by_zero(), sides.settled(sides.apply(Builtin::Divide)))
        }
        Binary::Modulo => {
            sides.unless_zero(say::modulo_by_zero(), sides.arithmetic(Builtin::Modulo))
        }
        Binary::Power => sides.power(),
        Binary::Round => sides.rounded(),
    };
    let repeats = at.all([at.bool(operator == Binary::Multiply), sides.are(STR, INT)]);
    let cases = [
        (sides.are(NUMBER, NUMBER), on_numbers),
        (sides.are(STR, STR), sides.on_texts(operator)),
        (repeats, sides.apply(Builtin::Multiply)),
    ];
    at.cases(cases, at.fail(&mismatch(say::different_types())))
}

fn mismatch(message: Message) -> Fault {
    Fault::new(Code::TypeMismatch, message)
}

/// The operands of a binary operator.
struct Sides {
    at: At,
    a: Typed,
    b: Typed,
}

impl Sides {
    fn both(&self) -> [Typed; 2] {
        [self.a.clone(), self.b.clone()]
    }

    fn apply(&self, builtin: Builtin) -> Typed {
        self.at.apply(builtin, self.both())
    }

    fn are(&self, a: Types, b: Types) -> Typed {
        self.at.all([self.at.has_type(&self.a, a), self.at.has_type(&self.b, b)])
    }

    fn on_texts(&self, operator: Binary) -> Typed {
        let at = self.at;
        let lengths = self.both().map(|text| at.apply(Builtin::Length, [text]));
        match operator {
            Binary::Add => self.apply(Builtin::Add),
            Binary::SameText => self.apply(Builtin::Equal),
            Binary::Greater => at.apply(Builtin::Greater, lengths),
            Binary::Less => at.apply(Builtin::Less, lengths),
            _ => self.misused(),
        }
    }

    fn arithmetic(&self, builtin: Builtin) -> Typed {
        let inexact = self.settled(self.apply(builtin));
        self.at.choose(self.are(INT, INT), self.apply(builtin), inexact)
    }

    fn unless_zero(&self, message: Message, result: Typed) -> Typed {
        let at = self.at;
        let is_zero = at.apply(Builtin::Equal, [self.b.clone(), at.int(0)]);
        at.choose(is_zero, at.fail(&Fault::new(Code::DivisionByZero, message)), result)
    }

    fn power(&self) -> Typed {
        let at = self.at;
        let compare = |builtin, side: &Typed| at.apply(builtin, [side.clone(), at.int(0)]);
        let is_exact = at.all([self.are(INT, INT), compare(Builtin::GreaterOrEqual, &self.b)]);
        // `Power` may give a float, but not here.
        let exact = at.require(self.apply(Builtin::Power), INT, &mismatch(say::misused_operator()));
        let inverts_zero =
            at.all([compare(Builtin::Equal, &self.a), compare(Builtin::Less, &self.b)]);
        let by_zero = at.fail(&Fault::new(Code::DivisionByZero, say::division_by_zero()));
        let floats = self.both().map(|side| at.apply(Builtin::ToFloat, [side]));
        let inexact = self.settled(at.apply(Builtin::FloatPower, floats));
        at.cases([(is_exact, exact), (inverts_zero, by_zero)], inexact)
    }

    /// `places ~ number`.
    fn rounded(&self) -> Typed {
        let at = self.at;
        let places = at.apply(Builtin::ToInt, [self.a.clone()]);
        self.settled(at.apply(Builtin::Round, [self.b.clone(), places]))
    }

    /// A result that may be a float, as a value. One that is not finite is a `bad-value`, which
    /// Command's error format words as a misused operator.
    fn settled(&self, result: Typed) -> Typed {
        self.at.apply(Builtin::WholeToInt, [result])
    }

    fn misused(&self) -> Typed {
        self.at.fail(&Fault::new(Code::BadValue, say::misused_operator()))
    }
}
