//! The start and the end of a run, for the interpreter and compiled code alike.

use std::cell::RefCell;
use std::env;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::panic::{self, PanicHookInfo};

use snask_source::catalog::{driver, targets, values as say};
use snask_source::{Diagnostic, ErrorStyle, Frame, Lang, Rendering, SourceMap, Span};

use crate::error::Detail;
use crate::{Error, ErrorKind, List, Result, Str, console, error, files, heap, platform};

/// The status of a run that did not free all its memory: `EX_SOFTWARE`.
const LEAK_STATUS: u8 = 70;

thread_local! {
    static ARGUMENTS: RefCell<Vec<OsString>> = const { RefCell::new(Vec::new()) };
    static AT_FINISH: RefCell<Vec<fn()>> = const { RefCell::new(Vec::new()) };
}

/// Starts a run on this thread. The first argument is the program's name.
pub fn begin(arguments: Vec<OsString>) {
    ARGUMENTS.set(arguments);
    files::take_main_folder();
    error::on_abandon(report_and_exit);
    platform::set_up_signals();
    // Only compiled programs abort. The usual report needs a backtrace printer that they lack.
    if cfg!(panic = "abort") {
        panic::set_hook(Box::new(report_bug));
    }
}

fn report_bug(panic: &PanicHookInfo) {
    let place = panic.location().map(ToString::to_string).unwrap_or_default();
    let message = driver::compiler_bug(panic.payload_as_str().unwrap_or_default(), place);
    let _ = console::flush();
    show(
        &Diagnostic::unplaced(message).with_help(driver::report_the_bug(env!("CARGO_PKG_VERSION"))),
        &SourceMap::default(),
        ErrorStyle::Annotated,
    );
}

/// The program's name and its arguments, in a new list.
pub(crate) fn arguments() -> Result<List> {
    let list = List::new()?;
    for argument in ARGUMENTS.with_borrow(Vec::clone) {
        list.push(Str::new(&files::text_of(&argument))?.into())?;
    }
    Ok(list)
}

/// Has [`finish`] call `clean_up`, once. Registering it here keeps its code out of programs that
/// never need it.
pub fn at_finish(clean_up: fn()) {
    AT_FINISH.with_borrow_mut(|clean_ups| clean_ups.push(clean_up));
}

/// Ends a run, however it went: flushes the output, and stops what the run has started.
pub fn finish() -> Result<()> {
    let flushed = console::flush();
    AT_FINISH.take().into_iter().rev().for_each(|clean_up| clean_up());
    console::give_back_input();
    flushed
}

/// Flushes the output, shows the error unless it is an exit, and gives the exit status.
/// The trace lists the crafts in progress, innermost first.
#[cold]
pub fn report(
    error: Error,
    span: Option<Span>,
    trace: Vec<Frame>,
    sources: &SourceMap,
    style: ErrorStyle,
) -> u8 {
    match (error.kind().clone(), console::flush()) {
        (ErrorKind::Exit(_), Err(failure)) if failure.code().is_some() => {
            report(failure, span, trace, sources, style)
        }
        (ErrorKind::Exit(status), _) => status,
        (ErrorKind::Fault { code, message, help }, _) => {
            let help = match error.detail() {
                Detail::LateHelp(work_out) => Some(work_out()),
                _ => help,
            };
            let (code, own_code) = (Some(code), error.own_code());
            let unplaced = Diagnostic::unplaced(message);
            let diagnostic = Diagnostic { code, own_code, span, help, trace, ..unplaced };
            show(&diagnostic, sources, style);
            1
        }
    }
}

/// Whether standard error is a terminal that takes colours, and the user has not refused them.
pub fn wants_colour() -> bool {
    let is_refused = env::var_os("NO_COLOR").is_some_and(|setting| !setting.is_empty())
        || env::var_os("TERM").is_some_and(|name| name == "dumb");
    !is_refused && io::stderr().is_terminal() && platform::enable_colour(&io::stderr())
}

/// Ends the process. After a failure, a window that would close with it waits to be read first.
pub fn exit(status: i32) -> ! {
    // A negative status is that of a program that Windows ended, as for Ctrl-C.
    if status > 0 && platform::window_closes_at_exit() {
        write_error_line(&format!("\n{}", targets::press_enter().text(Lang::from_env())));
        let _ = io::stdin().read_line(&mut String::new());
    }
    std::process::exit(status)
}

fn show(diagnostic: &Diagnostic, sources: &SourceMap, style: ErrorStyle) {
    let rendering = Rendering { style, lang: Lang::from_env(), colour: wants_colour() };
    write_error_line(snask_source::render(diagnostic, sources, rendering).trim_end());
}

#[cold]
pub(crate) fn report_and_exit(error: Error) -> ! {
    let status = report(error, None, Vec::new(), &SourceMap::default(), ErrorStyle::Annotated);
    let _ = finish();
    exit(status.into())
}

pub(crate) fn write_error_line(text: &str) {
    // There is nowhere left to report a failure of this.
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}

/// In checking mode (`SNASK_CHECK_MEMORY=1`), collects cycles, and if anything is still alive
/// says so and gives an exit with status 70. Call it once every value has been released.
pub fn check_memory() -> Result<()> {
    if heap::live_blocks().is_some() {
        heap::collect_cycles();
        crate::value::forget_transitions();
    }
    match heap::live_blocks() {
        None | Some(0) => Ok(()),
        Some(count) => {
            write_error_line(say::blocks_leaked(count).text(Lang::from_env()));
            Err(Error::exit(LEAK_STATUS))
        }
    }
}
