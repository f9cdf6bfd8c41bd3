//! Joining the texts of a list's elements.

use super::draft::Draft;
use super::short::Short;
use crate::value::{Chars, Elements, TYPICAL_LEN, TextSink};
use crate::{List, Result, Str, StrBuilder};

impl List {
    /// The texts of the elements, with the separator between them. No craft may change the list
    /// meanwhile.
    pub(crate) fn join(&self, separator: &Str) -> Result<Str> {
        let mut draft = Draft::new();
        let is_drafted = self.len() <= Draft::ROOM
            && separator.short().and_then(|separator| self.draft(&mut draft, separator)).is_some();
        if is_drafted { draft.finish() } else { self.join_long(separator.chars()) }
    }

    #[inline(always)]
    fn draft(&self, draft: &mut Draft, separator: Short) -> Option<()> {
        let are_digits = |ints: &[i64]| ints.iter().all(|int| (0..10).contains(int));
        // SAFETY: making text changes no list.
        match unsafe { self.view() } {
            Elements::Ints(ints) if separator.len == 0 && are_digits(ints) => {
                draft.put_each(ints, |&digit| b'0' + digit as u8)
            }
            Elements::Characters(all) if separator.len == 0 && all.iter().all(Str::is_narrow) => {
                draft.put_each(all, |character| character.head() as u8)
            }
            Elements::Ints(ints) => {
                draft.join(ints.iter().map(|&it| Short::from_int(it)), separator)
            }
            Elements::Characters(all) => draft.join(all.iter().map(Str::short), separator),
            Elements::Objects(all) => {
                draft.join(all.iter().map(|it| it.as_str()?.short()), separator)
            }
            Elements::Values(all) => draft.join(all.iter().map(|it| it.short_text()), separator),
            Elements::Bools(_) | Elements::Floats(_) => None,
        }
    }

    #[inline(never)]
    fn join_long(&self, separator: Chars) -> Result<Str> {
        // SAFETY: making text changes no list.
        let elements = || (0..).map_while(|index| unsafe { self.peek(index) });
        let separators = separator.len().saturating_mul(self.len().saturating_sub(1));
        let lens = elements().map(|it| it.as_str().map_or(TYPICAL_LEN / 2, Str::len));
        let mut joined = StrBuilder::with_capacity(lens.fold(separators, usize::saturating_add))?;
        for (index, element) in elements().enumerate() {
            if index > 0 && !separator.is_empty() {
                joined.put(separator)?;
            }
            joined.put_value(&element)?;
        }
        Ok(joined.finish())
    }
}
