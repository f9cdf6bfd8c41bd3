//! SnipPy's four types.

use snask_translate::{At, Typed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int,
    Real,
    Bool,
    String,
}

impl Type {
    pub fn named(name: &str) -> Option<Type> {
        [Type::Int, Type::Real, Type::Bool, Type::String].into_iter().find(|ty| ty.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Type::Int => "int",
            Type::Real => "real",
            Type::Bool => "bool",
            Type::String => "string",
        }
    }

    /// What a variable holds after its declaration.
    pub fn start_value(self, at: At) -> Typed {
        match self {
            Type::Int => at.int(0),
            Type::Real => at.float(0.0),
            Type::Bool => at.bool(false),
            Type::String => at.str(""),
        }
    }
}
