//! Finds what a `to use` names: a Snask file, a built-in module or a Python module.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use snask_source::catalog::libraries as say;
use snask_source::{Code, Diagnostic, FileId};
use snask_syntax::ast::Name;

use crate::project::Target;
use crate::{Loader, PythonAnswer, builtins, suggest};

const EXTENSION: &str = ".snask";

#[derive(Clone, Default)]
pub struct Search {
    /// The main file's folder, then its target's if it is a symlink.
    main_folders: Vec<PathBuf>,
    /// The files loaded so far, by their canonical paths.
    files: FxHashMap<PathBuf, FileId>,
    /// Asking starts Python, so no module is asked for twice.
    answers: FxHashMap<String, PythonAnswer>,
}

pub enum Found {
    Loaded(FileId),
    File { path: PathBuf, canonical: PathBuf, text: String },
    Python,
}

impl Search {
    pub fn start_at(&mut self, path: &Path, main: FileId, loader: &mut dyn Loader) {
        let folder = folder_of(path).join(".");
        self.main_folders = vec![loader.canonical(&folder).unwrap_or(folder)];
        self.main_folders.extend(folder_of_target(path, loader));
        self.files.extend(loader.canonical(path).map(|path| (path, main)));
    }

    pub fn remember(&mut self, canonical: PathBuf, file: FileId) {
        self.files.insert(canonical, file);
    }

    /// Looks beside each of the two files and what it links to, then in the working directory,
    /// then among modules.
    pub fn find(
        &mut self,
        name: &Name,
        beside: [&Path; 2],
        loader: &mut dyn Loader,
    ) -> Result<Found, Box<Diagnostic>> {
        let folders = beside
            .into_iter()
            .flat_map(|file| [Some(folder_of(file).to_owned()), folder_of_target(file, loader)]);
        let places = places(&name.text, folders.flatten());
        for path in &places {
            let Some(canonical) = loader.canonical(path) else { continue };
            match self.files.get(&canonical).copied() {
                // A program called `random.snask` that says `to use random` means the module.
                Some(file) if file == name.span.file && self.is_module(&name.text, loader) => {}
                Some(file) => return Ok(Found::Loaded(file)),
                None => match loader.read(path) {
                    Some(Ok(text)) => {
                        return Ok(Found::File { path: path.clone(), canonical, text });
                    }
                    Some(Err(mut diagnostic)) => {
                        diagnostic.span.get_or_insert(name.span);
                        return Err(diagnostic);
                    }
                    None => {}
                },
            }
        }
        match self.is_module(&name.text, loader) {
            true => Ok(Found::Python),
            false => Err(self.not_found(name, &places).into()),
        }
    }

    fn is_module(&mut self, name: &str, loader: &mut dyn Loader) -> bool {
        if builtins::modules().any(|module| module == name) {
            return true;
        }
        if name.ends_with(EXTENSION) || name.contains(['/', '\0']) || name.is_empty() {
            return false;
        }
        let folder = self.python_folder(name, loader).unwrap_or_default();
        let answer = self.answers.entry(name.into());
        *answer.or_insert_with(|| loader.python_has(name, &folder)) == PythonAnswer::Found
    }

    /// Where Python is to look for the program's own modules when it imports this one. A built-in
    /// module with no file of its name needs none, so no path goes into the executable.
    pub fn python_folder(&self, name: &str, loader: &mut dyn Loader) -> Option<PathBuf> {
        let is_built_in = builtins::modules().any(|module| module == name);
        let package = name.split('.').next().unwrap_or(name);
        let files = [format!("{package}.py"), format!("{package}/__init__.py")];
        let holds_it = |folder: &&PathBuf| {
            files.iter().any(|file| loader.canonical(&folder.join(file)).is_some())
        };
        let otherwise = self.main_folders.first().filter(|_| !is_built_in);
        self.main_folders.iter().find(holds_it).or(otherwise).cloned()
    }

    fn not_found(&self, name: &Name, places: &[PathBuf]) -> Diagnostic {
        let places: Vec<_> = places.iter().map(|path| format!("`{}`", path.display())).collect();
        let places = places.join(", ");
        let looked = match self.answers.get(&name.text) {
            Some(PythonAnswer::NoPython) => say::looked_without_python(places),
            Some(PythonAnswer::Found | PythonAnswer::NotFound) => say::looked_with_python(places),
            None => say::looked(places),
        };
        let near = suggest::nearest(&name.text, builtins::modules());
        let help = match name.text.strip_suffix(".py").or(near) {
            Some(meant) => say::perhaps_module(meant, looked),
            None => looked,
        };
        Diagnostic::error(Code::LibraryNotFound, name.span, say::not_found(&name.text))
            .with_help(help)
    }
}

/// The last part of a library's or module's name.
pub fn binding(name: &str, target: &Target) -> String {
    let stem = name.strip_suffix(EXTENSION).unwrap_or(name);
    let last = match target {
        Target::Library(_) => stem.rsplit('/').next(),
        Target::Python(_) => stem.rsplit('.').next(),
        Target::Missing => stem.trim_end_matches(".py").rsplit(['/', '.']).next(),
    };
    last.unwrap_or(stem).into()
}

fn places(name: &str, folders: impl Iterator<Item = PathBuf>) -> Vec<PathBuf> {
    let file = format!("{}{EXTENSION}", name.strip_suffix(EXTENSION).unwrap_or(name));
    let mut places = Vec::new();
    for folder in folders.chain([PathBuf::new()]) {
        for place in [folder.join("libs").join(&file), folder.join(&file)] {
            if !places.contains(&place) {
                places.push(place);
            }
        }
    }
    places
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

/// The folder that the file is really in, if a symlink has put it in another.
fn folder_of_target(file: &Path, loader: &mut dyn Loader) -> Option<PathBuf> {
    let real = folder_of(&loader.canonical(file)?).to_owned();
    (real != loader.canonical(&folder_of(file).join("."))?).then_some(real)
}
