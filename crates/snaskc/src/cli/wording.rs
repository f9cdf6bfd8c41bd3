//! The help and the complaints of the command line, in the user's language instead of clap's.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, CommandFactory};
use snask_source::catalog::usage;

use super::Cli;
use crate::report::{self, Outcome, Stop, say};

pub fn grammar() -> Command {
    let version = flag("version", 'V', ArgAction::Version).help(say(usage::version()));
    localise(Cli::command().arg(version))
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .arg_required_else_help(true)
        .subcommand_help_heading(say(usage::commands_heading()))
        .subcommand_value_name(say(usage::command_word()))
        .mut_subcommands(localise)
}

fn localise(command: Command) -> Command {
    let heading = say(usage::usage_heading());
    let template =
        format!("{{about}}\n\n{heading}:\n       {{usage}}\n\n{{all-args}}{{after-help}}");
    let file_under_heading = |arg: Arg| {
        let heading = match arg.is_positional() {
            true => usage::arguments_heading(),
            false => usage::options_heading(),
        };
        // The help of each option names its values.
        let takes_value = arg.get_action().takes_values();
        arg.help_heading(say(heading)).hide_possible_values(takes_value)
    };
    command
        .help_template(template)
        .disable_help_flag(true)
        .arg(flag("help", 'h', ArgAction::Help).help(say(usage::help())))
        .mut_args(file_under_heading)
}

fn flag(name: &'static str, short: char, action: ArgAction) -> Arg {
    Arg::new(name).short(short).long(name).action(action)
}

/// A first word that is no command is taken for a file, which would make a puzzling error.
pub fn refuse_misspelt_command(first: Option<&OsString>) -> Outcome {
    let Some(word) = first.and_then(|word| word.to_str()) else { return Ok(()) };
    let could_be_command = word.chars().all(char::is_alphabetic) && !Path::new(word).exists();
    let command = Cli::command();
    if !could_be_command || command.find_subcommand(word).is_some() {
        return Ok(());
    }
    let names = command.get_subcommands().map(Command::get_name).chain(["--help", "--version"]);
    let distance = |name: &&str| strsim::damerau_levenshtein(name.trim_start_matches('-'), word);
    match names.min_by_key(distance).filter(|name| distance(name) <= 1 + name.len() / 6) {
        Some(name) => Err(Stop::usage(usage::unknown_command(word), usage::did_you_mean(name))),
        None => Ok(()),
    }
}

/// Shows the help or the version, if that is what clap stopped for, or else says what is wrong.
pub fn explain(error: &clap::Error) -> Stop {
    let context = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let argument = context(ContextKind::InvalidArg).or(context(ContextKind::InvalidSubcommand));
    let argument = argument.unwrap_or_default();
    let text =
        || error.to_string().replace("[OPTIONS]", &format!("[{}]", say(usage::options_word())));
    let message = match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => {
            return report::to_stdout(text()).err().unwrap_or(Stop::FINISHED);
        }
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            report::to_stderr(&text());
            return Stop::REPORTED.blaming_usage();
        }
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => usage::unexpected(argument),
        ErrorKind::MissingRequiredArgument => usage::missing(argument),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            match context(ContextKind::InvalidValue) {
                Some(value) => usage::bad_value(value, argument),
                None => usage::missing_value(argument),
            }
        }
        ErrorKind::ArgumentConflict => match context(ContextKind::PriorArg) {
            _ if error.get(ContextKind::InvalidSubcommand).is_some() => usage::unexpected(argument),
            Some(prior) if prior != argument => usage::conflict(argument, prior),
            _ => usage::repeated(argument),
        },
        _ => usage::not_understood(),
    };
    let help = (context(ContextKind::SuggestedArg).map(usage::did_you_mean))
        .or(context(ContextKind::ValidValue).map(usage::choose_from))
        .unwrap_or_else(usage::see_help);
    Stop::usage(message, help)
}
