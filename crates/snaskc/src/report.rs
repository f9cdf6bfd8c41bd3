//! Telling the user: diagnostics on standard error, results on standard output, the exit status.

use std::backtrace::{Backtrace, BacktraceStatus};
use std::io::{self, ErrorKind, Write};
use std::panic::PanicHookInfo;

use snask_source::catalog::{driver, files};
use snask_source::{Code, Diagnostic, ErrorStyle, Lang, Message, Rendering, SourceMap};

pub type Outcome<T = ()> = Result<T, Stop>;

/// The early end of a command.
pub struct Stop {
    /// What is still to be said on standard error.
    report: String,
    status: u8,
}

impl Stop {
    /// The program is faulty, and the user has been told how.
    pub const REPORTED: Stop = Stop::with_status(1);
    /// Nothing is wrong, and nothing is left to do.
    pub const FINISHED: Stop = Stop::with_status(0);

    pub const fn with_status(status: u8) -> Stop {
        Stop { report: String::new(), status }
    }

    /// Something around the program failed: a file, a folder, the linker.
    pub fn fault(message: Message, help: Message) -> Stop {
        Diagnostic::unplaced(message).with_help(help).into()
    }

    /// The command line is faulty.
    pub fn usage(message: Message, help: Message) -> Stop {
        Stop::fault(message, help).blaming_usage()
    }

    pub fn blaming_usage(self) -> Stop {
        Stop { status: 2, ..self }
    }

    /// Adds what another tool said.
    pub fn quoting(mut self, output: &str) -> Stop {
        let lines = output.lines().map(snask_source::escape_controls);
        self.report.extend(lines.map(|line| format!("  | {line}\n")));
        self
    }

    /// Says what was still to be said.
    pub fn shown(self) -> Stop {
        to_stderr(&self.report);
        Stop::with_status(self.status)
    }

    pub fn status(&self) -> u8 {
        self.status
    }
}

impl From<Diagnostic> for Stop {
    fn from(diagnostic: Diagnostic) -> Stop {
        Stop { report: render_unplaced(&diagnostic), status: 1 }
    }
}

/// The message in the user's language.
pub fn say(message: Message) -> String {
    message.text(Lang::from_env()).to_owned()
}

pub fn diagnostics(diagnostics: &[Diagnostic], sources: &SourceMap, style: ErrorStyle) {
    let rendering = rendering(style);
    for (index, diagnostic) in diagnostics.iter().enumerate() {
        let gap = if index == 0 { "" } else { "\n" };
        to_stderr(&format!("{gap}{}", snask_source::render(diagnostic, sources, rendering)));
    }
}

pub fn compiler_bug(panic: &PanicHookInfo<'_>) -> String {
    let what = panic.payload_as_str().unwrap_or_default();
    let place = panic.location().map(ToString::to_string).unwrap_or_default();
    // A verifier's complaint comes with a listing, which a one-line message would mangle.
    let (headline, details) = what.split_once('\n').unwrap_or((what, ""));
    let help = driver::report_the_bug(env!("CARGO_PKG_VERSION"));
    let mut stop = Stop::fault(driver::compiler_bug(headline, place), help).quoting(details);
    let backtrace = Backtrace::capture();
    if backtrace.status() == BacktraceStatus::Captured {
        stop = stop.quoting(&backtrace.to_string());
    }
    stop.report
}

pub fn file_error(message: Message, help: Message) -> Diagnostic {
    Diagnostic { code: Some(Code::File), ..Diagnostic::unplaced(message).with_help(help) }
}

/// A closed pipe is no fault: the reader has seen all that it wanted.
pub fn to_stdout(bytes: impl AsRef<[u8]>) -> Outcome {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            let diagnostic = Diagnostic::unplaced(driver::cannot_print(files::reason(&error)));
            Err(Diagnostic { code: Some(Code::File), ..diagnostic }.into())
        }
        _ => Ok(()),
    }
}

pub fn to_stderr(text: &str) {
    // If this fails there is nowhere left to say so.
    let _ = io::stderr().write_all(text.as_bytes());
}

fn render_unplaced(diagnostic: &Diagnostic) -> String {
    snask_source::render(diagnostic, &SourceMap::default(), rendering(ErrorStyle::Annotated))
}

fn rendering(style: ErrorStyle) -> Rendering {
    Rendering { style, lang: Lang::from_env(), colour: snask_runtime::wants_colour() }
}
