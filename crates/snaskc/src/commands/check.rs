//! `snaskc check`: errors and warnings only, as text for people or as JSON for tools.

use serde_json::{Value, json};
use snask_source::{Code, Diagnostic, Lang, Severity, SourceMap, Span};

use crate::cli::{Check, Format};
use crate::load::{self, Loaded, Refusal};
use crate::report::{self, Outcome, Stop};

pub fn check(request: &Check) -> Outcome {
    match request.format.unwrap_or(Format::Text) {
        Format::Text => as_text(request),
        Format::Json => as_json(request),
    }
}

fn as_text(request: &Check) -> Outcome {
    let outcomes = request.sources.iter().map(|path| load::unit(path, request.language.lang));
    let gravest = outcomes.filter_map(Result::err).map(Stop::shown).max_by_key(Stop::status);
    gravest.map_or(Ok(()), Err)
}

/// One array for all the files.
fn as_json(request: &Check) -> Outcome {
    let mut objects = Vec::new();
    let mut is_faulty = false;
    for path in &request.sources {
        let (diagnostics, sources) = match load::load(path, request.language.lang) {
            Ok(Loaded { checked, sources, .. }) => (checked.diagnostics, sources),
            Err(Refusal::Unreadable(error) | Refusal::UnknownLanguage(error)) => {
                (vec![*error], SourceMap::default())
            }
        };
        is_faulty |= diagnostics.iter().any(Diagnostic::is_error);
        let main = path.to_string_lossy();
        objects.extend(diagnostics.iter().map(|diagnostic| object(diagnostic, &sources, &main)));
    }
    report::to_stdout(format!("{:#}\n", Value::from(objects)))?;
    if is_faulty { Err(Stop::REPORTED) } else { Ok(()) }
}

fn object(diagnostic: &Diagnostic, sources: &SourceMap, main: &str) -> Value {
    let lang = Lang::from_env();
    let mut object = match diagnostic.span {
        Some(span) => place(span, sources),
        None => json!({
            "file": main, "line": null, "column": null, "end_line": null, "end_column": null,
        }),
    };
    object["severity"] = json!(match diagnostic.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    });
    object["code"] = json!(diagnostic.code.map(Code::name));
    object["message"] = json!(diagnostic.message.text(lang));
    object["help"] = json!(diagnostic.help.as_ref().map(|help| help.text(lang)));
    let related = diagnostic.related.iter().map(|(span, message)| {
        let mut note = place(*span, sources);
        note["message"] = json!(message.text(lang));
        note
    });
    object["related"] = related.collect();
    let edits = diagnostic.fix.iter().map(|edit| {
        let mut replacement = place(edit.span, sources);
        replacement["text"] = json!(edit.text);
        replacement
    });
    object["fix"] = edits.collect();
    object
}

fn place(span: Span, sources: &SourceMap) -> Value {
    let file = &sources[span.file];
    let (line, column) = file.line_and_column(span.start);
    let (end_line, end_column) = file.line_and_column(span.end);
    json!({
        "file": file.name,
        "line": line, "column": column, "end_line": end_line, "end_column": end_column,
    })
}
