//! Editing a line on a terminal, with a history that outlives the session.

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, EventHandler, KeyCode, KeyEvent, Modifiers};
use snask_check::Session;
use snask_format::typing;
use snask_syntax::indentation;

use super::completing::{Backspace, Names, Tab};
use super::entries::Line;
use crate::host;

const REMEMBERED_LINES: usize = 1000;

pub struct Editor {
    editor: rustyline::Editor<Names, FileHistory>,
    history: Option<PathBuf>,
    /// False for the rest of an entry whose lines come with their own indentation, as pasted ones do.
    indents: bool,
}

impl Editor {
    pub fn new(session: Rc<RefCell<Session>>) -> Option<Editor> {
        let config = Config::builder().max_history_size(REMEMBERED_LINES).ok()?;
        let config = config.completion_type(CompletionType::List).build();
        let mut editor = rustyline::Editor::with_config(config).ok()?;
        editor.set_helper(Some(Names(session)));
        let key = |code| KeyEvent(code, Modifiers::NONE);
        editor.bind_sequence(key(KeyCode::Tab), EventHandler::Conditional(Box::new(Tab)));
        editor
            .bind_sequence(key(KeyCode::Backspace), EventHandler::Conditional(Box::new(Backspace)));
        let history = host::state_folder().map(|folder| folder.join("history"));
        if let Some(path) = &history {
            // There is none the first time.
            let _ = editor.load_history(path);
        }
        Some(Editor { editor, history, indents: true })
    }

    /// Reads the line that follows these, which are the entry so far.
    pub fn line(&mut self, so_far: &str) -> Line {
        self.indents |= so_far.is_empty();
        let proposed = if self.indents { typing::proposed(so_far) } else { 0 };
        let prompt = if so_far.is_empty() { ">>> " } else { "... " };
        match self.editor.readline_with_initial(prompt, (&" ".repeat(proposed), "")) {
            Ok(mut line) => {
                let is_first_level =
                    so_far.lines().nth(1).is_none() && line.starts_with(&" ".repeat(proposed));
                if is_first_level && proposed > 0 && indentation(&line) > proposed {
                    self.indents = false;
                    line.drain(..proposed);
                } else if indentation(&line) == proposed
                    && let Some(blanks) = typing::alignment(so_far, &line)
                {
                    line = format!("{blanks}{}", line.trim_start());
                }
                self.remember(&line);
                Line::Text(line)
            }
            Err(ReadlineError::Interrupted) => Line::Cancelled,
            Err(_) => Line::End,
        }
    }

    /// Saves at once, since the line may be the one that ends the session.
    fn remember(&mut self, line: &str) {
        let is_new =
            !line.trim().is_empty() && self.editor.add_history_entry(line).unwrap_or(false);
        if let Some(path) = self.history.as_ref().filter(|_| is_new) {
            // A history that cannot be kept is no reason to stop.
            let _ = self.editor.append_history(path);
        }
    }
}
