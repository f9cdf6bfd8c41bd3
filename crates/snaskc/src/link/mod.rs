//! Joins a program's object with the runtime, to make an executable.
//!
//! The usual way needs no tool: the object is placed in an image of the runtime. A C compiler links
//! instead if `CC` names one, and on macOS, which has no image.

mod compiler;
mod embedded;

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
    let images = embedded::images(options.target);
    let compiler = Compiler::from_env().or_else(|| images.is_none().then(Compiler::usual));
    // `CC` is a compiler for this machine, whatever the target is.
    let library = embedded::library().filter(|_| options.target == Target::HOST);
    if let (Some(compiler), Some(library)) = (compiler, library) {
        return compiler.link(object, library, keeps_symbols);
    }
    let (full, smaller) = images.and_then(<[_]>::split_last).expect("the runtime was required");
    let place = |image: &&[u8]| snask_link::place(image, object, keeps_symbols);
    let fitted = smaller.iter().map(place).find(|it| !matches!(it, Err(Error::NoEntryPoint(_))));
    let executable = fitted.unwrap_or_else(|| place(full));
    Ok(executable.unwrap_or_else(|error| panic!("{error}")))
}
