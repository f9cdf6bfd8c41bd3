//! What each command does.

mod build;
mod check;
mod explain;
mod fmt;
mod lsp;
mod man;
mod repl;
mod run;

use crate::cli::{self, Command};
use crate::report::{self, Outcome};

pub fn run(command: Command) -> Outcome {
    match command {
        Command::Build(options) => build::build(&options),
        Command::Run { code, invocation } => run::run(&invocation, &code.options()),
        Command::Interp(invocation) => run::interpret(&invocation),
        Command::Check(options) => check::check(&options),
        Command::Explain { code } => explain::explain(code.as_deref()),
        Command::Repl => repl::repl(),
        Command::Fmt(options) => fmt::fmt(&options),
        Command::Lsp { .. } => lsp::lsp(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut cli::grammar(), "snaskc", &mut script);
            report::to_stdout(script)
        }
        Command::Man => report::to_stdout(man::page()),
    }
}
