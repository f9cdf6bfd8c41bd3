//! URLs as people write them, made fit to send in the way that Python's `requests` does.

use std::borrow::Cow;

use fluent_uri::component::Authority;
use fluent_uri::{Uri, UriRef};
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, percent_encode};
use snask_source::catalog::http as say;

use super::fault::Fault;

/// What a path or a query cannot hold, besides all that is not ASCII.
#[rustfmt::skip]
const ESCAPED: &AsciiSet = &CONTROLS
    .add(b' ').add(b'"').add(b'<').add(b'>').add(b'[').add(b'\\').add(b']')
    .add(b'^').add(b'`').add(b'{').add(b'|').add(b'}');
const ESCAPED_WITH_PERCENT: &AsciiSet = &ESCAPED.add(b'%');

/// Longer would show more of a rare URL, and push the reason further from the start of the error.
const MAX_SHOWN_LEN: usize = 2000;

/// Absolute and normalised, with a host, no fragment, and the scheme `http` or `https`.
pub(super) struct Url(Uri<String>);

impl Url {
    pub(super) fn parse(written: &str) -> Result<Url, Fault> {
        let reference = reference(written.as_bytes())?;
        Url::checked(Uri::try_from(reference).map_err(|_| not_http())?)
    }

    /// Where a `Location` header leads. Only a relative one keeps the credentials.
    pub(super) fn join(&self, location: &[u8]) -> Result<Url, Fault> {
        Url::checked(reference(location)?.resolve_against(&self.0).map_err(|_| bad_host())?)
    }

    fn checked(uri: Uri<String>) -> Result<Url, Fault> {
        let uri = uri.normalize();
        let authority =
            uri.authority().filter(|_| matches!(uri.scheme().as_str(), "http" | "https"));
        let authority = authority.ok_or_else(not_http)?;
        if authority.host().is_empty() || authority.port_to_u16().is_err() {
            return Err(bad_host());
        }
        Ok(Url(uri))
    }

    fn authority(&self) -> Authority<'_> {
        self.0.authority().expect("a URL has a host")
    }

    pub(super) fn scheme(&self) -> &str {
        self.0.scheme().as_str()
    }

    pub(super) fn is_secure(&self) -> bool {
        self.scheme() == "https"
    }

    pub(super) fn host(&self) -> &str {
        self.authority().host()
    }

    /// With its port, if that is not the usual one.
    pub(super) fn host_and_port(&self) -> &str {
        self.authority().as_str().rsplit('@').next().unwrap_or_default()
    }

    /// The scheme, the host and the port.
    pub(super) fn origin(&self) -> String {
        format!("{}://{}", self.scheme(), self.host_and_port())
    }

    pub(super) fn has_same_origin(&self, other: &Url) -> bool {
        self.origin() == other.origin()
    }

    /// The path and the query.
    pub(super) fn target(&self) -> String {
        let path = if self.0.path().is_empty() { "/" } else { self.0.path().as_str() };
        let query = self.0.query().map_or("", |query| query.as_str());
        let mark = if query.is_empty() { "" } else { "?" };
        format!("{path}{mark}{query}")
    }

    pub(super) fn without_credentials(&self) -> String {
        self.origin() + &self.target()
    }

    /// `user:password`, decoded.
    pub(super) fn credentials(&self) -> Option<Vec<u8>> {
        let written = self.authority().userinfo()?.as_str();
        let no_password = (!written.contains(':')).then_some(b':');
        Some(percent_decode_str(written).chain(no_password).collect())
    }
}

/// The URL as an error may show it: without its password, and not at any length.
pub(super) fn shown(written: &str) -> String {
    let start =
        written.find("//").filter(|&at| !written[..at].contains('@')).map_or(0, |at| at + 2);
    // In a faulty URL the password may hold anything, so it is taken to reach the last `@`.
    let end = match Url::parse(written) {
        Ok(_) => written[start..].find(['/', '?', '#']).map_or(written.len(), |len| start + len),
        Err(_) => written.len(),
    };
    let credentials = written[start..end].rsplit_once('@').map_or("", |(before, _)| before);
    let mut shown = written.to_owned();
    if let Some(colon) = credentials.find(':') {
        shown.replace_range(start + colon + 1..start + credentials.len(), "***");
    }
    if let Some((at, _)) = shown.char_indices().nth(MAX_SHOWN_LEN) {
        shown.replace_range(at.., "…");
    }
    shown
}

/// Encodes each part of a whole or relative URL in the way that it needs, and drops the fragment.
fn reference(written: &[u8]) -> Result<UriRef<String>, Fault> {
    let (written, _fragment) = split_at_any(written.trim_ascii_start(), b"#");
    let (scheme, rest) = split_at_any(written, b"/?");
    let (mut encoded, rest) = match rest.strip_prefix(b"//") {
        Some(rest) if scheme.is_empty() || scheme.ends_with(b":") => {
            let (authority, rest) = split_at_any(rest, b"/?");
            (format!("{}//{}", encode(scheme), encode_authority(authority)?), rest)
        }
        _ => (String::new(), written),
    };
    let has_host = !encoded.is_empty();
    let (path, query) = split_at_any(rest, b"?");
    encoded.extend([encode(path), encode(query)]);
    UriRef::parse(encoded).map_err(|_| if has_host { bad_host() } else { not_http() })
}

