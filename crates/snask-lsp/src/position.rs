//! Between the compiler's byte offsets and the protocol's lines and UTF-16 columns.

use snask_source::{SourceFile, Span};

use crate::protocol::{Position, Range};

pub(crate) fn position(file: &SourceFile, offset: u32) -> Position {
    let (line, _) = file.line_and_column(offset);
    let before = &file.text[file.line_range(line).start..offset as usize];
    Position { line: line - 1, character: before.encode_utf16().count() as u32 }
}

pub(crate) fn range(file: &SourceFile, span: Span) -> Range {
    Range { start: position(file, span.start), end: position(file, span.end) }
}

/// A position past the end of its line, or of the text, stands for that end.
pub(crate) fn offset(text: &str, Position { line, character }: Position) -> usize {
    let start: usize = text.split_inclusive('\n').take(line as usize).map(str::len).sum();
    let mut column = 0;
    let before = text[start..].chars().take_while(|&next| {
        column += next.len_utf16();
        next != '\n' && column <= character as usize
    });
    start + before.map(char::len_utf8).sum::<usize>()
}
