//! `httpget` against plain servers and proxies.

use std::io;
use std::thread;
use std::time::Duration;

use flate2::Compression;
use flate2::read::{DeflateEncoder, GzEncoder, ZlibEncoder};

use crate::sandbox::{Runnable, Sandbox};
use crate::server::{FETCH, Request, Stream, answer, listen, redirect, serve};
use crate::way::both_ways;

const GZIP: &str = "200 OK\r\nContent-Encoding: gzip";
const CHUNKED: &str = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n";

const TEXT: &[u8] = "ação\r\n".as_bytes();

fn all_of(mut encoder: impl io::Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    encoder.read_to_end(&mut bytes).unwrap();
    bytes
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    all_of(GzEncoder::new(bytes, Compression::fast()))
}

fn zlib(bytes: &[u8]) -> Vec<u8> {
    all_of(ZlibEncoder::new(bytes, Compression::fast()))
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    all_of(DeflateEncoder::new(bytes, Compression::fast()))
}

fn encoded(stream: &mut dyn Stream, codings: &str, body: &[u8]) -> io::Result<()> {
    answer(stream, &format!("200 OK\r\nContent-Encoding: {codings}"), body)
}

fn in_charset(stream: &mut dyn Stream, charset: &str, body: &[u8]) -> io::Result<()> {
    answer(stream, &format!("200 OK\r\nContent-Type: text/plain; {charset}"), body)
}

#[test]
fn every_form_of_body_gives_the_same_text() {
    let server = serve(|request, stream| match request.target() {
        "/plain" => answer(stream, "200 OK", "ação\r\n"),
        "/bom" => in_charset(stream, "charset=UTF-8", "\u{FEFF}ação\r\n".as_bytes()),
        "/latin1" => in_charset(stream, "charset=ISO-8859-1", b"a\xE7\xE3o\r\n"),
        "/unknown-charset" => in_charset(stream, "charset=unheard-of", "ação\r\n".as_bytes()),
        "/utf16" => in_charset(stream, "Charset=\"utf_16\"", b"a\0\xE7\0\xE3\0o\0\r\0\n\0"),
        "/mac" => in_charset(stream, "x=y; charset=macintosh", b"a\x8D\x8Bo\r\n"),
        "/gzip" => answer(stream, GZIP, gzip("ação\r\n".as_bytes())),
        "/until-closed" => stream.write_all("HTTP/1.0 200 OK\r\n\r\nação\r\n".as_bytes()),
        "/after-hints" => answer(stream, "103 Early Hints\r\n\r\nHTTP/1.1 200 OK", "ação\r\n"),
        _ => {
            stream.write_all(CHUNKED.as_bytes())?;
            for byte in "ação\r\n".bytes() {
                stream.write_all(&[b'1', b'\r', b'\n', byte, b'\r', b'\n'])?;
            }
            stream.write_all(b"0\r\n\r\n")
        }
    });
    let forms = "plain bom latin1 unknown-charset utf16 mac gzip until-closed after-hints chunked";
    both_ways(FETCH, |way| {
        for form in forms.split(' ') {
            way.program(&[&format!("{server}/{form}")]).run().prints("ação\r\n\n");
        }
    });
}

#[test]
fn what_common_clients_take_is_taken() {
    let server = serve(|request, stream| match &request.target()[1..] {
        "twice" => encoded(stream, "gzip, GZIP", &gzip(&gzip(TEXT))),
        "two-lines" => encoded(stream, "deflate\r\nContent-Encoding: gzip", &gzip(&zlib(TEXT))),
        "zlib" => encoded(stream, "deflate", &zlib(TEXT)),
        "bare-deflate" => encoded(stream, "deflate", &deflate(TEXT)),
        "line-end-after" => encoded(stream, "gzip", &[&gzip(TEXT)[..], b"\r\n"].concat()),
        "members" => {
            encoded(stream, "gzip", &[gzip(&TEXT[..2]), gzip(&TEXT[2..]), vec![0]].concat())
        }
        "folded" => in_charset(stream, "\r\n\tcharset=macintosh", b"a\x8D\x8Bo\r\n"),
        "odd-headers" => answer(stream, "200\r\nName : a\r\nno colon\r\nContent-Length: 8", TEXT),
        "many-headers" => {
            answer(stream, &format!("200 OK{}", "\r\nSet-Cookie: a=b".repeat(500)), TEXT)
        }
        "bare-line-feeds" => stream.write_all(&[b"HTTP/1.1 200 OK\nA: b\n\n", TEXT].concat()),
        "extension" => {
            write!(stream, "{CHUNKED}8 ;{}\r\nação\r\n\r\n0;a\r\nA: b\r\n\r\n", "x".repeat(999))
        }
        _ => {
            let body = gzip(TEXT);
            write!(stream, "{}{:X}\r\n", CHUNKED.replace(": ", ": gzip, "), body.len())?;
            stream.write_all(&[&body[..], b"\r\n0\r\n\r\n"].concat())
        }
    });
    let forms = "twice two-lines zlib bare-deflate line-end-after members folded odd-headers \
        many-headers bare-line-feeds extension transfer";
    both_ways(FETCH, |way| {
        for form in forms.split(' ') {
            way.program(&[&format!("{server}/{form}")]).run().prints("ação\r\n\n");
        }
    });
}

