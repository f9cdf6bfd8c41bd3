//! Builds the runtime that `snaskc` embeds, and links it into the images that programs are placed in.
//!
//! There is a set of images for the system that `snaskc` will run on, and one for each target whose
//! feature is on. This script lists them in a file that `src/link/embedded.rs` includes.

mod images;
mod library;
mod link;
mod target;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use link::Linker;
use target::Target;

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
    images: Vec<(String, Vec<PathBuf>)>,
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
        let linker = Linker::new(target, &library);
        if target.is_own && !target.is_windows() {
            let object = out.join(format!("{}-runtime.o", target.name));
            linker.object(&library::entry_points(&library), &object);
            self.library = Some(object);
        }
        self.images.push((target.name.clone(), images::link(&linker, out)));
    }

    fn source(&self) -> String {
        let bytes = |path: &PathBuf| format!("include_bytes!({path:?})");
        let images = String::from_iter(self.images.iter().map(|(name, paths)| {
            let choices = Vec::from_iter(paths.iter().map(bytes)).join(", ");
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
