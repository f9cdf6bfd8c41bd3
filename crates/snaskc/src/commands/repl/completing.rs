//! What Tab and Backspace do: complete a name, or move by a level of indentation.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustyline::completion::Completer;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{
    Cmd, ConditionalEventHandler, Context, Event, EventContext, Helper, Movement, RepeatCount,
};
use snask_check::Session;
use snask_format::typing::STEP;
use snask_source::Lang;

pub struct Names(pub Rc<RefCell<Session>>);

/// The name, perhaps with a module before it, that the text ends in.
fn last_word(text: &str) -> &str {
    &text[text.trim_end_matches(|it: char| it.is_alphanumeric() || matches!(it, '_' | '.')).len()..]
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        at: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let (typed, session) = (last_word(&line[..at]), self.0.borrow());
        let built_in = snask_reference::entries(Lang::English).iter().map(|entry| entry.name);
        // Until the `.` is typed, a module stands for all its members.
        let built_in = built_in.filter_map(|name| {
            if typed.contains('.') { Some(name) } else { name.split('.').next() }
        });
        let mut names: BTreeSet<&str> = built_in.chain(snask_syntax::reserved_words()).collect();
        names.extend(session.names().iter().map(String::as_str));
        Ok((
            at - typed.len(),
            names.into_iter().filter(|it| it.starts_with(typed)).map(String::from).collect(),
        ))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}
impl Validator for Names {}
impl Helper for Names {}

/// After a name it leaves the key to the completer.
pub struct Tab;

impl ConditionalEventHandler for Tab {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        last_word(&context.line()[..context.pos()])
            .is_empty()
            .then(|| Cmd::Insert(1, " ".repeat(STEP)))
    }
}

pub struct Backspace;

impl ConditionalEventHandler for Backspace {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        let before = &context.line()[..context.pos()];
        let width = (before.len().checked_sub(1)? % STEP + 1).try_into().ok()?;
        before.bytes().all(|byte| byte == b' ').then_some(Cmd::Kill(Movement::BackwardChar(width)))
    }
}
