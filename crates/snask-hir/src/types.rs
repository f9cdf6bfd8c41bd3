//! The types that a program can name, and sets of them.

use std::ops::BitOr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Any,
    Void,
    Bool,
    Int,
    Float,
    Str,
    List,
    Dict,
    Module,
}

impl Type {
    /// In the order of their codes: `Type::ALL[ty as usize] == ty`.
    pub const ALL: [Type; 9] = {
        use Type::*;
        [Any, Void, Bool, Int, Float, Str, List, Dict, Module]
    };

    pub fn name(self) -> &'static str {
        match self {
            Type::Any => "any",
            Type::Void => "void",
            Type::Bool => "bool",
            Type::Int => "int",
            Type::Float => "float",
            Type::Str => "str",
            Type::List => "list",
            Type::Dict => "dict",
            Type::Module => "module",
        }
    }
}

/// A set of types other than `any`, which is the full set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Types(u16);

impl Types {
    pub const NEVER: Types = Types(0);

    pub const fn of(ty: Type) -> Types {
        match ty {
            Type::Any => Types((1 << Type::ALL.len()) - 2),
            _ => Types(1 << ty as u16),
        }
    }

    /// The set as a mask: bit `ty as usize` stands for `ty`.
    pub const fn bits(self) -> u16 {
        self.0
    }

    pub const fn from_bits(bits: u16) -> Types {
        Types(bits & Types::of(Type::Any).0)
    }

    pub const fn is_within(self, other: Types) -> bool {
        self.0 & !other.0 == 0
    }

    pub const fn or(self, other: Types) -> Types {
        Types(self.0 | other.0)
    }

    pub const fn overlaps(self, other: Types) -> bool {
        self.0 & other.0 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Type> {
        Type::ALL.into_iter().skip(1).filter(move |&ty| self.overlaps(Types::of(ty)))
    }
}

impl BitOr for Types {
    type Output = Types;

    fn bitor(self, other: Types) -> Types {
        self.or(other)
    }
}

/// What a value is checked against a type for. It only words the error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Variable,
    Parameter,
    /// The result of a craft.
    Result,
}

impl Role {
    /// In the order of their codes: `Role::ALL[role as usize] == role`.
    pub const ALL: [Role; 3] = [Role::Variable, Role::Parameter, Role::Result];
}
