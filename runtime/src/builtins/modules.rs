//! Values of type `module`, and the members that are looked up while the program runs.

use std::f64::consts::{E, PI};

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::{libraries, python as say, spellings};

use super::files::texts;
use super::{Function, json, math, os, process, random, time};
use crate::python::{self, Import};
use crate::{Error, Module, Result, Value, describe};

pub fn library(operands: &[Value]) -> Result<Value> {
    let [name] = texts(Builtin::LibraryModule, operands)?;
    Ok(Module::new(&name, None)?.into())
}

pub fn python(operands: &[Value]) -> Result<Value> {
    let [name, folder] = texts(Builtin::PythonModule, operands)?;
    let import = Import { name: name.to_string(), folder: folder.into() };
    Ok(Module::new(&name, Some(Box::new(import)))?.into())
}

pub fn get_member(operands: &[Value]) -> Result<Value> {
    let (module, member) = member_of(Builtin::GetMember, operands)?;
    match (module.name(), member.as_str()) {
        ("math", "pi") => Ok(PI.into()),
        ("math", "e") => Ok(E.into()),
        ("math", "inf") => Ok(f64::INFINITY.into()),
        ("sys", "argv") => process::arguments(&[]),
        _ => python::ask("get", operands),
    }
}

pub fn call_member(operands: &[Value]) -> Result<Value> {
    let (module, member) = member_of(Builtin::CallMember, operands)?;
    let Some((builtin, function)) = built_in(module.name(), &member) else {
        return python::ask("call", operands);
    };
    call_checked(builtin, function, &operands[2..])
}

/// Calls a built-in that was chosen at run time, after checking the number of arguments.
pub(super) fn call_checked(
    builtin: Builtin,
    function: Function,
    arguments: &[Value],
) -> Result<Value> {
    if !builtin.signatures().iter().any(|signature| signature.takes(arguments.len())) {
        let message = say::wrong_count(builtin.name(), arguments.len());
        return Err(Error::new(Code::WrongArguments, message));
    }
    function(arguments)
}

pub fn call_python(operands: &[Value]) -> Result<Value> {
    member_of(Builtin::CallPython, operands)?;
    python::ask("call with names", operands)
}

/// The first two operands, of which the first must not be a Snask library: its members are bound
/// when the program is compiled, and have no names when it runs.
fn member_of(builtin: Builtin, operands: &[Value]) -> Result<(&Module, String)> {
    let (module, member) = match operands {
        [module, member, ..] if let Some(both) = module.as_module().zip(member.as_str()) => both,
        [value, member, ..] if let Some(member) = member.as_str() => {
            let message = libraries::has_no_members(describe(value), member);
            let help = spellings::instead_of_member(&member.to_string());
            return Err(Error::new(Code::TypeMismatch, message).with_help(help));
        }
        _ => return Err(Error::mismatch(builtin, operands)),
    };
    if module.foreign().is_none() {
        let message = say::library_member_by_value(module.name(), member);
        let help = say::name_the_library(module.name(), member);
        return Err(Error::new(Code::UnknownName, message).with_help(help));
    }
    Ok((module, member.to_string()))
}

macro_rules! define_built_in {
    ($(
        $(#[$doc:meta])*
        $variant:ident: $spelling:ident $(($($word:literal),+))?, $effect:ident, $($path:ident)::+ {
            $($signatures:tt)*
        }
    )*) => {
        /// A built-in member, for a module that was passed around as a value. This links only the
        /// members, where `builtins::function` would link HTTP too.
        fn built_in(module: &str, member: &str) -> Option<(Builtin, Function)> {
            $(return_if_member!((module, member), $variant, [$($($word),+)?], $($path)::+);)*
            None
        }
    };
}

macro_rules! return_if_member {
    ($wanted:expr, $variant:ident, [$module:literal, $member:literal], $function:path) => {
        if $wanted == ($module, $member) {
            return Some((Builtin::$variant, $function));
        }
    };
    ($($other_row:tt)*) => {};
}

snask_hir::for_each_builtin!(define_built_in);
