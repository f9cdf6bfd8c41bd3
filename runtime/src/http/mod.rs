//! HTTP and HTTPS, on `ureq` and `rustls`.
//!
//! Redirects are followed here and not by `ureq`, because each step has its own URL to encode,
//! its own proxy and its own credentials.

mod body;
mod fault;
mod proxy;
mod request;
mod url;

use std::time::Duration;

use fault::Fault;
use snask_source::catalog::http as say;
use ureq::Body;
use ureq::http::{Response, header};
use url::Url;

use crate::{Result, Str};

const MAX_REDIRECTS: usize = 10;
/// For each step on its own, so a slow but steady download may take as long as it needs.
const MAX_SILENCE: Duration = Duration::from_secs(10);

/// The body at the URL, as text.
pub(crate) fn get(written: &str) -> Result<Str> {
    let response = follow(written).map_err(|fault| fault.at(written))?;
    body::text(response, &|fault| fault.at(written))
}

fn follow(written: &str) -> Result<Response<Body>, Fault> {
    let mut url = Url::parse(written)?;
    for redirects in 0..=MAX_REDIRECTS {
        let explain = |fault: Fault| match redirects {
            0 => fault,
            _ => fault.reworded(|reason| say::after_redirect(reason, url.without_credentials())),
        };
        let response = request::send(&url).map_err(explain)?;
        let (status, location) = (response.status(), response.headers().get(header::LOCATION));
        url = match (status.as_u16(), location) {
            (301 | 302 | 303 | 307 | 308, Some(location)) => {
                url.join(location.as_bytes()).map_err(|fault| {
                    let target = String::from_utf8_lossy(location.as_bytes());
                    fault.reworded(|reason| say::after_redirect(reason, target))
                })?
            }
            (400.., _) => {
                let name =
                    format!("{} {}", status.as_str(), status.canonical_reason().unwrap_or(""));
                return Err(explain(say::status(name.trim_end()).into()));
            }
            _ => return Ok(response),
        };
    }
    Err(say::too_many_redirects(MAX_REDIRECTS).into())
}
