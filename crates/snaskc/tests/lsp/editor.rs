//! A small editor, which frames its own messages so as to share no code with the server.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{ChildStdout, Command, Stdio};

use serde_json::{Value, json};
use snask_testing::{Launch, Running};
use tempfile::TempDir;

pub struct Editor {
    server: Running,
    replies: BufReader<ChildStdout>,
    folder: TempDir,
    last_id: u32,
    /// The latest diagnostics of each URI.
    published: HashMap<String, Value>,
}

/// A range within one line.
pub fn range(line: u32, start: u32, end: u32) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": line, "character": end}})
}

impl Editor {
    pub fn new() -> Editor {
        let mut editor = Editor::unintroduced();
        editor.request("initialize", json!({"capabilities": {}}));
        editor.notify("initialized", json!({}));
        editor
    }

    /// Has started the server, and said nothing to it yet.
    pub fn unintroduced() -> Editor {
        let folder = tempfile::Builder::new().prefix("lição 1").tempdir().unwrap();
        let mut command = Command::new(snask_testing::snaskc!());
        command
            .args(["lsp", "--stdio", "--clientProcessId=1234"])
            .env_remove("SNASK_LANG")
            .env("LC_ALL", "C");
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).launch().unwrap();
        let replies = BufReader::new(server.stdout.take().unwrap());
        Editor { server, replies, folder, last_id: 0, published: HashMap::new() }
    }

    pub fn uri(&self, name: &str) -> String {
        let path = self.folder.path().canonicalize().unwrap().join(name);
        format!("file://{}", path.display()).replace("lição 1", "li%C3%A7%C3%A3o%201")
    }

    pub fn save(&self, name: &str, text: &str) {
        std::fs::write(self.folder.path().join(name), text).unwrap();
    }

    pub fn send(&mut self, body: &str) {
        let input = self.server.stdin.as_mut().unwrap();
        write!(input, "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert_ne!(self.replies.read_line(&mut header).unwrap(), 0, "the server is gone");
        }
        let mut body = vec![0; header["Content-Length:".len()..].trim().parse().unwrap()];
        self.replies.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string());
    }

    /// The whole response, with its `result` or its `error`.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let id = self.last_id;
        self.send(
            &json!({"jsonrpc": "2.0", "id": id, "method": method, "params": params}).to_string(),
        );
        loop {
            let mut message = self.receive();
            if message["id"] == id {
                return message;
            } else if let Some(uri) = message["params"]["uri"].as_str() {
                self.published.insert(uri.into(), message["params"]["diagnostics"].take());
            }
        }
    }

    pub fn open(&mut self, name: &str, text: &str) {
        let document = json!({"uri": self.uri(name), "languageId": "", "version": 1, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
    }

    pub fn change(&mut self, name: &str, change: Value) {
        let document = json!({"uri": self.uri(name), "version": 2});
        let params = json!({"textDocument": document, "contentChanges": [change]});
        self.notify("textDocument/didChange", params);
    }

    /// A request about a place in a document, with any other parameters that it needs.
    pub fn ask_with(&mut self, method: &str, name: &str, at: (u32, u32), mut more: Value) -> Value {
        more["textDocument"] = json!({"uri": self.uri(name)});
        more["position"] = json!({"line": at.0, "character": at.1});
        self.request(&format!("textDocument/{method}"), more)
    }

    pub fn ask(&mut self, method: &str, name: &str, at: (u32, u32)) -> Value {
        let mut response = self.ask_with(method, name, at, json!({}));
        assert_eq!(response.get("error"), None);
        response["result"].take()
    }

    /// The server publishes what is due before it answers a request.
    pub fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        self.ask("hover", name, (0, 0));
        self.published[&self.uri(name)].as_array().unwrap().clone()
    }

    /// Closes the server's input, and gives its exit status.
    pub fn leave(&mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        self.leave();
    }
}
