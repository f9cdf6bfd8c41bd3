//! `httpget`.

use crate::{Result, Value};

#[cfg(feature = "http")]
pub fn get(operands: &[Value]) -> Result<Value> {
    let [url] = super::files::texts(snask_hir::Builtin::HttpGet, operands)?;
    crate::console::flush()?;
    Ok(crate::http::get(&url)?.into())
}

#[cfg(not(feature = "http"))]
pub fn get(_: &[Value]) -> Result<Value> {
    unreachable!("a program that calls `httpget` is linked with the runtime that has it")
}
