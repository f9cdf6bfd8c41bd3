//! Translates what stands in a line: operations, words, and the text of `show`.

use snask_hir::{Block, Builtin};
use snask_translate::{At, Typed, VOID, normalized};

use crate::operation::{Operation, Step};
use crate::operators::{self, VALUE};
use crate::outline::Position;
use crate::syntax::Shown;
use crate::translate::Translator;

impl Translator<'_> {
    /// The value of an operation, once what this adds to `block` has run. It may be a bool.
    pub fn operation(&mut self, steps: &Operation, position: Position, block: &mut Block) -> Typed {
        let at = self.at(position);
        let mut stack: Vec<Typed> = Vec::new();
        let pop = |stack: &mut Vec<Typed>| stack.pop().expect("the operation is well formed");
        for step in steps {
            if let Some(top) = stack.pop() {
                stack.push(self.locals.hold(top, stack.len(), block));
            }
            let result = match step {
                Step::Number(literal) => number(at, literal),
                Step::Word(word) => self.variable_or(&normalized(word), at.str(word), position),
                Step::Unary(operator) => operators::unary(at, *operator, pop(&mut stack)),
                Step::Binary(operator) => {
                    let right = pop(&mut stack);
                    operators::binary(at, *operator, pop(&mut stack), right)
                }
            };
            stack.push(result);
        }
        pop(&mut stack)
    }

    /// The value of the variable, or `otherwise` if it is not set.
    pub fn variable_or(&self, name: &str, otherwise: Typed, position: Position) -> Typed {
        let at = self.at(position);
        let Some(&variable) = self.variables.get(name) else { return otherwise };
        let value = at.read(variable, VALUE);
        if self.names.is_surely_set(self.scope, name, position) {
            return value;
        }
        at.choose(at.is_set(variable), value, otherwise)
    }

    pub fn show(&mut self, parts: &[Shown], position: Position, block: &mut Block) {
        let at = self.at(position);
        let write = |text| at.eval(at.apply(Builtin::Write, [text]));
        let mut unwritten = String::new();
        for part in parts {
            match part {
                Shown::Word(word) if self.variables.contains_key(normalized(word).as_str()) => {
                    block.extend((!unwritten.is_empty()).then(|| write(at.str(&unwritten))));
                    unwritten.clear();
                    let value = self.variable_or(&normalized(word), at.none(), position);
                    let value = self.locals.hold(value, 0, block);
                    let is_nil = at.has_type(&value, VOID);
                    block.push(write(at.choose(
                        is_nil,
                        at.str(word),
                        at.apply(Builtin::ToStr, [value]),
                    )));
                }
                Shown::Word(text) | Shown::Plain(text) => unwritten += text,
            }
        }
        block.push(at.eval(at.apply(Builtin::Print, [at.str(&unwritten)])));
    }
}

/// A whole number is an int however it is typed, and one that is not finite is text, as for `get`.
fn number(at: At, literal: &str) -> Typed {
    if literal.bytes().all(|byte| byte.is_ascii_digit()) {
        return at.number(literal);
    }
    match literal.parse::<f64>() {
        Ok(number) if number.fract() == 0.0 => at.number(&format!("{number:.0}")),
        Ok(number) if number.is_finite() => at.float(number),
        _ => at.str(literal),
    }
}
