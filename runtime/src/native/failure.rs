//! Ends a compiled program with an error. The return addresses on the stack give its place and its
//! trace.

use std::cell::Cell;

use snask_abi::Encoded;
use snask_abi::program::{Literal, Places, Site, Startup};
use snask_source::{ErrorStyle, FileId, Frame, SourceMap, Span};

use super::callbacks::Origin;
use crate::builtins::checks;
use crate::{Error, platform};

thread_local! {
    /// The address of the entry function, and the description of the executable.
    static PROGRAM: Cell<(usize, &'static [u8])> = const { Cell::new((0, &[])) };
}

pub fn prepare(entry: usize, description: &'static [u8]) {
    PROGRAM.set((entry, description));
}

#[cold]
#[inline(never)]
pub fn fail(error: Error) -> ! {
    let passing = Origin::take_passing().map(|origin| origin.return_addresses);
    fail_within(error, &passing.unwrap_or_else(platform::return_addresses))
}

/// The limit on recursion comes first, unless crafts have very large frames or the stack is small.
pub fn stack_overflowed(return_addresses: &[usize]) -> ! {
    fail_within(checks::fail_too_deep(&[]).expect_err("it always fails"), return_addresses)
}

fn fail_within(error: Error, return_addresses: &[usize]) -> ! {
    let (entry, mut description) = PROGRAM.get();
    let (startup, places) = (Startup::read(&mut description), Places::read(&mut description));
    let mut sites: Vec<&Site> = Vec::new();
    for offset in return_addresses.iter().map(|address| address.wrapping_sub(entry)) {
        let call = places.calls.binary_search_by_key(&offset, |call| call.offset as usize).ok();
        let site = |number: u32| &places.sites[number as usize];
        let innermost = call.map(|index| site(places.calls[index].site));
        sites.extend(std::iter::successors(innermost, |inner| inner.inlined_at.map(site)));
    }
    let span = |site: &Site| Span { file: FileId(site.file), start: site.start, end: site.end };
    let frame = |pair: &[&Site]| match &startup.literals[pair[0].craft? as usize] {
        Literal::Str(craft) => Some(Frame { craft: craft.clone(), called_at: span(pair[1]) }),
        Literal::BigInt(_) | Literal::Record(_) => None,
    };
    let trace = sites.windows(2).filter_map(frame).collect();
    let place = sites.first().copied().map(span);

    let mut sources = SourceMap::default();
    for file in places.files {
        sources.add(file.name, file.text);
    }
    let style = if places.one_line_errors { ErrorStyle::OneLine } else { ErrorStyle::Annotated };
    let status = crate::report(error, place, trace, &sources, style);
    // The output is flushed, or has already been reported as lost.
    let _ = crate::finish();
    crate::exit(status.into())
}
