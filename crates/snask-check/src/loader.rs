//! What the checker needs from the world outside.

use std::path::{Path, PathBuf};

use snask_source::Diagnostic;

/// Finds libraries. The name of a file in the source map is taken as its path, and a relative
/// path starts at the compiler's working directory.
pub trait Loader {
    /// The one name that all paths to this file or folder share, or `None` if nothing is there.
    fn canonical(&mut self, path: &Path) -> Option<PathBuf>;

    /// The decoded source in a file, or `None` if the path is not a file.
    /// An error with no span is reported at the `to use` that asked.
    fn read(&mut self, path: &Path) -> Option<Result<String, Box<Diagnostic>>>;

    /// What is directly in the folder, if that can be known.
    fn list(&mut self, _folder: &Path) -> Vec<PathBuf> {
        Vec::new()
    }

    /// Whether Python can import this module, looking in `folder` too.
    fn python_has(&mut self, module: &str, folder: &Path) -> PythonAnswer;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PythonAnswer {
    Found,
    NotFound,
    /// Python itself could not be started.
    NoPython,
}
