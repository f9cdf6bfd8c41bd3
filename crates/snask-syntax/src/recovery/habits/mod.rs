//! Habits from other languages and from school, each answered with the way that Snask says it.

mod assignments;
mod brackets;
mod calls;
mod declarations;
mod headers;
mod numbers;
mod operators;
mod targets;
mod text;
mod words;

use snask_source::catalog::syntax as say;
use snask_source::{Diagnostic, Message};

use super::Broken;
use super::parts::{Part, quotable};

impl Broken<'_> {
    /// The first account that fits. Those that need the most evidence come first.
    pub(super) fn habit(&self) -> Option<Diagnostic> {
        let accounts = [
            Self::block_comment,
            Self::assignment,
            Self::call_without_parentheses,
            Self::header,
            Self::first_word,
            Self::declaration,
            Self::unquoted_text,
            Self::number,
            Self::foreign_operator,
            Self::named_argument,
            Self::foreign_brackets,
            Self::foreign_text,
            Self::keyword_as_function,
        ];
        accounts.into_iter().find_map(|account| account(self))
    }

    /// An error at the fault, whose help and fix are to write this in place of `part`.
    fn instead(&self, message: Message, part: Part, spelling: String) -> Diagnostic {
        let error = self.error(self.found, message);
        error
            .with_help(say::write_instead(quotable(&spelling)))
            .with_edit(self.span(part), spelling)
    }

    /// Replaces a token with a word, keeping it apart from its neighbours.
    fn respelt(&self, error: Diagnostic, position: usize, word: &str) -> Diagnostic {
        let is_word = word.starts_with(char::is_alphabetic);
        let gap = |position| if is_word && self.touches(position) { " " } else { "" };
        let before = if self.word(position.wrapping_sub(1)) == "(" { "" } else { gap(position) };
        error.with_edit(
            self.span(position..position + 1),
            format!("{before}{word}{}", gap(position + 1)),
        )
    }
}
