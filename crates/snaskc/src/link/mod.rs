//! Joins a program's object with the runtime, to make an executable.
//!
//! The usual way needs no tool: the object is placed in an image of the runtime. A C compiler links
//! instead if `CC` names one, and on macOS, which has no image.

mod compiler;
mod embedded;
mod scratch;

use snask_codegen::Target;
use snask_link::Error;
use snask_source::catalog::targets;

use crate::backend::Options;
use crate::report::{Outcome, Stop};
use compiler::Compiler;

/// Refuses a target whose runtime is not in this build.
pub fn require_runtime(target: Target) -> Outcome {
    if target == Target::HOST || embedded::images(target).is_some() {
        return Ok(());
    }
    let name = target.name();
    Err(Stop::fault(targets::not_in_this_build(name), targets::where_to_find(name)))
}

/// The bytes of the executable.
pub fn link(object: &[u8], options: &Options) -> Outcome<Vec<u8>> {
    let keeps_symbols = options.debug_info || std::env::var_os("SNASK_SYMBOLS").is_some();
    // A C compiler links for this machine only, so `CC` does not count for another target.
    let library = embedded::library().filter(|_| options.target == Target::HOST);
    match (embedded::images(options.target), library, Compiler::from_env()) {
        (_, Some(library), Some(compiler)) => compiler.link(object, library, keeps_symbols),
        (Some(images), ..) => Ok(place_in_smallest(images, object, keeps_symbols)),
        (None, Some(library), None) => Compiler::usual().link(object, library, keeps_symbols),
        (None, None, _) => unreachable!("`require_runtime` has accepted the target"),
    }
}

/// Uses the first image that has every entry point that the object calls. Any failure is a bug.
fn place_in_smallest(images: &[&[u8]], object: &[u8], keeps_symbols: bool) -> Vec<u8> {
    let (full, smaller) = images.split_last().expect("a target has images");
    let place = |image: &&[u8]| snask_link::place(image, object, keeps_symbols);
    let fitted = smaller.iter().map(place).find(|it| !matches!(it, Err(Error::NoEntryPoint(_))));
    fitted.unwrap_or_else(|| place(full)).unwrap_or_else(|error| panic!("{error}"))
}
