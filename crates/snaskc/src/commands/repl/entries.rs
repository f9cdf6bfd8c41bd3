//! Gathering lines into entries, each of which is run as a whole.
//!
//! The parser says whether an entry could go on. If it could, the next line says whether it does.

use snask_format::typing::first_word;
use snask_runtime::{Result, console};
use snask_syntax::{Completeness, Entry};

use super::editor::Editor;

pub enum Input {
    Terminal(Box<Editor>),
    /// Read through the runtime, so that `grab` gets the line after its own entry.
    Pipe,
}

pub enum Line {
    Text(String),
    /// Ctrl-C at the prompt.
    Cancelled,
    End,
}

pub struct Entries {
    input: Input,
    /// What was read to find the end of one entry, and belongs to the next.
    ahead: Option<Line>,
}

impl Entries {
    pub fn new(input: Input) -> Entries {
        Entries { input, ahead: None }
    }

    pub fn next(&mut self) -> Result<Option<String>> {
        let mut entry = Entry::default();
        loop {
            let state = entry.completeness();
            match self.line(entry.text())? {
                Line::Text(line) if state == Completeness::Empty && line.trim().is_empty() => {}
                Line::Text(line) if self.ends_at_blank(&entry, &line) => break,
                Line::Text(line) if state != Completeness::Open || continues(&line) => {
                    entry.push(&line)
                }
                Line::Cancelled => entry = Entry::default(),
                Line::End if state == Completeness::Empty => return Ok(None),
                next @ (Line::Text(_) | Line::End) => {
                    self.ahead = Some(next);
                    break;
                }
            }
            if entry.completeness() == Completeness::Complete {
                break;
            }
        }
        Ok(Some(entry.text().into()))
    }

    /// The line that follows these, which are the entry so far.
    fn line(&mut self, so_far: &str) -> Result<Line> {
        Ok(match (self.ahead.take(), &mut self.input) {
            (Some(line), _) => line,
            (None, Input::Terminal(editor)) => editor.line(so_far),
            (None, Input::Pipe) => {
                console::read_line()?.map_or(Line::End, |line| Line::Text(line.to_string()))
            }
        })
    }

    /// A person ends a block with an empty line, and gives up on an unfinished one with two.
    /// A file in a pipe may have empty lines anywhere.
    fn ends_at_blank(&self, entry: &Entry, line: &str) -> bool {
        let follows_blank =
            || entry.text().lines().next_back().is_some_and(|last| last.trim().is_empty());
        matches!(self.input, Input::Terminal(_))
            && line.trim().is_empty()
            && (entry.completeness() == Completeness::Open || follows_blank())
    }
}

/// Whether the line belongs to an open entry before it.
fn continues(line: &str) -> bool {
    line.is_empty()
        || line.starts_with(char::is_whitespace)
        || ["#", "//"].iter().any(|mark| line.starts_with(mark))
        || matches!(first_word(line), "whenn" | "whenem" | "done")
}
