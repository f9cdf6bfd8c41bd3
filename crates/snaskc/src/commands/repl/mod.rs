//! `snaskc repl`: each entry is checked in the light of those before it, then interpreted.

mod completing;
mod editor;
mod entries;
mod help;

use std::cell::RefCell;
use std::io::{self, IsTerminal};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use snask_check::Session;
use snask_hir::Type;
use snask_interp::{Failure, Globals};
use snask_runtime::{Value, console};
use snask_source::catalog::repl as say;
use snask_source::{ErrorStyle, SourceMap};

use crate::host;
use crate::load::Disk;
use crate::report::{self, Outcome, Stop};
use editor::Editor;
use entries::{Entries, Input};

const STYLE: ErrorStyle = ErrorStyle::Annotated;

pub fn repl() -> Outcome {
    let mut repl = Repl::default();
    let editor = io::stdin().is_terminal().then(|| Editor::new(repl.session.clone())).flatten();
    if editor.is_some() {
        // Without it Ctrl-C ends the whole session, which is only less convenient.
        let _ = host::flag_interrupts(&repl.interrupt);
        welcome()?;
    }
    snask_runtime::set_own_folder(std::env::current_dir().unwrap_or_default());
    snask_runtime::begin(vec!["".into()]);
    let ended =
        repl.serve(Entries::new(editor.map_or(Input::Pipe, |it| Input::Terminal(it.into()))));
    match ended.and(snask_runtime::finish().map_err(|error| repl.show(error.into()))) {
        Ok(()) => Ok(()),
        Err(status) => Err(Stop::with_status(status)),
    }
}

fn welcome() -> Outcome {
    report::to_stdout(report::say(say::welcome(env!("CARGO_PKG_VERSION"))) + "\n")
}

#[derive(Default)]
struct Repl {
    /// Every entry so far is a file, so that an error in an older craft can quote it.
    sources: SourceMap,
    entries: usize,
    /// The editor completes its names.
    session: Rc<RefCell<Session>>,
    globals: Globals,
    interrupt: Arc<AtomicBool>,
}

impl Repl {
    /// An `Err` is the exit status of a session that ended before its input did.
    fn serve(&mut self, mut entries: Entries) -> Result<(), u8> {
        while let Some(text) = entries.next().map_err(|error| self.show(error.into()))? {
            self.evaluate(text)?;
        }
        Ok(())
    }

    fn evaluate(&mut self, text: String) -> Result<(), u8> {
        let session = &mut *self.session.borrow_mut();
        if let Some(topic) = help::topic(&text, session) {
            let answer = help::answer(topic, session, &self.sources);
            return report::to_stdout(answer).map_err(|stop| stop.shown().status());
        }
        self.entries += 1;
        let file = self.sources.add(format!("<repl {}>", self.entries), text);
        let checked = session.check(&mut self.sources, file, &mut Disk);
        // What people try at a strange prompt, unless they have given the word a meaning.
        if checked.program.is_none()
            && matches!(self.sources[file].text.trim(), "exit" | "quit" | "sair")
        {
            return Err(0);
        }
        report::diagnostics(&checked.diagnostics, &self.sources, STYLE);
        let Some(program) = checked.program else { return Ok(()) };

        let value = self.globals.run(&program, &self.sources, &self.interrupt);
        let outcome = value.and_then(|value| print(&value).map_err(|error| Box::new(error.into())));
        let was_interrupted = self.interrupt.swap(false, Ordering::Relaxed);
        let Err(failure) = outcome else { return Ok(()) };
        let is_exit = failure.error.exit_status().is_some();
        let status = self.show(*failure);
        if was_interrupted {
            report::to_stderr(&format!("\n{}\n", report::say(say::interrupted())));
        } else if is_exit {
            return Err(status);
        }
        Ok(())
    }

    fn show(&self, failure: Failure) -> u8 {
        failure.report(&self.sources, STYLE)
    }
}

/// A str is quoted, so that `"1"` and `1` can be told apart.
fn print(value: &Value) -> snask_runtime::Result<()> {
    if value.type_of() != Type::Void {
        console::write_with(|line| {
            snask_runtime::write_quoted(line, value).map(|()| line.push(b'\n'))
        })?;
    }
    console::flush()
}
