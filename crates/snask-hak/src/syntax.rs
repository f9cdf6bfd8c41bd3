//! Parses one line, and words what is wrong with it.

use pest::Parser as _;
use pest::iterators::{Pair, Pairs};
use snask_source::catalog::{hak, small_languages as say};
use snask_source::{Code, Diagnostic};
use snask_translate::Piece;

#[derive(pest_derive::Parser)]
#[grammar = "hak.pest"]
struct Grammar;

pub type Node<'s> = Pair<'s, Rule>;

/// What stands on the line: nothing, a statement, a header, a `}`, or a `}` and an `else {`.
pub fn parse(line: Piece<'_>) -> Result<Pairs<'_, Rule>, Box<Diagnostic>> {
    let nodes = Grammar::parse(Rule::line, line.text).expect("every line matches");
    match nodes.clone().flatten().find_map(|node| fault(line, &node)) {
        None => Ok(nodes),
        Some(error) => Err(error.into()),
    }
}

fn tokens(piece: Piece<'_>) -> Pairs<'_, Rule> {
    Grammar::parse(Rule::tokens, piece.text).expect("any text is a run of tokens")
}

/// The error that this node stands for, if it is one of the grammar's faults.
fn fault(line: Piece, node: &Node) -> Option<Diagnostic> {
    let error = |message| Diagnostic::error(Code::Syntax, line.span_of(node), message);
    let example = say::write_it_like;
    let rest = line.skip(node.as_span().start());
    let (wanted, help) = match node.as_rule() {
        Rule::unclosed_string => {
            let quote = if rest.text.starts_with('"') { '"' } else { '”' };
            return Some(error(say::unclosed_string()).with_help(say::unclosed_string_help(quote)));
        }
        Rule::second_comparison => {
            return Some(error(say::second_comparison()).with_help(hak::second_comparison_help()));
        }
        Rule::missing_statement => (say::a_statement(), hak::statement_help()),
        Rule::missing_end => (hak::the_line_end(), hak::one_statement_help()),
        Rule::missing_value => match rest.text.chars().next() {
            Some('(') => (say::a_value(), hak::no_parentheses_help()),
            Some('-') => (say::a_value(), hak::no_negation_help()),
            _ => (say::a_value(), hak::value_help()),
        },
        Rule::missing_variable => (say::a_variable(), example("scan $x;")),
        Rule::missing_equals => (say::symbol('='), example("$x = 1;")),
        Rule::missing_open => (say::symbol('('), example("if ($x == 1) {")),
        Rule::missing_close => (say::symbol(')'), example("if ($x == 1) {")),
        Rule::missing_brace if rest.text.starts_with("if") => {
            (say::symbol('{'), hak::no_else_if_help())
        }
        Rule::missing_brace => (say::symbol('{'), hak::one_statement_help()),
        _ => return None,
    };
    let error = match tokens(rest).next() {
        None => error(say::missing(wanted)),
        Some(found) => {
            let message = say::expected(wanted, found.as_str());
            Diagnostic::error(Code::Syntax, rest.span_of(&found), message)
        }
    };
    Some(error.with_help(help))
}
