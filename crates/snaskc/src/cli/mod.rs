//! The grammar of the command line.

mod wording;

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, FromArgMatches, Parser, Subcommand, ValueEnum, ValueHint};
use snask_codegen::Target;
use snask_source::catalog::{explain, targets, usage};

use crate::backend::Options;
use crate::language::Language;
use crate::report::{Outcome, Stop, say};
pub use wording::grammar;

#[derive(Parser)]
#[command(name = "snaskc", bin_name = "snaskc", version)]
#[command(about = say(usage::about()), after_help = say(usage::examples()))]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    build: Build,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = say(usage::build()))]
    Build(Build),
    #[command(about = say(usage::run()))]
    Run {
        #[command(flatten)]
        code: CodeOptions,
        #[command(flatten)]
        invocation: Invocation,
    },
    #[command(about = say(usage::interp()))]
    Interp(Invocation),
    #[command(about = say(usage::check()))]
    Check(Check),
    #[command(about = say(explain::about()))]
    Explain {
        #[arg(value_name = say(explain::code_word()), help = say(explain::code()))]
        code: Option<String>,
    },
    #[command(about = say(usage::repl()))]
    Repl,
    #[command(about = say(usage::fmt()))]
    Fmt(Fmt),
    #[command(about = say(usage::lsp()))]
    Lsp {
        // Editors pass it, and it is the only transport.
        #[arg(long, hide = true)]
        stdio: bool,
        // The protocol recommends it. The server ends with its input, so it has no use for the id.
        #[arg(long = "clientProcessId", hide = true)]
        client_process_id: Option<u32>,
    },
    #[command(about = say(usage::completions()))]
    Completions {
        #[arg(help = say(usage::shell()))]
        shell: clap_complete::Shell,
    },
    #[command(about = say(usage::man()), hide = true)]
    Man,
}

#[derive(Args)]
pub struct Build {
    #[arg(value_name = say(usage::file_word()), help = say(usage::source()))]
    pub source: PathBuf,
    #[arg(short, long, value_name = say(usage::file_word()), help = say(usage::output()))]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub code: CodeOptions,
    #[arg(long, value_name = say(targets::target_word()))]
    #[arg(help = say(targets::target(target_names())))]
    target: Option<String>,
    #[arg(long, value_name = say(usage::stage_word()), help = say(usage::emit()))]
    pub emit: Option<Emit>,
    #[command(flatten)]
    pub language: LanguageOption,
}

#[derive(Args)]
pub struct Invocation {
    #[command(flatten)]
    pub language: LanguageOption,
    // One list, so that all that follows the file is the program's, even `--help`.
    #[arg(required = true, trailing_var_arg = true, value_hint = ValueHint::FilePath)]
    #[arg(value_name = say(usage::file_word()), help = say(usage::source_and_arguments()))]
    pub words: Vec<OsString>,
}

#[derive(Args)]
pub struct Check {
    #[arg(required = true, value_name = say(usage::file_word()), help = say(usage::sources()))]
    pub sources: Vec<PathBuf>,
    #[arg(long, value_name = say(usage::format_word()), help = say(usage::format()))]
    pub format: Option<Format>,
    #[command(flatten)]
    pub language: LanguageOption,
}

#[derive(Args)]
pub struct Fmt {
    #[arg(value_name = say(usage::file_word()), help = say(usage::fmt_paths()))]
    pub paths: Vec<PathBuf>,
    #[arg(long, help = say(usage::fmt_check()))]
    pub check: bool,
}

#[derive(Args)]
pub struct LanguageOption {
    #[arg(long, ignore_case = true, value_name = say(usage::language_word()))]
    #[arg(help = say(usage::language(Language::list())))]
    pub lang: Option<Language>,
}

#[derive(Args)]
pub struct CodeOptions {
    #[arg(short = 'O', value_parser = ["0", "1", "2", "3"], overrides_with = "level")]
    #[arg(value_name = say(usage::level_word()), help = say(usage::level()))]
    level: Option<String>,
    #[arg(short = 'g', help = say(usage::debug_info()))]
    debug_info: bool,
    #[arg(long, help = say(usage::cpu()))]
    cpu: Option<Cpu>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Emit {
    Ast,
    Ir,
    Clif,
    Asm,
    Obj,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Cpu {
    Baseline,
    Native,
}

impl Build {
    pub fn options(&self) -> Outcome<Options> {
        let options = self.code.options();
        let Some(name) = &self.target else { return Ok(options) };
        let target = Target::parse(name).ok_or_else(|| {
            Stop::usage(targets::unknown_target(name), targets::choose_a_target(target_names()))
        })?;
        if options.native_cpu && target.is_x86() != Target::HOST.is_x86() {
            return Err(Stop::usage(targets::native_for_another(name), targets::drop_native()));
        }
        Ok(Options { target, ..options })
    }
}

fn target_names() -> String {
    Target::CROSS.map(Target::name).join(", ")
}

impl CodeOptions {
    pub fn options(&self) -> Options {
        Options {
            target: Target::HOST,
            optimise: self.level.as_deref() != Some("0"),
            debug_info: self.debug_info,
            native_cpu: self.cpu == Some(Cpu::Native),
        }
    }
}

pub fn parse() -> Outcome<Command> {
    let mut words: Vec<_> = env::args_os().collect();
    if words.get(1).is_some_and(|word| word == "help") {
        // clap's own `help` command speaks only English.
        words.remove(1);
        words.push("--help".into());
    }
    wording::refuse_misspelt_command(words.get(1))?;
    let parsed =
        grammar().try_get_matches_from(words).and_then(|matches| match matches.subcommand() {
            Some(_) => Command::from_arg_matches(&matches),
            None => Build::from_arg_matches(&matches).map(Command::Build),
        });
    parsed.map_err(|error| wording::explain(&error))
}
