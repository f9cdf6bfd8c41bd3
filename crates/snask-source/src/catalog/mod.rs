//! Every sentence that a user reads, in English and Brazilian Portuguese, one module per area.

use std::fmt::Display;

/// A language that messages are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lang {
    English,
    Portuguese,
}

impl Lang {
    /// The language that `SNASK_LANG` names, or else that of the locale, or of the desktop.
    pub fn from_env() -> Lang {
        let setting = ["SNASK_LANG", "LC_ALL", "LC_MESSAGES", "LANG"]
            .into_iter()
            .find_map(|name| std::env::var(name).ok().filter(|value| !value.is_empty()));
        #[cfg(any(windows, target_os = "macos"))]
        let setting = setting.or_else(sys_locale::get_locale);
        match setting {
            Some(name) if name.to_ascii_lowercase().starts_with("pt") => Lang::Portuguese,
            _ => Lang::English,
        }
    }
}

/// A text in every language. Only the catalog makes one, so none can lack a translation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    en: String,
    pt: String,
}

impl Message {
    pub fn text(&self, lang: Lang) -> &str {
        match lang {
            Lang::English => &self.en,
            Lang::Portuguese => &self.pt,
        }
    }
}

/// What can fill a blank in a message: anything printable, or another message.
pub trait Blank {
    fn fill(&self, lang: Lang) -> String;
}

impl<T: Display> Blank for T {
    fn fill(&self, _: Lang) -> String {
        self.to_string()
    }
}

impl Blank for Message {
    fn fill(&self, lang: Lang) -> String {
        self.text(lang).to_owned()
    }
}

/// Defines one function per message: `name(blank, …) { en: "… {blank}", pt: "… {blank}" }`.
/// A missing language, or a blank that one language leaves out, does not compile.
macro_rules! messages {
    ($($(#[$doc:meta])* $name:ident($($blank:ident),*) { en: $en:literal, pt: $pt:literal $(,)? })*) => {$(
        $(#[$doc])*
        #[cold]
        pub fn $name($($blank: impl $crate::catalog::Blank),*) -> $crate::Message {
            $crate::Message {
                en: format!($en $(, $blank = $blank.fill($crate::Lang::English))*),
                pt: format!($pt $(, $blank = $blank.fill($crate::Lang::Portuguese))*),
            }
        }
    )*};
}

pub mod arguments;
pub mod catching;
pub mod check;
pub mod command;
pub mod csv;
pub mod driver;
pub mod editing;
pub mod explain;
pub mod fault;
pub mod files;
pub mod habits;
pub mod hak;
pub mod http;
pub mod json;
pub mod libraries;
pub mod mistakes;
pub mod operations;
pub mod python;
pub mod random;
pub mod repl;
pub mod report;
pub mod small_languages;
pub mod snippy;
pub mod sorting;
pub mod spellings;
pub mod syntax;
pub mod targets;
pub mod usage;
pub mod values;
