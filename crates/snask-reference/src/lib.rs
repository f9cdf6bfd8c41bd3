//! What each built-in and statement does, in both languages.
//!
//! The tables of `docs/library.md` and its Portuguese twin are the one description. The editor and
//! the REPL show their rows, so a row is about one name and makes sense by itself.
//!
//! Internal to `snaskc`: this crate is not a public API.

use std::sync::LazyLock;

use snask_source::Lang;

const ENGLISH: &str = include_str!("../../../docs/library.md");
const PORTUGUESE: &str = include_str!("../../../docs/library.pt-BR.md");

/// The first headings of the tables that describe names.
const HEADINGS: [&str; 6] = ["call", "member", "statement", "chamada", "membro", "comando"];

/// One row of a table.
#[derive(Debug)]
pub struct Entry {
    /// Such as `chop`, `math.sqrt` or `when`.
    pub name: &'static str,
    /// The ways to write it, such as `chop(s, separator)`. There is at least one.
    pub forms: Vec<&'static str>,
    /// Markdown with no links.
    pub meaning: String,
}

/// Every entry, in the order of the page.
pub fn entries(lang: Lang) -> &'static [Entry] {
    static PAGES: LazyLock<[Vec<Entry>; 2]> = LazyLock::new(|| [ENGLISH, PORTUGUESE].map(read));
    match lang {
        Lang::English => &PAGES[0],
        Lang::Portuguese => &PAGES[1],
    }
}

pub fn describe(name: &str, lang: Lang) -> impl Iterator<Item = &'static Entry> {
    entries(lang).iter().filter(move |entry| entry.name == name)
}

/// The parameters of a form such as `chop(s, separator)`. A last `…` stands for any number more.
pub fn parameters(form: &str) -> Vec<&str> {
    let inside = form.split_once('(').and_then(|(_, rest)| rest.rsplit_once(')'));
    inside.map_or("", |(inside, _)| inside).split(", ").filter(|it| !it.is_empty()).collect()
}

fn read(page: &'static str) -> Vec<Entry> {
    let (mut entries, mut describes_names) = (Vec::new(), false);
    for line in page.lines() {
        let cells = line.strip_prefix("| ").and_then(|row| row.strip_suffix(" |"));
        match cells.and_then(|cells| cells.split_once(" | ")) {
            None => describes_names = false,
            Some((first, _)) if HEADINGS.contains(&first) => describes_names = true,
            Some((first, meaning)) if describes_names => entries.extend(entry(first, meaning)),
            Some(_) => {}
        }
    }
    entries
}

fn entry(forms: &'static str, meaning: &str) -> Option<Entry> {
    let forms: Vec<_> = forms.split('`').skip(1).step_by(2).collect();
    let name = forms.first()?.split(['(', ' ', ':']).next()?;
    Some(Entry { name, forms, meaning: without_links(meaning).replace("\\|", "|") })
}

/// `[text](target)` as `text`.
fn without_links(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once("](")
        && let Some((start, label)) = before.rsplit_once('[')
        && let Some((_, after)) = after.split_once(')')
    {
        text.extend([start, label]);
        rest = after;
    }
    text + rest
}
