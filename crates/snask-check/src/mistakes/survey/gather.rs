//! The one walk through the program that fills the survey.

use snask_hir::{Type, Types};
use snask_source::{SourceMap, Span};
use snask_syntax::ast::{
    Catch, Craft, Expr, ExprKind, Grabber, Name, Signature, Stmt, StmtKind, Suffix, SuffixKind,
};

use super::{Callee, Event, History, Source, Survey, VariableId, Write, root_of, text_of};
use crate::mistakes::walk::{self, Node, Usage};
use crate::project::Project;
use crate::symbols::Symbols;
use crate::types;

const ANY: Types = Types::of(Type::Any);

impl<'a> Survey<'a> {
    pub fn of(
        project: &Project,
        symbols: &'a Symbols<'a>,
        sources: &'a SourceMap,
        files: impl Iterator<Item = &'a [Stmt]>,
    ) -> Self {
        let mut survey = Survey::new(project, symbols, sources);
        for file in files {
            walk::file(file, &mut |node| match node {
                Node::Block(_) => {}
                Node::Statement(stmt, block) => survey.statement(stmt, block),
                Node::Expression(expr, usage) => survey.expression(expr, usage),
            });
        }
        survey.events.values_mut().for_each(|places| places.sort());
        survey.removals.sort_by_key(|removal| removal.at);
        for (&(scope, _), history) in &mut survey.variables {
            let is_given = |write: &Write| !matches!(write.source, Source::Element(_));
            if history.reads.all().is_empty() && history.writes.iter().any(is_given) {
                survey.scopes_with_unread.insert(scope);
            }
            history.writes.sort_by_key(|write| write.at);
            history.reads.sort();
            history.changes.sort();
            history.additions.sort();
        }
        survey
    }

    fn statement(&mut self, stmt: &'a Stmt, block: Span) {
        let at = stmt.span;
        let write = |source| Write { at, block, source };
        match &stmt.kind {
            StmtKind::Declare { name, value, .. } => {
                self.write(self.declared(name), write(Source::Value(value)));
            }
            StmtKind::Set { name, indexes, value } if indexes.is_empty() => {
                self.write(self.variable(name), write(Source::Value(value)));
            }
            StmtKind::Set { name, indexes, .. } => {
                self.read(name);
                self.note_keys(indexes);
                if let Some(history) = self.change(Some((name, indexes.len() - 1)), at) {
                    history.has_replaced_elements = true;
                }
            }
            StmtKind::Zap { name, .. } => {
                self.write(self.variable(name), write(Source::Other(ANY)))
            }
            StmtKind::Convert { name, ty } => {
                self.read(name);
                let types = types::named(&ty.text).map_or(ANY, Types::of);
                self.write(self.variable(name), write(Source::Other(types)));
            }
            StmtKind::Grab { grabber, name, ty } => {
                let ty = match (types::annotated(ty), grabber) {
                    (Type::Any, Grabber::GrabNum) => Type::Int,
                    (Type::Any, Grabber::Grab | Grabber::GrabTxt) => Type::Str,
                    (ty, _) => ty,
                };
                self.write(self.declared(name), write(Source::Grab(stmt, ty)));
                self.note(Event::Console, at);
            }
            StmtKind::ReadFile { name, .. } => {
                self.write(self.declared(name), write(Source::Other(Types::of(Type::Str))));
                self.note(Event::Outside, at);
            }
            StmtKind::For { variable, items, body } => {
                let source = Source::Element(items);
                self.hand_on(items);
                self.write(self.declared(variable), Write { at, block: body.span, source });
                self.loops.push(body.span);
            }
            StmtKind::Spin { body, .. } | StmtKind::Loopy(body) => {
                self.loops.push(at.to(body.span))
            }
            StmtKind::Try { body, catch } => {
                self.tries.push(body.span);
                if let Some(Catch { variable: Some(name), body }) = catch {
                    let source = Source::Other(Types::of(Type::Dict));
                    let write = Write { at: body.header, block: body.span, source };
                    self.write(self.declared(name), write);
                }
            }
            StmtKind::Craft(craft) => self.parameters(craft),
            StmtKind::Back(value) => {
                self.note(Event::Back, at);
                if let Some(craft) = self.craft_around(at) {
                    self.crafts.entry(craft).or_default().results.extend(value);
                }
            }
            StmtKind::PackAdd { list, .. } => self.add_to(list, at),
            StmtKind::BoxPut { dict, key, .. } => {
                self.keys.extend(text_of(key));
                self.add_to(dict, at);
            }
            StmtKind::Shoo(values) => {
                self.note_commas(values);
                self.note(Event::Console, at);
            }
            StmtKind::Skipit => self.note(Event::Skipit, at),
            StmtKind::Breaky => self.note(Event::Breaky, at),
            StmtKind::Snooze(_) => self.note(Event::Pause, at),
            StmtKind::WriteFile { .. } => self.note(Event::Outside, at),
            StmtKind::Use(_) => self.note(Event::CraftCall, at),
            StmtKind::Eval(call) => {
                if let Some((Callee::Craft(craft), _)) = self.call(call) {
                    self.crafts.entry(craft).or_default().dropped_results += 1;
                }
            }
            StmtKind::When { .. } | StmtKind::Error { .. } => {}
        }
    }

