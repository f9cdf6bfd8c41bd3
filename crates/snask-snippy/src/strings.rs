//! The escapes in a string, which are Snask's.

/// The text between the quotes with its escapes replaced, or `None` if it has half a surrogate pair.
pub fn unescape(mut raw: &str) -> Option<String> {
    let mut units = Vec::new();
    while let Some((before, after)) = raw.split_once('\\') {
        let (unit, length) = escape(after).unwrap_or((b'\\'.into(), 0));
        units.extend(before.encode_utf16().chain([unit]));
        raw = &after[length..];
    }
    units.extend(raw.encode_utf16());
    String::from_utf16(&units).ok()
}

/// The UTF-16 unit of the escape that follows a backslash, and that escape's length.
fn escape(text: &str) -> Option<(u16, usize)> {
    let hex = |count: usize| {
        let digits =
            text.get(1..=count).filter(|part| part.bytes().all(|b| b.is_ascii_hexdigit()))?;
        Some((u16::from_str_radix(digits, 16).ok()?, count + 1))
    };
    let byte = match text.bytes().next()? {
        b'x' => return hex(2),
        b'u' => return hex(4),
        b'n' => b'\n',
        b't' => b'\t',
        b'r' => b'\r',
        b'0' => b'\0',
        same @ (b'\\' | b'"') => same,
        _ => return None,
    };
    Some((byte.into(), 1))
}
