//! The part of a source line that a report quotes, made safe for a terminal.

use std::ops::Range;

use super::hide_passwords;
use crate::{SourceFile, Span};

/// How many characters are kept before the mark, inside it and after it.
const REACH: usize = 80;
/// The bytes on each side of the mark's start that are looked at: more than can ever be shown.
const WINDOW: usize = 16 * REACH;
const CUT: &str = "…";

pub(super) struct Excerpt {
    pub text: String,
    pub marked: Range<usize>,
}

impl Excerpt {
    /// Of the line on which the span starts.
    pub fn of(file: &SourceFile, span: Span) -> Excerpt {
        let line = file.line_range(file.line_and_column(span.start).0);
        let start = span.start as usize;
        let from = file.text.floor_char_boundary(start.saturating_sub(WINDOW).max(line.start));
        let to = file.text.floor_char_boundary((start + WINDOW).min(line.end));
        let (window, start) = (hide_passwords(&file.text[from..to]), start - from);
        let end = (span.end as usize).saturating_sub(from).clamp(start, window.len());
        let (before, inside) = (&window[..start], &window[start..window.floor_char_boundary(end)]);

        let mut text = match before.char_indices().nth_back(REACH) {
            Some((at, _)) => CUT.to_owned() + &escape_controls(&before[at..]),
            None => escape_controls(before),
        };
        let mark_start = text.len();
        let inside = head(inside);
        text += &escape_controls(inside);
        let marked = mark_start..text.len();

        let after = &window[start + inside.len()..];
        text += &escape_controls(head(after));
        if head(after).len() < after.len() {
            text += CUT;
        }
        Excerpt { text, marked }
    }
}

fn head(text: &str) -> &str {
    text.char_indices().nth(REACH).map_or(text, |(at, _)| &text[..at])
}

/// Spells out the characters that would move a terminal's cursor or reorder its text.
/// Tabs and line ends stay.
pub fn escape_controls(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\t' | '\n' => escaped.push(character),
            '\0'..='\x1F' | '\x7F'..='\u{9F}' => escaped += &format!("\\x{:02x}", character as u32),
            '\u{200B}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}' => {
                escaped += &format!("\\u{:04x}", character as u32);
            }
            _ => escaped.push(character),
        }
    }
    escaped
}
