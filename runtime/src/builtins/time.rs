//! The clocks of the `time` module, in seconds.

use std::time::UNIX_EPOCH;

use crate::{Result, Value, platform};

pub fn time(_: &[Value]) -> Result<Value> {
    Ok(Value::from(match UNIX_EPOCH.elapsed() {
        Ok(since) => since.as_secs_f64(),
        Err(before) => -before.duration().as_secs_f64(),
    }))
}

pub fn monotonic(_: &[Value]) -> Result<Value> {
    Ok(platform::monotonic_time().as_secs_f64().into())
}
