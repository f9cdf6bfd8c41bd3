//! Source files, places in them, and everything that is said to the user about them.
//!
//! Internal to `snaskc`: this crate is not a public API.

pub mod catalog;
mod decode;
mod diagnostic;
mod edit;
mod files;
mod render;

pub use catalog::{Lang, Message};
pub use decode::{decode, decode_source, decode_unmarked, windows_1252};
pub use diagnostic::{Code, Diagnostic, ErrorStyle, Frame, Severity};
pub use edit::{Edit, edited};
pub use files::{FileId, SourceFile, SourceMap, Span};
pub use render::{Rendering, escape_controls, render};
