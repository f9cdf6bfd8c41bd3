//! HTTP and HTTPS.
//!
//! `ureq` makes the connection, through any proxy and with `rustls`. The exchange on it is ours,
//! because `ureq` refuses answers that real servers send, and cannot ask a proxy for a plain URL.

mod answer;
mod body;
mod connection;
mod fault;
mod framing;
mod proxy;
mod request;
mod url;

use std::time::Duration;

use answer::Answer;
use fault::Fault;
pub(crate) use request::{Body, Request};
use snask_source::catalog::http as say;
use ureq::http::StatusCode;
use url::Url;

use crate::{Result, Str};

const MAX_REDIRECTS: usize = 10;
/// For each step on its own, so a slow but steady download may take as long as it needs.
const MAX_SILENCE: Duration = Duration::from_secs(10);

/// Sends the request to the URL, and gives the body of the answer as text.
pub(crate) fn fetch(written: &str, request: Request) -> Result<Str> {
    let is_post = request.body.is_some();
    let failed = |fault: Fault| {
        let url = url::shown(written);
        fault.into_error(|why| {
            if is_post { say::cannot_post(url, why) } else { say::cannot_get(url, why) }
        })
    };
    body::text(follow(written, request).map_err(failed)?, &failed)
}

/// Follows redirects to the answer that is not one.
fn follow(written: &str, mut request: Request) -> Result<Answer, Fault> {
    let mut url = Url::parse(written)?;
    for redirects in 0..=MAX_REDIRECTS {
        let explain = |fault: Fault| match redirects {
            0 => fault,
            _ => fault.reworded(|reason| say::after_redirect(reason, url.without_credentials())),
        };
        let answer = request.send(&url).map_err(explain)?;
        let location = match (answer.status, answer.header("location")) {
            (301 | 302 | 303 | 307 | 308, Some(location)) => location,
            (status @ 400.., _) => return Err(explain(refusal(status))),
            _ => return Ok(answer),
        };
        let next = url.join(location).map_err(|fault| {
            let target = url::shown(&String::from_utf8_lossy(location));
            fault.reworded(|reason| say::after_redirect(reason, target))
        })?;
        if !next.has_same_origin(&url) {
            request.drop_headers();
        }
        if !matches!(answer.status, 307 | 308) {
            request.drop_body();
        }
        url = next;
    }
    Err(say::too_many_redirects(MAX_REDIRECTS).into())
}

fn refusal(status: u16) -> Fault {
    let name = StatusCode::from_u16(status).ok().and_then(|status| status.canonical_reason());
    let shown = format!("{status} {}", name.unwrap_or_default());
    Fault::from(say::status(shown.trim_end())).with_status(status)
}
