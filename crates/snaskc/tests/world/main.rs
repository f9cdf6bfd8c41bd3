//! Tests of what programs do to the world around them: files, servers and Python.
//!
//! Each runs interpreted and compiled. What needs only a program and its output is in `tests/world`.

mod access;
mod documents;
mod files;
mod folders;
mod http;
mod https;
mod posting;
mod python;
#[allow(dead_code, reason = "shared with the tests of the command line")]
#[path = "../cli/sandbox.rs"]
mod sandbox;
mod server;
mod sharing;
mod signals;
mod spreadsheets;
mod way;
mod window;
