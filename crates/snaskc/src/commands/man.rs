//! `snaskc man`: the grammar of the command line as one manual page, in the user's language.

use clap::{Arg, Command};
use snask_source::Message;
use snask_source::catalog::usage;

use crate::cli;
use crate::report::say;

pub fn page() -> String {
    let mut snaskc = cli::grammar();
    snaskc.build();
    let mut page = format!(".TH SNASKC 1 \"\" \"snaskc {}\"\n", env!("CARGO_PKG_VERSION"));
    page += &heading(usage::name_heading());
    page += &line(&format!("snaskc - {}", say(usage::about())));
    page += &heading(usage::usage_heading());
    page += &format!(".nf\n{}{}.fi\n", line(&synopsis(&snaskc)), line(&any_command()));
    page += &heading(usage::commands_heading());
    page.extend(snaskc.get_subcommands().filter(|it| !it.is_hide_set()).map(section));
    page += &heading(usage::environment_heading());
    for (name, meaning) in [
        ("SNASK_LANG", usage::lang_variable()),
        ("NO_COLOR", usage::no_color_variable()),
        ("CC", usage::cc_variable()),
        ("SNASK_PYTHON", usage::python_variable()),
        ("XDG_CACHE_HOME", usage::cache_variable()),
    ] {
        page += &item(name, &say(meaning));
    }
    page + &heading(usage::status_heading()) + &line(&say(usage::statuses()))
}

fn section(command: &Command) -> String {
    let about = command.get_about().map(ToString::to_string).unwrap_or_default();
    let describe = |argument: &Arg| {
        let both = argument.get_long().and(argument.get_short());
        let short = both.map(|short| format!("-{short}, ")).unwrap_or_default();
        let help = argument.get_help().map(ToString::to_string).unwrap_or_default();
        item(&format!("{short}{argument}"), &help)
    };
    let items: String = arguments(command).map(describe).collect();
    format!(".SS\n{}{}{items}", line(&synopsis(command)), line(&about))
}

fn arguments(command: &Command) -> impl Iterator<Item = &Arg> {
    command.get_arguments().filter(|argument| argument.get_id() != "help")
}

fn synopsis(command: &Command) -> String {
    let mut words = vec![command.get_bin_name().unwrap_or_default().to_owned()];
    if arguments(command).any(|argument| !argument.is_positional()) {
        words.push(format!("[{}]", say(usage::options_word())));
    }
    words.extend(command.get_positionals().map(Arg::to_string));
    words.join(" ")
}

fn any_command() -> String {
    format!("snaskc <{}> ...", say(usage::command_word()))
}

fn heading(title: Message) -> String {
    format!(".SH {}\n", say(title).to_uppercase())
}

fn item(term: &str, meaning: &str) -> String {
    format!(".TP\n.B\n{}{}", line(term), line(meaning))
}

/// A line that roff takes as plain text, whatever it starts with.
fn line(text: &str) -> String {
    let escaped = text.replace('\\', "\\e").replace('-', "\\-").replace('`', "\\(ga");
    let guard = if escaped.starts_with(['.', '\'']) { "\\&" } else { "" };
    format!("{guard}{escaped}\n")
}
