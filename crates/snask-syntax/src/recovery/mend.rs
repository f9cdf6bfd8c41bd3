//! Makes sure of a fix: the statement that it gives must parse.

use snask_source::{Diagnostic, Edit, edited};

use super::{Broken, Fall, Names};
use crate::parser::Parser;
use crate::token::span;

/// How many faults of one statement are mended together, as in `if a && !b:`.
const MAX_ROUNDS: usize = 8;

/// A longer statement is not parsed again and again.
const MAX_BYTES: usize = 4096;

impl Broken<'_> {
    /// The error, with a fix for the whole statement or with none.
    pub(super) fn explain_and_mend(&self) -> Diagnostic {
        let error = self.explain();
        Diagnostic { fix: self.mend(&error.fix).into_iter().collect(), ..error }
    }

    fn mend(&self, first: &[Edit]) -> Option<Edit> {
        let start = self.whole().start as usize;
        let end = self.extent.end.max(first.last()?.span.end as usize);
        let opener = if self.extent.has_opener && end == self.extent.end { ":" } else { "" };
        let mut text = edited(self.text, start..end, first) + opener;
        for _ in 0..MAX_ROUNDS {
            if text.len() > MAX_BYTES {
                return None;
            }
            let Some(fall) = Parser::new(self.file, &text, false).first_fall() else {
                let (old, new) = (&self.text[start..end], text.strip_suffix(opener)?);
                return Some(self.difference(start, old, new));
            };
            let fix = self.again(&text, fall, self.names).explain().fix;
            fix.first()?;
            text = edited(&text, 0..text.len(), &fix);
        }
        None
    }

    /// The same statement, in a text of its own.
    fn again<'n>(&self, text: &'n str, fall: Fall<'n>, names: &'n Names<'n>) -> Broken<'n> {
        Broken { origin: self.origin, ..Broken::new(self.file, text, fall, names) }
    }

    /// One edit that leaves out what the two texts share at their ends.
    fn difference(&self, start: usize, old: &str, new: &str) -> Edit {
        let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| -> usize {
            pairs.take_while(|(a, b)| a == b).map(|(same, _)| same.len_utf8()).sum()
        };
        let head = shared(&mut old.chars().zip(new.chars()));
        let tail = shared(&mut old[head..].chars().rev().zip(new[head..].chars().rev()));
        let span = span(self.file, start + head, start + old.len() - tail);
        Edit { span, text: new[head..new.len() - tail].into() }
    }
}
