//! Where each function starts, and each of its short loops.
//!
//! A short loop that straddles two cache lines can take twice as long, and Cranelift does not
//! align loops. So each function is shifted to where its loops touch the fewest lines, and if no shift
//! suits them all, it gets [`padding`].

use std::ops::Range;

use crate::compile::Compiled;
use crate::padding::{self, Padding};

pub const LINE: u32 = 64;
/// What a function's constants may need.
pub const ALIGNMENT: u32 = 16;
/// One more line makes little difference to a loop longer than this.
const SHORT: u32 = 4 * LINE;

/// Pads the functions so that each starts where it should, and gives their offsets.
pub fn place(functions: &mut [Compiled]) -> Vec<u32> {
    let mut offsets = vec![0];
    for index in 1..functions.len() {
        let (start, shift) = (offsets[index - 1], best_shift(&short_loops(&functions[index])));
        let previous = &mut functions[index - 1].bytes;
        let offset =
            (start + previous.len() as u32 + LINE - shift).next_multiple_of(LINE) + shift - LINE;
        previous.resize((offset - start) as usize, 0);
        offsets.push(offset);
    }
    offsets
}

/// The extents of the innermost loops, in order.
fn short_loops(function: &Compiled) -> Vec<Range<u32>> {
    let starts = &function.code.bb_starts;
    let end_of = |block| starts.get(starts.partition_point(|&start| start <= block)).copied();
    let backwards = function.code.bb_edges.iter().filter(|(from, to)| to <= from);
    let mut loops = Vec::from_iter(backwards.filter_map(|&(from, to)| Some(to..end_of(from)?)));
    loops.retain(|each| each.end - each.start <= SHORT);
    loops.sort_by_key(|each| (each.end, std::cmp::Reverse(each.start)));
    loops.dedup_by(|later, earlier| {
        // A loop may have several ways back.
        if later.start == earlier.start {
            earlier.end = later.end;
        }
        later.start < earlier.end
    });
    loops
}

/// Whether a loop that is moved on by `shift` bytes touches more lines than its length needs.
fn straddles(each: &Range<u32>, shift: u32) -> bool {
    lines_touched(each, shift) > (each.end - each.start).div_ceil(LINE)
}

fn lines_touched(each: &Range<u32>, shift: u32) -> u32 {
    (each.end + shift).div_ceil(LINE) - (each.start + shift) / LINE
}

/// What would keep the short loops of a function from straddling lines. It is empty if a shift does.
pub fn padding_for(function: &Compiled) -> Padding {
    let loops = short_loops(function);
    let shift = best_shift(&loops);
    let (mut padding, mut added) = (Padding::default(), 0);
    if !loops.iter().any(|each| straddles(each, shift)) {
        return padding;
    }
    let mut places = padding::reserved(&function.code).peekable();
    for each in &loops {
        let earlier = std::iter::from_fn(|| places.next_if(|&(offset, _)| offset < each.start));
        if let Some((_, header)) = earlier.last().filter(|_| straddles(each, added)) {
            let missing = LINE - (each.start + added) % LINE;
            padding.insert(header, missing);
            added += missing;
        }
    }
    padding
}

fn best_shift(loops: &[Range<u32>]) -> u32 {
    let cost = |shift: &u32| -> u32 {
        let cost_of = |(rank, each): (usize, &Range<u32>)| {
            let lines = lines_touched(each, *shift);
            // Cold loops come last.
            let weight = (2 * loops.len() - rank) as u32;
            weight * lines * SHORT / (each.end - each.start).next_multiple_of(LINE)
        };
        loops.iter().enumerate().map(cost_of).sum()
    };
    (0..LINE).step_by(ALIGNMENT as usize).min_by_key(cost).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_that_straddles_a_line_is_moved_into_one() {
        assert_eq!(best_shift(&[40..90, 300..310]), 32);
    }

    #[test]
    fn a_function_with_no_loop_starts_a_line() {
        assert_eq!(best_shift(&[]), 0);
    }
}
