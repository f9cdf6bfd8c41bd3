//! `cargo xtask dist`: packs `snaskc` for people who have no Rust.

mod tarball;
mod wheel;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::root;

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(clap::Args)]
pub struct Options {
    /// Pack this executable instead of making a release build
    #[arg(long)]
    snaskc: Option<PathBuf>,
    /// Where the packages go [default: target/dist]
    #[arg(long)]
    out: Option<PathBuf>,
}

/// A file in a package.
struct Member {
    path: String,
    bytes: Vec<u8>,
    mode: u32,
}

impl Member {
    fn text(path: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Member {
        Member { path: path.into(), bytes: bytes.into(), mode: 0o644 }
    }
}

/// What both packages install, with paths below a prefix such as `/usr/local`.
struct Installation {
    executable: Member,
    shared: Vec<Member>,
}

pub fn run(options: &Options) -> Result<()> {
    let snaskc = options.snaskc.clone().map_or_else(build_release, Ok)?;
    let installation = installation(&snaskc)?;
    let folder = options.out.clone().unwrap_or_else(|| root().join("target/dist"));
    fs::create_dir_all(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
    for (name, bytes) in [wheel::pack(&installation)?, tarball::pack(&installation)?] {
        let path = folder.join(name);
        fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
        println!("{}", path.display());
    }
    Ok(())
}

pub fn build_release() -> Result<PathBuf> {
    let target = root().join("target");
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(root()).args(["build", "--release", "--locked", "--package=snaskc"]);
    output_of(cargo.arg("--target-dir").arg(&target))?;
    Ok(target.join("release/snaskc"))
}

fn installation(snaskc: &Path) -> Result<Installation> {
    let printed = |path: &str, lang: &str, arguments: &[&str]| -> Result<Member> {
        let text = output_of(Command::new(snaskc).args(arguments).env("SNASK_LANG", lang))?;
        Ok(Member::text(format!("share/{path}"), text))
    };
    let mut shared = vec![
        printed("man/man1/snaskc.1", "en", &["man"])?,
        printed("man/pt_BR/man1/snaskc.1", "pt-BR", &["man"])?,
        printed("bash-completion/completions/snaskc", "en", &["completions", "bash"])?,
        printed("zsh/site-functions/_snaskc", "en", &["completions", "zsh"])?,
        printed("fish/vendor_completions.d/snaskc.fish", "en", &["completions", "fish"])?,
    ];
    for name in ["LICENSE", "README.md", "README.pt-BR.md"] {
        shared.push(Member::text(format!("share/doc/snaskc/{name}"), read(&root().join(name))?));
    }
    let executable = Member { path: "bin/snaskc".into(), bytes: read(snaskc)?, mode: 0o755 };
    Ok(Installation { executable, shared })
}

fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed: {}", output.status);
    Ok(output.stdout)
}
