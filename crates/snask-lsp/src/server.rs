//! The conversation with the editor: its life cycle, and which feature answers which method.

use std::io::{self, BufReader, ErrorKind, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Receiver};

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};
use snask_source::Lang;
use snask_source::catalog::editing;

use crate::features::{self, Query};
use crate::protocol::Params;
use crate::workspace::Workspace;
use crate::{Host, frames};

const PUBLISH: &str = "textDocument/publishDiagnostics";

/// How a conversation ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    AfterShutdown,
    Abrupt,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

type Refusal = (ErrorCode, snask_source::Message);

struct Server<'h, W> {
    output: W,
    workspace: Workspace<'h>,
    lang: Lang,
    phase: Phase,
}

/// Serves one editor until it says `exit` or goes away.
pub fn serve(input: impl Read + Send + 'static, output: impl Write, host: &mut dyn Host) -> Ending {
    let workspace = Workspace::new(host);
    let mut server = Server { output, workspace, lang: Lang::from_env(), phase: Phase::Starting };
    let ended = server.converse(&read_ahead(input));
    if ended.is_ok() && server.phase == Phase::ShutDown {
        Ending::AfterShutdown
    } else {
        Ending::Abrupt
    }
}

/// Reads on a thread of its own, so that the server can tell whether more has already come.
fn read_ahead(input: impl Read + Send + 'static) -> Receiver<io::Result<Message>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut input = BufReader::new(input);
        while let Some(message) = frames::read(&mut input).transpose() {
            let is_cut = message.as_ref().is_err_and(|it| it.kind() != ErrorKind::InvalidData);
            if is_cut || sender.send(message).is_err() {
                break;
            }
        }
    });
    receiver
}

impl<W: Write> Server<'_, W> {
    fn converse(&mut self, inbox: &Receiver<io::Result<Message>>) -> io::Result<()> {
        loop {
            // A burst of keystrokes is checked once, after its last.
            let waiting = inbox.try_recv().ok();
            if waiting.is_none() {
                self.publish()?;
            }
            match waiting.or_else(|| inbox.recv().ok()) {
                None => return Ok(()),
                Some(Ok(Message::Notification(it))) if it.method == "exit" => return Ok(()),
                Some(Ok(Message::Notification(notification))) => self.notice(notification)?,
                Some(Ok(Message::Request(request))) => self.respond(request)?,
                Some(Ok(Message::Response(_))) => {}
                Some(Err(error)) => self.complain(error)?,
            }
        }
    }

    fn respond(&mut self, Request { id, method, params }: Request) -> io::Result<()> {
        if features::reaches_other_files(&method) {
            // Not every editor tells of changes on disk, and none watches beyond its own folders.
            self.workspace.forget_files();
        }
        self.publish()?;
        let answer = catch_unwind(AssertUnwindSafe(|| self.answer(&method, params)));
        let response = match answer
            .unwrap_or_else(|_| Err((ErrorCode::InternalError, editing::server_bug())))
        {
            Ok(result) => Response::new_ok(id, result),
            Err((code, reason)) => {
                Response::new_err(id, code as i32, reason.text(self.lang).into())
            }
        };
        Message::from(response).write(&mut self.output)
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Refusal> {
        match (self.phase, method) {
            (Phase::Starting, "initialize") => Ok(self.initialize(&params)),
            (Phase::Starting, _) => Err((ErrorCode::ServerNotInitialized, editing::not_running())),
            (Phase::ShutDown, _) => Err((ErrorCode::InvalidRequest, editing::not_running())),
            (Phase::Running, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running, _) => {
                let feature = features::named(method)
                    .ok_or_else(|| (ErrorCode::MethodNotFound, editing::unknown_method(method)))?;
                let params: Params = serde_json::from_value(params)
                    .map_err(|error| (ErrorCode::InvalidParams, editing::bad_request(error)))?;
                feature(Query { workspace: &mut self.workspace, params, lang: self.lang })
                    .map_err(|reason| (ErrorCode::RequestFailed, reason))
            }
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        self.phase = Phase::Running;
        let is_chosen = std::env::var_os("SNASK_LANG").is_some_and(|name| !name.is_empty());
        if !is_chosen && params["locale"].as_str().is_some_and(|locale| locale.starts_with("pt")) {
            self.lang = Lang::Portuguese;
        }
        json!({
            "capabilities": features::capabilities(),
            "serverInfo": {"name": "snaskc", "version": env!("CARGO_PKG_VERSION")},
        })
    }

    fn notice(&mut self, Notification { method, params }: Notification) -> io::Result<()> {
        let params = serde_json::from_value::<Params>(params);
        match (method.as_str(), params) {
            _ if self.phase != Phase::Running => {}
            ("textDocument/didSave" | "workspace/didChangeWatchedFiles", _) => {
                self.workspace.forget_disk();
            }
            ("textDocument/didOpen", Ok(params)) => self.workspace.open(params.text_document),
            ("textDocument/didChange", Ok(params)) => {
                self.workspace.change(&params.text_document, &params.content_changes);
            }
            ("textDocument/didClose", Ok(params)) => {
                let uri = params.text_document.uri;
                self.workspace.close(&uri);
                self.notify(PUBLISH, json!({"uri": uri, "diagnostics": []}))?;
            }
            (method, Err(error)) if method.starts_with("textDocument/") => self.complain(error)?,
            _ => {}
        }
        Ok(())
    }

    fn publish(&mut self) -> io::Result<()> {
        // After a bug in a front end the server goes on, and tries again at the next message.
        let refreshed = catch_unwind(AssertUnwindSafe(|| self.workspace.refresh()));
        for uri in refreshed.unwrap_or_default() {
            let document = &self.workspace.documents[&uri];
            let found = document.analysis.as_ref().map(|it| features::diagnostics(it, self.lang));
            self.notify(
                PUBLISH,
                json!({"uri": uri, "version": document.version, "diagnostics": found}),
            )?;
        }
        Ok(())
    }

    fn complain(&mut self, error: impl std::fmt::Display) -> io::Result<()> {
        const ERROR: u8 = 1;
        let message = editing::bad_request(error);
        self.notify("window/logMessage", json!({"type": ERROR, "message": message.text(self.lang)}))
    }

    fn notify(&mut self, method: &str, params: Value) -> io::Result<()> {
        Message::from(Notification::new(method.into(), params)).write(&mut self.output)
    }
}
