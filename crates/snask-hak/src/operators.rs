//! What Hak's operators do, spelled out of the built-ins. Every operand is a held value.

use snask_hir::{Builtin, Types};
use snask_source::Code;
use snask_source::catalog::fault::{CULPRIT, Fault};
use snask_source::catalog::hak;
use snask_translate::{At, BOOL, NUMBER, STR, Typed};

/// All that a variable can hold.
pub const VALUE: Types = NUMBER.or(BOOL).or(STR);

pub fn binary(at: At, operator: &str, a: Typed, b: Typed) -> Typed {
    let builtin = match operator {
        "+" => return add(at, a, b),
        "==" => return equal(at, a, b),
        "!=" => return at.apply(Builtin::Not, [equal(at, a, b)]),
        "-" => Builtin::Subtract,
        "*" => Builtin::Multiply,
        "/" => Builtin::TruncatingDivide,
        "%" => Builtin::TruncatingRemainder,
        "<" => Builtin::Less,
        "<=" => Builtin::LessOrEqual,
        ">" => Builtin::Greater,
        ">=" => Builtin::GreaterOrEqual,
        _ => unreachable!("the grammar has no operator {operator}"),
    };
    on_numbers(at, operator, builtin, [a, b])
}

/// The value as it prints.
pub fn text(at: At, value: Typed) -> Typed {
    let converted = at.apply(Builtin::ScientificText, [value.clone()]);
    at.choose(at.has_type(&value, STR), value, converted)
}

pub fn condition(at: At, value: Typed) -> Typed {
    let fault = Fault::new(Code::TypeMismatch, hak::text_condition(CULPRIT));
    at.require(value, NUMBER | BOOL, &fault.with_help(hak::text_condition_help()))
}

fn on_numbers(at: At, operator: &str, builtin: Builtin, operands: [Typed; 2]) -> Typed {
    let fault = Fault::new(Code::TypeMismatch, hak::needs_numbers(operator, CULPRIT))
        .with_help(hak::needs_numbers_help());
    at.apply(builtin, operands.map(|operand| at.require(operand, NUMBER, &fault)))
}

fn add(at: At, a: Typed, b: Typed) -> Typed {
    let has_text = at.any([at.has_type(&a, STR), at.has_type(&b, STR)]);
    let joined = at.apply(Builtin::Add, [text(at, a.clone()), text(at, b.clone())]);
    at.choose(has_text, joined, on_numbers(at, "+", Builtin::Add, [a, b]))
}

/// `Equal` alone would take `true` for 1.
fn equal(at: At, a: Typed, b: Typed) -> Typed {
    let bool_and_number = |a, b| at.all([at.has_type(a, BOOL), at.has_type(b, NUMBER)]);
    let mixed = at.any([bool_and_number(&a, &b), bool_and_number(&b, &a)]);
    at.choose(mixed, at.bool(false), at.apply(Builtin::Equal, [a, b]))
}
