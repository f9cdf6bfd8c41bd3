//! `cargo xtask dist`: packs `snaskc` for people who have no Rust.

mod archive;
mod build;
mod notices;
mod target;
mod wheel;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::root;
use build::Toolchains;
pub use build::release as build_release;
use target::Target;

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(clap::Args)]
pub struct Options {
    /// Make the packages for every target, fetching what that needs (on x86-64 Linux)
    #[arg(long, conflicts_with_all = ["target", "snaskc"])]
    all_targets: bool,
    /// Like --all-targets, but only for this target
    #[arg(long, value_parser = Target::named, conflicts_with = "snaskc")]
    target: Vec<Target>,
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

/// What both of a target's packages install.
struct Installation {
    target: Target,
    executable: Member,
    /// Manual pages and completions, with paths below a prefix such as `/usr/local`.
    shared: Vec<Member>,
    readmes: Vec<Member>,
    licences: Vec<Member>,
}

pub fn run(options: &Options) -> Result<()> {
    let folder = options.out.clone().unwrap_or_else(|| root().join("target/dist"));
    fs::create_dir_all(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
    let targets = if options.all_targets { &Target::RELEASED[..] } else { &options.target };
    if targets.is_empty() {
        let snaskc = options.snaskc.clone().map_or_else(build::for_this_machine, Ok)?;
        let host = Target::host()?;
        return pack(&installation(host, &[host], &snaskc, shared_files(&snaskc)?)?, &folder);
    }
    let toolchains = Toolchains::fetch()?;
    for &target in targets {
        let snaskc = toolchains.build(target)?;
        let shared = match target.is_windows() {
            true => Vec::new(),
            // They are the same for every processor, and only this snaskc can be run here.
            false => shared_files(&toolchains.build(Target::X86_64_LINUX)?)?,
        };
        pack(&installation(target, &target.compiles_for(), &snaskc, shared)?, &folder)?;
    }
    Ok(())
}

fn pack(installation: &Installation, folder: &Path) -> Result<()> {
    for (name, bytes) in [wheel::pack(installation)?, archive::pack(installation)?] {
        let path = folder.join(name);
        fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
        println!("{}", path.display());
    }
    Ok(())
}

fn installation(
    target: Target,
    runtimes: &[Target],
    snaskc: &Path,
    shared: Vec<Member>,
) -> Result<Installation> {
    let own = |name: &str| read(&root().join(name)).map(|bytes| Member::text(name, bytes));
    let mut licences = vec![own("LICENSE")?];
    licences.extend(notices::all(target, runtimes)?);
    Ok(Installation {
        target,
        executable: Member { path: target.executable().into(), bytes: read(snaskc)?, mode: 0o755 },
        shared,
        readmes: vec![own("README.md")?, own("README.pt-BR.md")?],
        licences,
    })
}

fn shared_files(snaskc: &Path) -> Result<Vec<Member>> {
    let printed = |path: &str, lang: &str, arguments: &[&str]| -> Result<Member> {
        let text = output_of(Command::new(snaskc).args(arguments).env("SNASK_LANG", lang))?;
        Ok(Member::text(format!("share/{path}"), text))
    };
    Ok(vec![
        printed("man/man1/snaskc.1", "en", &["man"])?,
        printed("man/pt_BR/man1/snaskc.1", "pt-BR", &["man"])?,
        printed("bash-completion/completions/snaskc", "en", &["completions", "bash"])?,
        printed("zsh/site-functions/_snaskc", "en", &["completions", "zsh"])?,
        printed("fish/vendor_completions.d/snaskc.fish", "en", &["completions", "fish"])?,
    ])
}

fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

fn output_of(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed: {}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}
