//! Tells a library from a program, by the files around it.

use std::path::Path;

use snask_source::FileId;
use snask_syntax::ast::StmtKind;

use crate::Loader;
use crate::project::Target;
use crate::search::binding;

/// More would find a library's user in a more crowded folder, and slow each check there.
const MAX_FILES_READ: usize = 200;

/// Whether the file is in `libs`, or a file of its folder or of the one above has a `to use` of it.
pub fn is_library(path: &Path, loader: &mut dyn Loader) -> bool {
    let Some(path) = loader.canonical(path) else { return false };
    let Some((folder, name)) = path.parent().zip(path.file_stem().and_then(|it| it.to_str()))
    else {
        return false;
    };
    if folder.ends_with("libs") {
        return true;
    }
    let mut files: Vec<_> = folder.ancestors().take(2).flat_map(|it| loader.list(it)).collect();
    files.retain(|file| *file != path && file.extension().is_some_and(|it| it == "snask"));
    let mut texts = files.iter().take(MAX_FILES_READ).filter_map(|file| loader.read(file)?.ok());
    texts.any(|text| uses(&text, name))
}

fn uses(source: &str, library: &str) -> bool {
    let file = FileId(0);
    let mut lines = source.lines().filter(|line| line.contains("use") && line.contains(library));
    lines.any(|line| {
        snask_syntax::parse(file, line).file.statements.iter().any(|stmt| {
            matches!(&stmt.kind, StmtKind::Use(name)
                if binding(&name.text, &Target::Library(file)) == library)
        })
    })
}
