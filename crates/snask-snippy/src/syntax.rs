//! Parses one step of a program, and words what is wrong with it.

use pest::Parser as _;
use pest::iterators::Pair;
use snask_source::catalog::{small_languages as say, snippy};
use snask_source::{Code, Diagnostic, Message, Span};
use snask_translate::{MAX_NESTING, Piece, parentheses_too_deep};

#[derive(pest_derive::Parser)]
#[grammar = "snippy.pest"]
struct Grammar;

pub type Node<'s> = Pair<'s, Rule>;

pub struct Token<'s> {
    pub rule: Rule,
    pub text: &'s str,
    pub span: Span,
    /// Whether a line ended between the token before and this one.
    pub starts_line: bool,
    /// The text after it.
    pub rest: Piece<'s>,
}

pub fn tokens(text: Piece<'_>) -> impl Iterator<Item = Token<'_>> {
    std::iter::successors(next_token(text), |token| next_token(token.rest))
}

pub fn next_token(text: Piece<'_>) -> Option<Token<'_>> {
    let node = Grammar::parse(Rule::next_token, text.text).ok()?.next()?;
    Some(Token {
        rule: node.as_rule(),
        text: node.as_str(),
        span: text.span_of(&node),
        starts_line: text.text[..node.as_span().start()].contains('\n'),
        rest: text.skip(node.as_span().end()),
    })
}

/// Checks the limit on parentheses, which is what bounds the recursion of [`step`].
pub fn check_nesting(text: Piece) -> Result<(), Box<Diagnostic>> {
    let mut depth = 0_usize;
    for token in tokens(text) {
        match token.text {
            "(" if depth == MAX_NESTING => return Err(parentheses_too_deep(token.span).into()),
            "(" => depth += 1,
            ")" => depth = depth.saturating_sub(1),
            ";" | "{" | "}" => depth = 0,
            _ => {}
        }
    }
    Ok(())
}

/// The step that this text starts with. Only a stack too small for it makes this fail.
pub fn step(text: Piece<'_>) -> Result<Node<'_>, Box<Diagnostic>> {
    let step = Grammar::parse(Rule::step, text.text).ok().and_then(|mut nodes| nodes.next());
    step.ok_or_else(|| parentheses_too_deep(text.take(0).span()).into())
}

/// The first of the grammar's faults in a step that was parsed from `text`, and its error.
pub fn first_fault<'s>(text: Piece, step: &Node<'s>) -> Option<(Node<'s>, Diagnostic)> {
    let mut nodes = std::iter::once(step.clone()).chain(step.clone().into_inner().flatten());
    nodes.find_map(|node| fault(text, &node).map(|error| (node, error)))
}

fn fault(text: Piece, node: &Node) -> Option<Diagnostic> {
    let error = |message| Diagnostic::error(Code::Syntax, text.span_of(node), message);
    let for_example = || say::write_it_like("for (i = 0; i < 5; i = i + 1) {");
    let rest = text.skip(node.as_span().start());
    let (wanted, help) = match node.as_rule() {
        Rule::second_comparison => {
            let help = say::write_it_like("a < b and b < c");
            return Some(error(say::second_comparison()).with_help(help));
        }
        Rule::initial_value => {
            return Some(error(snippy::initial_value()).with_help(snippy::initial_value_help()));
        }
        Rule::missing_statement => (say::a_statement(), snippy::statement_help()),
        Rule::missing_semicolon => (say::symbol(';'), snippy::semicolon_help()),
        Rule::missing_brace => (say::symbol('{'), snippy::brace_help()),
        Rule::missing_for_part => (say::a_variable(), for_example()),
        Rule::missing_for_semicolon => (say::symbol(';'), for_example()),
        Rule::missing_name => (say::a_variable(), snippy::name_help()),
        Rule::missing_equals => (say::symbol('='), snippy::equals_help()),
        Rule::missing_value => (say::a_value(), snippy::value_help()),
        Rule::missing_open => (say::symbol('('), snippy::parentheses_help()),
        Rule::missing_close if next_token(rest).is_some_and(|token| token.text == "=") => {
            (say::symbol(')'), snippy::comparison_help())
        }
        Rule::missing_close => (say::symbol(')'), snippy::parentheses_help()),
        _ => return None,
    };
    Some(match next_token(rest).filter(|found| !found.starts_line) {
        None => error(say::missing(wanted)).with_help(help),
        Some(found) => unexpected(&found, wanted, help),
    })
}

fn unexpected(found: &Token, wanted: Message, help: Message) -> Diagnostic {
    let (message, help) = match found.rule {
        Rule::unclosed_string => (say::unclosed_string(), say::unclosed_string_help('"')),
        Rule::strange => (snippy::strange_character(found.text), strange_help(found.text)),
        _ => (say::expected(wanted, found.text), help),
    };
    Diagnostic::error(Code::Syntax, found.span, message).with_help(help)
}

fn strange_help(character: &str) -> Message {
    match character {
        "'" | "‘" | "’" | "“" | "”" => snippy::straight_quotes_help(),
        "&&" | "||" | "&" | "|" | "!" => snippy::logic_words_help(),
        "#" => snippy::comment_help(),
        _ => snippy::strange_character_help(),
    }
}
