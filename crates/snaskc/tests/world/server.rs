//! A web server on loopback that answers with whatever bytes a test gives it.

use std::io::{self, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;

use rustls::{ServerConfig, ServerConnection, StreamOwned};

/// Prints the body at the URL that it is given.
pub const FETCH: &str = "to use sys\nshoo httpget(sys.argv[1])\n";

pub trait Stream: Read + Write {}
impl<T: Read + Write> Stream for T {}

/// A request's line and headers, and its body.
pub struct Request(pub String, pub String);

impl Request {
    pub fn target(&self) -> &str {
        self.0.split(' ').nth(1).unwrap()
    }

    /// Empty if there is none.
    pub fn header(&self, name: &str) -> &str {
        let mut headers = self.0.lines().filter_map(|line| line.split_once(": "));
        headers.find(|(key, _)| key.eq_ignore_ascii_case(name)).map_or("", |(_, value)| value)
    }

    /// The body of a request for `/unread` is left in the stream.
    pub fn read(stream: &mut dyn Stream) -> io::Result<Request> {
        let mut head = Vec::new();
        while !head.ends_with(b"\r\n\r\n") {
            let mut byte = [0];
            stream.read_exact(&mut byte)?;
            head.extend(byte);
        }
        let mut request = Request(String::from_utf8(head).unwrap(), String::new());
        let length = request.header("content-length").parse().unwrap_or(0);
        if request.target() != "/unread" {
            stream.take(length).read_to_string(&mut request.1)?;
        }
        Ok(request)
    }
}

pub type Handler = fn(&Request, &mut dyn Stream) -> io::Result<()>;

/// Gives the address. A client that hangs up is no fault of the server's.
pub fn listen(accept: impl Fn(TcpStream) -> io::Result<()> + Clone + Send + 'static) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    thread::spawn(move || {
        for stream in listener.incoming() {
            let accept = accept.clone();
            thread::spawn(move || accept(stream?));
        }
    });
    address
}

/// Gives the URL of its root, less the slash.
pub fn serve(handler: Handler) -> String {
    let address = listen(move |mut stream| handler(&Request::read(&mut stream)?, &mut stream));
    format!("http://{address}")
}

pub fn serve_securely(config: Arc<ServerConfig>, handler: Handler) -> String {
    let address = listen(move |stream| {
        let mut stream = StreamOwned::new(ServerConnection::new(config.clone()).unwrap(), stream);
        handler(&Request::read(&mut stream)?, &mut stream)?;
        stream.flush()
    });
    format!("https://{address}")
}

/// `head` is the status, and perhaps headers after it.
pub fn answer(stream: &mut dyn Stream, head: &str, body: impl AsRef<[u8]>) -> io::Result<()> {
    let body = body.as_ref();
    let head = format!("HTTP/1.1 {head}\r\nContent-Length: {}\r\n\r\n", body.len());
    // In one write: hanging up on an unread request drops whatever has not been sent yet.
    stream.write_all(&[head.as_bytes(), body].concat())
}

pub fn redirect(stream: &mut dyn Stream, status: u16, to: &str) -> io::Result<()> {
    answer(stream, &format!("{status} Moved\r\nLocation: {to}"), "not this body")
}
