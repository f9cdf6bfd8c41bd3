//! Runs passes: on all cores where it can, and with the verifier after each if asked.

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use snask_ir::{FrozenTypes, FuncId, Function, Module, Tier, verify, verify_calls};

/// Is shown the module after each pass, with the name of the pass.
pub type Observer<'a> = &'a mut dyn FnMut(&str, &Module);

pub struct Runner<'a> {
    pub module: &'a mut Module,
    observer: Observer<'a>,
    /// The functions that passes are confined to, if they are.
    scope: Option<FxHashSet<FuncId>>,
    verifies: bool,
    /// Set once types are inferred. From then on no pass may widen one.
    pub types_are_frozen: bool,
}

impl<'a> Runner<'a> {
    pub fn new(module: &'a mut Module, verifies: bool, observer: Observer<'a>) -> Runner<'a> {
        Runner { module, observer, scope: None, verifies, types_are_frozen: false }
    }

    /// Runs a pass over the whole module.
    pub fn whole<T>(&mut self, name: &str, pass: impl FnOnce(&mut Module) -> T) -> T {
        let watches_types = self.verifies && self.types_are_frozen;
        let watched = self.module.functions.iter().filter(|&(id, _)| self.is_in_scope(id));
        let watched = watched.take_while(|_| watches_types);
        let frozen = Vec::from_iter(watched.map(|(id, function)| (id, FrozenTypes::of(function))));
        let outcome = self.rebuild(name, pass);
        for (id, types) in frozen {
            self.insist(name, id, types.check(&self.module.functions[id]));
        }
        outcome
    }

    /// Runs a pass that replaces or renumbers functions, whose types cannot be compared with the old.
    pub fn rebuild<T>(&mut self, name: &str, pass: impl FnOnce(&mut Module) -> T) -> T {
        let outcome = pass(self.module);
        if self.verifies {
            for (id, function) in self.module.functions.iter().filter(|it| self.is_in_scope(it.0)) {
                let verdict = verify(function).and_then(|()| verify_calls(function, self.module));
                self.insist(name, id, verdict);
            }
        }
        (self.observer)(name, self.module);
        outcome
    }

    fn insist(&self, pass: &str, id: FuncId, verdict: Result<(), String>) {
        if let Err(fault) = verdict {
            panic!("after `{pass}`, {fault}:\n{}", self.module.display(id));
        }
    }

    fn is_in_scope(&self, id: FuncId) -> bool {
        self.scope.as_ref().is_none_or(|scope| scope.contains(&id))
    }

    /// Runs a pass on each function in scope.
    pub fn each(&mut self, name: &str, pass: impl Fn(&mut Function) + Sync) {
        self.outcomes(name, pass);
    }

    /// Runs a pass that tells whether it changed a function, and then `more` on those that it did.
    pub fn where_changed(
        &mut self,
        name: &str,
        pass: impl Fn(&mut Function) -> bool + Sync,
        more: impl FnOnce(&mut Self),
    ) {
        let outcomes = self.outcomes(name, pass).into_iter();
        self.within(outcomes.filter_map(|(id, changed)| changed.then_some(id)).collect(), more);
    }

    pub fn in_tier(&mut self, tier: Tier, passes: impl FnOnce(&mut Self)) {
        let functions = self.module.functions.iter().filter(|(_, function)| function.tier == tier);
        self.within(functions.map(|(id, _)| id).collect(), passes);
    }

    fn within(&mut self, scope: FxHashSet<FuncId>, passes: impl FnOnce(&mut Self)) {
        let outer = self.scope.replace(scope);
        passes(self);
        self.scope = outer;
    }

    fn outcomes<T: Send>(
        &mut self,
        name: &str,
        pass: impl Fn(&mut Function) -> T + Sync,
    ) -> Vec<(FuncId, T)> {
        let scope = self.scope.clone();
        self.whole(name, |module| {
            let is_in_scope = |id: &FuncId| scope.as_ref().is_none_or(|scope| scope.contains(id));
            let functions =
                Vec::from_iter(module.functions.iter_mut().filter(|(id, _)| is_in_scope(id)));
            map_on_all_cores(functions, |(id, function)| (id, pass(function)))
        })
    }
}

/// Starts no thread for a few items: that would take longer than they do.
pub fn map_on_all_cores<T: Send, U: Send>(items: Vec<T>, work: impl Fn(T) -> U + Sync) -> Vec<U> {
    const FEW: usize = 4;
    if items.len() <= FEW {
        items.into_iter().map(work).collect()
    } else {
        items.into_par_iter().map(&work).collect()
    }
}
