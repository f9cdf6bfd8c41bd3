//! Parses an operation into postfix order, so that nothing that reads it needs recursion.

use snask_source::catalog::command as say;
use snask_translate::MAX_NESTING;

use crate::syntax::{self, Flaw, Rule};

pub type Operation = Vec<Step>;

pub enum Step {
    Number(String),
    Word(String),
    Unary(Unary),
    Binary(Binary),
}

#[derive(Clone, Copy)]
pub enum Unary {
    Negate,
    Not,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binary {
    Round,
    Or,
    And,
    Greater,
    Less,
    Equal,
    SameText,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
}

const UNARY_PRECEDENCE: u8 = 7;

fn binary(symbol: &str) -> (u8, Binary) {
    match symbol {
        "~" => (0, Binary::Round),
        "|" => (1, Binary::Or),
        "&" => (2, Binary::And),
        ">" => (3, Binary::Greater),
        "<" => (3, Binary::Less),
        "=" => (3, Binary::Equal),
        "$" => (3, Binary::SameText),
        "+" => (4, Binary::Add),
        "-" => (4, Binary::Subtract),
        "*" => (5, Binary::Multiply),
        "/" => (5, Binary::Divide),
        "%" => (5, Binary::Modulo),
        "^" => (6, Binary::Power),
        _ => unreachable!("the grammar has no operator {symbol}"),
    }
}

pub fn parse(text: &str) -> Result<Operation, Flaw> {
    check_parentheses(text)?;
    let mut yard = Yard::default();
    for token in syntax::matches(Rule::operation, text).ok_or_else(say::malformed_operation)? {
        match (token.as_rule(), token.as_str()) {
            (Rule::number, digits) => yard.output.push(Step::Number(digits.to_owned())),
            (Rule::word, word) => yard.output.push(Step::Word(word.to_owned())),
            (Rule::prefix, symbol) => {
                let operator = if symbol == "-" { Unary::Negate } else { Unary::Not };
                yard.waiting.push(Some((UNARY_PRECEDENCE, Step::Unary(operator))));
            }
            (Rule::infix, symbol) => {
                let (precedence, operator) = binary(symbol);
                yard.release(precedence);
                yard.waiting.push(Some((precedence, Step::Binary(operator))));
            }
            (Rule::open, _) => yard.waiting.push(None),
            (Rule::close, _) => {
                yard.release(0);
                yard.waiting.pop();
            }
            (other, _) => unreachable!("{other:?} is not part of an operation"),
        }
    }
    yard.release(0);
    Ok(yard.output)
}

/// Dijkstra's shunting yard.
#[derive(Default)]
struct Yard {
    output: Operation,
    /// Operators with their precedence, and `None` for each open parenthesis.
    waiting: Vec<Option<(u8, Step)>>,
}

impl Yard {
    /// Lets out the operators that bind at least this tightly, so that all group to the left.
    fn release(&mut self, precedence: u8) {
        let binds =
            |top: &mut Option<(u8, Step)>| top.as_ref().is_some_and(|top| top.0 >= precedence);
        while let Some(Some((_, step))) = self.waiting.pop_if(binds) {
            self.output.push(step);
        }
    }
}

fn check_parentheses(text: &str) -> Result<(), Flaw> {
    let mut depth = 0_usize;
    for character in text.chars() {
        match character {
            '(' if depth == MAX_NESTING => return Err(Flaw::TooDeep),
            '(' => depth += 1,
            ')' => depth = depth.checked_sub(1).ok_or_else(say::unbalanced_parentheses)?,
            _ => {}
        }
    }
    if depth == 0 { Ok(()) } else { Err(say::unbalanced_parentheses().into()) }
}
