//! `#[entry_point]`, which makes a function of the runtime callable by compiled code.
//!
//! Compiled code follows System V on every x86-64 system. On Windows `extern "C"` is another
//! convention, and a function that had it would silently read the wrong registers.
//!
//! Internal to `snaskc`: this crate is not a public API.

use proc_macro::{Delimiter, Group, TokenStream, TokenTree};

/// Exports a function with the convention of compiled code, under its own name or the one given.
#[proc_macro_attribute]
pub fn entry_point(name: TokenStream, function: TokenStream) -> TokenStream {
    let export = match name.is_empty() {
        true => code("#[unsafe(no_mangle)]"),
        false => {
            let setting = TokenStream::from_iter([code("export_name ="), name]);
            let setting =
                TokenStream::from_iter([code("unsafe"), group(Delimiter::Parenthesis, setting)]);
            TokenStream::from_iter([code("#"), group(Delimiter::Bracket, setting)])
        }
    };
    let mut versions = TokenStream::new();
    for (condition, convention) in
        [("#[cfg(windows)]", r#"extern "sysv64""#), ("#[cfg(not(windows))]", r#"extern "C""#)]
    {
        let mut before = Vec::from_iter(function.clone());
        let is_fn =
            |it: &TokenTree| matches!(it, TokenTree::Ident(word) if word.to_string() == "fn");
        let rest = before.split_off(before.iter().position(is_fn).expect("this is a function"));
        let [before, rest] = [before, rest].map(TokenStream::from_iter);
        versions.extend([code(condition), export.clone(), before, code(convention), rest]);
    }
    versions
}

fn code(text: &str) -> TokenStream {
    text.parse().expect("its brackets match")
}

fn group(delimiter: Delimiter, inside: TokenStream) -> TokenStream {
    TokenTree::Group(Group::new(delimiter, inside)).into()
}
