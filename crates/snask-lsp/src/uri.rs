//! Between paths and `file:` URIs.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// A document that is not a file, such as an unsaved one, has its URI for a name.
pub(crate) fn to_path(uri: &str) -> PathBuf {
    path_of(uri, cfg!(windows)).into()
}

pub(crate) fn from_path(path: &Path) -> String {
    uri_of(&path.to_string_lossy(), cfg!(windows))
}

fn path_of(uri: &str, is_windows: bool) -> String {
    let decoded = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
    let parts = uri.strip_prefix("file://").and_then(|rest| Some(rest.split_at(rest.find('/')?)));
    let Some((machine, path)) = parts else { return decoded(uri) };
    if !is_windows {
        return decoded(path);
    }
    let (machine, path) = (decoded(machine), decoded(path).replace('/', "\\"));
    match machine.as_str() {
        "" | "localhost" if starts_with_drive(&path[1..]) => path[1..].into(),
        "" | "localhost" => path,
        // Some editors write one slash too few.
        drive if starts_with_drive(drive) => format!("{drive}{path}"),
        _ => format!(r"\\{machine}{path}"),
    }
}

fn uri_of(path: &str, is_windows: bool) -> String {
    let encoded = |text: &str| utf8_percent_encode(text, ESCAPED).to_string();
    if !is_windows {
        return format!("file://{}", encoded(path));
    }
    let path = path.replacen(r"\\?\UNC\", r"\\", 1).replacen(r"\\?\", "", 1).replace('\\', "/");
    match path.strip_prefix("//") {
        Some(on_another_machine) => format!("file://{}", encoded(on_another_machine)),
        None if starts_with_drive(&path) => {
            format!("file:///{}{}", &path[..2], encoded(&path[2..]))
        }
        None => format!("file://{}", encoded(&path)),
    }
}

fn starts_with_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_has_drives_and_shared_folders() {
        for (uri, path) in [
            ("file:///C:/Aulas/li%C3%A7%C3%A3o%201.snask", r"C:\Aulas\lição 1.snask"),
            ("file://escola/turma/a.snask", r"\\escola\turma\a.snask"),
        ] {
            assert_eq!((path_of(uri, true).as_str(), uri_of(path, true).as_str()), (path, uri));
        }
    }

    #[test]
    fn windows_has_several_spellings_of_each() {
        for uri in ["file:///c%3A/a.snask", "file://c:/a.snask", "file://localhost/c:/a.snask"] {
            assert_eq!(path_of(uri, true), r"c:\a.snask");
        }
        assert_eq!(uri_of(r"\\?\C:\a.snask", true), "file:///C:/a.snask");
        assert_eq!(uri_of(r"\\?\UNC\escola\a.snask", true), "file://escola/a.snask");
    }
}
