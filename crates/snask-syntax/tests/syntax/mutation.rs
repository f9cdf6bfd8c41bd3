//! Seeded mutations of the test programs: whatever the text, the parser ends, and what it says
//! points into that text. `SNASK_MUTANTS=N` tries N of them.

use snask_source::{ErrorStyle, Lang, Rendering, render};
use snask_syntax::ast::Stmt;

use crate::{mutants, parse, sources, with_large_stack};

fn check_spans(source: &str, statements: &[Stmt]) {
    for statement in statements {
        assert!(source.get(statement.span.range()).is_some());
        for block in statement.blocks() {
            assert!(source.get(block.span.range()).is_some());
            check_spans(source, &block.statements);
        }
    }
}

#[test]
fn no_text_breaks_the_parser() {
    with_large_stack(|| {
        mutants::each(|source| {
            let parsed = parse(source);
            check_spans(source, &parsed.file.statements);
            let style =
                Rendering { style: ErrorStyle::Annotated, lang: Lang::English, colour: false };
            for diagnostic in &parsed.diagnostics {
                assert!(source.get(diagnostic.span.unwrap().range()).is_some());
                assert!(render(diagnostic, &sources(source), style).contains("test.snask:"));
            }
            // The checker says nothing of an error node, so one must never come unannounced.
            let has_error_node = snask_syntax::print(&parsed.file).contains("<error>");
            assert!(!has_error_node || parsed.diagnostics.iter().any(|it| it.is_error()));
        });
    });
}
