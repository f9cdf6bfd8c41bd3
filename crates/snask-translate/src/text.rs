//! Parts of a file that are parsed on their own, and where they lie in it.

use pest::RuleType;
use pest::iterators::Pair;
use snask_source::{FileId, SourceMap, Span};
use unicode_normalization::UnicodeNormalization;

/// A stretch of a file's text.
#[derive(Clone, Copy)]
pub struct Piece<'s> {
    pub text: &'s str,
    file: FileId,
    offset: usize,
}

impl<'s> Piece<'s> {
    pub fn of(sources: &'s SourceMap, file: FileId) -> Self {
        Piece { text: &sources[file].text, file, offset: 0 }
    }

    /// Its lines, without their line ends.
    pub fn lines(self) -> impl Iterator<Item = Piece<'s>> {
        self.text.split('\n').scan(self.offset, move |offset, text| {
            let line = Piece { text, offset: *offset, ..self };
            *offset += text.len() + 1;
            Some(line)
        })
    }

    /// What is left after its first `length` bytes.
    pub fn skip(self, length: usize) -> Self {
        Piece { text: &self.text[length..], offset: self.offset + length, ..self }
    }

    /// Its first `length` bytes.
    pub fn take(self, length: usize) -> Self {
        Piece { text: &self.text[..length], ..self }
    }

    pub fn span(self) -> Span {
        let (start, end) = (self.offset as u32, (self.offset + self.text.len()) as u32);
        Span { file: self.file, start, end }
    }

    /// The place of something that was parsed from this piece's text.
    pub fn span_of<R: RuleType>(self, pair: &Pair<R>) -> Span {
        self.skip(pair.as_span().start()).take(pair.as_str().len()).span()
    }
}

/// The form in which names are compared, so that an accent typed apart makes no new name.
pub fn normalized(name: &str) -> String {
    name.nfc().collect()
}
