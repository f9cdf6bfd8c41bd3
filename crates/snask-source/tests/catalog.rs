//! The catalog's macro refuses a message with one language. This catches one left blank or copied,
//! and a word that the glossary rules out.

use std::fs;
use std::path::Path;

/// These languages keep the words of their own manuals.
const SIBLINGS: [&str; 3] = ["snippy.rs", "hak.rs", "command.rs"];

/// The string literal that follows each `label`.
fn literals<'a>(source: &'a str, label: &str) -> Vec<&'a str> {
    let literal = |rest: &'a str| {
        let mut escaped = false;
        let end = rest.find(|character| {
            let is_end = character == '"' && !escaped;
            escaped = character == '\\' && !escaped;
            is_end
        });
        &rest[..end.expect("a literal ends")]
    };
    source.split(label).skip(1).map(literal).collect()
}

/// Whether there is a phrase in it, beside code and blanks. A word or two may be alike in both.
fn is_prose(text: &str) -> bool {
    let words = text.split('`').step_by(2).flat_map(str::split_whitespace);
    words.filter(|word| word.starts_with(char::is_alphabetic)).count() > 2
}

fn texts(folder: &Path, except: &[&str]) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(texts(&path, except));
            continue;
        } else if except.iter().any(|name| path.ends_with(name)) {
            continue;
        }
        let source = fs::read_to_string(&path).unwrap();
        let [english, portuguese] = [" en: \"", " pt: \""].map(|label| literals(&source, label));
        assert_eq!(english.len(), portuguese.len(), "{}", path.display());
        found.extend(english.into_iter().zip(portuguese).map(|(en, pt)| (en.into(), pt.into())));
    }
    found
}

#[test]
fn every_message_is_in_both_languages() {
    let texts = texts(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/catalog"), &[]);
    assert!(texts.len() > 100, "the catalog was not found");
    let lacks_one = |(en, pt): &&(String, String)| {
        en.trim().is_empty() != pt.trim().is_empty() || (en == pt && is_prose(en))
    };
    let faulty: Vec<_> = texts.iter().filter(lacks_one).collect();
    assert!(faulty.is_empty(), "{faulty:#?}");
}

/// The words outside code, blanks, links' targets and hyphenated names such as `endless-loop`.
fn prose_words(text: &str) -> Vec<String> {
    let outside_code: Vec<_> =
        text.split("```").step_by(2).flat_map(|it| it.split('`').step_by(2)).collect();
    let text = outside_code.join(" ").to_lowercase();
    let words = text.split(|it: char| !it.is_alphanumeric() && !"-{}/_#".contains(it));
    words.map(String::from).collect()
}

#[test]
fn the_portuguese_keeps_to_its_glossary() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let page = |name: &str| fs::read_to_string(root.join(name)).unwrap();
    let glossary = page("docs/glossary.md");
    let last_cells = glossary.lines().filter_map(|row| row.strip_suffix(" |")?.rsplit("| ").next());
    let avoided: Vec<_> = last_cells.skip(2).flat_map(|cell| cell.split(", ")).collect();
    assert!(avoided.contains(&"dict"), "the glossary's table was not found");

    let messages = texts(&root.join("crates/snask-source/src/catalog"), &SIBLINGS);
    let pages = ["README", "docs/tour", "docs/errors", "docs/library"]
        .map(|it| page(&format!("{it}.pt-BR.md")));
    let all = messages.into_iter().map(|(_, portuguese)| portuguese).chain(pages);
    let words = all.flat_map(|text| prose_words(&text));
    let strays: Vec<_> = words.filter(|word| avoided.contains(&word.as_str())).collect();
    assert!(strays.is_empty(), "docs/glossary.md has other words for {strays:?}");
}
