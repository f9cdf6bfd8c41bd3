//! What a front end found in one document and in the libraries that it uses.

use std::path::PathBuf;

use snask_check::Index;
use snask_source::{Diagnostic, FileId, SourceMap, Span};

use crate::position;
use crate::protocol::{Location, Range};

/// The document itself is the first file of its program.
pub(crate) const MAIN: FileId = FileId(0);

pub(crate) struct Analysis {
    pub sources: SourceMap,
    /// For each source file, its canonical path and its URI as the editor spells it.
    pub origins: Vec<(PathBuf, String)>,
    pub diagnostics: Vec<Diagnostic>,
    /// `None` if the language is not Snask.
    pub index: Option<Index>,
}

impl Analysis {
    pub fn text(&self) -> &str {
        &self.sources[MAIN].text
    }

    pub fn path(&self, file: FileId) -> &PathBuf {
        &self.origins[file.0 as usize].0
    }

    pub fn file_at(&self, path: &PathBuf) -> Option<FileId> {
        self.origins.iter().position(|(origin, _)| origin == path).map(|at| FileId(at as u32))
    }

    pub fn range(&self, span: Span) -> Range {
        position::range(&self.sources[span.file], span)
    }

    pub fn location(&self, span: Span) -> Location {
        Location { uri: self.origins[span.file.0 as usize].1.clone(), range: self.range(span) }
    }
}
