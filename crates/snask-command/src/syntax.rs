//! Parses one line into a command.

use pest::Parser as _;
use pest::iterators::Pairs;
use snask_source::catalog::command as say;
use snask_source::{Code, Diagnostic, Message, Span};
use snask_translate::{Piece, normalized};

use crate::operation::{self, Operation};

#[derive(pest_derive::Parser)]
#[grammar = "command.pest"]
struct Grammar;

const TAB_WIDTH: usize = 4;

/// A word as names are compared.
pub type Name = String;

pub struct Line {
    pub indent: usize,
    pub command: Command,
    pub span: Span,
}

pub enum Command {
    Set(Name, Operation),
    Get {
        variable: Name,
        prompt: String,
    },
    Show(Vec<Shown>),
    If(Operation),
    Elif(Operation),
    Else,
    While(Operation),
    Function(Name),
    Result(Option<Name>),
    Execute(Name),
    Apply(Name),
    Exit,
    Nothing,
    /// A line with an error. It stays in its block, because an earlier line may have one too.
    Faulty(Box<Diagnostic>),
}

pub enum Shown {
    /// Replaced by the value of the variable that it names, if there is one.
    Word(String),
    Plain(String),
}

/// Why a line is no command.
pub enum Flaw {
    Syntax(Message),
    TooDeep,
}

impl From<Message> for Flaw {
    fn from(message: Message) -> Flaw {
        Flaw::Syntax(message)
    }
}

/// `None` for a blank line or a comment.
pub fn parse(line: Piece) -> Option<Line> {
    let mut parts = matches(Rule::line, line.text)?.map(|part| part.as_str());
    let (indent, keyword, rest) = (parts.next()?, parts.next()?, parts.next()?);
    let span = line.skip(indent.len()).span();
    let command = command(keyword, rest).unwrap_or_else(|flaw| {
        Command::Faulty(Box::new(match flaw {
            Flaw::Syntax(message) => Diagnostic::error(Code::Syntax, span, message),
            Flaw::TooDeep => snask_translate::parentheses_too_deep(span),
        }))
    });
    let indent = indent.chars().map(|blank| if blank == '\t' { TAB_WIDTH } else { 1 }).sum();
    Some(Line { indent, command, span })
}

pub fn matches(rule: Rule, text: &str) -> Option<Pairs<'_, Rule>> {
    Grammar::parse(rule, text).ok()
}

fn command(keyword: &str, rest: &str) -> Result<Command, Flaw> {
    let argument = |if_missing: fn() -> Message| match rest.trim() {
        "" => Err(if_missing()),
        argument => Ok(argument),
    };
    let condition = |if_missing| operation::parse(argument(if_missing)?);
    Ok(match keyword {
        "set" => set(rest)?,
        "get" => get(rest)?,
        "show" => argument(say::show_without_text).and_then(|_| show(rest))?,
        "if" => Command::If(condition(say::conditional_without_operation)?),
        "elif" => Command::Elif(condition(say::conditional_without_operation)?),
        "while" => Command::While(condition(say::loop_without_operation)?),
        "else" if rest.trim().is_empty() => Command::Else,
        "else" => return Err(say::too_many_arguments().into()),
        "function" => Command::Function(lone_token(rest)?.ok_or_else(say::function_without_name)?),
        "result" => Command::Result(lone_token(rest)?),
        "execute" => Command::Execute(normalized(argument(say::execute_without_name)?)),
        "apply" => {
            Command::Apply(lone_token(rest).ok().flatten().ok_or_else(say::apply_arguments)?)
        }
        "exit" => Command::Exit,
        "nothing" => Command::Nothing,
        _ => return Err(say::unknown_command().into()),
    })
}

fn set(arguments: &str) -> Result<Command, Flaw> {
    let (name, value) = word_and_rest(arguments)
        .filter(|(_, value)| value.starts_with(char::is_whitespace) && !value.trim().is_empty())
        .ok_or_else(say::malformed_set)?;
    matches(Rule::letters, name).ok_or_else(say::digit_in_name)?;
    Ok(Command::Set(normalized(name), operation::parse(value)?))
}

fn get(arguments: &str) -> Result<Command, Message> {
    let (name, rest) = word_and_rest(arguments).ok_or_else(say::get_without_variable)?;
    let prompt = rest.strip_prefix(char::is_whitespace).or(rest.is_empty().then_some(""));
    let prompt = prompt.ok_or_else(say::get_run_together)?;
    Ok(Command::Get { variable: normalized(name), prompt: prompt.to_owned() })
}

fn show(message: &str) -> Result<Command, Message> {
    let parts = matches(Rule::message, message).ok_or_else(say::unpaired_backtick)?;
    let shown = parts.map(|part| match part.as_rule() {
        Rule::word => Shown::Word(part.as_str().to_owned()),
        _ => Shown::Plain(part.as_str().to_owned()),
    });
    Ok(Command::Show(shown.collect()))
}

fn word_and_rest(text: &str) -> Option<(&str, &str)> {
    let mut parts = matches(Rule::word_and_rest, text)?.map(|part| part.as_str());
    parts.next().zip(parts.next())
}

/// The token of a command that takes at most one.
fn lone_token(text: &str) -> Result<Option<Name>, Message> {
    let mut tokens = matches(Rule::tokens, text).into_iter().flatten();
    match (tokens.next(), tokens.next()) {
        (token, None) => Ok(token.map(|token| normalized(token.as_str()))),
        (_, Some(_)) => Err(say::too_many_arguments()),
    }
}
