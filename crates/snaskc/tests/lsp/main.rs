//! `snaskc lsp` as an editor meets it: a child process that speaks the real protocol.

mod diagnostics;
mod editing;
mod editor;
mod guidance;
mod life_cycle;
mod navigation;
mod synchronising;
