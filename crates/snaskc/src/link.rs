//! The linker driver: the C compiler joins a program's object with the embedded runtime.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::{env, fs};

use snask_hir::{Builtin, ExprKind, Program, walk_block};
use snask_source::catalog::{driver, files};

use crate::host;
use crate::report::{Outcome, Stop};
use crate::scratch::Scratch;

static RUNTIME: &[u8] = include_bytes!(env!("SNASK_RUNTIME"));
static RUNTIME_WITH_HTTP: &[u8] = include_bytes!(env!("SNASK_RUNTIME_HTTP"));

/// The bytes of the executable that the program's object makes.
pub fn link(program: &Program, object: &[u8], keep_symbols: bool) -> Outcome<Vec<u8>> {
    let runtime = if uses_http(program) { RUNTIME_WITH_HTTP } else { RUNTIME };
    let inputs = [("program.o", object), ("runtime.o", runtime)];
    let scratch = Scratch::holding(&inputs)?;
    let executable = scratch.path().join("program");
    let compiler = Compiler::from_env();

    let mut arguments = Vec::from(inputs.map(|(name, _)| scratch.path().join(name).into()));
    arguments.extend(["-o".into(), executable.clone().into_os_string()]);
    arguments.extend(host::link_flags(keep_symbols).into_iter().map(OsString::from));
    let output = compiler.link(&arguments, scratch.path())?;

    let message = match fs::read(executable) {
        _ if !output.status.success() => driver::linker_failed(compiler.name(), output.status),
        Ok(bytes) if !bytes.is_empty() => return Ok(bytes),
        _ => driver::linker_made_nothing(compiler.name()),
    };
    let said = [output.stdout, output.stderr].concat();
    Err(Stop::fault(message, driver::check_the_linker()).quoting(&String::from_utf8_lossy(&said)))
}

fn uses_http(program: &Program) -> bool {
    let mut found = false;
    for function in program.functions.values() {
        walk_block(&function.body, &mut |expr| {
            found |= match &expr.kind {
                ExprKind::Apply(builtin, _) => *builtin == Builtin::HttpGet,
                ExprKind::Chain(_, links) => links.iter().any(|it| it.builtin == Builtin::HttpGet),
                _ => false,
            }
        });
    }
    found
}

/// The C compiler, which knows where the system's libraries are.
struct Compiler {
    program: OsString,
    flags: Vec<String>,
}

impl Compiler {
    /// `CC` is a path, which may have spaces in it, or else words as a shell would split them.
    fn from_env() -> Compiler {
        let setting = env::var_os("CC").unwrap_or_default();
        let text = setting.to_string_lossy();
        if text.trim().is_empty() {
            return Compiler { program: host::DEFAULT_COMPILER.into(), flags: Vec::new() };
        }
        let ends = text.match_indices(' ').map(|(at, _)| at).chain([text.len()]);
        let path_end = ends.rev().find(|&end| Path::new(&text[..end]).is_file());
        let (path, rest) = text.split_at(path_end.unwrap_or(0));
        let mut words = shlex::split(rest).unwrap_or_default().into_iter();
        let program = if path.is_empty() { words.next() } else { Some(path.into()) };
        Compiler { program: program.map_or(setting.clone(), Into::into), flags: words.collect() }
    }

    fn name(&self) -> impl std::fmt::Display {
        self.program.display()
    }

    /// Tries a fast linker first. Not every compiler knows each, so its failure proves nothing.
    fn link(&self, arguments: &[OsString], scratch: &Path) -> Outcome<Output> {
        let user_chose = self.flags.iter().any(|flag| flag.starts_with("-fuse-ld"));
        if let Some(flag) = host::fast_linker_flag().filter(|_| !user_chose) {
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
