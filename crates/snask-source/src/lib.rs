//! Source files, places in them, and everything that is said to the user about them.
//!
//! Internal to `snaskc`: this crate is not a public API.

pub mod catalog;
mod diagnostic;
mod files;

pub use catalog::{Lang, Message};
pub use diagnostic::{Code, Diagnostic, ErrorStyle, Frame, Severity};
pub use files::{FileId, SourceFile, SourceMap, Span};
