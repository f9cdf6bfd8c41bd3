//! What SnipPy, Hak and Command say about faulty source, and that no source upsets them.

mod errors;
mod limits;
mod mutants;

use snask_hir::Checked;
use snask_source::{ErrorStyle, FileId, Lang, Rendering, SourceMap, render};

#[derive(Clone, Copy)]
struct Language {
    name: &'static str,
    extension: &'static str,
    style: ErrorStyle,
    check: fn(&SourceMap, FileId) -> Checked,
}

const SNIPPY: Language = Language {
    name: "snippy",
    extension: "spy",
    style: ErrorStyle::Annotated,
    check: snask_snippy::check,
};
const HAK: Language = Language {
    name: "hak",
    extension: "hak",
    style: ErrorStyle::Annotated,
    check: snask_hak::check,
};
const COMMAND: Language = Language {
    name: "command",
    extension: "command",
    style: ErrorStyle::OneLine,
    check: snask_command::check,
};

impl Language {
    /// All that is said about this source. One with no error must also lower to sound IR.
    fn report(self, source: &str) -> String {
        let mut sources = SourceMap::default();
        let file = sources.add(format!("program.{}", self.extension), source.to_owned());
        let Checked { program, diagnostics } = (self.check)(&sources, file);
        assert_eq!(program.is_none(), diagnostics.iter().any(|it| it.is_error()));
        if let Some(program) = program {
            let module = snask_ir::lower(&program, false);
            module.functions.values().try_for_each(snask_ir::verify).unwrap();
        }
        let rendering = Rendering { style: self.style, lang: Lang::English, colour: false };
        diagnostics.iter().map(|diagnostic| render(diagnostic, &sources, rendering)).collect()
    }
}

/// Runs it with as much stack as `snaskc` has.
fn with_deep_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(256 << 20).spawn(test).unwrap();
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
}
