//! What differs between the four languages, apart from their rules.

use std::sync::LazyLock;

use crate::grammar::{Grammar, Kind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Language {
    Snask,
    Snippy,
    Hak,
    Command,
}

macro_rules! grammar {
    ($($topic:literal),+) => {{
        static GRAMMAR: LazyLock<Grammar> = LazyLock::new(|| {
            Grammar::read(&[$(($topic, include_str!(concat!("../rules/", $topic, ".rules")))),+])
        });
        &GRAMMAR
    }};
}

impl Language {
    pub fn grammar(self) -> &'static Grammar {
        match self {
            Language::Snask => {
                grammar!(
                    "numbers",
                    "snask/values",
                    "snask/statements",
                    "snask/loops",
                    "snask/library",
                    "snask/aliases",
                    "snask/constants",
                    "snask/variables",
                    "snask/costs",
                    "snask/speculation",
                    "snask/settling",
                    "snask/layouts",
                    "snask/ranges",
                    "snask/products",
                    "snask/catching",
                    "snask/python"
                )
            }
            Language::Snippy => grammar!("numbers", "snippy"),
            Language::Hak => grammar!("numbers", "hak"),
            Language::Command => grammar!("numbers", "command"),
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Language::Snask => "snask",
            Language::Snippy => "spy",
            Language::Hak => "hak",
            Language::Command => "command",
        }
    }

    /// The start of every file.
    pub fn prelude(self) -> &'static str {
        match self {
            Language::Snask => "to use math\nto use os\nto use random\nrandom.seed(1)\n",
            Language::Snippy | Language::Hak | Language::Command => "",
        }
    }

    /// Reads an int into a new variable.
    pub fn read(self, name: &str) -> String {
        match self {
            Language::Snask => format!("grabnum {name}: int"),
            Language::Snippy => format!("int {name};\nread({name});"),
            Language::Hak => format!("scan {name};"),
            Language::Command => format!("set {name} 0\nget {name}"),
        }
    }

    pub fn show(self, name: &str) -> String {
        match self {
            Language::Snask => format!("shoo({name})"),
            Language::Snippy => format!("print({name});"),
            Language::Hak => format!("println {name};"),
            Language::Command => format!("show {name}"),
        }
    }

    /// The pattern that makes a variable of this kind.
    pub fn declaration(self, kind: Kind) -> String {
        match self {
            Language::Snask => "make ?item = $item".into(),
            Language::Snippy => format!(
                "{} ?item;\n?item = $item;",
                self.grammar().annotation(kind).unwrap_or(kind)
            ),
            Language::Hak => "?item = $item;".into(),
            Language::Command => "set ?item $item".into(),
        }
    }

    /// A name of letters, digits and `_`, as this language needs it.
    pub fn spell(self, name: String) -> String {
        let letter =
            |next: char| next.to_digit(10).map_or(next, |digit| char::from(b'A' + digit as u8));
        match self {
            Language::Snask | Language::Snippy => name,
            Language::Hak => format!("${name}"),
            Language::Command => name.replace('_', "x").chars().map(letter).collect(),
        }
    }

    /// Rules have braces in every language, and Command keeps only the indentation that they give.
    pub fn lay_out(self, source: String) -> String {
        if self != Language::Command {
            return source;
        }
        let lines = source.lines().filter(|line| line.trim() != "}");
        lines.map(|line| line.replace("} ", "").replace(" {", "") + "\n").collect()
    }
}
