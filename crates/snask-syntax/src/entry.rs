//! An entry at a prompt, which grows a line at a time until it can be run.
//!
//! Each line is parsed from a checkpoint at the last statement that starts a line, so that a long
//! entry takes linear time.

use snask_source::FileId;

use crate::layout::Layout;
use crate::parser::Parser;
use crate::token::{STATEMENT_WORDS, Token, tokens};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Completeness {
    #[default]
    Empty,
    /// A bracket, a braced block or a flat block is open, or a header has no body yet.
    Unfinished,
    /// It could be run, but ends in an indented block or in a `when` that could have another arm.
    Open,
    /// Nothing can continue it, or it has an error.
    Complete,
}

#[derive(Default)]
pub struct Entry {
    text: String,
    completeness: Completeness,
    checkpoint: Checkpoint,
    /// How many brackets the last statement leaves open.
    open_brackets: usize,
}

/// What the parser knows at the start of a line, less the statements that no later one continues.
#[derive(Clone, Default)]
pub(crate) struct Checkpoint {
    pub line_start: usize,
    pub layout: Layout,
    pub has_errors: bool,
}

/// How the text after a checkpoint ends.
pub(crate) struct Ending {
    pub is_unfinished: bool,
    pub is_in_brackets: bool,
    pub has_errors: bool,
}

impl Entry {
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn completeness(&self) -> Completeness {
        self.completeness
    }

    /// Adds a line, which has no line end of its own.
    pub fn push(&mut self, line: &str) {
        self.text.extend([line, "\n"]);
        let first = Token::at(line, 0);
        let is_one_line = !line.contains('\n');
        if is_one_line && first.ends_line() && self.completeness != Completeness::Empty {
            return;
        }
        // A statement's word inside brackets shows that they were never closed.
        if self.open_brackets > 0 && is_one_line && !STATEMENT_WORDS.contains(&first.text) {
            self.open_brackets = depth_after(line, self.open_brackets);
            if self.open_brackets > 0 {
                return;
            }
        }
        let ending = Parser::read_on(FileId::default(), &self.text, &mut self.checkpoint);
        let last_statement = &self.text[self.checkpoint.line_start..];
        self.open_brackets = usize::from(ending.is_in_brackets) * depth_after(last_statement, 0);
        self.completeness = if ending.is_unfinished {
            Completeness::Unfinished
        } else if self.accepts("done\n") || self.accepts("whenem {}\n") {
            Completeness::Open
        } else {
            Completeness::Complete
        };
    }

    fn accepts(&mut self, line: &str) -> bool {
        let length = self.text.len();
        self.text += line;
        let ending = Parser::read_on(FileId::default(), &self.text, &mut self.checkpoint.clone());
        self.text.truncate(length);
        !ending.has_errors
    }
}

/// How many brackets are open after the text. A `{` where no value is due opens a block instead.
fn depth_after(text: &str, mut depth: usize) -> usize {
    let mut follows_value = false;
    for token in tokens(text, 0) {
        match token.text {
            "{" if depth == 0 && (follows_value || token.start == 0) => {}
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        follows_value = token.ends_value() || matches!(token.text, ":" | "loopy" | "whenem");
    }
    depth
}
