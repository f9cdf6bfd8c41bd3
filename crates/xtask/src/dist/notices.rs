//! The licence notices of all that is inside `snaskc`, and inside the programs that it makes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::build::{cargo, rust_folder};
use super::{Member, Target, output_of, read};
use crate::root;

const OF_SNASKC: &str = "snaskc holds the code of these Rust crates, whose licences follow. It also \
    holds all that NOTICES-programs.txt lists.";
const OF_PROGRAMS: &str = "An executable that snaskc makes holds its runtime, and with it code from \
    some or all of these works. Whoever hands out such an executable should hand out this file with \
    it. The program itself is its author's, under any terms.";

/// What the names of files with licence terms start with, in lower case.
const LICENCE_FILES: [&str; 6] =
    ["licen", "unlicense", "copying", "copyright", "notice", "authors"];

/// Where Debian keeps the terms of the start-up code and C library in a Windows executable.
const MINGW_TERMS: &str = "/usr/share/doc/mingw-w64-common/copyright";

/// Something with a licence.
struct Work {
    name: String,
    /// The name of the licence, and who holds the rights where no text says so.
    summary: String,
    texts: Vec<String>,
}

/// For a `snaskc` that runs on `target` and holds these runtimes.
pub fn all(target: Target, runtimes: &[Target]) -> Result<[Member; 3]> {
    let metadata = output_of(cargo().args(["metadata", "--locked", "--format-version=1"]))?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let packages = metadata["packages"].as_array().context("cargo lists no packages")?;

    let mut in_programs = vec![Work {
        name: "the runtime of snaskc".into(),
        summary: env!("CARGO_PKG_LICENSE").into(),
        texts: vec![text_of(&root().join("LICENSE"))?],
    }];
    let rust = rust_folder()?.join("share/doc/rust");
    in_programs.push(Work {
        name: "the Rust standard library".into(),
        summary: "MIT OR Apache-2.0, copyright the Rust Project Developers; \
            NOTICES-rust.html lists its parts"
            .into(),
        texts: vec![text_of(&rust.join("licenses/MIT.txt"))?],
    });
    if runtimes.iter().any(|it| it.is_windows()) {
        in_programs.push(Work {
            name: "MinGW-w64, in programs for Windows".into(),
            summary: "ZPL-2.1 and others".into(),
            texts: vec![text_of(MINGW_TERMS.as_ref())?],
        });
    }
    in_programs.extend(crates_in("snask-runtime", runtimes, packages)?);
    Ok([
        Member::text(
            "NOTICES-snaskc.txt",
            page(OF_SNASKC, &crates_in("snaskc", &[target], packages)?),
        ),
        Member::text("NOTICES-programs.txt", page(OF_PROGRAMS, &in_programs)),
        Member::text("NOTICES-rust.html", read(&rust.join("COPYRIGHT-library.html"))?),
    ])
}

/// The crates of other people that end up in this package of ours, on any of the targets.
fn crates_in(package: &str, targets: &[Target], packages: &[Value]) -> Result<Vec<Work>> {
    let mut tree = cargo();
    tree.args(["tree", "--locked", "--edges=normal,no-proc-macro", "--prefix=none", "-p", package]);
    let tree = output_of(tree.args(targets.iter().map(|it| format!("--target={}", it.triple))))?;
    let used = BTreeSet::from_iter(tree.lines().map(|line| line.trim_end_matches(" (*)")));
    let mut works = Vec::new();
    for package in packages {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        // Our own crates are listed with their folders, and so match nothing.
        let name = format!("{} v{}", field("name"), field("version"));
        if !used.contains(name.as_str()) {
            continue;
        }
        let folder =
            Path::new(field("manifest_path")).parent().context("a manifest has a folder")?;
        let texts =
            licence_files(folder).iter().map(|it| text_of(it)).collect::<Result<Vec<_>>>()?;
        let mut summary = field("license").to_owned();
        ensure!(!summary.is_empty() || !texts.is_empty(), "{name} states no licence");
        if texts.is_empty() {
            let authors =
                package["authors"].as_array().into_iter().flatten().flat_map(Value::as_str);
            let holders = Vec::from_iter(authors.chain([field("repository")])).join(", ");
            summary += format!("; it ships no text of its own. {holders}").trim_end();
        }
        works.push(Work { name, summary, texts });
    }
    Ok(works)
}

/// Those in folders too, where a crate keeps the terms of code that it has taken in.
fn licence_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = entry.file_name().to_string_lossy().to_lowercase();
        if entry.path().is_dir() {
            files.extend(licence_files(&entry.path()));
        } else if LICENCE_FILES.iter().any(|start| name.starts_with(start))
            && !name.ends_with(".rs")
        {
            files.push(entry.path());
        }
    }
    files.sort();
    files
}

/// The list of works, then each different text once.
fn page(introduction: &str, works: &[Work]) -> String {
    let mut page = format!("{introduction}\n\n");
    let mut users = BTreeMap::<&str, Vec<&str>>::new();
    for Work { name, summary, texts } in works {
        page += &format!("{name}: {summary}\n");
        texts.iter().for_each(|text| users.entry(text.trim_matches('\n')).or_default().push(name));
    }
    for (text, names) in users {
        page += &format!("\n{}\nFor {}:\n\n{text}\n", "=".repeat(79), names.join(", "));
    }
    page
}

fn text_of(path: &Path) -> Result<String> {
    Ok(String::from_utf8_lossy(&read(path)?).replace("\r\n", "\n"))
}
