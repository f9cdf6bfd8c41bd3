//! Tests of `snaskc` as a command: what it does with files, folders, the linker and signals.

mod bad_input;
mod building;
mod checking;
mod debugging;
mod encodings;
mod explaining;
mod faults;
mod formatting;
mod growth;
mod input;
mod limits;
mod linking;
mod memory;
mod pty;
mod repl;
mod running;
mod sandbox;
mod targets;
mod terminal;
mod usage;
mod valgrind;