    fn parameters(&mut self, craft: &'a Craft) {
        let (Signature::Params(params), Some(id)) =
            (&craft.signature, self.craft_around(craft.name.span))
        else {
            return;
        };
        for (position, param) in params.iter().enumerate() {
            let source = Source::Parameter(id, position);
            let write = Write { at: craft.body.header, block: craft.body.span, source };
            self.write(self.declared(&param.name), write);
        }
    }

    fn expression(&mut self, expr: &'a Expr, usage: Usage) {
        if matches!(usage, Usage::Stored | Usage::Returned) {
            self.hand_on(expr);
        }
        match &expr.kind {
            ExprKind::Name(name) => {
                self.read(name);
                let is_module =
                    self.variable(name).is_none() && self.symbols.module(name).is_some();
                let rest = &self.sources[name.span.file].text[name.span.end as usize..];
                if is_module && !rest.starts_with('.') {
                    self.note(Event::Python, name.span);
                }
            }
            ExprKind::Craft(name) => {
                if let Some(craft @ Callee::Craft(_)) = self.callee(name) {
                    self.note_call(craft, &[], expr.span);
                }
            }
            ExprKind::Dict(entries) => {
                self.keys.extend(entries.iter().filter_map(|(key, _)| text_of(key)));
            }
            ExprKind::List(items) | ExprKind::Call { arguments: items, .. } => {
                self.note_commas(items);
            }
            ExprKind::Postfix(_, suffixes) => return self.postfix(expr, suffixes),
            _ if matches!(usage, Usage::Operand | Usage::Stored) => {
                self.fills_templates |= matches!(text_of(expr), Some("{" | "{{" | "$" | "${"));
            }
            _ => {}
        }
        if let Some((callee, arguments)) = self.call(expr) {
            self.note_call(callee, arguments, expr.span);
        }
    }

    pub(super) fn note(&mut self, event: Event, at: Span) {
        self.events.entry(event).or_default().push(at);
        if self.craft_around(at).is_some() {
            self.craft_events.insert(event);
        }
    }

    pub(super) fn note_keys(&mut self, suffixes: &'a [Suffix]) {
        let indexes = suffixes.iter().filter(|it| matches!(it.kind, SuffixKind::Index(_)));
        self.keys.extend(indexes.flat_map(Suffix::parts).filter_map(text_of));
    }

    fn note_commas(&mut self, values: &[Expr]) {
        let is_tight = |[first, second]: &[Expr; 2]| {
            let are_digits = self.text(first.span).ends_with(|it: char| it.is_ascii_digit())
                && self.text(second.span).starts_with(|it: char| it.is_ascii_digit());
            !are_digits && self.between(first.span, second.span) == ","
        };
        self.has_tight_commas = self.has_tight_commas || values.array_windows().any(is_tight);
    }

    pub(super) fn read(&mut self, name: &Name) {
        if let Some(variable) = self.variable(name) {
            self.variables.entry(variable).or_default().reads.push(name.span);
        }
    }

    pub(super) fn hand_on(&mut self, value: &Expr) {
        if let Some(variable) = root_of(value).and_then(|(name, _)| self.variable(name)) {
            self.variables.entry(variable).or_default().is_handed_on = true;
        }
    }

    fn write(&mut self, variable: Option<VariableId>, write: Write<'a>) {
        let Some(variable @ (owner, _)) = variable else { return };
        let is_in_craft = self.craft_around(write.at).is_some();
        let history = self.variables.entry(variable).or_default();
        // Most variables are written once, and a vector would start with room for four.
        history.writes.reserve_exact(usize::from(history.writes.is_empty()));
        history.writes.push(write);
        if owner.is_none() {
            history.is_written_from_afar |=
                is_in_craft || history.writes[0].at.file != write.at.file;
            self.note(Event::GlobalWrite, write.at);
        }
    }

    pub(super) fn add_to(&mut self, collection: &Expr, at: Span) {
        if let Some(history) = self.change(root_of(collection), at) {
            history.additions.push(at);
        }
    }

    /// Notes a change to the collection that is so many indexes deep in a variable. Gives the
    /// variable's history if the collection is its own.
    pub(super) fn change(
        &mut self,
        root: Option<(&Name, usize)>,
        at: Span,
    ) -> Option<&mut History<'a>> {
        self.note(Event::Change, at);
        let (variable, depth) =
            root.and_then(|(name, depth)| Some((self.variable(name)?, depth)))?;
        let last_write = self.history(variable).and_then(|history| history.writes.last());
        let is_alias = last_write.is_some_and(|write| match write.source {
            Source::Value(value) => root_of(value).is_some(),
            Source::Parameter(..) | Source::Element(_) => true,
            Source::Grab(..) | Source::Other(_) => false,
        });
        if is_alias || depth > 0 {
            self.note(Event::IndirectChange, at);
        }
        let history = self.variables.entry(variable).or_default();
        if depth > 0 {
            history.has_changed_elements = true;
            return None;
        }
        history.changes.push(at);
        self.changed.insert(at, variable);
        Some(history)
    }
}
