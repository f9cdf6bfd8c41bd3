//! A diagnostic as the text that the user reads.

mod correction;
mod excerpt;
mod passwords;
mod trace;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

use crate::catalog::{command, report};
use crate::{Code, Diagnostic, ErrorStyle, Lang, Message, Severity, SourceMap, Span};
use excerpt::Excerpt;
pub use excerpt::escape_controls;
use passwords::hide_passwords;

/// Wider than any excerpt, so that the renderer never cuts one again.
const PAGE_WIDTH: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rendering {
    pub style: ErrorStyle,
    pub lang: Lang,
    pub colour: bool,
}

/// The whole report, ending in one line end.
pub fn render(diagnostic: &Diagnostic, sources: &SourceMap, rendering: Rendering) -> String {
    let report = match rendering.style {
        ErrorStyle::Annotated => annotated(diagnostic, sources, rendering),
        ErrorStyle::OneLine => one_line(diagnostic, sources),
    };
    report + "\n"
}

fn annotated(diagnostic: &Diagnostic, sources: &SourceMap, rendering: Rendering) -> String {
    let words = |message: &Message| escape_controls(&hide_passwords(message.text(rendering.lang)));
    let level = |level: Level<'static>, name: Message| level.with_name(words(&name));
    let severity = match diagnostic.severity {
        Severity::Error => level(Level::ERROR, report::error()),
        Severity::Warning => level(Level::WARNING, report::warning()),
    };
    let mut title = severity.primary_title(words(&diagnostic.message));
    let own_code = diagnostic.own_code.as_deref().map(escape_controls);
    if let Some(code) = own_code.as_deref().or(diagnostic.code.map(Code::name)) {
        title = title.id(code);
    }
    let mut groups = vec![title.elements(diagnostic.span.map(|span| snippet(span, sources)))];
    for (span, message) in &diagnostic.related {
        let title = level(Level::NOTE, report::note()).secondary_title(words(message));
        groups.push(title.element(snippet(*span, sources)));
    }
    let correction = correction::snippet(&diagnostic.fix, sources);
    let is_corrected = correction.is_some() && diagnostic.help.is_some();
    if let Some(help) = &diagnostic.help {
        let title = level(Level::HELP, report::help()).secondary_title(words(help));
        groups.push(title.elements(correction));
    }
    let renderer = if rendering.colour { Renderer::styled() } else { Renderer::plain() };
    let render = |groups: &[Group]| renderer.clone().term_width(PAGE_WIDTH).render(groups);
    let mut report = match diagnostic.span {
        Some(_) => render(&groups),
        // Together they would be joined by the margin of a source line that is not there.
        None => groups.chunks(1).map(render).collect::<Vec<_>>().join("\n"),
    };
    if is_corrected {
        // The renderer ends a snippet with an empty margin, which is there for marks.
        report.truncate(report.rfind('\n').unwrap_or(report.len()));
    }
    for span in diagnostic.span.iter().chain(diagnostic.related.iter().map(|(span, _)| span)) {
        report = with_true_column(report, *span, sources);
    }
    for line in trace::lines(&diagnostic.trace, sources) {
        report += "\n  ";
        report += &words(&line);
    }
    report
}

/// `FILE:LINE:COLUMN`, then the source line with the span marked.
fn snippet(span: Span, sources: &SourceMap) -> Snippet<'static, Annotation<'static>> {
    let file = &sources[span.file];
    let Excerpt { text, marked } = Excerpt::of(file, span);
    Snippet::source(text)
        .path(escape_controls(&file.name))
        .line_start(file.line_and_column(span.start).0 as usize)
        .annotation(AnnotationKind::Primary.span(marked))
}

/// The renderer counts columns in the excerpt, which may be cut or have escapes spelled out.
fn with_true_column(report: String, span: Span, sources: &SourceMap) -> String {
    let file = &sources[span.file];
    let Excerpt { text, marked } = Excerpt::of(file, span);
    let (line, column) = file.line_and_column(span.start);
    let place = |column| format!("{}:{line}:{column}\n", escape_controls(&file.name));
    report.replacen(&place(text[..marked.start].chars().count() as u32 + 1), &place(column), 1)
}

/// Command's format, which exists only in Portuguese and words three of the codes its own way.
fn one_line(diagnostic: &Diagnostic, sources: &SourceMap) -> String {
    let message = match diagnostic.code {
        Some(Code::BadValue) => command::misused_operator(),
        Some(Code::NoInput) => report::input_ended(),
        Some(Code::TooDeep) if !diagnostic.trace.is_empty() => report::recursion_too_deep(),
        _ => diagnostic.message.clone(),
    };
    let report = match diagnostic.span {
        Some(span) => {
            let file = &sources[span.file];
            let (line, _) = file.line_and_column(span.start);
            report::one_line(message, &file.text[file.line_range(line)], line)
        }
        None => report::one_line_unplaced(message),
    };
    escape_controls(report.text(Lang::Portuguese))
}
