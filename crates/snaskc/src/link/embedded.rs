//! The runtime inside `snaskc`, in the forms that the build script made.

use snask_codegen::Target;

struct Embedded {
    images: &'static [Images],
    library: &'static [u8],
}

struct Images {
    target: &'static str,
    /// From the smallest to the largest.
    choices: &'static [&'static [u8]],
}

static EMBEDDED: Embedded = include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// The target's images, from the smallest to the one with every entry point.
pub fn images(target: Target) -> Option<&'static [&'static [u8]]> {
    let images = EMBEDDED.images.iter().find(|images| images.target == target.name())?;
    Some(images.choices)
}

/// What a C compiler can link a program for this machine with. There is none on Windows.
pub fn library() -> Option<&'static [u8]> {
    Some(EMBEDDED.library).filter(|bytes| !bytes.is_empty())
}
