//! The built-in members of the `os` module.

use std::ffi::OsStr;
use std::{env, fs, io};

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::files as say;

use super::files::only_path;
use crate::files::{self, Named};
use crate::value::on_handle;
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

pub fn chdir(operands: &[Value]) -> Result<Value> {
    if let Some(outcome) = on_handle(Builtin::OsChdir, operands) {
        return outcome;
    }
    let named = only_path(Builtin::OsChdir, operands)?;
    files::change_folder(&named.path).map(|()| Value::NONE).map_err(|error| {
        named.not_used(say::cannot_enter(&named.text, say::reason(&error)), &error)
    })
}

/// Python promises no order. Sorted names make a program do the same on every disk.
pub fn listdir(operands: &[Value]) -> Result<Value> {
    let named = match operands {
        [] => Named::new(&Str::new(".")?)?,
        _ => only_path(Builtin::OsListdir, operands)?,
    };
    let names = fs::read_dir(&named.path).and_then(|entries| {
        entries.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>()
    });
    let mut names = names.map_err(|error| {
        named.not_used(say::cannot_list(&named.text, say::reason(&error)), &error)
    })?;
    names.sort_unstable();
    let list = List::new()?;
    names.iter().try_for_each(|name| list.push(decoded(name)?))?;
    Ok(list.into())
}

pub fn mkdir(operands: &[Value]) -> Result<Value> {
    let named = only_path(Builtin::OsMkdir, operands)?;
    fs::create_dir(&named.path).map(|()| Value::NONE).map_err(|error| {
        named.not_made(say::cannot_make_folder(&named.text, say::reason(&error)), &error)
    })
}

pub fn remove(operands: &[Value]) -> Result<Value> {
    let named = only_path(Builtin::OsRemove, operands)?;
    fs::remove_file(&named.path).map(|()| Value::NONE).map_err(|error| {
        named.not_used(say::cannot_remove(&named.text, say::reason(&error)), &error)
    })
}

pub fn rename(operands: &[Value]) -> Result<Value> {
    let (named, target) = match operands {
        [path, target] if let Some((path, target)) = path.as_str().zip(target.as_str()) => {
            (Named::new(path)?, Named::new(target)?)
        }
        _ => return Err(Error::mismatch(Builtin::OsRename, operands)),
    };
    fs::rename(&named.path, &target.path).map(|()| Value::NONE).map_err(|error| {
        let message = say::cannot_rename(&named.text, &target.text, say::reason(&error));
        match named.path.exists() {
            true => target.not_made(message, &error),
            false => named.not_used(message, &error),
        }
    })
}

fn decoded(text: &OsStr) -> Result<Value> {
    Ok(Str::new(&files::text_of(text))?.into())
}
