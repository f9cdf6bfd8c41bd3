//! The built-in members of the `os` module.

use std::ffi::OsStr;
use std::{env, fs, io};

use snask_hir::Builtin;
use snask_source::catalog::files as say;
use snask_source::{Code, decode_unmarked};

use super::files::texts;
use crate::files::failure;
use crate::{Error, List, Result, Str, Value};

pub fn getenv(operands: &[Value]) -> Result<Value> {
    let (name, default) = match operands {
        [name] if let Some(name) = name.as_str() => (name, Value::NONE),
        [name, default] if let Some(name) = name.as_str() => (name, default.clone()),
        _ => return Err(Error::mismatch(Builtin::OsGetenv, operands)),
    };
    env::var_os(&*name.chars().to_utf8()).map_or(Ok(default), |setting| decoded(&setting))
}

pub fn getcwd(_: &[Value]) -> Result<Value> {
    let failed = |error| Error::new(Code::File, say::no_working_folder(say::reason(&error)));
    decoded(env::current_dir().map_err(failed)?.as_os_str())
}

/// Python promises no order. Sorted names make a program do the same on every disk.
pub fn listdir(operands: &[Value]) -> Result<Value> {
    let [path] =
        if operands.is_empty() { [".".into()] } else { texts(Builtin::OsListdir, operands)? };
    let names = fs::read_dir(&*path).and_then(|entries| {
        entries.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>()
    });
    let mut names = names.map_err(|error| {
        let message = say::cannot_list(&path, say::reason(&error));
        failure(message, &error, &path, say::paths_are_relative())
    })?;
    names.sort_unstable();
    let list = List::new()?;
    names.iter().try_for_each(|name| list.push(decoded(name)?))?;
    Ok(list.into())
}

pub fn mkdir(operands: &[Value]) -> Result<Value> {
    let [path] = texts(Builtin::OsMkdir, operands)?;
    fs::create_dir(&*path).map(|()| Value::NONE).map_err(|error| {
        let message = say::cannot_make_folder(&path, say::reason(&error));
        failure(message, &error, &path, say::make_the_folder_first())
    })
}

pub fn remove(operands: &[Value]) -> Result<Value> {
    let [path] = texts(Builtin::OsRemove, operands)?;
    fs::remove_file(&*path).map(|()| Value::NONE).map_err(|error| {
        let message = say::cannot_remove(&path, say::reason(&error));
        failure(message, &error, &path, say::paths_are_relative())
    })
}

pub fn rename(operands: &[Value]) -> Result<Value> {
    let [path, target] = texts(Builtin::OsRename, operands)?;
    fs::rename(&*path, &*target).map(|()| Value::NONE).map_err(|error| {
        let message = say::cannot_rename(&path, &target, say::reason(&error));
        failure(message, &error, &path, say::paths_are_relative())
    })
}

fn decoded(text: &OsStr) -> Result<Value> {
    Ok(Str::new(&decode_unmarked(text.as_encoded_bytes()))?.into())
}
