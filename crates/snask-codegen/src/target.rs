//! The systems that code is generated for, and Cranelift's settings for each.

use cranelift_codegen::isa::{self, CallConv, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use target_lexicon::{
    Aarch64Architecture, Architecture, Environment, OperatingSystem, Triple, triple,
};

use crate::Options;

/// Code follows System V on every target, and on Windows the runtime's entry points do too. Apple's
/// convention differs only for arguments on the stack or narrower than 32 bits, and no entry point
/// takes those.
pub const CALL_CONVENTION: CallConv = CallConv::SystemV;

/// x86-64-v2, which rounds floats in one instruction.
const X86_BASELINE: [&str; 5] = ["has_sse3", "has_ssse3", "has_sse41", "has_sse42", "has_popcnt"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    X86_64Linux,
    Aarch64Linux,
    X86_64Windows,
    X86_64Macos,
    Aarch64Macos,
}

impl Target {
    /// Those that another system can compile for. A program for macOS needs Apple's linker.
    pub const CROSS: [Target; 3] =
        [Target::X86_64Linux, Target::Aarch64Linux, Target::X86_64Windows];

    pub const HOST: Target = cfg_select! {
        all(target_arch = "x86_64", target_os = "linux") => Target::X86_64Linux,
        all(target_arch = "aarch64", target_os = "linux") => Target::Aarch64Linux,
        all(target_arch = "x86_64", target_os = "windows") => Target::X86_64Windows,
        all(target_arch = "x86_64", target_os = "macos") => Target::X86_64Macos,
        all(target_arch = "aarch64", target_os = "macos") => Target::Aarch64Macos,
    };

    pub fn name(self) -> &'static str {
        match self {
            Target::X86_64Linux => "x86_64-linux",
            Target::Aarch64Linux => "aarch64-linux",
            Target::X86_64Windows => "x86_64-windows",
            Target::X86_64Macos => "x86_64-macos",
            Target::Aarch64Macos => "aarch64-macos",
        }
    }

    /// The target with this name or triple, if this machine can compile for it.
    pub fn parse(text: &str) -> Option<Target> {
        let named = text.parse().ok().and_then(|triple| Target::of_triple(&triple));
        let mut known = Target::CROSS.into_iter().chain([Target::HOST]);
        known.find(|&target| target.name() == text || Some(target) == named)
    }

    fn of_triple(triple: &Triple) -> Option<Target> {
        use OperatingSystem::{Darwin, Linux, MacOSX, Windows};
        const ARM: Architecture = Architecture::Aarch64(Aarch64Architecture::Aarch64);
        let has_glibc = matches!(triple.environment, Environment::Gnu | Environment::Unknown);
        Some(match (triple.architecture, triple.operating_system) {
            (Architecture::X86_64, Linux) if has_glibc => Target::X86_64Linux,
            (ARM, Linux) if has_glibc => Target::Aarch64Linux,
            (Architecture::X86_64, Windows) => Target::X86_64Windows,
            (Architecture::X86_64, Darwin(_) | MacOSX(_)) => Target::X86_64Macos,
            (ARM, Darwin(_) | MacOSX(_)) => Target::Aarch64Macos,
            _ => return None,
        })
    }

    pub fn is_x86(self) -> bool {
        self.object_triple().architecture == Architecture::X86_64
    }

    /// What Cranelift is told. An object for Windows is the very same as one for Linux.
    fn object_triple(self) -> Triple {
        match self {
            Target::X86_64Linux | Target::X86_64Windows => triple!("x86_64-unknown-linux-gnu"),
            Target::Aarch64Linux => triple!("aarch64-unknown-linux-gnu"),
            Target::X86_64Macos => triple!("x86_64-apple-macosx10.12.0"),
            Target::Aarch64Macos => triple!("aarch64-apple-macosx11.0.0"),
        }
    }
}

/// How hard Cranelift works on a function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Registers are allocated in one pass, which takes linear time and a large frame.
    Least,
    Plain,
    Most,
}

pub fn isa(effort: Effort, Options { target, native_cpu, .. }: Options) -> OwnedTargetIsa {
    let mut flags = settings::builder();
    let is_macos = matches!(target, Target::X86_64Macos | Target::Aarch64Macos);
    let choices = [
        ("opt_level", if effort == Effort::Most { "speed" } else { "none" }),
        (
            "regalloc_algorithm",
            if effort == Effort::Least { "single_pass" } else { "backtracking" },
        ),
        // Nearby symbols are addressed relatively anyway, and this adds a load from a table that
        // an image does not have. Mach-O objects can only be written with it.
        ("is_pic", if is_macos { "true" } else { "false" }),
        ("machine_code_cfg_info", "true"),
        // Errors find their place and trace by following them.
        ("preserve_frame_pointers", "true"),
        ("enable_probestack", "true"),
        ("probestack_strategy", "inline"),
        ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
    ];
    for (name, value) in choices {
        flags.set(name, value).expect("Cranelift has this setting");
    }
    let mut machine = isa::lookup(target.object_triple()).expect("this back end is built in");
    if native_cpu {
        cranelift_native::infer_native_flags(&mut machine).expect("Cranelift supports the host");
    } else if target.is_x86() {
        for feature in X86_BASELINE {
            machine.enable(feature).expect("Cranelift has this setting");
        }
    }
    machine.finish(settings::Flags::new(flags)).expect("the settings agree")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_target_has_a_short_name_and_full_triples() {
        for (text, target) in [
            ("x86_64-linux", Some(Target::X86_64Linux)),
            ("x86_64-unknown-linux-gnu", Some(Target::X86_64Linux)),
            ("aarch64-linux-gnu", Some(Target::Aarch64Linux)),
            ("x86_64-windows", Some(Target::X86_64Windows)),
            ("x86_64-pc-windows-msvc", Some(Target::X86_64Windows)),
            ("x86_64-pc-windows-gnu", Some(Target::X86_64Windows)),
            ("x86_64-unknown-linux-musl", None),
            ("aarch64-linux-android", None),
            ("aarch64-windows", None),
            ("", None),
        ] {
            assert_eq!(Target::parse(text), target, "{text}");
        }
    }
}
