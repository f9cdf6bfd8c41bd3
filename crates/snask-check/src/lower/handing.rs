//! `craft f`: an argument that hands over a craft or a built-in, for the callee to call.

use snask_hir::{Builtin, FunctionId};
use snask_source::catalog::arguments as say;
use snask_source::{Code, Edit, Span};
use snask_syntax::ast::{self, Name};

use super::{Checker, unknown};
use crate::builtins;
use crate::index::Referent;
use crate::types::Typed;

#[derive(Clone, Copy)]
pub enum Handed {
    Craft(FunctionId),
    Builtin(Builtin),
}

impl Checker<'_> {
    /// What `craft name` hands over. If that is nothing, gives what stands for the error.
    pub(super) fn handed(&mut self, name: &Name) -> Result<Handed, Typed> {
        if let Some(craft) = self.symbols.craft(name.span.file, &name.text) {
            self.references.push((name.span, Referent::Craft(craft)));
            self.timeline.note_call();
            return Ok(Handed::Craft(craft));
        }
        let builtin = builtins::named(&name.text).ok_or_else(|| self.unknown_craft(name))?;
        self.references.push((name.span, Referent::Builtin(builtin)));
        Ok(Handed::Builtin(builtin))
    }

    /// If this argument is just the name of a craft, and has drawn an error, `craft` was left out.
    pub(super) fn suggest_handing(&mut self, argument: &ast::Expr) {
        let name = match &argument.kind {
            ast::ExprKind::Name(name) => name,
            ast::ExprKind::Call { name, arguments } if arguments.is_empty() => name,
            _ => return,
        };
        let is_callable = self.symbols.craft(name.span.file, &name.text).is_some()
            || builtins::named(&name.text).is_some();
        let recent = self.diagnostics.last_mut().filter(|it| it.span == Some(argument.span));
        if let Some(error) = recent.filter(|it| is_callable && it.is_error()) {
            error.help = Some(say::hand_it_over(&name.text));
            error.fix = vec![Edit { span: argument.span, text: format!("craft {}", name.text) }];
        }
    }

    pub(super) fn misplaced_craft(&mut self, name: &Name, span: Span) -> Typed {
        self.error(Code::Syntax, span, say::craft_is_no_value(&name.text), say::where_crafts_go());
        unknown(span)
    }
}
