//! What a front end found in one document and in the libraries that it uses.

use std::path::PathBuf;

use snask_check::Index;
use snask_source::{Diagnostic, FileId, SourceMap, Span};

use crate::position;
use crate::protocol::{Location, Position, Range};

/// The document itself is the first file of its program.
pub(crate) const MAIN: FileId = FileId(0);

pub(crate) struct Analysis {
    pub sources: SourceMap,
    /// One for each source file.
    pub origins: Vec<Origin>,
    pub diagnostics: Vec<Diagnostic>,
    /// `None` if the language is not Snask.
    pub index: Option<Index>,
}

pub(crate) struct Origin {
    /// Canonical.
    pub path: PathBuf,
    /// As the editor spells it.
    pub uri: String,
    /// The editor's text starts with a byte order mark, which takes a column that the source lacks.
    pub has_mark: bool,
}

impl Analysis {
    pub fn text(&self) -> &str {
        &self.sources[MAIN].text
    }

    pub fn path(&self, file: FileId) -> &PathBuf {
        &self.origins[file.0 as usize].path
    }

    pub fn file_at(&self, path: &PathBuf) -> Option<FileId> {
        self.origins.iter().position(|origin| origin.path == *path).map(|at| FileId(at as u32))
    }

    pub fn range(&self, span: Span) -> Range {
        let [start, end] = [span.start, span.end].map(|offset| {
            let Position { line, character } = position::position(&self.sources[span.file], offset);
            Position { line, character: character + self.mark_width(span.file, line) }
        });
        Range { start, end }
    }

    /// The offset of a position in the document itself.
    pub fn offset(&self, Position { line, character }: Position) -> usize {
        let character = character.saturating_sub(self.mark_width(MAIN, line));
        position::offset(self.text(), Position { line, character })
    }

    fn mark_width(&self, file: FileId, line: u32) -> u32 {
        u32::from(line == 0 && self.origins[file.0 as usize].has_mark)
    }

    pub fn location(&self, span: Span) -> Location {
        Location { uri: self.origins[span.file.0 as usize].uri.clone(), range: self.range(span) }
    }
}
