//! The catalog's macro refuses a message with one language. This catches one left blank or copied.

use std::fs;
use std::path::Path;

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

fn texts(folder: &Path) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(texts(&path));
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
    let texts = texts(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/catalog"));
    assert!(texts.len() > 100, "the catalog was not found");
    let lacks_one = |(en, pt): &&(String, String)| {
        en.trim().is_empty() != pt.trim().is_empty() || (en == pt && is_prose(en))
    };
    let faulty: Vec<_> = texts.iter().filter(lacks_one).collect();
    assert!(faulty.is_empty(), "{faulty:#?}");
}
