//! Cranelift's settings for the host.

use cranelift_codegen::isa::{self, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};

use target_lexicon::{Architecture, Triple};

/// x86-64-v2, which rounds floats in one instruction.
const X86_BASELINE: [&str; 5] = ["has_sse3", "has_ssse3", "has_sse41", "has_sse42", "has_popcnt"];

pub fn is_x86() -> bool {
    Triple::host().architecture == Architecture::X86_64
}

/// How hard Cranelift works on a function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Registers are allocated in one pass, which takes linear time and a large frame.
    Least,
    Plain,
    Most,
}

pub fn host(effort: Effort, native_cpu: bool) -> OwnedTargetIsa {
    let mut flags = settings::builder();
    let choices = [
        ("opt_level", if effort == Effort::Most { "speed" } else { "none" }),
        (
            "regalloc_algorithm",
            if effort == Effort::Least { "single_pass" } else { "backtracking" },
        ),
        // On x86-64 nearby symbols are addressed relatively anyway, and this only adds a load.
        ("is_pic", if is_x86() { "false" } else { "true" }),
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
    let mut machine = isa::lookup(Triple::host()).expect("Cranelift supports the host");
    if native_cpu {
        cranelift_native::infer_native_flags(&mut machine).expect("Cranelift supports the host");
    } else if is_x86() {
        for feature in X86_BASELINE {
            machine.enable(feature).expect("Cranelift has this setting");
        }
    }
    machine.finish(settings::Flags::new(flags)).expect("the settings agree")
}
