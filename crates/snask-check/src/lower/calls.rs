//! Calls of crafts and built-ins.

use snask_hir::{Builtin, Expr, ExprKind, FunctionId, Role, Type};
use snask_source::catalog::{check as say, values};
use snask_source::{Code, Diagnostic, Message, Span};
use snask_syntax::ast::{self, Name, Signature};

use super::functions::params;
use super::mismatch::Slot;
use super::{Checker, unknown};
use crate::builtins;
use crate::index::Referent;
use crate::types::{self, Typed};

impl<'a> Checker<'a> {
    pub(super) fn call(&mut self, name: &'a Name, arguments: &'a [ast::Expr], span: Span) -> Typed {
        let craft = self.symbols.craft(name.span.file, &name.text);
        let sorts = craft.is_none() && builtins::named(&name.text) == Some(Builtin::Sort);
        let by = arguments.get(1).filter(|_| sorts);
        if let Some(ast::ExprKind::Craft(key)) = by.map(|by| &by.kind) {
            return self.sort_by_craft(name, key, arguments, span);
        }
        let arguments = self.exprs(arguments);
        by.inspect(|by| self.suggest_handing(by));
        if let Some(craft) = craft {
            return self.call_craft(craft, name, arguments, span);
        }
        if self.local(name).or(self.global(name)).is_some_and(|it| it.facts.is_doubtful) {
            return unknown(span);
        }
        let Some(builtin) = builtins::named(&name.text) else {
            return self.unknown_craft(name);
        };
        let result = self.call_builtin(builtin, name, arguments, span);
        // `exit` gives no result at all, so it can stand for any.
        if builtin == Builtin::Exit { Typed { ty: Type::Any, ..result } } else { result }
    }

    pub(super) fn call_craft(
        &mut self,
        id: FunctionId,
        name: &Name,
        arguments: Vec<Typed>,
        span: Span,
    ) -> Typed {
        self.references.push((name.span, Referent::Craft(id)));
        self.timeline.note_call();
        let craft = self.symbols.crafts[id].syntax;
        let params = params(craft);
        if matches!(craft.signature, Signature::Error(_)) {
            return unknown(span);
        }
        if arguments.len() != params.len() {
            let message = say::wrong_count(&name.text, count(params.len()), arguments.len());
            let mut error = Diagnostic::error(Code::WrongArguments, span, message);
            let names: Vec<_> =
                params.iter().take(MAX_SHOWN).map(|it| it.name.text.as_str()).collect();
            let more = if params.len() > MAX_SHOWN { ", …" } else { "" };
            error = error.with_help(say::call_it_like(format!(
                "{}({}{more})",
                name.text,
                names.join(", ")
            )));
            self.report(error.with_related(craft.name.span, say::defined_here()));
            return unknown(span);
        }
        for (argument, param) in arguments.iter().zip(params) {
            let wanted = types::annotated(&param.ty);
            if !types::may_fit(argument.ty, wanted) {
                let slot = Slot::new(Role::Parameter, &param.name, wanted, Some(param.name.span));
                self.misfit(argument.ty, span, slot);
            }
        }
        let mut arguments = Vec::from_iter(arguments.into_iter().map(|it| it.expr));
        arguments.shrink_to_fit();
        let kind = ExprKind::Call(id, arguments);
        Typed { expr: Expr { kind, span }, ty: types::annotated(&craft.result) }
    }

    pub(super) fn call_builtin(
        &mut self,
        builtin: Builtin,
        name: &Name,
        arguments: Vec<Typed>,
        span: Span,
    ) -> Typed {
        self.references.push((name.span, Referent::Builtin(builtin)));
        if builtin.signatures().iter().any(|signature| signature.takes(arguments.len())) {
            return self.apply(builtin, arguments, span);
        }
        let message = say::wrong_count(builtin.name(), counts(builtin), arguments.len());
        self.error(Code::WrongArguments, span, message, builtin.usage());
        unknown(span)
    }
}

/// How many parameters a hint spells out.
const MAX_SHOWN: usize = 8;

pub fn count(arguments: usize) -> Message {
    match arguments {
        0 => say::no_arguments(),
        1 => say::one_argument(),
        _ => say::arguments(arguments),
    }
}

/// How many arguments a built-in takes. The counts of its signatures leave no gaps.
pub fn counts(builtin: Builtin) -> Message {
    let counts = builtin.signatures().iter().map(|signature| signature.params.len());
    let (least, most) = (counts.clone().min().unwrap_or(0), counts.max().unwrap_or(0));
    match most - least {
        _ if builtin.signatures().iter().any(|it| it.rest.is_some()) => say::at_least(count(least)),
        0 => count(most),
        1 => values::or(least, count(most)),
        _ => say::between(least, count(most)),
    }
}
