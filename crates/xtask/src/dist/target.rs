//! The systems that packages are made for.

use std::env::consts::{ARCH, OS};

use anyhow::{Context, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Target {
    /// As `snaskc --target` takes it.
    pub name: &'static str,
    pub triple: &'static str,
    /// The platform tag of its wheel. On Linux the executable decides that.
    pub tag: Option<&'static str>,
}

impl Target {
    pub const X86_64_LINUX: Target =
        Target { name: "x86_64-linux", triple: "x86_64-unknown-linux-gnu", tag: None };

    pub const RELEASED: [Target; 3] = [
        Target::X86_64_LINUX,
        Target { name: "aarch64-linux", triple: "aarch64-unknown-linux-gnu", tag: None },
        Target {
            name: "x86_64-windows",
            triple: "x86_64-pc-windows-gnullvm",
            tag: Some("win_amd64"),
        },
    ];

    /// Only a Mac can make these.
    const MACS: [Target; 2] = [
        Target {
            name: "aarch64-macos",
            triple: "aarch64-apple-darwin",
            tag: Some("macosx_11_0_arm64"),
        },
        Target {
            name: "x86_64-macos",
            triple: "x86_64-apple-darwin",
            tag: Some("macosx_10_12_x86_64"),
        },
    ];

    pub fn named(name: &str) -> Result<Target> {
        let names = Target::RELEASED.map(|target| target.name).join(", ");
        let found = Target::RELEASED.into_iter().find(|target| target.name == name);
        found.with_context(|| format!("the targets are {names}"))
    }

    pub fn host() -> Result<Target> {
        let name = format!("{ARCH}-{OS}");
        let found = Target::RELEASED.into_iter().chain(Target::MACS).find(|it| it.name == name);
        found.with_context(|| format!("snaskc does not run on {name}"))
    }

    /// The targets whose runtimes its released package holds.
    pub fn compiles_for(self) -> Vec<Target> {
        if self == Target::X86_64_LINUX { Target::RELEASED.into() } else { vec![self] }
    }

    pub fn is_windows(self) -> bool {
        self.name.ends_with("-windows")
    }

    pub fn executable(self) -> &'static str {
        if self.is_windows() { "snaskc.exe" } else { "snaskc" }
    }
}
