//! Lines to statements. An expression becomes one statement for each operator but its last.

use std::collections::HashMap;

use snask_hir::{Block, Builtin, Checked, Variable};
use snask_source::catalog::fault::Fault;
use snask_source::catalog::hak;
use snask_source::{Code, Diagnostic};
use snask_translate::{At, Blocks, Condition, Locals, Opener, Piece, Typed, normalized, script};

use crate::operators::{self, VALUE};
use crate::syntax::{self, Node, Rule};

struct Translator<'s> {
    line: Piece<'s>,
    locals: Locals,
    variables: HashMap<String, Variable>,
    /// A variable's name is known here where it is sure to be set.
    blocks: Blocks<()>,
    /// What must run before the expression in hand.
    setup: Block,
    diagnostics: Vec<Diagnostic>,
}

/// Reports every line that is no statement. Blocks are put together only up to the first error:
/// past it, a brace that does not match is probably the same mistake again.
pub fn file(text: Piece) -> Checked {
    let mut translator = Translator {
        line: text,
        locals: Locals::default(),
        variables: HashMap::new(),
        blocks: Blocks::default(),
        setup: Block::new(),
        diagnostics: Vec::new(),
    };
    let mut errors = Vec::new();
    for line in text.lines() {
        // A `{` on its own line has been reported already, as missing from the header before it.
        if line.text.trim() == "{" && !errors.is_empty() {
            continue;
        }
        translator.line = line;
        let outcome = syntax::parse(line).and_then(|mut nodes| match errors.is_empty() {
            true => nodes.try_for_each(|node| translator.statement(node)),
            false => Ok(()),
        });
        errors.extend(outcome.err());
    }
    let Translator { locals, blocks, mut diagnostics, .. } = translator;
    let body = match blocks.finish() {
        Ok(body) => body,
        Err(unclosed) => {
            errors.extend(errors.is_empty().then_some(unclosed));
            Block::new()
        }
    };
    diagnostics.extend(errors.into_iter().map(|error| *error));
    script(locals, body, At(text.take(0).span()), diagnostics)
}

impl Translator<'_> {
    fn statement(&mut self, node: Node) -> Result<(), Box<Diagnostic>> {
        let (at, rule) = (self.at(&node), node.as_rule());
        let mut parts = node.into_inner();
        match (rule, parts.next()) {
            (Rule::close, _) => self.blocks.close(at.0)?,
            (Rule::else_header, _) => {
                self.blocks.check_else(at.0)?;
                self.blocks.open(Opener::Else, at.0)?;
            }
            (Rule::if_header, Some(test)) => {
                let Condition { setup, test } = self.condition(test);
                self.blocks.extend(setup);
                self.blocks.open(Opener::If(test), at.0)?;
            }
            (Rule::while_header, Some(test)) => {
                let condition = self.condition(test);
                self.blocks.open(Opener::While(condition, Block::new()), at.0)?;
            }
            (Rule::assignment, Some(variable)) => {
                let value = self.expression(parts.next().expect("an assignment has a value"));
                self.store(at, &variable, value);
            }
            (Rule::scan, Some(variable)) => {
                let line = at.apply(Builtin::ReadLine, []);
                self.store(at, &variable, at.apply(Builtin::DecimalOrText, [line]));
            }
            (Rule::print, value) => self.output(at, Builtin::Write, value),
            (Rule::println, value) => self.output(at, Builtin::Print, value),
            _ => unreachable!("{rule:?} is not a statement"),
        }
        Ok(())
    }

    fn store(&mut self, at: At, variable: &Node, value: Typed) {
        let name = normalized(variable.as_str());
        let store = at.store(self.variable(&name), value);
        self.blocks.extend(self.setup.drain(..).chain([store]));
        self.blocks.define(name, ());
    }

    fn output(&mut self, at: At, builtin: Builtin, value: Option<Node>) {
        let value = value.map_or_else(|| at.str(""), |value| self.expression(value));
        let text = operators::text(at, self.hold(value, 0));
        self.blocks.extend(self.setup.drain(..).chain([at.eval(at.apply(builtin, [text]))]));
    }

    fn condition(&mut self, node: Node) -> Condition {
        let test = operators::condition(self.at(&node), self.expression(node));
        Condition { setup: std::mem::take(&mut self.setup), test }
    }

    fn expression(&mut self, node: Node) -> Typed {
        self.left_to_right(node, 0)
    }

    /// A value, or a run of values and operators. It uses the temporaries from `slot` on.
    fn left_to_right(&mut self, node: Node, slot: usize) -> Typed {
        if !matches!(node.as_rule(), Rule::expression | Rule::chain) {
            return self.value(&node);
        }
        self.warn_of_grouping(&node);
        let mut parts = node.into_inner();
        let mut result = self.left_to_right(parts.next().expect("a run starts with a value"), slot);
        while let (Some(operator), Some(right)) = (parts.next(), parts.next()) {
            let left = self.hold(result, slot);
            let right = self.left_to_right(right, slot + 1);
            let right = self.hold(right, slot + 1);
            result = operators::binary(self.at(&operator), operator.as_str(), left, right);
        }
        result
    }

    fn warn_of_grouping(&mut self, run: &Node) {
        let is_loose = |operator: &Node| matches!(operator.as_str(), "+" | "-");
        let mut operators = run.clone().into_inner().skip(1).step_by(2);
        if let Some(loose) = operators.find(is_loose)
            && let Some(tight) = operators.find(|operator| !is_loose(operator))
        {
            let message = hak::left_to_right(tight.as_str(), loose.as_str());
            let warning = Diagnostic::warning(self.at(&tight).0, message);
            self.diagnostics.push(warning.with_help(hak::left_to_right_help()));
        }
    }

    fn value(&mut self, node: &Node) -> Typed {
        let (at, text) = (self.at(node), node.as_str());
        match node.as_rule() {
            Rule::number => at.number(text),
            Rule::boolean => at.bool(text == "true"),
            Rule::string => {
                let mut inside = text.chars();
                inside.next();
                inside.next_back();
                at.str(inside.as_str())
            }
            Rule::variable => self.read(at, &normalized(text)),
            other => unreachable!("{other:?} is not a value"),
        }
    }

    fn read(&mut self, at: At, name: &str) -> Typed {
        let variable = self.variable(name);
        let value = at.read(variable, VALUE);
        if self.blocks.get(name).is_some() {
            return value;
        }
        let fault = Fault::new(Code::UnsetVariable, hak::unset(name));
        at.choose(at.is_set(variable), value, at.fail(&fault.with_help(hak::unset_help(name))))
    }

    fn variable(&mut self, name: &str) -> Variable {
        *self.variables.entry(name.to_owned()).or_insert_with(|| self.locals.add(name))
    }

    fn hold(&mut self, value: Typed, slot: usize) -> Typed {
        self.locals.hold(value, slot, &mut self.setup)
    }

    fn at(&self, node: &Node) -> At {
        At(self.line.span_of(node))
    }
}
