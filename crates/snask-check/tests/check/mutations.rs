//! Damaged copies of the test programs must get a tree or a placed error, and never a panic.
//!
//! `SNASK_MUTATIONS=1000000` makes a long run.

use snask_source::{Diagnostic, ErrorStyle, Lang, Rendering, render};

use crate::fixture::{self, Analysed};
use crate::mistakes;

const ROUNDS: u64 = 3_000;

const WORDS: &str = "make set zap keep shoo grab grabnum craft call back done when whenn whenem spin \
    loopy for in breaky skipit pack packadd packget box boxput boxget convert to use with readfile is \
    and or not none if def x f math sys argv int list range ( ) [ ] { } : ; , . = - ** -> // # \" ' \\ \
    é 😀 ² <- { } \"{x}\" 1,5 3x 0 1.5 9223372036854775808";

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ (mixed >> 31)) as usize % limit
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}

/// Deletes, inserts, replaces or swaps a few lines or words.
fn mutate(text: &str, donor: &str, random: &mut Random) -> String {
    let ends_piece: fn(char) -> bool =
        random.pick(&[|c| c == '\n', |c: char| !c.is_alphanumeric(), |c: char| c.is_whitespace()]);
    let mut pieces: Vec<_> = text.split_inclusive(ends_piece).chain([""]).collect();
    let donated: Vec<_> = donor.split_inclusive(ends_piece).chain(["\n", "    "]).collect();
    let words: Vec<_> = WORDS.split_inclusive(' ').collect();
    for _ in 0..=random.below(4) {
        let [at, other] = [(); 2].map(|()| random.below(pieces.len()));
        match random.below(5) {
            0 => pieces[at] = "",
            1 => pieces[at] = random.pick(&words),
            2 => pieces.insert(at, random.pick(&words)),
            3 => pieces.insert(at, random.pick(&donated)),
            _ => pieces.swap(at, other),
        }
    }
    pieces.concat()
}

fn judge(text: &str) {
    let Analysed { sources, checked, index, .. } = fixture::analyse(text);
    assert_eq!(checked.program.is_none(), checked.diagnostics.iter().any(Diagnostic::is_error));
    for diagnostic in &checked.diagnostics {
        assert!(diagnostic.code.is_some() && diagnostic.span.is_some(), "{diagnostic:?}");
        assert_ne!(mistakes::fixed(text, diagnostic).as_deref(), Some(text), "{diagnostic:?}");
    }
    let rendering = Rendering { style: ErrorStyle::Annotated, lang: Lang::English, colour: false };
    for diagnostic in checked.diagnostics.iter().take(4) {
        assert!(render(diagnostic, &sources, rendering).contains(".snask:"));
    }
    for (span, _) in index.occurrences {
        assert!(sources[span.file].text.get(span.range()).is_some());
    }
}

#[test]
fn damaged_programs_are_judged_calmly() {
    let rounds = std::env::var("SNASK_MUTATIONS").map_or(ROUNDS, |count| count.parse().unwrap());
    let programs = ["../../tests", "tests"].into_iter().flat_map(fixture::programs);
    let texts = programs.map(|(_, text)| text).chain(mistakes::cases().into_iter().map(|it| it.1));
    let texts: Vec<_> = texts.filter(|text| text.len() < 2_000).collect();
    fixture::on_modest_stack(move || {
        for seed in 0..rounds {
            let mut random = Random(seed);
            let [text, donor] = [(); 2].map(|()| &texts[random.below(texts.len())]);
            let text = mutate(text, donor, &mut random);
            assert!(std::panic::catch_unwind(|| judge(&text)).is_ok(), "seed {seed}:\n{text}");
        }
    });
}
