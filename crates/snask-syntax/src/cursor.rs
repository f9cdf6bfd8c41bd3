//! The place that the parser has reached, and the indentation of its line.

use crate::token::BLANKS;

const TAB_WIDTH: usize = 4;

/// Where on its line a statement, a `done` or a `}` stands.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// The indentation of the line, in columns.
    pub indent: usize,
    pub starts_line: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'t> {
    text: &'t str,
    pub offset: usize,
    pub place: Place,
}

impl<'t> Cursor<'t> {
    pub fn new(text: &'t str) -> Self {
        Cursor::at_line(text, 0)
    }

    pub fn at_line(text: &'t str, offset: usize) -> Self {
        Cursor {
            text,
            offset,
            place: Place { indent: indentation(&text[offset..]), starts_line: true },
        }
    }

    pub fn rest(&self) -> &'t str {
        &self.text[self.offset..]
    }

    /// Moves past code that ends at `end`.
    pub fn advance_to(&mut self, end: usize) {
        if let Some(line_end) = self.text[self.offset..end].rfind('\n') {
            self.place.indent = indentation(&self.text[self.offset + line_end + 1..]);
        }
        self.offset = end;
        self.place.starts_line = false;
    }

    /// The cursor at the next thing that is not a blank, a line end, a comment or a `;`.
    pub fn at_next_code(mut self) -> Self {
        loop {
            let rest = self.rest().trim_start_matches(|c| c == ';' || BLANKS.contains(&c));
            self.offset = self.text.len() - rest.len();
            if let Some(next_line) = rest.strip_prefix('\n') {
                self.offset += 1;
                self.place = Place { indent: indentation(next_line), starts_line: true };
            } else if rest.starts_with('#') || rest.starts_with("//") {
                self.offset += rest.find('\n').unwrap_or(rest.len());
            } else {
                return self;
            }
        }
    }
}

/// The width of the blanks that `line` starts with.
pub fn indentation(line: &str) -> usize {
    line.chars().take_while(|c| BLANKS.contains(c)).fold(0, |width, blank| match blank {
        '\t' => (width / TAB_WIDTH + 1) * TAB_WIDTH,
        _ => width + 1,
    })
}
