//! Which proxy the environment asks for, by the rules of curl and Python.
//!
//! `ureq` would take the first variable that is set, whatever the URL's scheme.

use std::env;
use std::net::IpAddr;

use snask_source::catalog::http as say;
use ureq::Proxy;

use super::fault::Fault;
use super::url::Url;

/// The proxy for this URL, with the name of the variable that holds it.
pub(super) fn choose(url: &Url) -> Result<Option<(String, Proxy)>, Fault> {
    let exceptions = setting("no").map(|(_, list)| list.to_lowercase()).unwrap_or_default();
    if exceptions.split([',', ' ']).any(|exception| covers(exception, url)) {
        return Ok(None);
    }
    let Some((variable, address)) = setting(url.scheme()).or_else(|| setting("all")) else {
        return Ok(None);
    };
    let proxy = Proxy::new(address.trim()).map_err(|_| say::bad_proxy(&variable))?;
    Ok(Some((variable, proxy)))
}

/// The name in lower case comes first, and setting it to nothing turns the other off too.
fn setting(prefix: &str) -> Option<(String, String)> {
    let name = format!("{prefix}_proxy");
    let names = [name.clone(), name.to_uppercase()].into_iter();
    let mut found = names.filter_map(|name| env::var(&name).ok().map(|value| (name, value)));
    found.next().filter(|(_, value)| !value.is_empty())
}

/// An exception is `*`, a domain with all under it, perhaps with a port, or a range of addresses.
fn covers(exception: &str, url: &Url) -> bool {
    let host = url.host().trim_matches(['[', ']']);
    let domain = exception.trim_start_matches(['*', '.']);
    let is_under = |name: &str| {
        name.strip_suffix(domain).is_some_and(|start| start.is_empty() || start.ends_with('.'))
    };
    exception == "*"
        || !domain.is_empty() && (is_under(host) || is_under(url.host_and_port()))
        || is_in_range(host, exception).unwrap_or(false)
}

fn is_in_range(host: &str, range: &str) -> Option<bool> {
    let (network, fixed_bits) = range.split_once('/')?;
    let first_difference = match (host.parse().ok()?, network.parse().ok()?) {
        (IpAddr::V4(a), IpAddr::V4(b)) => (a.to_bits() ^ b.to_bits()).leading_zeros(),
        (IpAddr::V6(a), IpAddr::V6(b)) => (a.to_bits() ^ b.to_bits()).leading_zeros(),
        _ => return None,
    };
    Some(first_difference >= fixed_bits.parse().ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exceptions_cover_domains_ports_and_ranges() {
        let is_covered = |exception, url| covers(exception, &Url::parse(url).ok().unwrap());
        for exception in ["*", "a.test", ".a.test", "*.a.test", "www.a.test", "a.test:81"] {
            assert!(is_covered(exception, "http://www.a.test:81/"), "{exception}");
        }
        for exception in ["", ".", "w.a.test", "www", "a.test:8", "10.0.0.0/0"] {
            assert!(!is_covered(exception, "http://www.a.test:81/"), "{exception}");
        }
        assert!(is_covered("127.0.0.0/8", "http://127.1.2.3/"));
        assert!(!is_covered("127.0.0.0/16", "http://127.1.2.3/"));
        assert!(is_covered("::1", "http://[::1]:81/"));
    }
}
