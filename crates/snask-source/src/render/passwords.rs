//! Keeps the password of a URL out of reports, which people paste into forums and chats.

/// What stands before the user's name, in a mistyped URL too. After the last two, a URL may lack its
/// scheme.
const URL_MARKS: [&str; 5] = [":/", ":\\", "//", "httpget(\"", "httppost(\""];

/// Puts a `*` for each byte of a password, so that every offset into the text stays true.
pub(super) fn hide_passwords(text: &str) -> String {
    let mut hidden = text.to_owned();
    for (at, mark) in URL_MARKS.iter().flat_map(|mark| text.match_indices(mark)) {
        let start = at + mark.len();
        if let Some((colon, end)) = password(&text[start..]) {
            hidden.replace_range(start + colon + 1..start + end, &"*".repeat(end - colon - 1));
        }
    }
    hidden
}

/// Longer would find a longer password, and make a text of many URLs slower to report.
const MAX_SEARCHED: usize = 1024;

/// The offsets of the colon before the password and of its end, in what follows a mark.
fn password(rest: &str) -> Option<(usize, usize)> {
    let rest = &rest[..rest.floor_char_boundary(MAX_SEARCHED)];
    let mut ends = rest.match_indices(['"', '`', '\n']).map(|(at, _)| at);
    let url = &rest[..ends.find(|&at| !rest[..at].ends_with('\\')).unwrap_or(rest.len())];
    let is_past_the_host = |it: char| it.is_whitespace() || "/?#".contains(it);
    let start = url.find(|it| !"/\\".contains(it))?;
    let url = &url[start..];
    let authority = url.split(is_past_the_host).next().filter(|it| !it.starts_with('['))?;
    let colon = authority.find(':')?;
    let end = match authority.rfind('@') {
        Some(end) => end,
        None if authority[colon + 1..].bytes().all(|byte| byte.is_ascii_digit()) => return None,
        // No port follows the colon. So the password has a `/` or a space, or was cut short.
        None => url.rfind('@').or(url.rfind('…'))?,
    };
    (end > colon && !url[colon..end].contains("{}")).then_some((start + colon, start + end))
}

#[cfg(test)]
mod tests {
    use super::hide_passwords;

    #[test]
    fn only_passwords_are_hidden() {
        for (text, expected) in [
            (
                r#"f("http://ana:p@é@h/a@b", "ftp://b:a/c@h")"#,
                r#"f("http://ana:****@h/a@b", "ftp://b:***@h")"#,
            ),
            (r#""http://ana:a b\"c@h""#, r#""http://ana:******@h""#),
            (r#"httpget("ana:abc@h")"#, r#"httpget("ana:***@h")"#),
            (r#""http:/ana:abc@h", "http:///b:c@h""#, r#""http:/ana:***@h", "http:///b:*@h""#),
            (r#""http//ana:abc@h", "http:\\b:c@h""#, r#""http//ana:***@h", "http:\\b:*@h""#),
            ("the str \"http://ana:sec…", "the str \"http://ana:***…"),
        ] {
            assert_eq!(hide_passwords(text), expected);
        }
        for text in
            ["http://h:80/a@b", "http://ana@h:x", "http://[::1]/@", "http://{}:{}@h", "a://"]
                .into_iter()
                .chain(["http://h:80 or a@b", r#"httpget("http://h/a@b")"#, r#""mail:a@b""#])
        {
            assert_eq!(hide_passwords(text), text);
        }
    }
}
