//! The runtime as a static library. It needs its own profile and flags, so a second cargo builds it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use object::read::archive::ArchiveFile;

use crate::target::Target;
use crate::{rust_folder, variable, watch, workspace};

const RUNTIME_CRATES: [&str; 5] = [
    "runtime",
    "crates/snask-abi",
    "crates/snask-entry",
    "crates/snask-hir",
    "crates/snask-source",
];

/// Builds the library, and gives its path.
pub fn build(target: &Target, out: &Path) -> PathBuf {
    watch(&workspace().join("Cargo.toml"));
    watch(&workspace().join("Cargo.lock"));
    for folder in RUNTIME_CRATES.map(|name| workspace().join(name)) {
        watch(&folder.join("Cargo.toml"));
        watch(&folder.join("src"));
    }
    let profile = if is_release() { "runtime" } else { "runtime-quick" };
    let folder = shared_folder(out);
    let status = inner_cargo()
        .current_dir(workspace())
        .args(["rustc", "--locked", "--package=snask-runtime", "--lib", "--crate-type=staticlib"])
        .args(["--profile", profile, "--target", &target.triple])
        // The cargo that runs this script holds the lock on its own folders.
        .env("CARGO_TARGET_DIR", &folder)
        .env("CARGO_BUILD_BUILD_DIR", &folder)
        .env("CARGO_ENCODED_RUSTFLAGS", rust_flags(target, &folder).join("\x1f"))
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .status()
        .expect("cargo can be started");
    assert!(status.success(), "the runtime did not build for {}", target.triple);
    folder.join(&target.triple).join(profile).join("libsnask_runtime.a")
}

/// Cargo, without the variables that describe this package to this script. They differ from one
/// build of `snaskc` to the next, and `ring` is built again whenever one of them changes.
fn inner_cargo() -> Command {
    const STARTS: [&str; 4] = ["CARGO_CFG_", "CARGO_MANIFEST_", "CARGO_PKG_", "OUT_DIR"];
    let mut cargo = Command::new(variable("CARGO"));
    for (name, _) in env::vars_os() {
        if STARTS.iter().any(|start| name.to_string_lossy().starts_with(start)) {
            cargo.env_remove(name);
        }
    }
    cargo
}

/// Where every build of `snaskc` in one target folder keeps its runtimes. `OUT_DIR` itself changes
/// with the features and the target, and each change would build all of TLS again.
fn shared_folder(out: &Path) -> PathBuf {
    // `out` is FOLDER/[TRIPLE/]PROFILE/build/PACKAGE/out.
    let folder = out.ancestors().nth(4).unwrap_or(out);
    let above_triple = folder.parent().filter(|_| folder.ends_with(variable("TARGET")));
    above_triple.unwrap_or(folder).join("snask-runtime")
}

/// `RUSTFLAGS` is left out: a flag such as `target-cpu=native` must not reach every user's program.
fn rust_flags(target: &Target, folder: &Path) -> Vec<String> {
    // Craft traces follow frame pointers.
    let mut flags = vec!["-Cforce-frame-pointers=yes".to_owned()];
    if target.name.ends_with("-linux") {
        // This makes a thread-local a single load.
        flags.push("-Crelocation-model=pie".into());
    }
    if target.is_windows() {
        // System V lets a function use the bytes below its stack pointer, and Windows does not.
        flags.push("-Cno-redzone=yes".into());
    }
    if is_release() {
        flags.extend(
            private_folders(folder)
                .map(|(from, to)| format!("--remap-path-prefix={}={to}", from.display())),
        );
    }
    let given = target.cargo_setting("RUSTFLAGS").unwrap_or_default();
    flags.extend(given.split_whitespace().map(String::from));
    flags
}

/// The folders of this machine that a message about a bug could name, and what stands for each.
fn private_folders(build: &Path) -> [(PathBuf, &'static str); 3] {
    let cargo = env::var_os("CARGO_HOME").map(PathBuf::from);
    let cargo = cargo.unwrap_or_else(|| env::home_dir().unwrap_or_default().join(".cargo"));
    [(cargo, "cargo"), (rust_folder(), "rust"), (build.to_owned(), "target")]
}

fn is_release() -> bool {
    variable("PROFILE") == "release"
}

/// The functions that the library exports for compiled code.
pub fn entry_points(library: &Path) -> Vec<String> {
    symbols(library, |name, _| name.starts_with("snask_"))
}

/// What the C and assembly code of the cryptography defines.
pub fn cryptography(library: &Path) -> Vec<String> {
    symbols(library, |name, member| name.starts_with("ring_core_") && !member.ends_with(b".rcgu.o"))
}

/// `is_wanted` is given the name of each symbol, and that of the object which defines it.
fn symbols(library: &Path, is_wanted: impl Fn(&str, &[u8]) -> bool) -> Vec<String> {
    let bytes = fs::read(library).expect("cargo has made the library");
    let archive = ArchiveFile::parse(&*bytes).expect("the library is an archive");
    let index = archive.symbols().ok().flatten().expect("the library has an index");
    let mut names = Vec::from_iter(index.flatten().filter_map(|symbol| {
        let name = str::from_utf8(symbol.name()).ok()?;
        is_wanted(name, archive.member(symbol.offset()).ok()?.name()).then(|| name.to_owned())
    }));
    names.sort();
    names.dedup();
    names
}
