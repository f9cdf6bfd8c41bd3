//! The open documents, which stand in for their files on disk.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use snask_check::{Loader, PythonAnswer};
use snask_source::{Diagnostic, SourceMap};

use crate::analysis::{Analysis, Origin};
use crate::protocol::{Change, TextDocument};
use crate::{FrontEnd, Host, position, uri};

const MARK: char = '\u{FEFF}';

pub(crate) struct Document {
    pub version: Option<i64>,
    path: PathBuf,
    canonical: PathBuf,
    /// As the editor has it, but with every line end as LF, which moves no position.
    text: String,
    front_end: Option<FrontEnd>,
    /// `None` from a change until the next [`Workspace::refresh`].
    pub analysis: Option<Analysis>,
}

pub(crate) struct Workspace<'h> {
    host: &'h mut dyn Host,
    /// By URI.
    pub documents: BTreeMap<String, Document>,
    /// Starting Python is too slow to do at each keystroke.
    python_answers: HashMap<(String, PathBuf), PythonAnswer>,
}

/// Texts by canonical path, read in place of those files and documents.
pub(crate) type Drafts = HashMap<PathBuf, String>;

impl<'h> Workspace<'h> {
    pub fn new(host: &'h mut dyn Host) -> Self {
        Workspace { host, documents: BTreeMap::new(), python_answers: HashMap::new() }
    }

    pub fn open(&mut self, TextDocument { uri, version, language_id, text }: TextDocument) {
        let path = uri::to_path(&uri);
        let document = Document {
            version,
            canonical: self.host.canonical(&path).unwrap_or_else(|| path.clone()),
            text: with_lf(&text),
            front_end: self.host.other_front_end(&path, &language_id),
            analysis: None,
            path,
        };
        self.forget_users_of(&document.canonical);
        self.documents.insert(uri, document);
    }

    pub fn change(&mut self, changed: &TextDocument, changes: &[Change]) {
        let Some(document) = self.documents.get_mut(&changed.uri) else { return };
        for Change { range, text } in changes {
            let replaced = match range {
                Some(range) => position::replaced(&mut document.text, *range),
                None => 0..document.text.len(),
            };
            document.text.replace_range(replaced, &with_lf(text));
        }
        document.version = changed.version;
        let path = document.canonical.clone();
        self.forget_users_of(&path);
    }

    pub fn close(&mut self, uri: &str) {
        if let Some(closed) = self.documents.remove(uri) {
            self.forget_users_of(&closed.canonical);
        }
    }

    /// Something on disk has changed, which any program may depend on.
    pub fn forget_disk(&mut self) {
        self.python_answers.clear();
        self.forget_files();
    }

    pub fn forget_files(&mut self) {
        self.documents.values_mut().for_each(|document| document.analysis = None);
    }

    fn forget_users_of(&mut self, path: &PathBuf) {
        for document in self.documents.values_mut() {
            document.analysis.take_if(|analysis| analysis.file_at(path).is_some());
        }
    }

    /// Analyses the documents that need it, and gives their URIs.
    pub fn refresh(&mut self) -> Vec<String> {
        let stale = self.documents.iter().filter(|(_, document)| document.analysis.is_none());
        let stale: Vec<_> = stale.map(|(uri, _)| uri.clone()).collect();
        for uri in &stale {
            let analysis = self.analyse(uri, &Drafts::new());
            self.documents.entry(uri.clone()).and_modify(|open| open.analysis = Some(analysis));
        }
        stale
    }

    pub fn analyses(&self) -> impl Iterator<Item = (&String, &Analysis)> {
        self.documents.iter().filter_map(|(uri, open)| Some((uri, open.analysis.as_ref()?)))
    }

    pub fn analyse(&mut self, uri: &str, drafts: &Drafts) -> Analysis {
        let document = &self.documents[uri];
        let mut text =
            drafts.get(&document.canonical).map_or(document.source(), String::as_str).to_owned();
        let (name, front_end) = (document.path.display().to_string(), document.front_end);
        let mut origins = vec![document.origin(uri)];
        if front_end.is_some() && text.starts_with("#!") {
            text.replace_range(..text.find('\n').unwrap_or(text.len()), "");
        }
        let mut sources = SourceMap::default();
        let main = sources.add(name, text);
        let (checked, index) = match front_end {
            Some(check) => (check(&sources, main), None),
            None => {
                let files = &mut Files { workspace: self, drafts };
                let (checked, index) = snask_check::analyse(&mut sources, main, files);
                (checked, Some(index))
            }
        };
        origins.extend(sources.files()[1..].iter().map(|file| self.origin(file.name.as_ref())));
        Analysis { sources, origins, diagnostics: checked.diagnostics, index }
    }

    fn origin(&mut self, path: &Path) -> Origin {
        let path = self.host.canonical(path).unwrap_or_else(|| path.to_owned());
        match self.documents.iter().find(|(_, open)| open.canonical == path) {
            Some((uri, open)) => open.origin(uri),
            None => Origin { uri: uri::from_path(&path), path, has_mark: false },
        }
    }
}

impl Document {
    /// What the compiler would read, which is not a byte order mark.
    fn source(&self) -> &str {
        self.text.strip_prefix(MARK).unwrap_or(&self.text)
    }

    fn origin(&self, uri: &str) -> Origin {
        Origin {
            path: self.canonical.clone(),
            uri: uri.into(),
            has_mark: self.text.starts_with(MARK),
        }
    }
}

fn with_lf(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// The files as the user sees them: drafts first, then open documents, then the disk.
struct Files<'a, 'h> {
    workspace: &'a mut Workspace<'h>,
    drafts: &'a Drafts,
}

impl Loader for Files<'_, '_> {
    fn canonical(&mut self, path: &Path) -> Option<PathBuf> {
        let Workspace { host, documents, .. } = &mut self.workspace;
        let unsaved = || documents.values().find(|open| open.path == path);
        host.canonical(path).or_else(|| Some(unsaved()?.canonical.clone()))
    }

    fn read(&mut self, path: &Path) -> Option<Result<String, Box<Diagnostic>>> {
        let canonical = self.canonical(path)?;
        let open = self.workspace.documents.values().find(|open| open.canonical == canonical);
        match self.drafts.get(&canonical).map(String::as_str).or(open.map(Document::source)) {
            Some(text) => Some(Ok(text.into())),
            None => self.workspace.host.read(path),
        }
    }

    fn list(&mut self, folder: &Path) -> Vec<PathBuf> {
        self.workspace.host.list(folder)
    }

    fn python_has(&mut self, module: &str, folder: &Path) -> PythonAnswer {
        let Workspace { host, python_answers, .. } = &mut self.workspace;
        let question = (module.to_owned(), folder.to_owned());
        *python_answers.entry(question).or_insert_with(|| host.python_has(module, folder))
    }
}