#[test]
fn no_error_shows_a_password() {
    let server = serve(|request, stream| match request.target() {
        "/away" => redirect(stream, 302, "ftp://bia:secret@far.test/"),
        _ => answer(stream, "401 Unauthorized", ""),
    });
    let url = server.replace("//", "//ana:secret@");
    let source = format!(
        r#"to use sys
try: httpget(sys.argv[1])
catch e: shoo e["message"]
make five = jsonparse("5")
when sys.argv[1] is "": httppost("{url}", 1, five)
httpget("{url}")
"#
    );
    both_ways(&source, |way| {
        for url in [&url, &format!("{url}/away"), &url.replace("http://", ""), ""] {
            let ran = way.program(&[url]).run();
            ran.fails(1, &["//ana:***"]);
            assert!(
                ran.output.starts_with("cannot get") && !format!("{ran:?}").contains("secret"),
                "{ran:?}"
            );
        }
    });
}

#[test]
fn a_body_may_be_empty_or_of_30_megabytes() {
    let server = serve(|request, stream| match request.target() {
        "/empty" => answer(stream, "204 No Content\r\nContent-Encoding: gzip", ""),
        _ => answer(stream, "200 OK", "0123456789".repeat(3_000_000)),
    });
    let source =
        "to use sys\nshoo lenof(httpget(sys.argv[1] + \"/empty\")), lenof(httpget(sys.argv[1]))\n";
    both_ways(source, |way| way.program(&[&server]).run().prints("0 30000000\n"));
}

#[test]
fn urls_are_encoded_and_credentials_sent() {
    let server = serve(|request, stream| {
        answer(
            stream,
            "200 OK",
            format!("{} {}", request.target(), request.header("authorization")),
        )
    });
    both_ways(FETCH, |way| {
        let ran = way.program(&[&format!("{server}/São Paulo?q=pão%20x#topo")]).run();
        ran.prints("/S%C3%A3o%20Paulo?q=p%C3%A3o%20x \n");
        way.program(&[&server.replace("//", "//ana:a%20b@")])
            .run()
            .prints("/ Basic YW5hOmEgYg==\n");
    });
}

#[test]
fn up_to_ten_redirects_are_followed() {
    let server = serve(|request, stream| match request.target() {
        "/loop" => redirect(stream, 302, "/loop"),
        "/file" => redirect(stream, 302, "file:///notes.txt"),
        "/hop/0" => redirect(stream, 301, "../é aqui"),
        "/%C3%A9%20aqui" => answer(stream, "200 OK", "arrived"),
        target => {
            let left: usize = target["/hop/".len()..].parse().unwrap();
            redirect(stream, [301, 302, 303, 307, 308][left % 5], &(left - 1).to_string())
        }
    });
    both_ways(FETCH, |way| {
        let get = |path| way.program(&[&format!("{server}{path}")]).run();
        get("/hop/9").prints("arrived\n");
        get("/hop/10").fails(1, &["[http]", "more than 10 redirects"]);
        get("/loop").fails(1, &["[http]", "more than 10 redirects"]);
        get("/file").fails(1, &["[http]", "file:///notes.txt", "does not start with"]);
    });
}

