//! `help NAME`: the rows of the library page about that name.

use snask_check::Session;
use snask_source::catalog::{repl as say, spellings};
use snask_source::{Lang, SourceMap, escape_controls};

use crate::report;

/// What an entry such as `help chop` or `help(chop)` asks about, which is empty for `help` alone.
pub fn topic<'e>(entry: &'e str, session: &Session) -> Option<&'e str> {
    let entry = entry.trim();
    let (word, rest) = entry.split_at(entry.find([' ', '(']).unwrap_or(entry.len()));
    if !matches!(word, "help" | "ajuda") {
        return None;
    }
    let is_free = !session.names().iter().any(|name| name == word);
    let topic = rest.trim_matches([' ', '(', ')', '"']);
    let is_one_word = topic.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '.'));
    Some(if topic == "to use" { "to" } else { topic })
        .filter(|_| (is_one_word || topic == "to use") && is_free)
}

pub fn answer(topic: &str, session: &Session, sources: &SourceMap) -> String {
    let entries = snask_reference::entries(Lang::from_env());
    if let Some(header) = session.craft(topic) {
        return escape_controls(&sources[header.file].text[header.range()]) + "\n";
    } else if topic.is_empty() {
        let mut names: Vec<_> = entries.iter().filter_map(|it| it.name.split('.').next()).collect();
        names.sort_unstable();
        names.dedup();
        let lines: Vec<_> =
            names.chunks(NAMES_PER_LINE).map(|line| format!("    {}\n", line.join(" "))).collect();
        return format!("{}\n{}", report::say(say::how_to_ask()), lines.concat());
    }
    let is_exact = entries.iter().any(|entry| entry.name == topic);
    let rows = entries.iter().filter(|it| {
        if is_exact { it.name == topic } else { it.name.split('.').any(|part| part == topic) }
    });
    let text: String =
        rows.map(|it| format!("{}\n    {}\n", it.forms.join("\n"), it.meaning)).collect();
    match spellings::function(topic) {
        _ if !text.is_empty() => text,
        Some(spelling) => report::say(say::spelt_otherwise(topic, spelling)) + "\n",
        None => report::say(say::no_help(topic)) + "\n",
    }
}

/// So many fit in 80 columns.
const NAMES_PER_LINE: usize = 8;
