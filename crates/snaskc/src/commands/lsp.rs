//! `snaskc lsp`: the language server, on standard input and output.

use std::io;
use std::path::Path;

use clap::ValueEnum;
use snask_lsp::{Ending, FrontEnd, Host};

use crate::language::Language;
use crate::load::Disk;
use crate::report::{Outcome, Stop};

pub fn lsp() -> Outcome {
    match snask_lsp::serve(io::stdin(), io::stdout().lock(), &mut Disk) {
        Ending::AfterShutdown => Ok(()),
        Ending::Abrupt => Err(Stop::with_status(1)),
    }
}

impl Host for Disk {
    fn other_front_end(&self, path: &Path, language_id: &str) -> Option<FrontEnd> {
        match Language::of_path(path).or(Language::from_str(language_id, true).ok())? {
            Language::Snask => None,
            Language::Snippy => Some(snask_snippy::check),
            Language::Hak => Some(snask_hak::check),
            Language::Command => Some(snask_command::check),
        }
    }
}
