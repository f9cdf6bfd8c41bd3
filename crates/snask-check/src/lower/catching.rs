//! `try` and `catch`.

use rustc_hash::FxHashSet;
use snask_hir::{Block, StmtKind, Type};
use snask_source::Span;
use snask_syntax::ast::{self, Catch};

use super::Checker;
use super::control::{Flow, push};

impl<'a> Checker<'a> {
    pub(super) fn try_catch(
        &mut self,
        body: &'a ast::Block,
        catch: Option<&'a Catch>,
    ) -> (StmtKind, Flow) {
        let first_temporary = self.frame.temporaries.len();
        let (body, body_flow) = self.block(body);
        let Some(catch) = catch else {
            return (StmtKind::Try { body, variable: None, handler: Vec::new() }, Flow::GoesOn);
        };
        let mut handler = self.unset_temporaries(first_temporary, catch.body.header);
        let variable = catch.variable.as_ref().map(|name| {
            let target = self.declaration_target(name);
            self.refuse_if_constant(name, target);
            handler.extend(self.record_type(target, Type::Any, name.span));
            target.variable
        });
        let (statements, handler_flow) = self.block(&catch.body);
        handler.extend(statements);
        let flow = if body_flow == Flow::Stops { handler_flow } else { Flow::GoesOn };
        (StmtKind::Try { body, variable, handler }, flow)
    }

    /// A statement that fails does not get to unset its temporaries, which would keep values alive.
    fn unset_temporaries(&mut self, first: usize, span: Span) -> Block {
        let (mut seen, mut out) = (FxHashSet::default(), Vec::new());
        for &temporary in self.frame.temporaries[first..].iter().filter(|&&it| seen.insert(it)) {
            push(&mut out, StmtKind::Unset(temporary), span);
        }
        out
    }
}
