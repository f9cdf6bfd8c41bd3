//! Crafts and the top level, each as one function.

use rustc_hash::FxHashMap;
use snask_hir::{Block, Function, FunctionId, Role, Stmt, StmtKind, Type};
use snask_source::catalog::check as say;
use snask_source::{Code, Diagnostic, FileId, Message, Span};
use snask_syntax::ast::{self, Param, Signature};

use super::control::{Flow, Sequence};
use super::{Checker, Frame, none};
use crate::index::Referent;
use crate::scope::Declarer;
use crate::symbols::Craft;
use crate::types;

/// A craft's function, before it has a body.
pub fn declaration(craft: &Craft) -> Function {
    Function {
        name: Some(craft.syntax.name.text.clone()),
        params: params(craft.syntax).iter().map(|param| types::annotated(&param.ty)).collect(),
        locals: Default::default(),
        body: Vec::new(),
        span: craft.syntax.body.header,
    }
}

pub fn params(craft: &ast::Craft) -> &[Param] {
    match &craft.signature {
        Signature::Params(params) => params,
        Signature::Bare | Signature::Error(_) => &[],
    }
}

impl<'a> Checker<'a> {
    /// The top levels of all files, each library's in the place of its first `to use`.
    pub(super) fn top_level(&mut self, span: Span) -> FunctionId {
        let mut body = Vec::with_capacity(self.project.steps().count());
        let mut sequences: FxHashMap<FileId, Sequence> = FxHashMap::default();
        let mut last = None;
        for stmt in self.project.steps() {
            self.statement_in(sequences.entry(stmt.span.file).or_default(), stmt, &mut body);
            last = Some(stmt).filter(|stmt| stmt.span.file == span.file);
        }
        if self.project.is_interactive
            && let Some(ast::Stmt { kind: ast::StmtKind::Eval(_), .. }) = last
            && let Some(Stmt { kind, .. }) = body.last_mut()
            && let StmtKind::Eval(value) = kind
        {
            *kind = StmtKind::Return(std::mem::replace(value, none(span)));
        }
        let locals = std::mem::take(&mut self.frame).locals;
        self.functions.push(Function { name: None, params: Vec::new(), locals, body, span })
    }

    pub(super) fn craft(&mut self, id: FunctionId) {
        let Craft { syntax, scope } = &self.symbols.crafts[id];
        let variables = scope.as_ref().map_or(&[][..], |scope| &scope.variables);
        self.frame = Frame {
            craft: Some(id),
            scope: scope.as_ref(),
            locals: variables.iter().map(|facts| facts.name.into()).collect(),
            is_read: vec![false; variables.len()],
            ..Frame::default()
        };
        let mut body = self.header(id, syntax);
        let (statements, flow) = self.block(&syntax.body);
        body.reserve_exact(statements.len());
        body.extend(statements);
        let (result, span) = (types::annotated(&syntax.result), syntax.body.header);
        if flow == Flow::GoesOn && !types::may_fit(Type::Void, result) {
            let failure = none(span).fit(result, Role::Result, &syntax.name.text, span);
            body.push(Stmt { kind: StmtKind::Return(failure), span });
        }
        self.warn_of_unused_locals(span.file);
        self.functions[id].locals = std::mem::take(&mut self.frame).locals;
        self.functions[id].body = body;
    }

    /// Checks a craft's header, and gives what must run before its body.
    fn header(&mut self, id: FunctionId, craft: &'a ast::Craft) -> Block {
        let name = &craft.name;
        self.references.push((name.span, Referent::Craft(id)));
        if let Some(first) =
            self.symbols.own_craft(name.span.file, &name.text).filter(|&it| it != id)
        {
            let first = self.symbols.crafts[first].syntax.name.span;
            self.duplicate(name.span, first, say::duplicate_craft(&name.text));
        }
        self.annotation(&craft.result);
        let mut prologue = Vec::new();
        for Param { name, ty } in params(craft) {
            let ty = self.annotation(ty);
            let target = self.declaration_target(name);
            match target.facts.first.filter(|first| first.name != name.span) {
                Some(first) => {
                    self.duplicate(name.span, first.name, say::duplicate_parameter(&name.text));
                }
                None => self.refuse_if_constant(name, target),
            }
            prologue.extend(self.record_type(target, ty, name.span));
        }
        prologue
    }

    fn duplicate(&mut self, second: Span, first: Span, message: Message) {
        let error = Diagnostic::error(Code::Duplicate, second, message);
        self.report(error.with_related(first, say::first_is_here()).with_help(say::rename_one()));
    }

    fn warn_of_unused_locals(&mut self, file: FileId) {
        // A broken statement may hide a use.
        let is_whole = !self.project.units[&file].has_syntax_errors;
        let Some(scope) = self.frame.scope.filter(|_| is_whole) else { return };
        for (index, facts, first) in scope.declared() {
            let name = facts.name;
            if self.frame.is_read[index] || first.kind != Declarer::Binding || name.starts_with('_')
            {
                continue;
            }
            let help = match self.symbols.globals.get(name) {
                Some(_) => say::set_the_global(name),
                None => say::remove_or_mark(name),
            };
            let warning = Diagnostic::warning(first.name, say::unused_variable(name));
            self.report(warning.with_code(Code::UnusedVariable).with_help(help));
        }
    }
}
