//! A program that grows one entry at a time, as at a prompt.
//!
//! An entry is checked with just the part of the earlier ones that it can reach, so its cost does
//! not grow with the session.

mod memory;
mod slice;

use snask_hir::Checked;
use snask_source::{Code, Diagnostic, FileId, SourceMap, Span};

use crate::project::{Outside, Project};
use crate::search::Search;
use crate::symbols::Symbols;
use crate::{Loader, judge};
use memory::Memory;

#[derive(Default)]
pub struct Session {
    memory: Memory,
    search: Search,
}

impl Session {
    /// Checks one more entry, which is forgotten if it has errors.
    ///
    /// The program holds the latest version of each craft that it can call. It runs only the new
    /// statements, and returns the value of a last one that is an expression. Globals keep their
    /// names from one program to the next. In a craft, a name that nothing declares yet is only a
    /// warning.
    pub fn check(
        &mut self,
        sources: &mut SourceMap,
        entry: FileId,
        loader: &mut dyn Loader,
    ) -> Checked {
        let (mut project, mut loading) = (Project::default(), Vec::new());
        (project.is_interactive, project.search) = (true, self.search.clone());
        let parsed = snask_syntax::parse_entry(entry, &sources[entry].text);
        project.load(entry, parsed, &mut Outside { sources, loader, diagnostics: &mut loading });

        let is_new = |it: &Diagnostic| it.span.is_none_or(|span: Span| span.file >= entry);
        let mut attempt = |also: &[String]| {
            slice::add(&mut project, &self.memory, entry, also, sources);
            let symbols = Symbols::of(&project);
            let mut checked = judge(&project, &symbols, sources, entry, loading.clone(), None);
            checked.diagnostics.retain(|it| it.is_error() || is_new(it));
            (checked, memory::globals(&project, &symbols))
        };
        let (mut checked, mut globals) = attempt(&[]);
        if checked.diagnostics.iter().any(|it| it.code == Some(Code::UnknownName)) {
            // The name that was meant is one that the entry does not mention.
            (checked, globals) = attempt(self.memory.recent_names());
        }
        if let Some(program) = &checked.program {
            self.memory.learn(&project, entry, globals, program);
            self.search = project.search;
        }
        checked
    }

    /// Those of its variables, crafts and modules.
    pub fn names(&self) -> &[String] {
        self.memory.names()
    }

    /// The header of the craft with this name.
    pub fn craft(&self, name: &str) -> Option<Span> {
        self.memory.crafts_named(name).first().map(|craft| craft.statement.span)
    }
}
