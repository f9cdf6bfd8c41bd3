//! Translates the top level and each function, command by command.

use std::collections::HashMap;

use cranelift_entity::{EntityRef, PrimaryMap};
use snask_hir::{Block, Builtin, ExprKind, Function, FunctionId, Program, StmtKind, Variable};
use snask_source::catalog::command as say;
use snask_source::catalog::fault::Fault;
use snask_source::{Code, ErrorStyle, Message};
use snask_translate::{At, Condition, Locals, Typed};

use crate::names::Names;
use crate::operation::Operation;
use crate::operators::{self, VALUE};
use crate::outline::{Outline, Position, Scope};
use crate::syntax::Command;

type Variables<'o> = HashMap<&'o str, Variable>;

pub struct Translator<'o> {
    outline: &'o Outline,
    pub names: &'o Names<'o>,
    function_ids: &'o HashMap<Position, FunctionId>,
    pub scope: Scope,
    pub variables: Variables<'o>,
    pub locals: Locals,
    /// What the latest `execute` gave, for `apply`.
    last_result: Variable,
}

pub fn program(outline: &Outline, names: &Names, start: At) -> Program {
    let mut globals = PrimaryMap::new();
    let global = |name: &'_ str| Variable::Global(globals.push(name.to_owned()));
    let variables: Variables =
        names.variables(None).zip(names.variables(None).map(global)).collect();
    let headers = || {
        outline.iter().filter_map(|(position, entry)| match &entry.command {
            Command::Function(name) => Some((position, name)),
            _ => None,
        })
    };
    let ids =
        headers().zip((0..).map(FunctionId::new)).map(|((header, _), id)| (header, id)).collect();
    let translator = |scope| Translator::new(outline, names, &ids, scope);
    let mut functions: PrimaryMap<FunctionId, Function> = headers()
        .map(|(header, name)| translator(Some(header)).function(header, name, &variables))
        .collect();
    let top_level = Translator { variables, ..translator(None) };
    let entry = functions.push(top_level.finish(None, Block::new(), start));
    Program { functions, globals, entry, error_style: ErrorStyle::OneLine }
}

impl<'o> Translator<'o> {
    fn new(
        outline: &'o Outline,
        names: &'o Names<'o>,
        function_ids: &'o HashMap<Position, FunctionId>,
        scope: Scope,
    ) -> Self {
        let mut locals = Locals::default();
        let (last_result, variables) = (locals.add("%result"), Variables::new());
        Translator { outline, names, function_ids, scope, variables, locals, last_result }
    }

    /// A function's variables start as copies of the globals of their names.
    fn function(mut self, header: Position, name: &str, globals: &Variables) -> Function {
        let (at, mut copies) = (self.at(header), Block::new());
        for name in self.names.variables(self.scope) {
            let local = self.locals.add(name);
            self.variables.insert(name, local);
            if let Some(&global) = globals.get(name) {
                let copy = at.store(local, at.read(global, VALUE));
                let is_sure = self.names.is_surely_inherited(header, name);
                copies.push(if is_sure { copy } else { at.when(at.is_set(global), vec![copy]) });
            }
        }
        self.finish(Some(name.to_owned()), copies, at)
    }

    fn finish(mut self, name: Option<String>, mut body: Block, at: At) -> Function {
        body.push(at.store(self.last_result, at.none()));
        body.extend(self.block(self.scope));
        self.locals.into_function(name, body, at)
    }

    pub fn at(&self, position: Position) -> At {
        At(self.outline.entries[position].span)
    }

    fn block(&mut self, header: Option<Position>) -> Block {
        let outline = self.outline;
        let command = |position: Position| &outline.entries[position].command;
        let continues =
            |&next: &Position| matches!(command(next), Command::Elif(_) | Command::Else);
        let (mut block, mut children) = (Block::new(), outline.children(header).peekable());
        while let Some(position) = children.next() {
            if let Command::If(_) | Command::Elif(_) = command(position) {
                let mut chain = vec![position];
                chain.extend(std::iter::from_fn(|| children.next_if(continues)));
                self.conditional(&chain, &mut block);
            } else {
                self.command(position, &mut block);
            }
        }
        block
    }

