//! The built-ins and built-in modules, by the names that programs use.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use snask_hir::{Builtin, Spelling};

/// A member of a built-in module that is not called.
#[derive(Clone, Copy)]
pub enum Datum {
    Float(f64),
    Arguments,
}

pub const DATA: [(&str, &str, Datum); 4] = [
    ("math", "pi", Datum::Float(std::f64::consts::PI)),
    ("math", "e", Datum::Float(std::f64::consts::E)),
    ("math", "inf", Datum::Float(f64::INFINITY)),
    ("sys", "argv", Datum::Arguments),
];

/// Each built-in that is called by its name alone.
pub fn all_named() -> impl Iterator<Item = (&'static str, Builtin)> {
    Builtin::ALL.iter().filter_map(|&builtin| match builtin.spelling() {
        Spelling::Named(name) => Some((name, builtin)),
        Spelling::Syntax(_) | Spelling::Member(..) | Spelling::Internal => None,
    })
}

/// Each built-in that is called through a module, after the names of the module and the member.
pub fn all_members() -> impl Iterator<Item = (&'static str, &'static str, Builtin)> {
    Builtin::ALL.iter().filter_map(|&builtin| match builtin.spelling() {
        Spelling::Member(module, name) => Some((module, name, builtin)),
        Spelling::Syntax(_) | Spelling::Named(_) | Spelling::Internal => None,
    })
}

/// The names of the built-in modules, each many times over.
pub fn modules() -> impl Iterator<Item = &'static str> {
    all_members().map(|(module, ..)| module)
}

pub fn named(name: &str) -> Option<Builtin> {
    static BY_NAME: LazyLock<FxHashMap<&str, Builtin>> = LazyLock::new(|| all_named().collect());
    BY_NAME.get(name).copied()
}

pub fn member(module: &str, name: &str) -> Option<Builtin> {
    all_members().find(|member| (member.0, member.1) == (module, name)).map(|member| member.2)
}

pub fn datum(module: &str, name: &str) -> Option<Datum> {
    DATA.into_iter().find(|datum| (datum.0, datum.1) == (module, name)).map(|datum| datum.2)
}
