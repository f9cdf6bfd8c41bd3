//! Editing a line on a terminal, with a history that outlives the session.

use std::path::PathBuf;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Cmd, Config, KeyCode, KeyEvent, Modifiers};

use super::entries::Line;
use crate::host;

const REMEMBERED_LINES: usize = 1000;

pub struct Editor {
    editor: rustyline::Editor<(), FileHistory>,
    history: Option<PathBuf>,
}

impl Editor {
    pub fn new() -> Option<Editor> {
        let config = Config::builder().max_history_size(REMEMBERED_LINES).ok()?;
        let mut editor = rustyline::Editor::with_config(config.build()).ok()?;
        editor
            .bind_sequence(KeyEvent(KeyCode::Tab, Modifiers::NONE), Cmd::Insert(1, "    ".into()));
        let history = host::state_folder().map(|folder| folder.join("history"));
        if let Some(path) = &history {
            // There is none the first time.
            let _ = editor.load_history(path);
        }
        Some(Editor { editor, history })
    }

    pub fn line(&mut self, is_continuation: bool) -> Line {
        match self.editor.readline(if is_continuation { "... " } else { ">>> " }) {
            Ok(line) => {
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
