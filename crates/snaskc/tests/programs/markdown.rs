//! Cases in the docs: a block of code, then blocks marked `input`, `output` or `error`.

use std::fs;
use std::path::{Path, PathBuf};

use crate::case::{Case, Complaint, Verdict};
use crate::files;

pub struct Snippet {
    pub line: usize,
    extension: &'static str,
    code: String,
    /// The marks and texts of the blocks that follow.
    notes: Vec<(String, String)>,
}

pub fn pages(root: &Path) -> Vec<PathBuf> {
    let paths = [root, &root.join("docs")].map(files::entries).concat();
    paths.into_iter().filter(|path| path.extension().is_some_and(|it| it == "md")).collect()
}

/// The blocks of code that say what they do. Any other is a fragment.
pub fn snippets(page: &Path) -> Vec<Snippet> {
    let text = fs::read_to_string(page).expect("a readable page");
    let mut lines = (1..).zip(text.lines());
    let mut snippets = Vec::new();
    while let Some((line, text)) = lines.next() {
        let Some(mark) = text.strip_prefix("```") else { continue };
        let inside = lines.by_ref().take_while(|(_, text)| *text != "```");
        let block = inside.flat_map(|(_, text)| [text, "\n"]).collect();
        if let Some(extension) = extension(mark) {
            snippets.push(Snippet { line, extension, code: block, notes: Vec::new() });
        } else if let ("input" | "output" | "error", Some(last)) = (mark, snippets.last_mut()) {
            last.notes.push((mark.into(), block));
        }
    }
    snippets.retain(|snippet| !snippet.notes.is_empty());
    snippets
}

fn extension(language: &str) -> Option<&'static str> {
    match language {
        "snask" => Some("snask"),
        "snippy" => Some("spy"),
        "hak" => Some("hak"),
        "command" => Some("command"),
        _ => None,
    }
}

impl Snippet {
    pub fn verify(&self) -> Verdict {
        let folder = tempfile::tempdir().expect("a temporary folder");
        let source = folder.path().join("program").with_extension(self.extension);
        fs::write(&source, &self.code).expect("a writable folder");
        let error = self.note("error");
        Case {
            source,
            input: self.note("input").unwrap_or_default().into(),
            output: self.note("output").unwrap_or_default().into(),
            status: error.is_some().into(),
            is_rejected: None,
            complaints: error.map(complaint).into_iter().collect(),
        }
        .verify()
    }

    fn note(&self, mark: &str) -> Option<&str> {
        self.notes.iter().find(|(other, _)| other == mark).map(|(_, text)| text.as_str())
    }
}

/// The `[code]` that an error shows, which is the same in every language, or else its first line.
fn complaint(error: &str) -> Complaint {
    let headline = error.lines().next().unwrap_or_default();
    let code = headline.find('[').zip(headline.find(']')).and_then(|(a, b)| headline.get(a..=b));
    Complaint { text: code.unwrap_or(headline).into(), line: None }
}
