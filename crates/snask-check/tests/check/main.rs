//! Tests of the checker alone. Those that run programs are in the project's `tests/`.

mod fixture;
mod index;
mod mistakes;
mod mutations;
mod session;
mod size;
mod snapshots;
