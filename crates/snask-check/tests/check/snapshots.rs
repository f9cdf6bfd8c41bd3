//! Each program in `tests/diagnostics` and `tests/trees` has a snapshot beside it.

use snask_source::{Diagnostic, ErrorStyle, Lang, Rendering, SourceMap, render};

use crate::fixture::{self, Analysed};

fn compare(folder: &str, show: fn(Analysed) -> String) {
    for (path, text) in fixture::programs(folder) {
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(path.parent().unwrap());
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        let name = path.file_stem().unwrap().to_str().unwrap();
        settings.bind(|| insta::assert_snapshot!(name, show(fixture::analyse(&text))));
    }
}

/// In full in English, then only the sentences in Portuguese.
fn in_both_languages(diagnostic: &Diagnostic, sources: &SourceMap) -> String {
    let rendering = Rendering { style: ErrorStyle::Annotated, lang: Lang::English, colour: false };
    let related = diagnostic.related.iter().map(|(_, message)| message);
    let sentences = [&diagnostic.message].into_iter().chain(related).chain(&diagnostic.help);
    sentences.fold(render(diagnostic, sources, rendering), |text, sentence| {
        text + "pt-BR: " + sentence.text(Lang::Portuguese) + "\n"
    })
}

#[test]
fn diagnostics() {
    compare("tests/diagnostics", |Analysed { sources, checked, .. }| {
        checked.diagnostics.iter().map(|it| in_both_languages(it, &sources) + "\n").collect()
    });
}

#[test]
fn trees() {
    compare("tests/trees", |Analysed { checked, .. }| match checked.program {
        Some(program) => program.to_string(),
        None => panic!("{:#?}", checked.diagnostics),
    });
}
