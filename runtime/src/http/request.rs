//! One request on one connection, straight to the server or through a proxy.

use std::sync::{Arc, OnceLock};

use base64::prelude::{BASE64_STANDARD, Engine};
use snask_source::catalog::http as say;
use ureq::http::{Response, header};
use ureq::tls::{Certificate, RootCerts, TlsConfig};
use ureq::unversioned::resolver::DefaultResolver;
use ureq::unversioned::transport::{
    Buffers, ConnectionDetails, Connector, DefaultConnector, NextTimeout, Transport,
};
use ureq::{Agent, Body, Proxy, ProxyProtocol};

use super::fault::Fault;
use super::url::Url;
use super::{MAX_SILENCE, proxy};
use crate::Result;

/// Gives any answer that is HTTP, whatever its status.
pub(super) fn send(url: &Url) -> Result<Response<Body>, Fault> {
    let Some((variable, proxy)) = proxy::choose(url)? else { return send_by(None, url) };
    send_by(Some(proxy), url)
        .map_err(|fault| fault.reworded(|reason| say::through_proxy(reason, variable)))
}

fn send_by(proxy: Option<Proxy>, url: &Url) -> Result<Response<Body>, Fault> {
    let protocol = proxy.as_ref().map(Proxy::protocol);
    let mut config = Agent::config_builder()
        .proxy(None)
        .max_redirects(0)
        .http_status_as_error(false)
        .user_agent(concat!("snask/", env!("CARGO_PKG_VERSION")))
        .accept_encoding("gzip")
        .timeout_resolve(Some(MAX_SILENCE))
        .timeout_connect(Some(MAX_SILENCE))
        .timeout_per_write(Some(MAX_SILENCE))
        .timeout_per_read(Some(MAX_SILENCE));
    if url.is_secure() || protocol == Some(ProxyProtocol::Https) {
        config = config.tls_config(tls()?);
    }
    let is_http_proxy = matches!(protocol, Some(ProxyProtocol::Http | ProxyProtocol::Https));
    let mut request = match proxy {
        Some(proxy) if is_http_proxy && !url.is_secure() => {
            let connector = DefaultConnector::new().chain(Forwarding(()));
            let agent = Agent::with_parts(config.build(), connector, DefaultResolver::default());
            let scheme = proxy.uri().scheme_str().unwrap_or("http");
            let (host, port, target) = (proxy.host(), proxy.port(), url.without_credentials());
            let mut request = agent.get(format!("{scheme}://{host}:{port}/{target}"));
            if let Some(user) = proxy.username() {
                let credentials = format!("{user}:{}", proxy.password().unwrap_or_default());
                request =
                    request.header(header::PROXY_AUTHORIZATION, basic(credentials.as_bytes()));
            }
            request.header(header::HOST, url.host_and_port())
        }
        tunnel => config.proxy(tunnel).build().new_agent().get(url.without_credentials()),
    };
    if let Some(credentials) = url.credentials() {
        request = request.header(header::AUTHORIZATION, basic(&credentials));
    }
    Ok(request.call()?)
}

fn basic(credentials: &[u8]) -> String {
    format!("Basic {}", BASE64_STANDARD.encode(credentials))
}

/// Trusts the system's roots, or those in `SSL_CERT_FILE` and `SSL_CERT_DIR`, which are read once.
fn tls() -> Result<TlsConfig, Fault> {
    static ROOTS: OnceLock<Arc<Vec<Certificate>>> = OnceLock::new();
    let roots = ROOTS.get_or_init(|| {
        let found = rustls_native_certs::load_native_certs().certs;
        Arc::new(found.iter().map(|root| Certificate::from_der(root).to_owned()).collect())
    });
    if roots.is_empty() {
        return Err(Fault::with_help(say::no_roots(), say::name_the_authority()));
    }
    #[allow(
        deprecated,
        reason = "it lacks post-quantum keys, but the other takes minutes to build"
    )]
    let cryptography = rustls::crypto::ring::default_provider();
    Ok(TlsConfig::builder()
        .root_certs(RootCerts::Specific(roots.clone()))
        .unversioned_rustls_crypto_provider(cryptography.into())
        .build())
}

/// Turns `GET /http://host/path` into `GET http://host/path`, which is how a proxy is asked for a
/// plain URL. `ureq` only knows how to ask for a tunnel, and most proxies keep those for HTTPS.
#[derive(Debug)]
struct Forwarding<T>(T);

impl<T: Transport> Connector<T> for Forwarding<()> {
    type Out = Forwarding<T>;

    fn connect(
        &self,
        _: &ConnectionDetails,
        to: Option<T>,
    ) -> Result<Option<Self::Out>, ureq::Error> {
        Ok(to.map(Forwarding))
    }
}

impl<T: Transport> Transport for Forwarding<T> {
    fn transmit_output(&mut self, mut len: usize, timeout: NextTimeout) -> Result<(), ureq::Error> {
        const START: &[u8] = b"GET /";
        let output = &mut self.0.buffers().output()[..len];
        if output.starts_with(START) {
            output.copy_within(START.len().., START.len() - 1);
            len -= 1;
        }
        self.0.transmit_output(len, timeout)
    }

    fn buffers(&mut self) -> &mut dyn Buffers {
        self.0.buffers()
    }

    fn await_input(&mut self, timeout: NextTimeout) -> Result<bool, ureq::Error> {
        self.0.await_input(timeout)
    }

    fn is_open(&mut self) -> bool {
        self.0.is_open()
    }

    fn is_tls(&self) -> bool {
        self.0.is_tls()
    }
}
