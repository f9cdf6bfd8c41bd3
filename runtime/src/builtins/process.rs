//! The running program itself: its arguments, waiting and ending.

use std::time::Duration;

use snask_hir::Builtin;
use snask_source::catalog::operations as say;

use super::only;
use crate::value::excerpt;
use crate::value::number::Whole;
use crate::{Error, Result, Value, View, console, run};

pub fn sleep(operands: &[Value]) -> Result<Value> {
    let seconds = only(operands).and_then(Value::as_number);
    let seconds = seconds.ok_or_else(|| Error::mismatch(Builtin::Sleep, operands))?;
    let duration = Duration::try_from_secs_f64(seconds.to_float()?).map_err(|_| {
        Error::bad_value(say::cannot_sleep(excerpt(&operands[0]))).with_help(say::sleep_range())
    })?;
    console::flush()?;
    std::thread::sleep(duration);
    Ok(Value::NONE)
}

#[cold]
pub fn raise(operands: &[Value]) -> Result<Value> {
    let [value] = operands else { return Err(Error::mismatch(Builtin::Raise, operands)) };
    Err(Error::raised(value)?)
}

pub fn exit(operands: &[Value]) -> Result<Value> {
    match operands {
        [] => Err(Error::exit(0)),
        [code] if let Some(code) = code.as_whole() => {
            let status = code.modulo(Whole::Small(256))?;
            Err(Error::exit(status.as_int().unwrap_or_default() as u8))
        }
        _ => Err(Error::mismatch(Builtin::Exit, operands)),
    }
}

/// As in Python, a value that is not a status is shown on standard error, with status 1.
pub fn sys_exit(operands: &[Value]) -> Result<Value> {
    match operands {
        [value] if matches!(value.view(), View::None) => exit(&[]),
        [value] if value.as_whole().is_none() => {
            console::flush()?;
            run::write_error_line(&value.to_text()?.to_string());
            Err(Error::exit(1))
        }
        _ => exit(operands),
    }
}

pub fn arguments(_: &[Value]) -> Result<Value> {
    Ok(run::arguments()?.into())
}
