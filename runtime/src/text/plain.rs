//! Text without capitals or accents, for sorting and searching.

use super::case;
use crate::value::{Chars, TextSink};
use crate::{Result, Str, StrBuilder};

/// The first small letter that has an accent.
const FIRST_ACCENTED: usize = 'à' as usize;

/// From `à` on, the ASCII letter that each small letter decomposes (NFD) into, or `.` for none.
/// Unicode never changes a decomposition, and its whole tables would swell every executable.
const BASES: &[u8] = b"\
    aaaaaa.ceeeeiiii.nooooo..uuuuy.y.a.a.a.c.c.c.c.d...e.e.e.e.e.g.g\
    .g.g.h...i.i.i.i.....j.k..l.l.l.....n.n.n....o.o.o...r.r.r.s.s.s\
    .s.t.t...u.u.u.u.u.u.w.y..z.z.z.................................\
    .o..............u.............................a.i.o.u.u.u.u.u..a\
    .a.....g.k.o.o..j....g...n.a.....a.a.e.e.i.i.o.o.r.r.u.u.s.t...h\
    .......a.e.o.o.o.o.y";

pub(crate) fn plain(text: &Str) -> Result<Str> {
    let lower = case::lower(text)?;
    match lower.chars() {
        Chars::Latin1(bytes) if bytes.is_ascii() => Ok(lower),
        Chars::Latin1(_) => lower.map_bytes(|byte| base(byte.into()) as u8),
        Chars::Wide(characters) => {
            let mut out = StrBuilder::with_capacity(characters.len())?;
            let mut kept = characters.iter().filter(|it| !matches!(it, '\u{300}'..='\u{36F}'));
            kept.try_for_each(|&character| out.put_char(base(character)))?;
            Ok(out.finish())
        }
    }
}

fn base(letter: char) -> char {
    match (letter, BASES.get((letter as usize).wrapping_sub(FIRST_ACCENTED))) {
        ('ǣ' | 'ǽ', _) => 'æ',
        ('ǯ', _) => 'ʒ',
        ('ǿ', _) => 'ø',
        (_, None | Some(b'.')) => letter,
        (_, Some(&base)) => base.into(),
    }
}
