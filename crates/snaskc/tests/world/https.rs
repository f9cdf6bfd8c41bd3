//! `httpget` against servers whose certificates are made for the test.

use std::io;
use std::net::TcpStream;
use std::thread;

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};
use rustls::ServerConfig;
use rustls::crypto::ring;
use rustls::pki_types::PrivateKeyDer;

use crate::sandbox::Runnable;
use crate::server::{FETCH, Request, answer, listen, redirect, serve, serve_securely};
use crate::way::both_ways;

struct Authority(CertifiedIssuer<'static, KeyPair>);

impl Authority {
    fn new(name: &str) -> Authority {
        let mut params = CertificateParams::default();
        params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        params.distinguished_name.push(DnType::CommonName, name);
        Authority(CertifiedIssuer::self_signed(params, KeyPair::generate().unwrap()).unwrap())
    }

    /// A server whose certificate is for this host, up to this year.
    fn server(&self, host: &str, last_year: i32) -> String {
        let mut params = CertificateParams::new([host.to_owned()]).unwrap();
        params.not_after = rcgen::date_time_ymd(last_year, 1, 1);
        let key = KeyPair::generate().unwrap();
        let chain = vec![params.signed_by(&key, &self.0).unwrap().into()];
        let key = PrivateKeyDer::Pkcs8(key.serialize_der().into());
        #[allow(deprecated, reason = "it is what the runtime uses")]
        let builder = ServerConfig::builder_with_provider(ring::default_provider().into());
        let builder = builder.with_safe_default_protocol_versions().unwrap();
        let config = builder.with_no_client_auth().with_single_cert(chain, key);
        serve_securely(config.unwrap().into(), |request, stream| match request.target() {
            "/until-closed" => stream.write_all(b"HTTP/1.0 200 OK\r\n\r\nsecret"),
            _ => answer(stream, "200 OK", "secret"),
        })
    }
}

#[test]
fn only_a_trusted_current_certificate_for_the_host_is_accepted() {
    let (ours, stranger) = (Authority::new("ours"), Authority::new("stranger"));
    let good = ours.server("127.0.0.1", 4000);
    let plain = serve(|request, stream| redirect(stream, 301, &request.target()[1..]));
    let refusals = [
        (stranger.server("127.0.0.1", 4000), "not from an authority"),
        (ours.server("elsewhere.test", 4000), "another host"),
        (ours.server("127.0.0.1", 2001), "expired"),
    ];
    both_ways(FETCH, |way| {
        way.write("roots.pem", ours.0.pem());
        let get = |url: &str, roots| way.program(&[url]).env("SSL_CERT_FILE", roots).run();
        for url in [good.clone(), format!("{good}/until-closed"), format!("{plain}/{good}")] {
            get(&url, "roots.pem").prints("secret\n");
        }
        for (url, reason) in &refusals {
            get(url, "roots.pem").fails(1, &["[http]", url, "certificate", reason]);
        }
        get(&good, "missing.pem").fails(1, &["[http]", "no root certificate", "SSL_CERT_FILE"]);
        let by_the_system = way.program(&[&good]).env_remove("SSL_CERT_FILE").run();
        by_the_system.fails(1, &["[http]", "certificate"]);
    });
}

#[test]
fn a_proxy_is_asked_for_a_tunnel() {
    let authority = Authority::new("ours");
    let server = authority.server("far.test", 4000).replace("https://", "");
    let proxy = listen(move |mut client| {
        if Request::read(&mut client)?.target() != "far.test:443" {
            return answer(&mut client, "403 Forbidden", "");
        }
        let mut server = TcpStream::connect(&server)?;
        io::Write::write_all(&mut client, b"HTTP/1.1 200 OK\r\n\r\n")?;
        let (mut from, mut to) = (client.try_clone()?, server.try_clone()?);
        thread::spawn(move || io::copy(&mut from, &mut to));
        io::copy(&mut server, &mut client).map(drop)
    });
    both_ways(FETCH, |way| {
        way.write("roots.pem", authority.0.pem());
        let variables = [("SSL_CERT_FILE", "roots.pem"), ("https_proxy", &proxy)];
        let get = |url| way.program(&[url]).envs(variables).run();
        get("https://far.test/").prints("secret\n");
        get("https://barred.test/").fails(1, &["[http]", "403", "`https_proxy`"]);
    });
}
