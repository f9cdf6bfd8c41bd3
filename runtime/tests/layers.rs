//! The runtime's top-level modules form layers: each may name only those that come before it.

use std::fs;
use std::path::{Path, PathBuf};

/// From the lowest to the highest. `docs/architecture.md` says what each is for.
const LAYERS: &[&[&str]] = &[
    &["error", "platform"],
    &["value"],
    &["number", "compare", "text", "random", "json", "csv", "catching"],
    &["console", "files", "run", "memory", "http", "python"],
    &["builtins"],
    &["native"],
];

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| rust_files(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|it| it == "rs") => vec![path.to_owned()],
        Err(_) => Vec::new(),
    }
}

/// The file without its comments, whose links may point anywhere.
fn code_of(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    text.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// The names that follow a prefix such as `crate::`: the one name, or each one in the braces.
fn names_after<'a>(prefix: &str, code: &'a str) -> Vec<&'a str> {
    let first_word = |text: &'a str| {
        text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
    };
    let mut names = Vec::new();
    for rest in code.split(prefix).skip(1) {
        names.push(first_word(rest));
        let mut depth = 0;
        for (at, character) in rest.char_indices() {
            depth += i32::from(character == '{') - i32::from(character == '}');
            match character {
                _ if depth <= 0 => break,
                '{' | ',' if depth == 1 => names.push(first_word(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

#[test]
fn no_module_names_one_above_it() {
    let order = LAYERS.concat();
    let root = code_of(&source_folder().join("lib.rs"));
    // A name such as `Value` stands for the module that `lib.rs` takes it from.
    let rank = |name: &str| {
        let exports = |module: &str| names_after(&format!("use {module}::"), &root).contains(&name);
        let found = order.iter().position(|&module| module == name || exports(module));
        found.unwrap_or_else(|| panic!("give `{name}` a place in `LAYERS`"))
    };
    let mut faults = Vec::new();
    for file in rust_files(&source_folder()) {
        let path = file.strip_prefix(source_folder()).unwrap();
        let module = Path::new(path.iter().next().unwrap()).file_stem().unwrap().to_str().unwrap();
        if module == "lib" {
            continue;
        }
        let (code, own_rank) = (code_of(&file), rank(module));
        let depth = path.iter().count() - usize::from(path.ends_with("mod.rs"));
        // A path may also climb to the root. From a nested module, the same path stays inside.
        let climbed = names_after(&"super::".repeat(depth), &code);
        let climbed = climbed.into_iter().filter(|name| order.contains(name));
        for name in names_after("crate::", &code).into_iter().chain(climbed) {
            if rank(name) > own_rank {
                faults.push(format!("{} names `{name}`, which is above it", path.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_name_of_an_import_is_seen() {
    let code = "use crate::{\n a::{b, c}, D,\n};\nlet x = crate::e::f({ g, h });";
    assert_eq!(names_after("crate::", code), ["a", "D", "e"]);
}
