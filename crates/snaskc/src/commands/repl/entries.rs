//! Gathering lines into entries, each of which is run as a whole.
//!
//! The parser says whether an entry could go on. If it could, the next line says whether it does.

use snask_runtime::{Result, console};
use snask_source::{Diagnostic, FileId};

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
        let mut entry = String::new();
        let mut state = State::Empty;
        loop {
            let line = match self.line(state != State::Empty)? {
                Line::Text(line) if state == State::Empty && line.trim().is_empty() => continue,
                Line::Text(line) if self.ends_at_blank(state, &entry, &line) => break,
                Line::Text(line) if state != State::Open || continues(&line) => line,
                Line::Cancelled => {
                    (entry, state) = (String::new(), State::Empty);
                    continue;
                }
                Line::End if state == State::Empty => return Ok(None),
                next @ (Line::Text(_) | Line::End) => {
                    self.ahead = Some(next);
                    break;
                }
            };
            entry.extend([&line, "\n"]);
            state = State::of(&entry);
            if state == State::Complete {
                break;
            }
        }
        Ok(Some(entry))
    }

    fn line(&mut self, is_continuation: bool) -> Result<Line> {
        Ok(match (self.ahead.take(), &mut self.input) {
            (Some(line), _) => line,
            (None, Input::Terminal(editor)) => editor.line(is_continuation),
            (None, Input::Pipe) => {
                console::read_line()?.map_or(Line::End, |line| Line::Text(line.to_string()))
            }
        })
    }

    /// A person ends a block with an empty line, and gives up on an unfinished one with two.
    /// A file in a pipe may have empty lines anywhere.
    fn ends_at_blank(&self, state: State, entry: &str, line: &str) -> bool {
        let follows_blank = entry.lines().next_back().is_some_and(|last| last.trim().is_empty());
        matches!(self.input, Input::Terminal(_))
            && line.trim().is_empty()
            && (state == State::Open || follows_blank)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Empty,
    /// It cannot be run without more lines.
    Unfinished,
    /// It could be run, but ends in an indented block or in a `when` that could have another arm.
    Open,
    Complete,
}

impl State {
    fn of(entry: &str) -> State {
        let accepts = |line: &str| {
            let parsed = snask_syntax::parse(FileId::default(), &format!("{entry}{line}\n"));
            !parsed.diagnostics.iter().any(Diagnostic::is_error)
        };
        if snask_syntax::is_unfinished(entry) {
            State::Unfinished
        } else if accepts("done") || accepts("whenem {}") {
            State::Open
        } else {
            State::Complete
        }
    }
}

/// Whether the line belongs to an open entry before it.
fn continues(line: &str) -> bool {
    let first_word = line.split(|it: char| !it.is_alphanumeric() && it != '_').next();
    line.is_empty()
        || line.starts_with(char::is_whitespace)
        || ["#", "//"].iter().any(|mark| line.starts_with(mark))
        || matches!(first_word, Some("whenn" | "whenem" | "done"))
}
