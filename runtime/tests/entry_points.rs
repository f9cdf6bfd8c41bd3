//! An entry point with the wrong convention works on Linux, and reads garbage on Windows.

use std::fs;
use std::path::{Path, PathBuf};

fn files_in(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files_in(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn only_the_attribute_exports_functions() {
    for file in files_in(Path::new(env!("CARGO_MANIFEST_DIR")).join("src/native")) {
        let text = fs::read_to_string(&file).unwrap();
        for words in ["extern \"", "no_mangle", "export_name"] {
            assert!(
                !text.contains(words),
                "{}: use `#[entry_point]`, not `{words}`",
                file.display()
            );
        }
    }
}
