//! Values that must fit a declared type, and the errors for types that cannot work.

use snask_hir::{Builtin, Expr, Role, Spelling, Type};
use snask_source::catalog::{check as say, values};
use snask_source::{Code, Diagnostic, Message, Span};
use snask_syntax::ast::Name;

use super::Checker;
use crate::types::{self, Typed};

/// How many operands a message describes.
const MAX_SHOWN: usize = 6;

/// A variable, parameter or result with a declared type.
#[derive(Clone, Copy)]
pub struct Slot<'n> {
    role: Role,
    name: &'n str,
    ty: Type,
    /// Where the type is declared, if that is not the statement at hand.
    origin: Option<Span>,
}

impl<'n> Slot<'n> {
    pub fn new(role: Role, name: &'n Name, ty: Type, origin: Option<Span>) -> Self {
        Slot { role, name: &name.text, ty, origin }
    }
}

impl Checker<'_> {
    /// The value, with a check for the run unless its static type settles the matter.
    pub(super) fn fit(&mut self, given: Typed, span: Span, slot: Slot) -> Expr {
        if !types::may_fit(given.ty, slot.ty) {
            self.misfit(given.ty, span, slot);
        }
        if self.sure_type(&given) == slot.ty {
            given.expr
        } else {
            given.expr.fit(slot.ty, slot.role, slot.name, span)
        }
    }

    pub(super) fn misfit(&mut self, given: Type, span: Span, slot: Slot) {
        let (message, help) = slot.role.misfit(slot.name, slot.ty, given, given.a_value());
        let mut error = Diagnostic::error(Code::TypeMismatch, span, message).with_help(help);
        error.related.extend(slot.origin.map(|origin| (origin, say::declared_as(slot.ty.name()))));
        self.report(error);
    }

    pub(super) fn not_a_key(&mut self, ty: Type, span: Span) {
        self.error(
            Code::TypeMismatch,
            span,
            values::not_a_key(ty.a_value()),
            values::what_keys_are(),
        );
    }

    /// Reports operands that match none of the built-in's signatures.
    pub(super) fn mismatch(&mut self, builtin: Builtin, operands: &[Type], span: Span) {
        use Builtin::{Greater, GreaterOrEqual, Index, Less, LessOrEqual, LoopSize, Put, SetIndex};
        let first = operands[0].a_value();
        let (message, help) = match (builtin, operands) {
            (Index | SetIndex | Put, &[Type::Dict | Type::Any, key, ..])
                if !types::may_be_key(key) =>
            {
                return self.not_a_key(key, span);
            }
            (SetIndex, [Type::Str, ..]) => (say::str_is_fixed(), say::build_a_new_str()),
            (Index | SetIndex, &[Type::Str | Type::List, index, ..]) => {
                let help = if index == Type::Float {
                    say::float_to_int()
                } else {
                    say::positions_are_ints()
                };
                (say::bad_index(first, index.a_value()), help)
            }
            (Index | SetIndex, _) => (say::has_no_elements(first), say::what_has_elements()),
            (LoopSize, [Type::Int]) => (say::cannot_loop(first), say::count_with_range()),
            (LoopSize, _) => (say::cannot_loop(first), say::what_has_elements()),
            (Less | LessOrEqual | Greater | GreaterOrEqual, [_, second]) => {
                (values::no_order(first, second.a_value()), values::what_has_order())
            }
            _ => {
                let given = operands.iter().take(MAX_SHOWN).map(|ty| ty.a_value());
                let given = series(given.collect(), values::and);
                (values::cannot_take(builtin.name(), given), advice(builtin, operands))
            }
        };
        self.error(Code::TypeMismatch, span, message, help);
    }
}

fn advice(builtin: Builtin, operands: &[Type]) -> Message {
    let as_number = |&ty: &Type| if ty == Type::Str { Type::Int } else { ty };
    let with_numbers: Vec<_> = operands.iter().map(as_number).collect();
    let is_operator = matches!(builtin.spelling(), Spelling::Syntax(_));
    match (builtin, operands) {
        (Builtin::Add, [Type::List, _]) => say::add_with_packadd(),
        (Builtin::Modulo, [Type::Str, _]) => say::fill_with_format(),
        (Builtin::Append, [Type::Dict, _]) => say::put_with_boxput(),
        _ if is_operator && types::result(builtin, &with_numbers).is_some() => say::str_to_number(),
        _ => builtin.usage(),
    }
}

/// The names of some types, as in "`int`, `str` or `bool`".
pub fn one_of(types: &[Type]) -> Message {
    series(
        types.iter().map(|ty| values::verbatim(format!("`{}`", ty.name()))).collect(),
        values::or,
    )
}

fn series(mut items: Vec<Message>, conjunction: fn(Message, Message) -> Message) -> Message {
    let last = items.pop().unwrap_or_else(values::nothing);
    match items.into_iter().reduce(values::comma) {
        Some(others) => conjunction(others, last),
        None => last,
    }
}
