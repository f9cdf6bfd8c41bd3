//! Builds the runtime that `snaskc` embeds and links into every program.
//!
//! It needs its own profile and flags, so a second cargo builds it. `SNASK_RUNTIME_DIR` may name a
//! folder that already holds `runtime.a` and `runtime-http.a`, which are then taken as they are.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const PREBUILT: &str = "SNASK_RUNTIME_DIR";
const RUNTIME_CRATES: [&str; 4] =
    ["runtime", "crates/snask-abi", "crates/snask-hir", "crates/snask-source"];

/// Craft traces follow frame pointers, and `pie` makes a thread-local a single load.
const RUSTFLAGS: [&str; 2] = ["-Cforce-frame-pointers=yes", "-Crelocation-model=pie"];

fn main() {
    println!("cargo::rerun-if-env-changed={PREBUILT}");
    let [small, full] = runtimes();
    println!("cargo::rustc-env=SNASK_RUNTIME={}", small.display());
    println!("cargo::rustc-env=SNASK_RUNTIME_HTTP={}", full.display());
}

/// The runtime without HTTP, which links faster, and the runtime with it.
fn runtimes() -> [PathBuf; 2] {
    let out = PathBuf::from(variable("OUT_DIR"));
    let [small, full] = ["runtime.o", "runtime-http.o"].map(|name| out.join(name));
    if env::var_os("CLIPPY_ARGS").is_some() {
        // Clippy has its own OUT_DIR, and makes nothing that could be run.
        fs::write(&full, []).expect("OUT_DIR is writable");
        return [full.clone(), full];
    }
    if let Some(folder) = env::var_os(PREBUILT).map(PathBuf::from) {
        for (name, object) in [("runtime.a", &small), ("runtime-http.a", &full)] {
            watch(&folder.join(name));
            prelink(&folder.join(name), object);
        }
    } else if variable("PROFILE") == "release" {
        prelink(&build(&out, "runtime", ""), &small);
        prelink(&build(&out, "runtime", "http"), &full);
    } else {
        prelink(&build(&out, "runtime-quick", "http"), &full);
        return [full.clone(), full];
    }
    [small, full]
}

/// Builds the runtime as a static library, and gives its path.
fn build(out: &Path, profile: &str, features: &str) -> PathBuf {
    let workspace = Path::new(&variable("CARGO_MANIFEST_DIR")).join("../..");
    watch(&workspace.join("Cargo.toml"));
    watch(&workspace.join("Cargo.lock"));
    for folder in RUNTIME_CRATES.map(|name| workspace.join(name)) {
        watch(&folder.join("Cargo.toml"));
        watch(&folder.join("src"));
    }
    let (target, target_dir) = (variable("TARGET"), out.join("target"));
    let status = Command::new(variable("CARGO"))
        .current_dir(&workspace)
        .args(["rustc", "--locked", "--package=snask-runtime", "--lib", "--crate-type=staticlib"])
        .args(["--no-default-features", "--features", features])
        .args(["--profile", profile, "--target", &target])
        // The cargo that runs this script holds the lock on its own folders.
        .env("CARGO_TARGET_DIR", &target_dir)
        .env("CARGO_BUILD_BUILD_DIR", &target_dir)
        .env("CARGO_ENCODED_RUSTFLAGS", RUSTFLAGS.join("\x1f"))
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .status()
        .expect("cargo can be started");
    assert!(status.success(), "the runtime did not build");
    target_dir.join(target).join(profile).join("libsnask_runtime.a")
}

/// Cuts the archive down to one object with only what programs can reach, so that this is not done
/// again for each of them. Where the linker cannot, the archive itself serves, only more slowly.
fn prelink(archive: &Path, object: &Path) {
    let bytes = fs::read(archive).unwrap_or_else(|error| panic!("{}: {error}", archive.display()));
    // The standard library comes with its LLVM bitcode, which is larger than all the rest.
    let script = object.with_extension("ld");
    fs::write(&script, "SECTIONS { /DISCARD/ : { *(.llvmbc .llvmcmd .comment) } }")
        .expect("OUT_DIR is writable");
    let linked = Command::new(env::var("RUSTC_LINKER").as_deref().unwrap_or("cc"))
        .args(["-r", "-nostdlib", "-Wl,--gc-sections,--strip-debug,--discard-locals"])
        .args(entry_points(&bytes).iter().map(|symbol| format!("-Wl,--undefined={symbol}")))
        .args([Path::new("-T"), &script, archive, Path::new("-o"), object])
        .output();
    if !linked.is_ok_and(|output| output.status.success()) {
        fs::write(object, bytes).expect("OUT_DIR is writable");
    }
}

/// The `snask_` symbols in the archive's index. That is its first member, and holds a count, that
/// many offsets, and that many names.
fn entry_points(archive: &[u8]) -> BTreeSet<&str> {
    const HEADERS: usize = 8 + 60;
    let Some((count, rest)) = archive.get(HEADERS..).and_then(<[u8]>::split_first_chunk) else {
        return BTreeSet::new();
    };
    let count = u32::from_be_bytes(*count) as usize;
    let names = rest.get(4 * count..).unwrap_or_default().split(|&byte| byte == 0).take(count);
    names
        .flat_map(str::from_utf8)
        .filter(|name| name.to_lowercase().starts_with("snask_"))
        .collect()
}

fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", path.display());
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}
