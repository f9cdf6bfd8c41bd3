//! The lines of a fix, as they read once it is applied.

use annotate_snippets::{Annotation, Snippet};

use super::escape_controls;
use crate::{Edit, SourceMap, edited};

/// A longer correction would bury the message. Tools still get the fix.
const MAX_LINES: usize = 6;
const MAX_LINE_BYTES: usize = 200;

pub(super) fn snippet(
    fix: &[Edit],
    sources: &SourceMap,
) -> Option<Snippet<'static, Annotation<'static>>> {
    let changed = fix.first()?.span.to(fix.last()?.span);
    let file = &sources[changed.file];
    let [first, last] = [changed.start, changed.end].map(|at| file.line_and_column(at).0);
    let lines = edited(&file.text, file.line_range(first).start..file.line_range(last).end, fix);
    let is_short =
        lines.lines().count() <= MAX_LINES && lines.lines().all(|it| it.len() <= MAX_LINE_BYTES);
    (is_short && !lines.trim().is_empty())
        .then(|| Snippet::source(escape_controls(&lines)).line_start(first as usize).fold(false))
}
