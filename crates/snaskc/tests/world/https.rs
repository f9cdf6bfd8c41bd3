//! `httpget` against servers whose certificates are made for the test.

use std::io;
use std::net::TcpStream;
use std::thread;

use crate::authority::Authority;
use crate::sandbox::Runnable;
use crate::server::{FETCH, Request, answer, listen, redirect, serve};
use crate::way::both_ways;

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
        way.write("roots.pem", ours.pem());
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
        way.write("roots.pem", authority.pem());
        let variables = [("SSL_CERT_FILE", "roots.pem"), ("https_proxy", &proxy)];
        let get = |url| way.program(&[url]).envs(variables).run();
        get("https://far.test/").prints("secret\n");
        get("https://barred.test/").fails(1, &["[http]", "403", "`https_proxy`"]);
    });
}
