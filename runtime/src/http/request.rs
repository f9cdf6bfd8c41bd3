//! One request on one connection, straight to the server or through a proxy.

use std::io::{ErrorKind, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use snask_source::catalog::http as say;
use ureq::http::{HeaderName, HeaderValue};
use ureq::{Proxy, ProxyProtocol};

use super::answer::Answer;
use super::fault::Fault;
use super::url::Url;
use super::{connection, proxy};
use crate::value::excerpt;
use crate::{Error, Result};

pub(super) const USER_AGENT: &str = concat!("snask/", env!("CARGO_PKG_VERSION"));

/// These say where the body ends, which only the bytes that are sent can decide.
const FRAMING: [&str; 2] = ["content-length", "transfer-encoding"];

/// A POST if it has a body, and otherwise a GET.
#[derive(Default)]
pub(crate) struct Request {
    pub(super) body: Option<Body>,
    /// The program's own, in its own spelling.
    headers: Vec<(String, String)>,
}

pub(crate) struct Body {
    pub(crate) content_type: &'static str,
    pub(crate) bytes: Vec<u8>,
}

impl Request {
    pub(crate) fn post(body: Body) -> Request {
        Request { body: Some(body), headers: Vec::new() }
    }

    /// It wins over a default and over an earlier one of its name. The value may be a secret, so
    /// no error shows it.
    pub(crate) fn add_header(&mut self, name: String, value: &str) -> Result<()> {
        let shown = || excerpt(&name.as_str().into());
        if HeaderName::try_from(&name).is_err() {
            return Err(
                Error::bad_value(say::bad_header_name(shown())).with_help(say::header_names())
            );
        }
        if HeaderValue::from_bytes(value.as_bytes()).is_err() {
            return Err(Error::bad_value(say::bad_header_value(shown())).with_help(say::snip_it()));
        }
        if !FRAMING.iter().any(|framing| framing.eq_ignore_ascii_case(&name)) {
            self.headers.retain(|(earlier, _)| !earlier.eq_ignore_ascii_case(&name));
            self.headers.push((name, value.trim_ascii().to_owned()));
        }
        Ok(())
    }

    pub(super) fn drop_headers(&mut self) {
        self.headers.clear();
    }

    /// Turns a POST into a GET, less the headers that described its body.
    pub(super) fn drop_body(&mut self) {
        if self.body.take().is_some() {
            self.headers.retain(|(name, _)| !name.to_ascii_lowercase().starts_with("content-"));
        }
    }

    /// Gives any answer that is HTTP, whatever its status.
    pub(super) fn send(&self, url: &Url) -> Result<Answer, Fault> {
        let Some((variable, proxy)) = proxy::choose(url)? else { return self.send_by(None, url) };
        self.send_by(Some(proxy), url)
            .map_err(|fault| fault.reworded(|reason| say::through_proxy(reason, variable)))
    }

    fn send_by(&self, proxy: Option<Proxy>, url: &Url) -> Result<Answer, Fault> {
        // Most HTTP proxies keep tunnels for HTTPS, and want to be asked for a plain URL in full.
        let forwards = |proxy: &Proxy| {
            matches!(proxy.protocol(), ProxyProtocol::Http | ProxyProtocol::Https)
                && !url.is_secure()
        };
        let (head, mut connection) = match proxy {
            Some(proxy) if forwards(&proxy) => {
                let scheme = proxy.uri().scheme_str().unwrap_or("http");
                let origin = format!("{scheme}://{}:{}", proxy.host(), proxy.port());
                (self.head(url, Some(&proxy)), connection::open(&origin, None)?)
            }
            tunnel => (self.head(url, None), connection::open(&url.origin(), tunnel)?),
        };
        let body = self.body.as_ref().map_or(&[][..], |body| &body.bytes);
        match connection.write_all(head.as_bytes()).and_then(|()| connection.write_all(body)) {
            Ok(()) => Answer::read(connection),
            // A server that refuses a large body may answer and hang up before it has all come.
            Err(error)
                if matches!(error.kind(), ErrorKind::BrokenPipe | ErrorKind::ConnectionReset) =>
            {
                Answer::read(connection)
            }
            Err(error) => Err(error.into()),
        }
    }

    /// The request line and the headers.
    fn head(&self, url: &Url, forwarder: Option<&Proxy>) -> String {
        let basic = |credentials: &[u8]| format!("Basic {}", BASE64_STANDARD.encode(credentials));
        let proxy_credentials = forwarder.and_then(|proxy| {
            let written = format!("{}:{}", proxy.username()?, proxy.password().unwrap_or_default());
            Some(basic(written.as_bytes()))
        });
        let defaults = [
            ("Host", Some(url.host_and_port().to_owned())),
            ("User-Agent", Some(USER_AGENT.to_owned())),
            ("Accept", Some("*/*".to_owned())),
            ("Accept-Encoding", Some("gzip".to_owned())),
            ("Authorization", url.credentials().as_deref().map(basic)),
            ("Proxy-Authorization", proxy_credentials),
            ("Content-Type", self.body.as_ref().map(|body| body.content_type.to_owned())),
            ("Content-Length", self.body.as_ref().map(|body| body.bytes.len().to_string())),
        ];
        let is_overruled =
            |name| self.headers.iter().any(|(own, _)| own.eq_ignore_ascii_case(name));
        let defaults = defaults.iter().filter(|(name, _)| !is_overruled(name));
        let defaults = defaults.filter_map(|(name, value)| Some((*name, value.as_ref()?)));
        let own = self.headers.iter().map(|(name, value)| (name.as_str(), value));

        let method = if self.body.is_some() { "POST" } else { "GET" };
        let target = if forwarder.is_some() { url.without_credentials() } else { url.target() };
        let mut head = format!("{method} {target} HTTP/1.1\r\n");
        head.extend(defaults.chain(own).flat_map(|(name, value)| [name, ": ", value, "\r\n"]));
        head + "\r\n"
    }
}
