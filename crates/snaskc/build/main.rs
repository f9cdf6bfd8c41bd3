//! Builds the runtime that `snaskc` embeds, and links it into the images that programs are placed in.
//!
//! There is a set of images for the system that `snaskc` will run on, and one for each target whose
//! feature is on. `src/link/embedded.rs` includes the list of them that this writes.

mod library;
mod link;
mod target;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, thread};

use link::Linker;
use target::Target;

/// The images, from the smallest, with words in the names of the entry points that each leaves out.
/// A program gets the first that has all that it calls, so a word costs size and never correctness.
const IMAGES: [(&str, &[&str]); 3] = [("lean", &RARE), ("offline", &["Http"]), ("full", &[])];

/// Large parts that most programs do without. Those in the first two rows lead to Python, or to
/// every built-in.
#[rustfmt::skip]
const RARE: [&str; 16] = [
    "Callback", "Member", "Module", "Operate", "offer_crafts",
    "Python", "Iterate", "ToTuple",
    "Http", "Csv", "MathA", "MathCos", "MathExp", "MathLog", "MathSin", "MathTan",
];

fn main() {
    let out = PathBuf::from(variable("OUT_DIR"));
    let mut embedded = Embedded::default();
    // Clippy has its own OUT_DIR, and makes nothing that could be run.
    if env::var_os("CLIPPY_ARGS").is_none() {
        Target::wanted().iter().for_each(|target| embedded.add(target, &out));
    }
    fs::write(out.join("embedded.rs"), embedded.source()).expect("OUT_DIR is writable");
}

#[derive(Default)]
struct Embedded {
    /// For each target, its name and its images.
    images: Vec<(String, [PathBuf; IMAGES.len()])>,
    /// What a C compiler can link a program with, on the systems where `snaskc` uses one.
    library: Option<PathBuf>,
}

impl Embedded {
    fn add(&mut self, target: &Target, out: &Path) {
        let library = library::build(target, out);
        if target.is_macos() {
            self.library = Some(library);
            return;
        }
        let all = library::entry_points(&library);
        let linker = Linker::new(target, &library);
        let path = |kind: &str| out.join(format!("{}-{kind}", target.name));
        let image = |(kind, left_out): (&str, &[&str])| {
            let is_kept = |name: &&String| !left_out.iter().any(|word| name.contains(word));
            // A linker for Windows drops unused Rust, but keeps all the C that the dropped code names.
            let unreached = match target.is_windows() && left_out.contains(&"Http") {
                true => library::cryptography(&library),
                false => Vec::new(),
            };
            linker.image(
                &Vec::from_iter(all.iter().filter(is_kept).cloned()),
                &unreached,
                &path(kind),
            )
        };
        let (object, needs_object) = (path("runtime.o"), target.is_own && !target.is_windows());
        let images = thread::scope(|scope| {
            if needs_object {
                scope.spawn(|| linker.object(&all, &object));
            }
            IMAGES.map(image)
        });
        self.images.push((target.name.clone(), images));
        self.library = self.library.take().or(needs_object.then_some(object));
    }

    fn source(&self) -> String {
        let bytes = |path: &PathBuf| format!("include_bytes!({path:?})");
        let images = String::from_iter(self.images.iter().map(|(name, paths)| {
            let choices = paths.each_ref().map(bytes).join(", ");
            format!("Images {{ target: {name:?}, choices: &[{choices}] }},")
        }));
        let library = self.library.as_ref().map_or("&[]".into(), bytes);
        format!("Embedded {{ images: &[{images}], library: {library} }}")
    }
}

fn workspace() -> PathBuf {
    let package = PathBuf::from(variable("CARGO_MANIFEST_DIR"));
    package.ancestors().nth(2).expect("the package is crates/snaskc").to_owned()
}

/// Where the Rust toolchain is installed.
fn rust_folder() -> PathBuf {
    let printed = Command::new(variable("RUSTC")).arg("--print=sysroot").output();
    String::from_utf8_lossy(&printed.expect("rustc can be started").stdout).trim().into()
}

fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", path.display());
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}

/// A variable that whoever builds `snaskc` may set.
fn setting(name: &str) -> Option<String> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok().filter(|value| !value.is_empty())
}
