//! Running one test against the interpreter and against an executable.

use std::ops::Deref;
use std::process::Command;
use std::thread;

use crate::sandbox::{Runnable, SNASKC, Sandbox};

/// A sandbox with a program in `app/main.snask`, and one way to run it.
pub struct Way {
    sandbox: Sandbox,
    words: Vec<String>,
}

pub fn both_ways(source: &str, test: impl Fn(&Way) + Sync) {
    both_ways_with(&[], source, test);
}

/// The files are put beside the program.
pub fn both_ways_with(files: &[(&str, &str)], source: &str, test: impl Fn(&Way) + Sync) {
    let run = |is_compiled| {
        let sandbox = Sandbox::new();
        for (name, text) in files.iter().chain(&[("main.snask", source)]) {
            sandbox.write(&format!("app/{name}"), text);
        }
        let words = if is_compiled {
            sandbox.snaskc(&["app/main.snask", "-o", "app/main"]).run().prints("");
            vec![sandbox.path("app/main").display().to_string()]
        } else {
            [SNASKC, "interp", "app/main.snask"].map(String::from).into()
        };
        test(&Way { sandbox, words });
    };
    thread::scope(|scope| {
        for (name, is_compiled) in [("interpreted", false), ("compiled", true)] {
            thread::Builder::new()
                .name(name.into())
                .spawn_scoped(scope, move || run(is_compiled))
                .unwrap();
        }
    });
}

impl Way {
    pub fn program(&self, arguments: &[&str]) -> Command {
        let mut command = self.isolated(&self.words[0]);
        command.args(&self.words[1..]).args(arguments);
        command
    }

    /// A shell script, in which `"$@"` runs the program.
    pub fn script(&self, script: &str) -> Command {
        let mut command = self.isolated("sh");
        command.args(["-c", script, "sh"]).args(&self.words);
        command
    }

    fn isolated(&self, program: &str) -> Command {
        let mut command = self.sandbox.command(program);
        command.env("SNASK_CHECK_MEMORY", "1").env_remove("SSL_CERT_DIR");
        for name in ["http_proxy", "https_proxy", "all_proxy", "no_proxy"] {
            command.env_remove(name).env_remove(name.to_uppercase());
        }
        command
    }
}

impl Deref for Way {
    type Target = Sandbox;

    fn deref(&self) -> &Sandbox {
        &self.sandbox
    }
}
