//! From text to rows, with the separator that is given, named or likeliest.

use std::cmp::Reverse;

use snask_abi::Storage;

use super::scan::{Field, Scanner};
use super::{QUOTE, Separator, ends_line};
use crate::value::{Chars, Interner, TextSink};
use crate::{List, Result, Str, StrBuilder};

/// The earlier wins a tie, since a comma is also found inside numbers and sentences.
const CANDIDATES: [Separator; 3] = [Separator('\t'), Separator(';'), Separator::COMMA];
/// How many rows the choice of a separator looks at, as the language defines it.
const VOTING_ROWS: usize = 50;
/// How Excel names the separator, on a first line of its own.
const NAMING: Chars = Chars::Latin1(b"sep=");

pub(crate) fn parse(text: &Str, given: Option<Separator>) -> Result<List> {
    let chars = text.chars();
    let mut start = usize::from(chars.get(0) == Some('\u{FEFF}'));
    let named = named_separator(chars.skip(start));
    start += named.map_or(0, |_| NAMING.len() + 1);
    match (given, named) {
        (Some(separator), _) => rows(text, start, separator),
        (None, Some(named)) => rows(text, start, Separator::new(&Str::from_char(named))?),
        (None, None) => rows_by_likeliest(text, start),
    }
}

fn named_separator(text: Chars) -> Option<char> {
    let named = text.get(NAMING.len()).filter(|&named| !ends_line(named))?;
    let is_whole_line = text.get(NAMING.len() + 1).is_none_or(ends_line);
    (is_whole_line && text.slice(0..NAMING.len()) == NAMING).then_some(named)
}

fn rows_by_likeliest(text: &Str, start: usize) -> Result<List> {
    let mut ranking = CANDIDATES.map(|it| (votes(Scanner::new(text.chars(), start, it)), it));
    ranking.sort_by_key(|&(votes, _)| Reverse(votes));
    let mut first_fault = None;
    for (_, separator) in ranking.into_iter().filter(|&(votes, _)| votes > 0) {
        match rows(text, start, separator) {
            Err(fault) if fault.can_be_caught() => _ = first_fault.get_or_insert(fault),
            outcome => return outcome,
        }
    }
    // If the comma fails too, the fault to mend is the one that the likeliest separator met.
    rows(text, start, Separator::COMMA).map_err(|fault| first_fault.unwrap_or(fault))
}

/// Scores a separator: the number of the first rows that share the commonest length. Rows of one
/// field do not count.
fn votes(mut scanner: Scanner) -> usize {
    let lengths = std::iter::from_fn(|| Some(scanner.row().ok()??.len()));
    let mut lengths = Vec::from_iter(lengths.take(VOTING_ROWS).filter(|&len| len > 1));
    lengths.sort_unstable();
    lengths.chunk_by(usize::eq).map(<[usize]>::len).max().unwrap_or(0)
}

fn rows(text: &Str, start: usize, separator: Separator) -> Result<List> {
    let mut scanner = Scanner::new(text.chars(), start, separator);
    let mut interner = Interner::for_text(text.len());
    let rows = List::with_capacity(Storage::Objects, 0)?;
    while let Some(fields) = scanner.row()? {
        let row = List::with_capacity(Storage::Objects, fields.len())?;
        fields
            .iter()
            .try_for_each(|field| row.push(content(text, field, &mut interner)?.into()))?;
        rows.push(row.into())?;
    }
    Ok(rows)
}

#[inline(always)]
fn content(text: &Str, field: &Field, interner: &mut Interner) -> Result<Str> {
    if !field.has_quotes {
        return interner.slice(text, field.part.clone());
    }
    let mut rest = text.chars().slice(field.part.clone());
    let mut content = StrBuilder::with_capacity(rest.len())?;
    while let Some(quote) = rest.position(|character| character == QUOTE) {
        content.put(rest.slice(0..quote + 1))?;
        rest = rest.skip(quote + 2);
    }
    content.put(rest)?;
    Ok(content.finish())
}
