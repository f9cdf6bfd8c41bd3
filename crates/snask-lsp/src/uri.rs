//! Between paths and `file:` URIs.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// A document that is not a file, such as an unsaved one, has its URI for a name.
pub(crate) fn to_path(uri: &str) -> PathBuf {
    let after_scheme = uri.strip_prefix("file://").and_then(|rest| rest.get(rest.find('/')?..));
    percent_decode_str(after_scheme.unwrap_or(uri)).decode_utf8_lossy().into_owned().into()
}

pub(crate) fn from_path(path: &Path) -> String {
    format!("file://{}", utf8_percent_encode(&path.to_string_lossy(), ESCAPED))
}
