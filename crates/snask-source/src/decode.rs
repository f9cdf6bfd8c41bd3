//! Bytes to text, in whatever encoding an ordinary editor saved them.

/// What Windows-1252 puts at 0x80 to 0x9F. Its other bytes are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Reads UTF-16 if a BOM says so, and otherwise UTF-8 with each stray byte as Windows-1252.
/// The BOM is dropped and line ends are untouched.
pub fn decode(bytes: &[u8]) -> String {
    match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => decode_unmarked(rest),
    }
}

/// As [`decode`], and turns CR and CRLF into LF.
pub fn decode_source(bytes: &[u8]) -> String {
    let text = decode(bytes);
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// As [`decode`], for bytes that are not the start of a file and so have no BOM.
pub fn decode_unmarked(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(windows_1252));
    }
    text
}

/// The character that a byte stands for in Windows-1252.
pub fn windows_1252(byte: u8) -> char {
    match byte {
        0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "“ação” €";
        let units = || std::iter::once(0xFEFF).chain(text.encode_utf16());
        let encoded = [
            text.as_bytes().to_vec(),
            format!("\u{FEFF}{text}").into_bytes(),
            units().flat_map(u16::to_le_bytes).collect(),
            units().flat_map(u16::to_be_bytes).collect(),
            b"\x93a\xE7\xE3o\x94 \x80".to_vec(),
            b"\x93a\xC3\xA7\xE3o\x94 \xE2\x82\xAC".to_vec(),
        ];
        encoded.iter().for_each(|bytes| assert_eq!(decode(bytes), text));
    }

    #[test]
    fn broken_utf16_is_marked() {
        assert_eq!(decode(b"\xFF\xFEa\0\0\xD8b\0c"), "a\u{FFFD}b\u{FFFD}");
    }

    #[test]
    fn only_source_has_its_line_ends_changed() {
        assert_eq!(decode(b"a\r\nb\rc\n"), "a\r\nb\rc\n");
        assert_eq!(decode_source(b"a\r\nb\rc\n\r\r\n"), "a\nb\nc\n\n\n");
    }
}
