//! Linking with a C compiler, which knows where the system's libraries are.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::{env, fs};

use snask_source::catalog::{driver, files};

use super::scratch::Scratch;
use crate::report::{Outcome, Stop};

/// On macOS the runtime is a whole library, and elsewhere one object.
const RUNTIME_NAME: &str = if cfg!(target_os = "macos") { "runtime.a" } else { "runtime.o" };

/// Linkers that are faster than GNU's usual one, the fastest first.
const FAST_LINKERS: [&str; 3] = ["mold", "lld", "gold"];

pub struct Compiler {
    program: OsString,
    flags: Vec<String>,
}

impl Compiler {
    pub fn usual() -> Compiler {
        Compiler { program: "cc".into(), flags: Vec::new() }
    }

    /// `CC` is a path, which may have spaces in it, or else words as a shell would split them.
    pub fn from_env() -> Option<Compiler> {
        let setting = env::var_os("CC")?;
        let text = setting.to_string_lossy();
        if text.trim().is_empty() {
            return None;
        }
        let ends = text.match_indices(' ').map(|(at, _)| at).chain([text.len()]);
        let path_end = ends.rev().find(|&end| Path::new(&text[..end]).is_file());
        let (path, rest) = text.split_at(path_end.unwrap_or(0));
        let mut words = shlex::split(rest).unwrap_or_default().into_iter();
        let program = if path.is_empty() { words.next() } else { Some(path.into()) };
        let program = program.map_or(setting.clone(), Into::into);
        Some(Compiler { program, flags: words.collect() })
    }

    /// The bytes of the executable.
    pub fn link(&self, object: &[u8], runtime: &[u8], keep_symbols: bool) -> Outcome<Vec<u8>> {
        let inputs = [("program.o", object), (RUNTIME_NAME, runtime)];
        let scratch = Scratch::holding(&inputs)?;
        let executable = scratch.path().join("program");

        let mut arguments = Vec::from(inputs.map(|(name, _)| scratch.path().join(name).into()));
        arguments.extend(["-o".into(), executable.clone().into_os_string()]);
        arguments.extend(link_flags(keep_symbols).into_iter().map(OsString::from));
        let output = self.run_with_best_linker(&arguments, scratch.path())?;

        let message = match fs::read(executable) {
            _ if !output.status.success() => driver::linker_failed(self.name(), output.status),
            Ok(bytes) if !bytes.is_empty() => return Ok(bytes),
            _ => driver::linker_made_nothing(self.name()),
        };
        let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        Err(Stop::fault(message, driver::check_the_linker()).quoting(&said))
    }

    fn name(&self) -> impl std::fmt::Display {
        self.program.display()
    }

    /// Tries a fast linker first, and then the compiler's own, since not every compiler knows each.
    fn run_with_best_linker(&self, arguments: &[OsString], scratch: &Path) -> Outcome<Output> {
        let user_chose = self.flags.iter().any(|flag| flag.starts_with("-fuse-ld"));
        if let Some(flag) = fast_linker_flag().filter(|_| !user_chose) {
            let output = self.run(&[arguments, &[flag.into()]].concat(), scratch)?;
            let was_killed = output.status.code().is_none();
            if output.status.success() || was_killed {
                return Ok(output);
            }
        }
        self.run(arguments, scratch)
    }

    fn run(&self, arguments: &[OsString], scratch: &Path) -> Outcome<Output> {
        let mut command = Command::new(&self.program);
        command.args(&self.flags).args(arguments).env("TMPDIR", scratch).stdin(Stdio::null());
        command.output().map_err(|error| {
            let message = driver::no_linker(self.name(), files::reason(&error));
            Stop::fault(message, driver::install_a_linker())
        })
    }
}

/// What the C compiler is told after the objects.
fn link_flags(keep_symbols: bool) -> Vec<&'static str> {
    let (flags, strip): (&[&str], _) = if cfg!(target_os = "macos") {
        // The frameworks hold the system's root certificates.
        (
            &["-Wl,-dead_strip,-dead_strip_dylibs,-framework,Security,-framework,CoreFoundation"],
            "-Wl,-x",
        )
    } else {
        // Each shared library adds to the time that a program takes to start.
        let tight = "-Wl,--gc-sections,--as-needed,-z,noexecstack,-z,relro";
        (&["-pie", tight, "-static-libgcc", "-lm", "-ldl", "-lpthread"], "-s")
    };
    flags.iter().copied().chain((!keep_symbols).then_some(strip)).collect()
}

/// The flag that makes the C compiler use the fastest linker that is installed.
fn fast_linker_flag() -> Option<String> {
    let path = env::var_os("PATH").filter(|_| cfg!(target_os = "linux"))?;
    let is_installed = |name: &&str| {
        env::split_paths(&path).any(|folder| folder.join(format!("ld.{name}")).is_file())
    };
    FAST_LINKERS.into_iter().find(is_installed).map(|name| format!("-fuse-ld={name}"))
}