fn encode_authority(authority: &[u8]) -> Result<String, Fault> {
    let authority = String::from_utf8_lossy(authority.trim_ascii_end());
    let (mut encoded, address) = match authority.rsplit_once('@') {
        Some((user, address)) => (encode(user.as_bytes()).replace('@', "%40") + "@", address),
        None => (String::new(), &*authority),
    };
    let (host, port) = address.split_at(address.rfind(':').unwrap_or(address.len()));
    if host.is_ascii() {
        encoded += host;
    } else {
        encoded += &idna::domain_to_ascii(host).map_err(|_| bad_host())?;
    }
    Ok(encoded + port)
}

/// A part that is already encoded stays so. One `%` that starts no escape shows that it is not.
fn encode(part: &[u8]) -> Cow<'_, str> {
    let is_escape =
        |rest: &[u8]| rest.get(..2).is_some_and(|it| it.iter().all(u8::is_ascii_hexdigit));
    let is_encoded = part.split(|&byte| byte == b'%').skip(1).all(is_escape);
    percent_encode(part, if is_encoded { ESCAPED } else { ESCAPED_WITH_PERCENT }).into()
}

fn split_at_any<'a>(bytes: &'a [u8], marks: &[u8]) -> (&'a [u8], &'a [u8]) {
    bytes.split_at(bytes.iter().position(|byte| marks.contains(byte)).unwrap_or(bytes.len()))
}

fn not_http() -> Fault {
    Fault::with_help(say::not_http(), say::url_example())
}

fn bad_host() -> Fault {
    Fault::with_help(say::bad_host(), say::url_example())
}

#[cfg(test)]
mod tests {
    use super::Url;

    fn sent(written: &str) -> Option<String> {
        Url::parse(written).ok().map(|url| url.without_credentials())
    }

    /// The expected texts are those of `requests` 2.34.
    #[test]
    fn urls_are_encoded_as_requests_does() {
        for (written, expected) in [
            (
                "http://h/ação é?q=pão de&x=a+b#é",
                "http://h/a%C3%A7%C3%A3o%20%C3%A9?q=p%C3%A3o%20de&x=a+b",
            ),
            ("http://h/a%20b/%7Euser/%c3%a7", "http://h/a%20b/~user/%C3%A7"),
            ("http://h/100%?p=5%&q=%20", "http://h/100%25?p=5%25&q=%2520"),
            ("http://h/a%20b%?x=%20", "http://h/a%2520b%25?x=%20"),
            ("http://H:80/a/../b/./c?[]={}|'", "http://h/b/c?%5B%5D=%7B%7D%7C'"),
            ("  http://h", "http://h/"),
            ("http://h?x=1", "http://h/?x=1"),
            ("HTTP://ação.example/ ", "http://xn--ao-siap.example/%20"),
            ("http://u:p@ss@h/x?", "http://h/x"),
            ("http://h//a\tb\n", "http://h//a%09b%0A"),
            ("https://[::1]:8443/😀", "https://[::1]:8443/%F0%9F%98%80"),
        ] {
            assert_eq!(sent(written).as_deref(), Some(expected));
        }
    }

    #[test]
    fn what_is_no_http_url_is_refused() {
        let urls = [
            "",
            "h/x",
            "//h",
            "h:80",
            "ftp://h",
            "http:/h",
            "http://",
            "http://h:99999",
            "http://a b",
        ];
        urls.iter().for_each(|written| assert_eq!(sent(written), None, "{written}"));
    }

    #[test]
    fn a_password_is_hidden_however_faulty_the_url() {
        for (written, expected) in [
            ("http://ana:p@ss:é@h/a@b", "http://ana:***@h/a@b"),
            ("http://ana:pa/s#s@h/", "http://ana:***@h/"),
            ("ftp://ana:pass@h", "ftp://ana:***@h"),
            ("ana:pass@h//a", "ana:***@h//a"),
            ("//ana:pass@h:99999", "//ana:***@h:99999"),
            ("http://ana@h:81/a:b@c", "http://ana@h:81/a:b@c"),
        ] {
            assert_eq!(super::shown(written), expected);
        }
    }

    #[test]
    fn credentials_stay_with_their_host() {
        let url = Url::parse("http://zé:p@ss@h/a/b").ok().unwrap();
        let after = |location: &str| url.join(location.as_bytes()).ok().unwrap().credentials();
        assert_eq!(after("../c").as_deref(), Some("zé:p@ss".as_bytes()));
        assert_eq!([after("//other/"), after("http://other/")], [None, None]);
    }
}
