//! Changes to source text, which a diagnostic carries as its fix.

use std::ops::Range;

use crate::Span;

/// Puts `text` in the place of `span`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// The part `within` of a file's text, after edits that lie in it, in order.
pub fn edited(text: &str, within: Range<usize>, edits: &[Edit]) -> String {
    let (mut result, mut copied) = (String::new(), within.start);
    for edit in edits {
        result += &text[copied..edit.span.start as usize];
        result += &edit.text;
        copied = edit.span.end as usize;
    }
    result + &text[copied..within.end]
}
