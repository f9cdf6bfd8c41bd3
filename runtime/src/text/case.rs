//! Upper and lower case, by the full Unicode rules.

use crate::value::{Chars, TextSink};
use crate::{Result, Str, StrBuilder, heap};

/// The two cases of a Latin-1 letter differ in this bit alone, except for `ß`, `µ` and `ÿ`.
const CASE_BIT: u8 = 0x20;

pub(crate) fn upper(text: &Str) -> Result<Str> {
    let is_irregular = |byte: &u8| matches!(char::from(*byte), 'ß' | 'µ' | 'ÿ');
    let is_small = |byte: u8| matches!(char::from(byte), 'a'..='z' | 'à'..='ö' | 'ø'..='þ');
    match text.chars() {
        Chars::Latin1(bytes) if bytes.is_ascii() || !bytes.iter().any(is_irregular) => {
            text.map_bytes(|byte| if is_small(byte) { byte ^ CASE_BIT } else { byte })
        }
        _ => {
            let mut builder = StrBuilder::with_capacity(text.len())?;
            text.chars()
                .iter()
                .flat_map(char::to_uppercase)
                .try_for_each(|upper| builder.put_char(upper))?;
            Ok(builder.finish())
        }
    }
}

pub(crate) fn lower(text: &Str) -> Result<Str> {
    let is_capital = |byte: u8| matches!(char::from(byte), 'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ');
    match text.chars() {
        Chars::Latin1(_) => {
            text.map_bytes(|byte| if is_capital(byte) { byte ^ CASE_BIT } else { byte })
        }
        // What a sigma becomes depends on its place in the word, so this takes the text whole.
        Chars::Wide(characters) => {
            heap::ensure_room(4 * size_of_val(characters))?;
            Str::new(&text.chars().to_utf8().to_lowercase())
        }
    }
}