    /// A loop ends only when its condition fails, so an `elif` after it acts as an `if`, and an
    /// `else` after it always runs.
    fn command(&mut self, position: Position, block: &mut Block) {
        let (at, outline) = (self.at(position), self.outline);
        match &outline.entries[position].command {
            Command::Set(name, operation) => {
                let value = operators::value(at, self.operation(operation, position, block));
                block.push(at.store(self.variables[name.as_str()], value));
            }
            Command::Get { variable, prompt } => {
                block.push(at.eval(at.apply(Builtin::Write, [at.str(prompt)])));
                block.push(at.store(self.variables[variable.as_str()], input(at)));
            }
            Command::Show(parts) => self.show(parts, position, block),
            Command::While(test) => {
                let condition = self.condition(test, position);
                block.push(condition.repeat(self.block(Some(position)), at));
            }
            Command::Else => block.extend(self.block(Some(position))),
            Command::Result(name) => {
                let value = self.result(name.as_deref(), position);
                block.push(at.stmt(StmtKind::Return(value.expr)));
            }
            Command::Execute(name) => block.push(at.store(self.last_result, self.call(at, name))),
            Command::Apply(name) => block.push(match self.apply(name, position) {
                Ok(variable) => at.store(variable, at.read(self.last_result, VALUE)),
                Err(failure) => at.eval(failure),
            }),
            Command::Exit => block.push(at.eval(at.apply(Builtin::Exit, []))),
            Command::Function(_) | Command::Nothing => {}
            Command::If(_) | Command::Elif(_) | Command::Faulty(_) => {
                unreachable!("chains and faulty lines are dealt with before")
            }
        }
    }

    fn condition(&mut self, test: &Operation, position: Position) -> Condition {
        let mut setup = Block::new();
        let test = operators::truth(self.at(position), self.operation(test, position, &mut setup));
        Condition { setup, test }
    }

    /// An `if` and the `elif`s and `else` that continue it.
    fn conditional(&mut self, chain: &[Position], block: &mut Block) {
        let (at, outline) = (self.at(chain[0]), self.outline);
        let (mut arms, mut otherwise) = (Vec::new(), Block::new());
        for &position in chain {
            match &outline.entries[position].command {
                Command::If(test) | Command::Elif(test) => {
                    arms.push((self.condition(test, position), self.block(Some(position))));
                }
                _ => otherwise = self.block(Some(position)),
            }
        }
        block.append(&mut arms[0].0.setup);
        if arms.iter().all(|(condition, _)| condition.setup.is_empty()) {
            let arms = arms.into_iter().map(|(condition, body)| (condition.test.expr, body));
            return block.push(at.stmt(StmtKind::If { arms: arms.collect(), otherwise }));
        }
        // Statements must run between the tests. A loop that is left in its first round keeps a
        // chain of any length flat.
        let (mut round, leave) = (Block::new(), at.stmt(StmtKind::Break));
        for (Condition { setup, test }, mut body) in arms {
            body.push(leave.clone());
            round.extend(setup.into_iter().chain([at.when(test, body)]));
        }
        round.extend(otherwise.into_iter().chain([leave]));
        block.push(at.stmt(StmtKind::While { condition: at.bool(true).expr, body: round }));
    }

    fn call(&self, at: At, name: &str) -> Typed {
        match self.names.function(name) {
            Some(header) => at.node(ExprKind::Call(self.function_ids[&header], Vec::new()), VALUE),
            None => fail(at, Code::UnknownName, say::unknown_function()),
        }
    }

    fn result(&self, name: Option<&str>, position: Position) -> Typed {
        let at = self.at(position);
        match name {
            _ if self.scope.is_none() => fail(at, Code::Misplaced, say::result_outside_function()),
            None => at.none(),
            Some(name) if self.variables.contains_key(name) => {
                self.variable_or(name, at.none(), position)
            }
            Some(_) => fail(at, Code::UnknownName, say::result_undeclared()),
        }
    }

    /// The variable that an `apply` stores in, or how it fails.
    fn apply(&self, name: &str, position: Position) -> Result<Variable, Typed> {
        let before = self.outline.entries[..position].last().map(|entry| &entry.command);
        match (self.variables.get(name), before) {
            (None, _) => Err(fail(self.at(position), Code::UnknownName, say::apply_undeclared())),
            (Some(&variable), Some(Command::Execute(_))) => Ok(variable),
            _ => Err(fail(self.at(position), Code::Misplaced, say::apply_without_execute())),
        }
    }
}

fn fail(at: At, code: Code, message: Message) -> Typed {
    at.fail(&Fault::new(code, message))
}

fn input(at: At) -> Typed {
    at.apply(Builtin::NumberOrText, [at.apply(Builtin::ReadLine, [])])
}
