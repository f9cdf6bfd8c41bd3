//! `httppost`, and the headers that a program adds to a request.

use std::io;

use crate::sandbox::Runnable;
use crate::server::{Request, Stream, answer, redirect, serve};
use crate::way::both_ways;

/// Describes the request, unless it is for `/STATUS/URL`, which is a redirect.
fn echo(request: &Request, stream: &mut dyn Stream) -> io::Result<()> {
    match request.target()[1..].split_once('/') {
        Some((status, url)) => redirect(stream, status.parse().unwrap(), url),
        None if request.target() == "/unread" => answer(stream, "413 Too Large", ""),
        None => {
            let method = request.0.split(' ').next().unwrap();
            let [kind, key] = ["content-type", "x-key"].map(|name| request.header(name));
            answer(stream, "201 Created", format!("{method}|{kind}|{key}|{}", request.1))
        }
    }
}

#[test]
fn a_collection_is_sent_as_json_and_anything_else_as_text() {
    let source = r#"to use sys
for body in [{pão: [1, none]}, [], "ação", "", 2.5, none]: shoo httppost(sys.argv[1], body)
shoo httppost(sys.argv[1], "a=1", {"content-TYPE": "a/b", "X-Key": 7, "Content-Length": 1})
shoo httpget(sys.argv[1], {"x-key": "first", "X-KEY": " é "})
shoo lenof(httppost(sys.argv[1], "x" * 5_000_000))
"#;
    let expected = r#"POST|application/json||{"pão": [1, null]}
POST|application/json||[]
POST|text/plain; charset=utf-8||ação
POST|text/plain; charset=utf-8||
POST|text/plain; charset=utf-8||2.5
POST|text/plain; charset=utf-8||None
POST|a/b|7|a=1
GET||é|
5000032
"#;
    let server = serve(echo);
    both_ways(source, |way| way.program(&[&server]).run().prints(expected));
}

#[test]
fn a_header_replaces_the_default_of_its_name() {
    let server = serve(|request, stream| answer(stream, "200 OK", &request.0));
    let source = "to use sys\nshoo httpget(sys.argv[1], {\"user-agent\": \"me\", Authorization: \"mine\"})\n";
    both_ways(source, |way| {
        let head = way.program(&[&server.replace("//", "//ana:a@")]).run().succeeds();
        assert!(head.contains("\r\nuser-agent: me\r\nAuthorization: mine\r\n"), "{head}");
        assert!(!head.contains("snask/") && !head.contains("Basic"), "{head}");
    });
}

#[test]
fn a_redirect_decides_what_is_sent_again() {
    let (server, other) = (serve(echo), serve(echo));
    let source = "to use sys\nshoo httppost(sys.argv[1], [1], {\"X-Key\": \"k\", \"Content-Type\": \"a/b\"})\n";
    both_ways(source, |way| {
        for (path, expected) in [
            ("307//".to_owned(), "POST|a/b|k|[1]"),
            (format!("308/{server}"), "POST|a/b|k|[1]"),
            ("301//".to_owned(), "GET||k|"),
            ("302//307//".to_owned(), "GET||k|"),
            (format!("303/{other}"), "GET|||"),
            (format!("307/{other}"), "POST|application/json||[1]"),
            (format!("307/{other}/307/{server}"), "POST|application/json||[1]"),
        ] {
            way.program(&[&format!("{server}/{path}")]).run().prints(&format!("{expected}\n"));
        }
    });
}

#[test]
fn a_refusal_has_its_status_even_if_the_body_was_not_read() {
    let url = serve(echo) + "/unread";
    let source = "to use sys\nfor size in [0, 20_000_000]:\n    try: httppost(sys.argv[1], \"x\" * size)\n    \
        catch e: shoo e[\"status\"], startswith(e[\"message\"], \"cannot post to\")\n";
    both_ways(source, |way| way.program(&[&url]).run().prints("413 True\n413 True\n"));
}
