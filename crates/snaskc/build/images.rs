//! The images of one target, and which parts of the runtime each leaves out.
//!
//! A program gets the smallest image that has every entry point that it calls. So a mistake in these
//! lists can make a program larger, but never wrong.

use std::path::{Path, PathBuf};

use crate::library;
use crate::link::Linker;

/// A part of the runtime, as words that are found in the names of its entry points.
type Part = &'static [&'static str];

const HTTP: Part = &["Http"];
const CSV: Part = &["Csv"];
const LARGER_MATH: Part = &["MathA", "MathCos", "MathExp", "MathLog", "MathSin", "MathTan"];
/// The entry points that may talk to Python. Some of them can also reach every built-in.
const PYTHON: Part =
    &["Callback", "Iterate", "Member", "Module", "Operate", "Python", "ToTuple", "offer_crafts"];

/// The name of each image and the parts that it leaves out, from the smallest image to the largest.
const IMAGES: [(&str, &[Part]); 3] =
    [("lean", &[HTTP, CSV, LARGER_MATH, PYTHON]), ("offline", &[HTTP]), ("full", &[])];

/// Links the images in the folder `out`, and gives their paths.
pub fn link(linker: &Linker, out: &Path) -> Vec<PathBuf> {
    let all = library::entry_points(linker.library);
    let image = |(name, left_out): (&str, &[Part])| {
        let words = left_out.concat();
        let mut kept = all.clone();
        kept.retain(|entry_point| !words.iter().any(|word| entry_point.contains(word)));
        // A linker for Windows drops unused Rust, but keeps all the C that the dropped code names.
        let unreached = match linker.target.is_windows() && left_out.contains(&HTTP) {
            true => library::cryptography(linker.library),
            false => Vec::new(),
        };
        linker.image(&kept, &unreached, &out.join(format!("{}-{name}", linker.target.name)))
    };
    IMAGES.map(image).into()
}
