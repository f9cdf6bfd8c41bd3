//! What `-g` adds: a place to stop at in each statement, and the values of the variables there.
//!
//! Locals live in registers, and are freed after their last use. So an [`Op::Show`] names them all
//! wherever a debugger may look: before each statement, after a block's last, and around each call.

use cranelift_entity::EntityRef;
use snask_hir::{self as hir, LocalId, Variable};

use super::{Lowering, Shared};
use crate::{Const, Op, Scope, ScopeId};

/// Each statement names every shown local. More would show all of a generated craft's, and make
/// the time to compile it grow with the square of its size.
const MAX_SHOWN: usize = 100;

/// The locals of the function being lowered that a debugger sees.
pub(super) struct Shown {
    scope: ScopeId,
    locals: Vec<LocalId>,
}

impl Shown {
    pub(super) fn of(source: &hir::Function, shared: &mut Shared) -> Shown {
        let visible = source.locals.iter().filter(|(_, name)| Scope::is_visible(name));
        let (locals, names): (Vec<LocalId>, _) =
            visible.take(MAX_SHOWN).map(|(local, name)| (local, name.clone())).unzip();
        let param_count = locals.iter().filter(|local| local.index() < source.params.len()).count();
        let scope = Scope { names, param_count, is_top_level: source.name.is_none() };
        Shown { scope: shared.scopes.push(scope), locals }
    }
}

impl Lowering<'_> {
    pub(super) fn mark_statement(&mut self) {
        if self.shown.is_some() {
            self.show_variables();
            self.code.effect(Op::Mark, &[]);
        }
    }

    /// Its code belongs to no line, so a breakpoint on the next one comes after it.
    pub(super) fn show_variables(&mut self) {
        let Some(Shown { scope, locals }) = &self.shown else { return };
        let (scope, locals, site) = (*scope, locals.clone(), self.code.site.take());
        let values = Vec::from_iter(locals.into_iter().map(|it| self.load(Variable::Local(it))));
        self.code.effect(Op::Show(scope), &values);
        self.code.site = site;
    }

    /// Stops showing the old value of a local that is being replaced, so that it has one owner.
    pub(super) fn hide(&mut self, local: LocalId) {
        if self.shown.is_some() {
            let unset = self.code.constant(Const::Unset);
            self.store(Variable::Local(local), unset);
        }
    }
}
