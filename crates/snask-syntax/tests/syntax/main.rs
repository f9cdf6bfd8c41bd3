//! The parser, from text to tree and diagnostics.

mod errors;
mod limits;
mod mutants;
mod mutation;
mod trees;

use snask_source::{FileId, SourceMap};
use snask_syntax::Parsed;

fn parse(source: &str) -> Parsed {
    snask_syntax::parse(FileId::default(), source)
}

fn sources(source: &str) -> SourceMap {
    let mut sources = SourceMap::default();
    sources.add("test.snask".into(), source.into());
    sources
}

/// Runs with a stack like the compiler's, which the deepest valid programs need.
fn with_large_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(256 << 20).spawn(test);
    thread.unwrap().join().unwrap();
}
