//! Linux and macOS. What differs between the two is in `kernel`.

pub(super) mod access;
pub(super) mod child;
pub(super) mod clock;
pub(super) mod console;
mod control_groups;
pub(super) mod environment;
pub(super) mod files;
pub(super) mod input;
#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(target_os = "macos", path = "macos.rs")]
mod kernel;
pub(crate) mod math;
pub(super) mod memory;
pub(super) mod signals;
pub(super) mod stack;
pub(super) mod streams;