#[test]
fn each_failure_names_the_url_and_the_reason() {
    let server = serve(|request, stream| match request.target() {
        "/missing" => answer(stream, "404 Not Found", "no"),
        "/moved" => redirect(stream, 302, "/missing"),
        "/broken" => answer(stream, "500 Oops", "no"),
        "/cut" => stream.write_all(b"HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\nstart"),
        "/cut-chunks" => write!(stream, "{CHUNKED}5\r\nstart\r\n"),
        "/cut-chunk" => write!(stream, "{CHUNKED}9\r\nstart"),
        "/cut-gzip" => answer(stream, GZIP, &gzip(&[b'x'; 999])[..20]),
        "/bad-gzip" => answer(stream, GZIP, "this is not compressed"),
        "/cut-zlib" => encoded(stream, "deflate", &zlib(&[b'x'; 999])[..9]),
        "/cut-deflate" => encoded(stream, "deflate", &deflate(TEXT)[..4]),
        "/cut-head" => stream.write_all(b"HTTP/1.1 200 OK\r\nContent-"),
        "/brotli" => encoded(stream, "br, gzip", &gzip(TEXT)),
        "/bad-chunk" => write!(stream, "{CHUNKED}2\r\nlonger\r\n0\r\n\r\n"),
        "/two-lengths" => answer(stream, "200 OK\r\nContent-Length: 1", "ab"),
        "/endless-hints" => loop {
            stream.write_all(b"HTTP/1.1 103 Early Hints\r\n\r\n")?;
        },
        "/huge" => stream.write_all(b"HTTP/1.1 200 OK\r\nContent-Length: 1073741825\r\n\r\n"),
        "/other" => stream.write_all(b"220 mail ready\r\n\r\n"),
        _ => Ok(()),
    });
    both_ways(FETCH, |way| {
        for (path, reason) in [
            ("missing", "404 Not Found"),
            ("moved", "/missing`)"),
            ("broken", "status 500"),
            ("cut", "closed before"),
            ("cut-chunks", "closed before"),
            ("cut-chunk", "closed before"),
            ("cut-gzip", "closed before"),
            ("bad-gzip", "damaged"),
            ("cut-zlib", "closed before"),
            ("cut-deflate", "closed before"),
            ("cut-head", "closed before"),
            ("brotli", "compressed with `br`"),
            ("bad-chunk", "faulty size"),
            ("two-lengths", "`Content-Length`"),
            ("endless-hints", "256 KiB"),
            ("huge", "1 GiB"),
            ("other", "not valid HTTP"),
            ("hang-up", "closed before"),
        ] {
            let url = format!("{server}/{path}");
            way.program(&[&url]).run().fails(1, &["[http]", &url, reason, "main.snask:2"]);
        }
        let no_scheme = server.trim_start_matches("http://");
        way.program(&[no_scheme]).run().fails(1, &["[http]", "`https://`"]);
        let ran = way.program(&[&format!("{server}/missing")]).env("SNASK_LANG", "pt-BR").run();
        ran.fails(1, &["erro[http]", "respondeu com o status 404"]);
    });
}

#[test]
fn a_port_where_nothing_listens_refuses() {
    // The near end of a connection: no other test can take this port, and nothing listens on it.
    let connection =
        std::net::TcpStream::connect(listen(|mut stream| Request::read(&mut stream).map(drop)))
            .unwrap();
    let url = format!("http://{}/", connection.local_addr().unwrap());
    both_ways(FETCH, |way| way.program(&[&url]).run().fails(1, &["[http]", &url, "refused"]));
}

#[test]
fn silence_times_out_but_a_slow_answer_does_not() {
    let server = serve(|request, stream| {
        if request.target() != "/mute" {
            stream.write_all(b"HTTP/1.1 200 OK\r\nContent-Length: 4\r\n\r\n")?;
        }
        if request.target() != "/slow" {
            return stream.read(&mut [0]).map(drop);
        }
        b"slow".chunks(1).try_for_each(|byte| {
            thread::sleep(Duration::from_millis(2700));
            stream.write_all(byte)
        })
    });
    both_ways(FETCH, |way| {
        let get = |path| way.program(&[&format!("{server}{path}")]).run();
        thread::scope(|scope| {
            scope.spawn(|| get("/mute").fails(1, &["[http]", "10 seconds"]));
            scope.spawn(|| get("/stalled").fails(1, &["[http]", "10 seconds"]));
            get("/slow").prints("slow\n");
        });
    });
}

#[test]
fn the_proxy_variables_are_obeyed() {
    let server = serve(|_, stream| answer(stream, "200 OK", "direct"));
    let proxy = serve(|request, stream| {
        let headers = ["host", "proxy-authorization"].map(|name| request.header(name));
        answer(stream, "200 OK", format!("{} {}", request.target(), headers.join(" ")))
    });
    let (url, host) = (format!("{server}/a?b"), server.trim_start_matches("http://"));
    both_ways(FETCH, |way| {
        let get = |variables: &[(&str, &str)]| way.program(&[&url]).envs(variables.to_vec()).run();
        for name in ["http_proxy", "HTTP_PROXY", "ALL_PROXY"] {
            get(&[(name, &proxy)]).prints(&format!("{url} {host} \n"));
        }
        get(&[("http_proxy", &proxy.replace("http://", "ana:a%20b@"))])
            .prints(&format!("{url} {host} Basic YW5hOmEgYg==\n"));
        get(&[("https_proxy", &proxy)]).prints("direct\n");
        get(&[("http_proxy", &proxy), ("NO_PROXY", "a.test, 127.0.0.1")]).prints("direct\n");
        get(&[("http_proxy", "not a proxy")]).fails(1, &["[http]", "`http_proxy`"]);
    });
}

#[test]
fn a_program_without_http_carries_none_of_it() {
    let sandbox = Sandbox::new();
    let source = "to use math\nreadfile \"in\" to text\nwritefile \"out\" with jsondump(jsonparse(text))\nshoo math.tau\n";
    sandbox.write("offline.snask", source);
    sandbox.write("online.snask", FETCH);
    let has_tls = |name: &str| {
        sandbox.snaskc(&[&format!("{name}.snask")]).run().prints("");
        sandbox.read(name).windows(6).any(|bytes| bytes == b"rustls")
    };
    assert!(has_tls("online") && !has_tls("offline"));
    assert!(sandbox.read("offline").len() + 1_000_000 < sandbox.read("online").len());
}
