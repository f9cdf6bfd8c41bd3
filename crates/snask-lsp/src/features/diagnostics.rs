//! The compiler's errors and warnings, as the editor shows them.

use serde_json::{Value, json};
use snask_source::catalog::{editing, report};
use snask_source::{Code, Diagnostic, FileId, Lang, Span};

use crate::analysis::{Analysis, MAIN};

const ERROR: u8 = 1;
const WARNING: u8 = 2;

/// The document's own, and the errors of its libraries, which keep it from running too.
pub(crate) fn diagnostics(analysis: &Analysis, lang: Lang) -> Vec<Value> {
    let concerns = |it: &&Diagnostic| it.is_error() || it.span.is_none_or(|span| span.file == MAIN);
    analysis.diagnostics.iter().filter(concerns).map(|it| shown(it, analysis, lang)).collect()
}

pub(super) fn shown(diagnostic: &Diagnostic, analysis: &Analysis, lang: Lang) -> Value {
    let (mut span, mut message) = (diagnostic.span.unwrap_or_default(), diagnostic.message.clone());
    let mut related = diagnostic.related.clone();
    if span.file != MAIN {
        related.insert(0, (span, message.clone()));
        message = editing::error_in_library(&analysis.sources[span.file].name, message);
        span = first_use(analysis, span.file).unwrap_or_default();
    }
    let mut text = message.text(lang).to_owned();
    if let Some(help) = &diagnostic.help {
        text += &format!("\n{}: {}", report::help().text(lang), help.text(lang));
    }
    let related = related.iter().map(
        |(span, note)| json!({"location": analysis.location(*span), "message": note.text(lang)}),
    );
    let mut shown = json!({
        "range": analysis.range(span),
        "severity": if diagnostic.is_error() { ERROR } else { WARNING },
        "source": "snaskc",
        "message": text,
        "relatedInformation": related.collect::<Value>(),
    });
    if let Some(code) = diagnostic.code.map(Code::name) {
        shown["code"] = code.into();
    }
    shown
}

/// Where the document first names this library.
fn first_use(analysis: &Analysis, library: FileId) -> Option<Span> {
    let index = analysis.index.as_ref()?;
    let start = Some(Span { file: library, start: 0, end: 0 });
    let module = index.symbols.iter().position(|symbol| symbol.definition == start)?;
    index.references(module).find(|span| span.file == MAIN)
}
