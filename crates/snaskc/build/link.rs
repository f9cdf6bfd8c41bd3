//! Links the runtime's library with the target's C compiler.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::target::Target;
use crate::{rust_folder, variable, watch, workspace};

const LINUX_FLAGS: [&str; 9] = [
    "-fPIE",
    "-pie",
    // Every program would have the image's id, and profilers would take one for another.
    "-Wl,--build-id=none",
    "-Wl,-z,noexecstack,-z,relro",
    // Each shared library adds to the time that a program takes to start.
    "-static-libgcc",
    "-Wl,--as-needed",
    "-lm",
    "-ldl",
    "-lpthread",
];

/// A program needs no DLL that Windows lacks, and has no date in it.
const WINDOWS_FLAGS: [&str; 8] = [
    "-static",
    "-Wl,--no-insert-timestamp",
    "-lws2_32",
    "-luserenv",
    "-lntdll",
    "-ladvapi32",
    "-lbcrypt",
    "-lcrypt32",
];

pub struct Linker<'a> {
    pub target: &'a Target,
    pub library: &'a Path,
    compiler: String,
    /// The folder of the `ld.lld` that comes with Rust.
    lld: Option<PathBuf>,
}

impl<'a> Linker<'a> {
    pub fn new(target: &'a Target, library: &'a Path) -> Linker<'a> {
        Linker { target, library, compiler: target.c_compiler(), lld: lld_folder() }
    }

    /// Makes an executable that has these entry points and only what they reach. Gives its path.
    /// Each function in `unreached` is defined as a trap, so the linker does not take the library's.
    pub fn image(&self, entry_points: &[String], unreached: &[String], stem: &Path) -> PathBuf {
        let main = workspace().join("runtime/image/main.c");
        watch(&main);
        // MinGW would add an extension of its own to a name that has none.
        let output = stem.with_extension("image");
        let flags: &[&str] = if self.target.is_windows() { &WINDOWS_FLAGS } else { &LINUX_FLAGS };
        let traps = stem.with_extension("c");
        let trap = |name| format!("void {name}(void) {{ __builtin_trap(); }}\n");
        fs::write(&traps, String::from_iter(unreached.iter().map(trap)))
            .expect("OUT_DIR is writable");
        self.link(entry_points, &output, |command| {
            command.arg("-O2").arg(&main).arg(&traps).arg(self.library).args(flags);
        });
        output
    }

    /// Makes one object of what the entry points reach, which is a small part of the library.
    pub fn object(&self, entry_points: &[String], output: &Path) {
        // The script discards the standard library's LLVM bitcode, which is larger than all the rest,
        // and the debugging sections that `--strip-debug` misses, which name this machine's folders.
        let script = output.with_extension("ld");
        fs::write(&script, "SECTIONS { /DISCARD/ : { *(.llvmbc .llvmcmd .comment .debug_*) } }")
            .expect("OUT_DIR is writable");
        self.link(entry_points, output, |command| {
            command.args(["-r", "-nostdlib", "-Wl,--discard-locals"]);
            // This dissolves groups of sections. GNU's linker refuses one that has lost a member.
            command.arg("-Wl,--force-group-allocation");
            command.arg("-T").arg(&script).arg(self.library);
        });
    }

    /// Tries Rust's `lld` first, which is quicker than GNU's linker, and drops more of what is unused.
    /// Not every Rust has it and not every compiler accepts it, so the compiler's own linker is next.
    fn link(&self, entry_points: &[String], output: &Path, add_inputs: impl Fn(&mut Command)) {
        let attempt = |lld: Option<&PathBuf>| {
            let mut command = Command::new(&self.compiler);
            if let Some(folder) = lld {
                command.arg("-B").arg(folder);
                if self.target.is_windows() {
                    // Debian's MinGW has its linker built in, and ignores `-fuse-ld`.
                    let specs = output.with_extension("specs");
                    fs::write(&specs, "*linker:\nld.lld\n").expect("OUT_DIR is writable");
                    command.arg("-fno-use-linker-plugin").arg("-specs").arg(specs);
                } else {
                    command.arg("-fuse-ld=lld");
                }
            }
            command.arg("-Wl,--gc-sections,--strip-debug").arg("-o").arg(output);
            command.args(entry_points.iter().map(|name| format!("-Wl,--undefined={name}")));
            add_inputs(&mut command);
            let ended = command.output().map_err(|error| error.to_string())?;
            let complaint = String::from_utf8_lossy(&ended.stderr).into_owned();
            if ended.status.success() { Ok(()) } else { Err(complaint) }
        };
        let mut complaints = String::new();
        for lld in self.lld.iter().map(Some).chain([None]) {
            match attempt(lld) {
                Ok(()) => return,
                Err(complaint) => complaints += &complaint,
            }
        }
        panic!(
            "`{}` could not link the runtime for {}:\n{complaints}",
            self.compiler, self.target.name
        );
    }
}

fn lld_folder() -> Option<PathBuf> {
    let folder = rust_folder().join("lib/rustlib").join(variable("HOST")).join("bin/gcc-ld");
    folder.is_dir().then_some(folder)
}
