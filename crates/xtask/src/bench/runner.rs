//! The compilers and interpreters that race, and how each gets a program ready.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;
use std::{fmt, fs};

use anyhow::Result;

use super::measure::{output_of, version_of};
use super::program::{Program, strip_annotations};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Runner {
    #[value(skip)]
    C,
    /// snaskc
    Typed,
    /// snaskc, on the program with its annotations stripped
    Untyped,
    Luajit,
    Node,
    Pypy,
    Mypyc,
    Cpython,
}

impl fmt::Display for Runner {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Runner::C => "C",
            Runner::Typed => "snaskc",
            Runner::Untyped => "snaskc, untyped",
            Runner::Luajit => "LuaJIT",
            Runner::Node => "Node",
            Runner::Pypy => "PyPy",
            Runner::Mypyc => "mypyc",
            Runner::Cpython => "CPython",
        })
    }
}

impl Runner {
    /// A peer's command, and the extension of its twins.
    fn peer(self) -> Option<(&'static str, &'static str)> {
        match self {
            Runner::Typed | Runner::Untyped => None,
            Runner::C => Some(("gcc", "c")),
            Runner::Luajit => Some(("luajit", "lua")),
            Runner::Node => Some(("node", "js")),
            Runner::Pypy => Some(("pypy3", "py")),
            Runner::Mypyc => Some(("mypyc", "py")),
            Runner::Cpython => Some(("python3", "py")),
        }
    }

    pub fn is_installed(self) -> bool {
        self.peer().is_none() || self.version().is_some()
    }

    /// A peer's version, if it is installed.
    pub fn version(self) -> Option<String> {
        let (tool, _) = self.peer()?;
        let arguments: &[&str] = match self {
            Runner::C => &["-dumpfullversion"],
            Runner::Luajit => &["-v"],
            Runner::Pypy => &["-c", "import sys; print(*sys.pypy_version_info[:3], sep='.')"],
            Runner::Typed | Runner::Untyped | Runner::Node | Runner::Mypyc | Runner::Cpython => {
                &["--version"]
            }
        };
        // Asked for its version, mypyc leaves a `build` folder where it runs.
        let folder = tempfile::tempdir().ok()?;
        version_of(Command::new(tool).args(arguments).current_dir(&folder))
    }

    /// Builds in `work` what needs building, and gives the command to run there. `None` if there is
    /// no version of the program for this runner.
    pub fn prepare(
        self,
        program: &Program,
        snaskc: &Path,
        work: &Path,
    ) -> Result<Option<Vec<OsString>>> {
        let (tool, source) = match self.peer() {
            Some((tool, extension)) => (Path::new(tool), program.source.with_extension(extension)),
            None => (snaskc, program.source.clone()),
        };
        if !source.exists() || (self == Runner::Untyped && !program.is_snask()) {
            return Ok(None);
        }
        let (mut build, executable) = (Command::new(tool), work.join(format!("{self:?}")));
        match self {
            Runner::Luajit | Runner::Node | Runner::Pypy | Runner::Cpython => {
                return Ok(Some(vec![tool.into(), source.into()]));
            }
            Runner::Mypyc => {
                fs::copy(source, work.join("twin.py"))?;
                output_of(build.arg("twin.py").current_dir(work))?;
                // Without the source, a failure to load the compiled module cannot go unnoticed.
                fs::remove_file(work.join("twin.py"))?;
                return Ok(Some(["python3", "-c", "import twin"].map(OsString::from).into()));
            }
            Runner::C => build.arg("-O2").arg(source).arg("-lm"),
            Runner::Typed => build.arg(source),
            Runner::Untyped => {
                fs::write(
                    work.join("untyped.snask"),
                    strip_annotations(&fs::read_to_string(source)?),
                )?;
                build.arg("untyped.snask")
            }
        };
        output_of(build.arg("-o").arg(&executable).current_dir(work))?;
        Ok(Some(vec![executable.into()]))
    }
}
