//! A home, a working folder and a temporary folder of a test's own.

use std::ffi::OsStr;
use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use snask_testing::Launch;
use tempfile::TempDir;

pub const SNASKC: &str = snask_testing::snaskc!();

/// Whether that is the released package's, which compiles for every target.
pub const IS_RELEASED: bool = option_env!("SNASK_TEST_RELEASED").is_some();

/// What `hello.snask`, which every sandbox starts with, prints.
pub const HELLO: &str = "Olá\n";

pub struct Sandbox {
    root: TempDir,
}

impl Sandbox {
    pub fn new() -> Sandbox {
        let sandbox = Sandbox { root: tempfile::tempdir().unwrap() };
        for folder in [sandbox.path(""), sandbox.home(), sandbox.temporary()] {
            fs::create_dir(folder).unwrap();
        }
        sandbox.write("hello.snask", "shoo \"Olá\"\n");
        sandbox
    }

    /// A path in the working folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join("work").join(name)
    }

    pub fn home(&self) -> PathBuf {
        self.root.path().join("home")
    }

    pub fn temporary(&self) -> PathBuf {
        self.root.path().join("tmp")
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Another process writes it: a file that any thread here has open for writing cannot be run.
    pub fn write_executable(&self, name: &str, content: &str) {
        let script = r#"printf %s "$2" > "$1" && chmod +x "$1""#;
        self.shell(script).args([name, content]).run().prints("");
    }

    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = snask_testing::command(program);
        command.current_dir(self.path("")).env("SNASK_LANG", "en").env_remove("CC");
        command.env("HOME", self.home()).env("TMPDIR", self.temporary());
        command
            .env_remove("XDG_CACHE_HOME")
            .env_remove("XDG_STATE_HOME")
            .env_remove("RUST_BACKTRACE");
        command
    }

    pub fn snaskc(&self, arguments: &[&str]) -> Command {
        let mut command = self.command(SNASKC);
        command.args(arguments);
        command
    }

    /// A shell script, in which `$0` is `snaskc`.
    pub fn shell(&self, script: &str) -> Command {
        let mut command = self.command("sh");
        command.args(["-c", script, SNASKC]);
        command
    }

    pub fn execute(&self, name: &str) -> Ran {
        self.command(self.path(name)).run()
    }

    /// Asserts that the working folder holds just these files, and the temporary one nothing.
    #[track_caller]
    pub fn holds_only(&self, names: &[&str]) {
        assert_eq!(listing(&self.path("")), names);
        assert_eq!(listing(&self.temporary()), [""; 0]);
    }
}

/// Rust and a C compiler are all that the tests require. CI installs the other tools.
pub fn is_missing(tool: &str) -> bool {
    let is_missing = snask_testing::is_missing(tool);
    if is_missing {
        eprintln!("skipped: {tool} is not installed");
    }
    is_missing
}

pub fn listing(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name());
    let mut names: Vec<_> = entries.map(|name| name.into_string().unwrap()).collect();
    names.sort();
    names
}

pub trait Runnable {
    fn run(&mut self) -> Ran;
    fn run_on(&mut self, input: &str) -> Ran;
}

impl Runnable for Command {
    fn run(&mut self) -> Ran {
        self.finish().unwrap().into()
    }

    fn run_on(&mut self, input: &str) -> Ran {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(input.as_bytes()).and_then(|()| file.rewind()).unwrap();
        self.stdin(file).run()
    }
}

/// A command that has ended.
#[derive(Debug)]
pub struct Ran {
    /// `None` if a signal ended it.
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

impl From<Output> for Ran {
    fn from(Output { status, stdout, stderr }: Output) -> Ran {
        let [output, errors] = [stdout, stderr].map(|bytes| String::from_utf8_lossy(&bytes).into());
        Ran { status: status.code(), output, errors }
    }
}

impl Ran {
    /// Asserts success with no complaint, and gives the output.
    #[track_caller]
    pub fn succeeds(self) -> String {
        assert_eq!((self.status, self.errors.as_str()), (Some(0), ""), "{self:#?}");
        self.output
    }

    #[track_caller]
    pub fn prints(self, expected: &str) {
        assert_eq!(self.succeeds(), expected);
    }

    /// Asserts this status, and one error that has all these words.
    #[track_caller]
    pub fn fails(&self, status: i32, words: &[&str]) {
        assert_eq!(self.status, Some(status), "{self:#?}");
        let errors = self.errors.lines().filter(|line| line.starts_with("erro"));
        assert_eq!(errors.count(), 1, "{}", self.errors);
        for word in words {
            assert!(self.errors.contains(word), "no `{word}` in:\n{}", self.errors);
        }
    }
}
