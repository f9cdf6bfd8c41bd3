//! The systems that the runtime is built for, and the tools for each.

use std::env;

use crate::{setting, variable};

/// For each feature of this package: its Rust target, and the usual name of its C cross-compiler.
const CROSS_TARGETS: [(&str, &str, &str); 3] = [
    ("x86_64-linux", "x86_64-unknown-linux-gnu", "x86_64-linux-gnu-gcc"),
    ("aarch64-linux", "aarch64-unknown-linux-gnu", "aarch64-linux-gnu-gcc"),
    // Unlike `windows-gnu`, this has the system's own thread-locals, and the allocator lives in one.
    ("x86_64-windows", "x86_64-pc-windows-gnullvm", "x86_64-w64-mingw32-gcc"),
];

pub struct Target {
    /// As `--target` takes it.
    pub name: String,
    pub triple: String,
    /// Whether `snaskc` itself is being built for it.
    pub is_own: bool,
}

impl Target {
    /// The targets whose features are on, and then the one that `snaskc` is being built for.
    pub fn wanted() -> Vec<Target> {
        let [arch, os] = ["ARCH", "OS"].map(|part| variable(&format!("CARGO_CFG_TARGET_{part}")));
        let own = Target { name: format!("{arch}-{os}"), triple: variable("TARGET"), is_own: true };
        assert!(
            !own.triple.ends_with("msvc"),
            "the runtime is linked by MinGW's C compiler: use the toolchain `stable-x86_64-pc-windows-gnu`"
        );
        let is_on =
            |feature| env::var_os(format!("CARGO_FEATURE_{}", as_in_variable(feature))).is_some();
        let others = CROSS_TARGETS.iter().filter(|(name, ..)| *name != own.name && is_on(name));
        let mut wanted = Vec::from_iter(others.map(|&(name, triple, _)| Target {
            name: name.into(),
            triple: triple.into(),
            is_own: false,
        }));
        wanted.push(own);
        wanted
    }

    pub fn is_windows(&self) -> bool {
        self.name.ends_with("-windows")
    }

    pub fn is_macos(&self) -> bool {
        self.name.ends_with("-macos")
    }

    /// One of cargo's own variables for this target, such as `CARGO_TARGET_<triple>_LINKER`.
    pub fn cargo_setting(&self, key: &str) -> Option<String> {
        setting(&format!("CARGO_TARGET_{}_{key}", as_in_variable(&self.triple)))
    }

    /// The linker that cargo is set to use, or else the usual C compiler for this target.
    pub fn c_compiler(&self) -> String {
        let configured = || env::var("RUSTC_LINKER").ok().filter(|_| self.is_own);
        let usual = match CROSS_TARGETS.iter().find(|(name, ..)| *name == self.name) {
            Some((.., cross)) if self.triple != variable("HOST") => cross,
            _ if self.is_windows() => "gcc",
            _ => "cc",
        };
        self.cargo_setting("LINKER").or_else(configured).unwrap_or(usual.into())
    }
}

/// A name as cargo spells it in an environment variable.
fn as_in_variable(name: &str) -> String {
    name.to_uppercase().replace('-', "_")
}
