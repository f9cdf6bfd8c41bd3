//! The source languages, and the front end of each.

use std::path::Path;

use clap::ValueEnum;
use snask_check::Loader;
use snask_hir::Checked;
use snask_source::{ErrorStyle, FileId, SourceMap};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Language {
    Snask,
    Snippy,
    Hak,
    Command,
}

impl Language {
    pub fn extension(self) -> &'static str {
        match self {
            Language::Snask => "snask",
            Language::Snippy => "spy",
            Language::Hak => "hak",
            Language::Command => "command",
        }
    }

    /// How errors found before the run are laid out.
    pub fn error_style(self) -> ErrorStyle {
        match self {
            Language::Snask | Language::Snippy | Language::Hak => ErrorStyle::Annotated,
            Language::Command => ErrorStyle::OneLine,
        }
    }

    pub fn check(self, sources: &mut SourceMap, main: FileId, loader: &mut dyn Loader) -> Checked {
        match self {
            Language::Snask => snask_check::check(sources, main, loader),
            Language::Snippy => snask_snippy::check(sources, main),
            Language::Hak => snask_hak::check(sources, main),
            Language::Command => snask_command::check(sources, main),
        }
    }

    pub fn of_path(path: &Path) -> Option<Language> {
        let extension = path.extension()?;
        Language::all().find(|language| extension.eq_ignore_ascii_case(language.extension()))
    }

    pub fn all() -> impl Iterator<Item = Language> {
        Language::value_variants().iter().copied()
    }

    /// Each language's name for `--lang`, with its extension.
    pub fn list() -> String {
        let entry = |language: Language| {
            let name = language.to_possible_value()?;
            Some(format!("{} (.{})", name.get_name(), language.extension()))
        };
        Language::all().filter_map(entry).collect::<Vec<_>>().join(", ")
    }
}
