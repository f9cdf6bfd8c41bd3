//! What a report looks like.

use snask_source::catalog::report;
use snask_source::*;

const PLAIN: Rendering =
    Rendering { style: ErrorStyle::Annotated, lang: Lang::English, colour: false };

/// An error at the first `marked` in `text`.
fn error_in(text: &str, marked: &str) -> (Diagnostic, SourceMap) {
    let mut sources = SourceMap::default();
    let file = sources.add("a.snask".into(), text.into());
    let start = text.find(marked).unwrap() as u32;
    let span = Span { file, start, end: start + marked.len() as u32 };
    (Diagnostic::error(Code::BadValue, span, report::input_ended()), sources)
}

fn trace_of(crafts: impl Iterator<Item = String>) -> Vec<String> {
    let (mut error, sources) = error_in("f()", "f");
    error.trace = crafts.map(|craft| Frame { craft, called_at: error.span.unwrap() }).collect();
    render(&error, &sources, PLAIN).lines().skip(5).map(|line| line.trim().to_owned()).collect()
}

#[test]
fn a_report_has_code_place_source_note_and_help() {
    let (error, sources) = error_in("make é = 1\nshoo é / 0\n", "/");
    let error = error
        .with_related(Span { start: 5, end: 7, ..Span::default() }, report::note())
        .with_help(report::help());
    let expected = "\
erro[bad-value]: Fim da entrada.
 --> a.snask:2:8
  |
2 | shoo é / 0
  |        ^
  |
nota: nota
 --> a.snask:1:6
  |
1 | make é = 1
  |      ^
dica: dica
";
    assert_eq!(render(&error, &sources, Rendering { lang: Lang::Portuguese, ..PLAIN }), expected);
}

#[test]
fn a_report_with_no_place_has_no_margin() {
    let error = Diagnostic::unplaced(report::input_ended()).with_help(report::help());
    assert_eq!(render(&error, &SourceMap::default(), PLAIN), "error: End of input.\nhelp: help\n");
}

#[test]
fn a_long_line_is_cut_but_its_column_is_true() {
    let (error, sources) = error_in(&format!("{0}/{0}", "é".repeat(100_000)), "/");
    let report = render(&error, &sources, PLAIN);
    assert!(report.contains("a.snask:1:100001\n") && report.len() < 600, "{report}");
}

#[test]
fn control_characters_are_spelled_out() {
    let (error, sources) = error_in("\x1b[2J \u{202E}x", "x");
    assert!(render(&error, &sources, PLAIN).contains("1 | \\x1b[2J \\u202ex\n"));
}

#[test]
fn an_empty_file_has_a_place() {
    let (error, sources) = error_in("", "");
    assert!(render(&error, &sources, PLAIN).contains("a.snask:1:1"));
}

#[test]
fn mutual_recursion_is_collapsed() {
    let crafts = ["even", "odd"].iter().cycle().take(250_000).chain(&["main"]);
    let expected = [
        "in craft `even`, called at a.snask:1:1",
        "in craft `odd`, called at a.snask:1:1",
        "… those 2 calls repeat 124999 more times",
        "in craft `main`, called at a.snask:1:1",
    ];
    assert_eq!(trace_of(crafts.map(|craft| craft.to_string())), expected);
}

#[test]
fn a_trace_with_no_pattern_keeps_its_ends() {
    let lines = trace_of((0..1000).map(|number| format!("f{number}")));
    assert_eq!((lines.len(), lines[8].as_str()), (17, "… 984 more calls"));
}

#[test]
fn the_one_line_style_is_always_portuguese() {
    let (mut error, sources) = error_in("show a\n  get  n\n", "n");
    error.code = Some(Code::NoInput);
    let report = render(&error, &sources, Rendering { style: ErrorStyle::OneLine, ..PLAIN });
    assert_eq!(report, "Erro : Fim da entrada. --> \"  get  n\", linha 2\n");
}
