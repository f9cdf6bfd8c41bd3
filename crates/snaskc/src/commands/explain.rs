//! `snaskc explain`: one section of the docs' page of errors, or the list of them all.

use snask_source::catalog::{explain, usage};
use snask_source::{Code, Lang};

use crate::report::{self, Outcome, Stop, say};

const ENGLISH: &str = include_str!("../../../../docs/errors.md");
const PORTUGUESE: &str = include_str!("../../../../docs/errors.pt-BR.md");

pub fn explain(typed: Option<&str>) -> Outcome {
    report::to_stdout(match typed {
        Some(typed) => explanation(code(typed)?),
        None => list(),
    })
}

/// Takes a code as it may be pasted, too: `error[Unknown_Name]:`.
fn code(typed: &str) -> Outcome<Code> {
    let inside = typed.split(['[', ']']).nth(1).unwrap_or(typed);
    let name = inside.trim().to_lowercase().replace(['_', ' '], "-");
    let codes = || Code::ALL.iter().copied();
    codes().find(|code| code.name() == name).ok_or_else(|| {
        let is_near = |code: &Code| {
            code.name().split('-').any(|word| word == name)
                || strsim::damerau_levenshtein(code.name(), &name) <= code.name().len() / 4
        };
        let near = codes().find(is_near).map(|code| usage::did_you_mean(code.name()));
        Stop::usage(explain::unknown_code(typed), near.unwrap_or_else(explain::list_them))
    })
}

fn explanation(code: Code) -> String {
    let mut text = format!("{}\n\n", code.name());
    for (index, part) in section(code).split("```").enumerate() {
        match index % 2 {
            0 => text += part.strip_prefix('\n').unwrap_or(part),
            _ => text.extend(part.lines().skip(1).map(|line| format!("    {line}\n"))),
        }
    }
    if code.is_warning() {
        text += &format!("\n{}\n", say(explain::how_to_silence(code.name())));
    }
    text
}

fn list() -> String {
    let width = Code::ALL.iter().map(|code| code.name().len()).max().unwrap_or_default();
    let row = |&code: &Code| {
        format!("{:width$}  {}\n", code.name(), section(code).lines().next().unwrap_or_default())
    };
    format!("{}\n{}\n", Code::ALL.iter().map(row).collect::<String>(), say(explain::pick_one()))
}

/// The Markdown under a code's heading. Its first line sums it up.
fn section(code: Code) -> &'static str {
    let page = match Lang::from_env() {
        Lang::English => ENGLISH,
        Lang::Portuguese => PORTUGUESE,
    };
    let body = |section: &'static str| section.strip_prefix(code.name())?.strip_prefix("\n\n");
    page.split("\n## ").find_map(body).expect("every code has a section")
}
