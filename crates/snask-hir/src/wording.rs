//! Types and built-ins as messages name them, before the run and during it.

use snask_source::Message;
use snask_source::catalog::{check, values as say};

use crate::{Builtin, Role, Signature, Spelling, Type, Types};

impl Type {
    /// Some value of this type, as in "an int".
    pub fn a_value(self) -> Message {
        match self {
            Type::Any => check::a_value(),
            Type::Void => say::the_none(),
            Type::Int => check::an_int(),
            Type::List => check::a_feminine(self.noun()),
            Type::Bool | Type::Float | Type::Str | Type::Dict | Type::Module => {
                check::a_masculine(self.noun())
            }
        }
    }

    /// What a sentence calls a value of this type.
    pub fn noun(self) -> Message {
        match self {
            Type::Any => say::any_value(),
            Type::Str => say::text_kind(),
            Type::List => say::list_kind(),
            Type::Dict => say::dict_kind(),
            Type::Module => say::module_kind(),
            Type::Void | Type::Bool | Type::Int | Type::Float => say::verbatim(self.name()),
        }
    }
}

impl Role {
    /// The error and its help, for a value of type `given` where `name` is declared as `wanted`.
    /// `found` describes the value, as far as it is known.
    pub fn misfit(
        self,
        name: &str,
        wanted: Type,
        given: Type,
        found: Message,
    ) -> (Message, Message) {
        let message = match self {
            Role::Variable => check::variable_misfit(name, wanted.a_value(), found),
            Role::Parameter => check::parameter_misfit(name, wanted.a_value(), found),
            Role::Result => check::result_misfit(name, wanted.a_value(), found),
        };
        let help = match (given, wanted) {
            (Type::Void, _) if self == Role::Result => check::end_with_back(),
            (Type::Void, _) => check::allow_none(),
            (Type::Float, Type::Int) => check::float_to_int(),
            (Type::Str | Type::Bool, Type::Int) => check::convert_with("toint", given.name()),
            (Type::Str | Type::Bool, Type::Float) => check::convert_with("tofloat", given.name()),
            (_, Type::Str) => check::convert_with("tostr", given.name()),
            _ => check::declare_as(given.name()),
        };
        (message, help)
    }
}

impl Builtin {
    /// The name by which a program asks for it.
    pub fn name(self) -> String {
        match self.spelling() {
            Spelling::Syntax(name) | Spelling::Named(name) => name.to_owned(),
            Spelling::Member(module, name) => format!("{module}.{name}"),
            Spelling::Internal => self.symbol().to_owned(),
        }
    }

    /// What it takes, as in "`tuck` takes (list, int, any value)".
    pub fn usage(self) -> Message {
        let forms = self.signatures().iter().map(form).reduce(say::or_else);
        say::operation_takes(self.name(), forms.unwrap_or_else(say::nothing))
    }

    /// Its signatures, one a line, as in `lenof(str|list|dict) -> int`.
    pub fn synopsis(self) -> String {
        let union = |types| shown(types).map(Type::name).collect::<Vec<_>>().join("|");
        let line = |signature: &Signature| {
            let rest = signature.rest.map(|types| union(types) + "…");
            let params: Vec<_> = signature.params.iter().copied().map(union).chain(rest).collect();
            format!("{}({}) -> {}", self.name(), params.join(", "), union(signature.result))
        };
        self.signatures().iter().map(line).collect::<Vec<_>>().join("\n")
    }
}

/// The operands of a signature, as in `(list, int)`.
fn form(signature: &Signature) -> Message {
    let fixed = signature.params.iter().copied().map(kinds);
    let rest = signature.rest.map(|types| say::any_number_of(kinds(types)));
    say::in_parentheses(fixed.chain(rest).reduce(say::comma).unwrap_or_else(say::nothing))
}

fn kinds(types: Types) -> Message {
    shown(types).map(Type::noun).reduce(say::or).unwrap_or_else(say::nothing)
}

/// The types worth naming. That a bool will do for an int would only distract.
fn shown(types: Types) -> impl Iterator<Item = Type> {
    let has = move |ty| Types::of(ty).is_within(types);
    Type::ALL.into_iter().filter(move |&ty| match ty {
        _ if has(Type::Any) => ty == Type::Any,
        Type::Bool => has(ty) && !has(Type::Int),
        _ => has(ty),
    })
}
