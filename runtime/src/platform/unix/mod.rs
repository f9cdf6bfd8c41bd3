//! Linux and macOS.

pub(super) mod child;
pub(super) mod clock;
pub(super) mod files;
pub(super) mod memory;
pub(super) mod stack;
pub(super) mod streams;
