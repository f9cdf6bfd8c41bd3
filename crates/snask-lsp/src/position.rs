//! Between the compiler's byte offsets and the protocol's lines and UTF-16 columns.

use snask_source::SourceFile;

use crate::protocol::{Position, Range};

pub(crate) fn position(file: &SourceFile, offset: u32) -> Position {
    let (line, _) = file.line_and_column(offset);
    let before = &file.text[file.line_range(line).start..offset as usize];
    Position { line: line - 1, character: before.encode_utf16().count() as u32 }
}

/// The bytes that an edit replaces. A character that it cuts in two first becomes two U+FFFD, which
/// stand for its halves.
pub(crate) fn replaced(text: &mut String, Range { start, end }: Range) -> std::ops::Range<usize> {
    for cut in [start, end] {
        let at = offset(text, cut);
        let column = text[..at].rsplit('\n').next().unwrap_or_default().encode_utf16().count();
        let next = text[at..].chars().next().filter(|next| next.len_utf16() == 2);
        if let Some(pair) = next.filter(|_| column + 1 == cut.character as usize) {
            text.replace_range(at..at + pair.len_utf8(), "\u{FFFD}\u{FFFD}");
        }
    }
    let start = offset(text, start);
    start..offset(text, end).max(start)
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
