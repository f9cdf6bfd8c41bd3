//! Builds the runtime that `snaskc` embeds and links into every program.
//!
//! It needs its own profile and flags, so a second cargo builds it. `SNASK_RUNTIME_DIR` may name a
//! folder that already holds `runtime.a` and `runtime-http.a`, which are then taken as they are.

mod prelink;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use prelink::prelink;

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

fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", path.display());
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}
