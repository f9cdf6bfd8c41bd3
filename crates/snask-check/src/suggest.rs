//! Finds the name that a misspelt one was meant to be.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Comparing two names takes the product of their lengths, and nobody types one this long.
const MAX_BYTES: usize = 80;

/// The first of the candidates that take the fewest edits, if those are few for so long a word.
/// Case and accents are the commonest slips, and count for nothing.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > MAX_BYTES {
        return None;
    }
    let plain_word = plain(word);
    let allowed = (plain_word.chars().count() / 3).min(3);
    (candidates.into_iter())
        .filter(|&candidate| candidate.len() <= MAX_BYTES && candidate != word)
        .map(|candidate| (strsim::osa_distance(&plain_word, &plain(candidate)), candidate))
        .filter(|&(edits, _)| edits <= allowed)
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, candidate)| candidate)
}

/// In lower case and without accents.
pub fn plain(name: &str) -> String {
    name.nfd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn slips_of_case_accents_and_order_are_near() {
        let names = ["x", "total", "pontuação"];
        assert_eq!(nearest("X", names), Some("x"));
        assert_eq!(nearest("PONTUACAO", names), Some("pontuação"));
        assert_eq!(nearest("totla", names), Some("total"));
    }

    #[test]
    fn a_short_name_is_near_no_other() {
        assert_eq!(nearest("y", ["x", "xy"]), None);
    }
}
