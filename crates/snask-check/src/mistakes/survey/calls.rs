//! What the survey notes of a call or a member.

use snask_hir::{Builtin, Effect, Spelling};
use snask_source::Span;
use snask_syntax::ast::{Expr, Suffix, SuffixKind};

use super::{Callee, Event, Removal, Survey, root_of, text_of};
use crate::builtins;
use crate::project::Target;

impl<'a> Survey<'a> {
    pub(super) fn postfix(&mut self, expr: &'a Expr, suffixes: &'a [Suffix]) {
        self.note_keys(suffixes);
        if let Some((callee, arguments)) = self.member_call(expr) {
            return self.note_call(callee, arguments, expr.span);
        }
        match (self.module_before_dot(expr), &suffixes[0].kind) {
            (Some(Target::Python(module)), SuffixKind::Member(name))
                if builtins::datum(module, &name.text).is_some() => {}
            (Some(&Target::Library(file)), SuffixKind::Member(name)) => {
                match self.symbols.own_craft(file, &name.text) {
                    Some(craft) => self.note_call(Callee::Craft(craft), &[], expr.span),
                    None => self.read(name),
                }
            }
            (Some(_), _) => self.note(Event::Python, expr.span),
            // A method, which a handle may answer in any way.
            (None, _) if suffixes.iter().any(|it| !matches!(it.kind, SuffixKind::Index(_))) => {
                self.note(Event::Outside, expr.span);
                self.note(Event::Change, expr.span);
            }
            (None, _) => {}
        }
    }

    pub(super) fn note_call(&mut self, callee: Callee, arguments: &'a [Expr], at: Span) {
        let builtin = match callee {
            Callee::Craft(craft) => {
                self.crafts.entry(craft).or_default().calls.push((at, arguments));
                arguments.iter().for_each(|argument| self.hand_on(argument));
                return self.note(Event::CraftCall, at);
            }
            Callee::Builtin(builtin) => builtin,
        };
        match (builtin.spelling(), builtin.effect(), arguments) {
            (Spelling::Named("exit" | "fail") | Spelling::Member("sys", "exit"), ..) => {
                self.note(Event::Exit, at);
            }
            (Spelling::Named("put" | "ask" | "hasinput"), ..) => self.note(Event::Console, at),
            (Spelling::Named("totuple"), ..) => self.note(Event::Python, at),
            (Spelling::Member("time", "sleep"), ..) => self.note(Event::Pause, at),
            (Spelling::Named("swap" | "finds" | "indexof" | "chop"), _, [_, part, ..]) => {
                self.fills_templates |= text_of(part).is_some_and(|it| it.contains(['{', '$']));
                self.replaces_unknown_text |=
                    builtin == Builtin::Replace && text_of(part).is_none();
            }
            (Spelling::Named("tuck"), _, [list, ..]) => self.add_to(list, at),
            (Spelling::Named("packdel" | "pluck"), _, [from, what]) => {
                self.removals.push(Removal { at, from, what });
                self.change(root_of(from), at);
            }
            (_, Effect::Mutates, [collection, ..]) => drop(self.change(root_of(collection), at)),
            (_, Effect::Io, _) => self.note(Event::Outside, at),
            (_, Effect::Pure | Effect::Mutates, _) => {}
        }
    }
}
