//! Runs the pest grammar on one statement or header.

use pest::Parser;

#[derive(pest_derive::Parser)]
#[grammar = "snask.pest"]
pub(crate) struct Grammar;

pub(crate) type Pair<'t> = pest::iterators::Pair<'t, Rule>;
pub(crate) type Pairs<'t> = pest::iterators::Pairs<'t, Rule>;

/// The first place where a statement goes wrong.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fault {
    pub expected: Expected,
    /// An offset in the file.
    pub at: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    Statement,
    /// A use for the value of the expression just read.
    Effect,
    End,
    /// The `:` or `{` after a header.
    Block,
    Value,
    Name,
    Type,
    Key,
    Library,
    Token(&'static str),
    CommaOrCloser,
    Closer,
    FewerBrackets,
}

impl Expected {
    fn marked_by(rule: Rule) -> Option<Expected> {
        Some(match rule {
            Rule::no_statement => Expected::Statement,
            Rule::no_end => Expected::End,
            Rule::no_value => Expected::Value,
            Rule::no_name => Expected::Name,
            Rule::no_type => Expected::Type,
            Rule::no_key => Expected::Key,
            Rule::no_library => Expected::Library,
            Rule::no_equals => Expected::Token("="),
            Rule::no_params => Expected::Token("("),
            Rule::no_in => Expected::Token("in"),
            Rule::no_to => Expected::Token("to"),
            Rule::no_use => Expected::Token("use"),
            Rule::no_with => Expected::Token("with"),
            Rule::no_entry_colon => Expected::Token(":"),
            Rule::no_entry_value => Expected::Token(","),
            Rule::no_comma => Expected::CommaOrCloser,
            Rule::no_closer => Expected::Closer,
            Rule::too_deep => Expected::FewerBrackets,
            _ => return None,
        })
    }
}

/// Matches the statement or header at `start`. The pair's offsets count from there.
pub(crate) fn piece_at(text: &str, start: usize) -> Result<Pair<'_>, Fault> {
    // The rule matches any text, so pest fails only when it finds the thread's stack too small.
    let mut pairs = Grammar::parse(Rule::piece, &text[start..])
        .map_err(|_| Fault { expected: Expected::FewerBrackets, at: start })?;
    let fault = pairs.clone().flatten().find_map(|pair| {
        let expected = Expected::marked_by(pair.as_rule())?;
        Some(Fault { expected, at: start + pair.as_span().start() })
    });
    fault.map_or_else(|| Ok(pairs.next().expect("a piece is a pair or a fault")), Err)
}
