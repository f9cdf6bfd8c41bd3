//! Release builds of `snaskc`.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::wheel::newest_glibc;
use super::{Target, output_of, read};
use crate::root;

/// The `N` of glibc 2.N, which is what the released Linux packages may ask for.
const OLDEST_GLIBC: u32 = 17;

/// The variables that make cargo use the compilers and libraries for every target.
pub struct Toolchains(Vec<(String, String)>);

impl Toolchains {
    pub fn fetch() -> Result<Toolchains> {
        let can = Target::host()? == Target::X86_64_LINUX;
        ensure!(can, "packages for chosen targets are made on x86-64 Linux");
        let mut script = Command::new(root().join(".ci/toolchains"));
        let settings = output_of(script.arg(root().join("target/toolchains")))?;
        let settings = settings.lines().filter_map(|line| line.split_once('='));
        Ok(Toolchains(settings.map(|(name, value)| (name.into(), value.into())).collect()))
    }

    /// Builds the `snaskc` of a released package, and gives its path.
    pub fn build(&self, target: Target) -> Result<PathBuf> {
        let mut cargo = release_command(&packing_folder());
        cargo.envs(self.0.iter().cloned());
        let others = target.compiles_for().into_iter().filter(|&other| other != target);
        cargo.args(others.map(|other| format!("--features={}", other.name)));
        let snaskc = build_to_pack(cargo, target)?;
        // The search also covers the runtimes inside it, and so the programs that it will make.
        let glibc = newest_glibc(&read(&snaskc)?).unwrap_or(OLDEST_GLIBC);
        ensure!(glibc <= OLDEST_GLIBC, "{} asks for glibc 2.{glibc}", snaskc.display());
        Ok(snaskc)
    }
}

/// What `cargo build --release` makes.
pub fn release() -> Result<PathBuf> {
    let folder = root().join("target");
    output_of(&mut release_command(&folder))?;
    Ok(folder.join("release/snaskc"))
}

/// With this machine's own C compiler and libraries.
pub fn for_this_machine() -> Result<PathBuf> {
    build_to_pack(release_command(&packing_folder()), Target::host()?)
}

pub fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(root());
    cargo
}

/// Where the Rust toolchain is installed.
pub fn rust_folder() -> Result<PathBuf> {
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    Ok(output_of(rustc.arg("--print=sysroot"))?.trim().into())
}

/// These builds have their own flags and linkers, so sharing a folder would undo the usual ones.
fn packing_folder() -> PathBuf {
    root().join("target/packing")
}

fn release_command(folder: &Path) -> Command {
    let mut cargo = cargo();
    cargo.args(["build", "--release", "--locked", "--package=snaskc", "--target-dir"]).arg(folder);
    cargo
}

/// Builds a `snaskc` that names no folder of this machine.
fn build_to_pack(mut cargo: Command, target: Target) -> Result<PathBuf> {
    let in_home = || Some(env::home_dir()?.join(".cargo"));
    let cargo_home = env::var_os("CARGO_HOME").map(PathBuf::from).or_else(in_home);
    let private = [
        (root().to_owned(), "snaskc"),
        (cargo_home.context("cannot find cargo's folder")?, "cargo"),
        (rust_folder()?, "rust"),
    ];
    let mut flags =
        Vec::from(private.each_ref().map(|(folder, stand_in)| {
            format!("--remap-path-prefix={}={stand_in}", folder.display())
        }));
    if target.is_windows() {
        // Without the first it needs the unwinder as a DLL. The second makes builds repeatable.
        flags.extend(
            ["-Ctarget-feature=+crt-static", "-Clink-arg=-Wl,--no-insert-timestamp"]
                .map(String::from),
        );
    }
    let flags = format!("target.{}.rustflags={}", target.triple, serde_json::to_string(&flags)?);
    // Cargo would take these instead of our flags, and they may hold `target-cpu=native`.
    cargo.env_remove("RUSTFLAGS").env_remove("CARGO_ENCODED_RUSTFLAGS");
    output_of(cargo.args(["--target", target.triple, "--config", &flags]))?;

    let snaskc = packing_folder().join(target.triple).join("release").join(target.executable());
    let text = String::from_utf8_lossy(&read(&snaskc)?).into_owned();
    for (folder, _) in private {
        ensure!(!names(&text, &folder), "{} names {}", snaskc.display(), folder.display());
    }
    Ok(snaskc)
}

/// Whether the text of an executable has a path in this folder.
///
/// Rust stores strings with nothing between them, so a path may come right after a letter. That is
/// not counted for a top-level folder such as `/src`, which is also the middle of `crates/x/src/`.
fn names(text: &str, folder: &Path) -> bool {
    let path = format!("{}/", folder.display());
    let is_long = folder.components().count() > 2;
    let starts_there = |at: usize| !text[..at].ends_with(|it: char| it.is_ascii_alphanumeric());
    text.match_indices(&path).any(|(at, _)| is_long || starts_there(at))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_folder_is_found_unless_it_is_part_of_a_relative_path() {
        assert!(names("overflow/home/ana/.cargo/registry", Path::new("/home/ana/.cargo")));
        assert!(names("\0/src/crates/snaskc", Path::new("/src")));
        assert!(!names("crates/snaskc/src/main.rs", Path::new("/src")));
    }
}
