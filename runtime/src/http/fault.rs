//! The failures of the libraries below, in the catalog's words.

use std::fmt;
use std::io::{self, ErrorKind};

use rustls::CertificateError;
use snask_source::catalog::{http as say, values};
use snask_source::{Code, Lang, Message};

use super::MAX_SILENCE;
use crate::Error;

/// An `http` error that does not know its URL yet.
#[derive(Debug)]
pub(super) struct Fault {
    reason: Message,
    help: Option<Message>,
    status: Option<u16>,
}

impl Fault {
    pub(super) fn with_help(reason: Message, help: Message) -> Fault {
        Fault { help: Some(help), ..reason.into() }
    }

    pub(super) fn with_status(self, status: u16) -> Fault {
        Fault { status: Some(status), ..self }
    }

    pub(super) fn reworded(self, reword: impl FnOnce(Message) -> Message) -> Fault {
        Fault { reason: reword(self.reason), ..self }
    }

    /// `word` makes the whole message out of the reason.
    pub(super) fn into_error(self, word: impl FnOnce(Message) -> Message) -> Error {
        let error = Error::new(Code::Http, word(self.reason));
        let error = self.help.into_iter().fold(error, Error::with_help);
        self.status.into_iter().fold(error, Error::with_status)
    }

    /// Carries it through readers, to come out again as it went in.
    pub(super) fn into_io(self) -> io::Error {
        io::Error::other(self)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.reason.text(Lang::English))
    }
}

impl std::error::Error for Fault {}

impl From<Message> for Fault {
    fn from(reason: Message) -> Fault {
        Fault { reason, help: None, status: None }
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Fault {
        error.downcast().unwrap_or_else(|error| ureq::Error::from(error).into())
    }
}

impl From<ureq::Error> for Fault {
    fn from(error: ureq::Error) -> Fault {
        use ureq::Error::*;
        match error {
            Io(error) => of_system(&error),
            Rustls(error) => of_tls(&error),
            Timeout(_) => of_network(say::silence(MAX_SILENCE.as_secs())),
            HostNotFound => of_network(say::unknown_host()),
            ConnectionFailed => of_network(say::unreachable()),
            ConnectProxyFailed(answer) => say::proxy_refused(answer).into(),
            Protocol(detail) => say::not_an_answer(detail).into(),
            other => values::verbatim(other).into(),
        }
    }
}

fn of_network(reason: Message) -> Fault {
    Fault::with_help(reason, say::check_connection())
}

fn of_system(error: &io::Error) -> Fault {
    if let Some(error) = error.get_ref().and_then(|inner| inner.downcast_ref()) {
        return of_tls(error);
    }
    match error.kind() {
        ErrorKind::ConnectionRefused => of_network(say::refused()),
        ErrorKind::HostUnreachable | ErrorKind::NetworkUnreachable | ErrorKind::NetworkDown => {
            of_network(say::unreachable())
        }
        ErrorKind::TimedOut => of_network(say::silence(MAX_SILENCE.as_secs())),
        ErrorKind::UnexpectedEof
        | ErrorKind::ConnectionReset
        | ErrorKind::ConnectionAborted
        | ErrorKind::BrokenPipe => say::cut_off().into(),
        ErrorKind::InvalidInput => say::bad_compression().into(),
        // The standard library gives a failed look-up no kind of its own.
        _ if error.to_string().starts_with("failed to lookup") => of_network(say::unknown_host()),
        _ => values::verbatim(error).into(),
    }
}

fn of_tls(error: &rustls::Error) -> Fault {
    use CertificateError::*;
    let rustls::Error::InvalidCertificate(flaw) = error else {
        return say::no_secure_connection(error).into();
    };
    match flaw {
        UnknownIssuer | BadSignature => {
            Fault::with_help(say::untrusted_certificate(), say::name_the_authority())
        }
        Expired | ExpiredContext { .. } | NotValidYet | NotValidYetContext { .. } => {
            say::expired_certificate().into()
        }
        NotValidForName | NotValidForNameContext { .. } => say::misnamed_certificate().into(),
        other => say::bad_certificate(other).into(),
    }
}
