//! The parts of the editor's messages that the server reads.

use serde::{Deserialize, Serialize};

/// A line, and a column in UTF-16 code units. Both count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Position {
    pub line: u32,
    pub character: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Location {
    pub uri: String,
    pub range: Range,
}

/// The parameters of any message about a document. Each method fills the fields that it needs.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Params {
    pub text_document: TextDocument,
    pub position: Option<Position>,
    pub range: Option<Range>,
    #[serde(default)]
    pub content_changes: Vec<Change>,
    #[serde(default)]
    pub new_name: String,
    #[serde(default)]
    pub context: Context,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct TextDocument {
    pub uri: String,
    pub version: Option<i64>,
    #[serde(default)]
    pub language_id: String,
    #[serde(default)]
    pub text: String,
}

#[derive(Deserialize)]
pub(crate) struct Change {
    /// `None` replaces the whole text.
    pub range: Option<Range>,
    pub text: String,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Context {
    pub include_declaration: Option<bool>,
}
