//! A connection to a server or a proxy, with TLS where the scheme asks for it.

use std::cell::RefCell;
use std::env;
use std::ffi::OsString;
use std::sync::Arc;

use snask_source::catalog::http as say;
use ureq::http::Uri;
use ureq::tls::{Certificate, RootCerts, TlsConfig};
use ureq::unversioned::resolver::{DefaultResolver, Resolver};
use ureq::unversioned::transport::time::Instant;
use ureq::unversioned::transport::{
    ConnectionDetails, Connector, DefaultConnector, NextTimeout, Transport, TransportAdapter,
};
use ureq::{Agent, Proxy, ProxyProtocol};

use super::MAX_SILENCE;
use super::fault::Fault;

pub(super) type Connection = TransportAdapter;

/// Connects to the host of `origin`, such as `https://example.com`, perhaps through a tunnel.
pub(super) fn open(origin: &str, tunnel: Option<Proxy>) -> Result<Connection, Fault> {
    let uri: Uri = origin.parse().map_err(|_| say::bad_host())?;
    let mut config = Agent::config_builder().user_agent(super::request::USER_AGENT);
    let has_secure_proxy = tunnel.as_ref().is_some_and(|it| it.protocol() == ProxyProtocol::Https);
    if uri.scheme_str() == Some("https") || has_secure_proxy {
        config = config.tls_config(tls()?);
    }
    let needs_address = tunnel.as_ref().is_none_or(Proxy::resolve_target);
    let (config, resolver) = (config.proxy(tunnel).build(), DefaultResolver::default());

    let limit = MAX_SILENCE.into();
    let each_step =
        NextTimeout { per_read: Some(limit), per_write: Some(limit), ..NextTimeout::default() };
    let timeout = NextTimeout { after: limit, ..each_step };
    let details = ConnectionDetails {
        uri: &uri,
        addrs: match needs_address {
            true => resolver.resolve(&uri, &config, timeout)?,
            false => resolver.empty(),
        },
        config: &config,
        request_level: false,
        resolver: &resolver,
        now: Instant::now(),
        timeout,
        current_time: Arc::new(Instant::now),
        run_connector: Arc::new(connect),
        register_shutdown: Arc::new(|_| Ok(())),
    };
    let mut connection = TransportAdapter::new(connect(&details)?, Arc::new(Instant::now));
    connection.set_timeout(each_step);
    Ok(connection)
}

fn connect(details: &ConnectionDetails) -> Result<Box<dyn Transport>, ureq::Error> {
    let transport = DefaultConnector::new().connect(details, None)?;
    let transport = transport.ok_or(ureq::Error::ConnectionFailed)?;
    if details.needs_tls() && !transport.is_tls() {
        return Err(ureq::Error::TlsRequired);
    }
    Ok(transport)
}

/// The root certificates, and the settings under which they were read.
struct Roots {
    settings: [Option<OsString>; 2],
    certificates: Arc<Vec<Certificate<'static>>>,
}

thread_local! {
    static ROOTS: RefCell<Option<Roots>> = const { RefCell::new(None) };
}

/// Trusts the system's roots, or those in `SSL_CERT_FILE` and `SSL_CERT_DIR`. They are read again
/// only if Python has changed those variables.
fn tls() -> Result<TlsConfig, Fault> {
    let settings = ["SSL_CERT_FILE", "SSL_CERT_DIR"].map(env::var_os);
    let roots = ROOTS.take().filter(|roots| roots.settings == settings).unwrap_or_else(|| {
        let found = rustls_native_certs::load_native_certs().certs;
        let certificates = found.iter().map(|root| Certificate::from_der(root).to_owned());
        Roots { settings, certificates: Arc::new(certificates.collect()) }
    });
    if roots.certificates.is_empty() {
        return Err(Fault::with_help(say::no_roots(), say::name_the_authority()));
    }
    let certificates = RootCerts::Specific(roots.certificates.clone());
    ROOTS.set(Some(roots));
    #[allow(
        deprecated,
        reason = "it lacks post-quantum keys, but the other takes minutes to build"
    )]
    let cryptography = rustls::crypto::ring::default_provider();
    Ok(TlsConfig::builder()
        .root_certs(certificates)
        .unversioned_rustls_crypto_provider(cryptography.into())
        .build())
}
