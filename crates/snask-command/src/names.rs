//! Which words name functions and variables, and where a variable is sure to be set.
//!
//! A word is text until its variable is set, so a variable that may be unset may be text. Knowing
//! where it cannot be is what lets the optimiser keep a number in a register.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use crate::outline::{Outline, Position, Scope};
use crate::syntax::Command;

#[derive(Default)]
pub struct Names<'o> {
    /// The first function of each name.
    functions: HashMap<&'o str, Position>,
    /// The first `set` of each name, in any scope.
    first_set: HashMap<&'o str, Position>,
    /// For each variable, the stretches where a command of its own scope has surely set it. Nothing
    /// unsets a variable, so each runs to the end of that command's block. They are in order.
    variables: BTreeMap<(Scope, &'o str), Vec<Range<Position>>>,
    /// For each function, from the first to the last top-level `execute` that can lead to it.
    running: HashMap<Position, Range<Position>>,
}

impl<'o> Names<'o> {
    pub fn of(outline: &'o Outline) -> Self {
        let mut names = Names::default();
        for (position, entry) in outline.iter() {
            match &entry.command {
                Command::Function(name) => _ = names.functions.entry(name).or_insert(position),
                Command::Set(name, _) => {
                    names.first_set.entry(name).or_insert(position);
                    names.variables.entry((entry.scope, name)).or_default();
                }
                _ => {}
            }
        }
        names.find_stretches(outline);
        let first = names.first_to_reach(outline, outline.iter().map(|(position, _)| position));
        let last =
            names.first_to_reach(outline, outline.iter().rev().map(|(position, _)| position));
        let stretch = |(function, start)| (function, start..last[&function] + 1);
        names.running = first.into_iter().map(stretch).collect();
        names
    }

    fn find_stretches(&mut self, outline: &'o Outline) {
        for (position, entry) in outline.iter() {
            if let Command::Set(name, _)
            | Command::Get { variable: name, .. }
            | Command::Apply(name) = &entry.command
                && self.is_declared(entry.scope, name)
            {
                let stretches = self.variables.entry((entry.scope, name)).or_default();
                if stretches.last().is_none_or(|last| last.end <= position) {
                    stretches.push(position + 1..outline.block(entry.parent).end);
                }
            }
        }
    }

    /// For each function, the first top-level `execute` in this order that can lead to it.
    fn first_to_reach(
        &self,
        outline: &Outline,
        order: impl Iterator<Item = Position>,
    ) -> HashMap<Position, Position> {
        let callee = |position: Position| match &outline.entries[position].command {
            Command::Execute(name) => self.function(name),
            _ => None,
        };
        let mut reached = HashMap::new();
        for start in order.filter(|&position| outline.entries[position].scope.is_none()) {
            let mut pending = Vec::from_iter(callee(start));
            while let Some(function) = pending.pop() {
                if let Entry::Vacant(unreached) = reached.entry(function) {
                    unreached.insert(start);
                    pending.extend(outline.block(Some(function)).filter_map(callee));
                }
            }
        }
        reached
    }

    pub fn function(&self, name: &str) -> Option<Position> {
        self.functions.get(name).copied()
    }

    /// Whether `get` and `apply` may name it: the function, or at top level the file, has a `set`.
    pub fn is_declared(&self, scope: Scope, name: &str) -> bool {
        match scope {
            Some(_) => self.variables.contains_key(&(scope, name)),
            None => self.first_set.contains_key(name),
        }
    }

    pub fn is_set_before(&self, name: &str, position: Position) -> bool {
        self.first_set.get(name).is_some_and(|&first| first < position)
    }

    /// In alphabetical order.
    pub fn variables(&self, scope: Scope) -> impl Iterator<Item = &'o str> {
        let from_here = self.variables.range((scope, "")..).map(|(&key, _)| key);
        from_here.take_while(move |key| key.0 == scope).map(|(_, name)| name)
    }

    pub fn is_surely_set(&self, scope: Scope, name: &str, position: Position) -> bool {
        self.is_set_during(scope, name, &(position..position + 1))
            || scope.is_some_and(|function| self.is_surely_inherited(function, name))
    }

    /// Whether the global of this name is set whenever the function runs.
    pub fn is_surely_inherited(&self, function: Position, name: &str) -> bool {
        self.running.get(&function).is_some_and(|during| self.is_set_during(None, name, during))
    }

    fn is_set_during(&self, scope: Scope, name: &str, during: &Range<Position>) -> bool {
        self.variables.get(&(scope, name)).is_some_and(|stretches| {
            let started = stretches.partition_point(|stretch| stretch.start <= during.start);
            stretches[..started].last().is_some_and(|stretch| during.end <= stretch.end)
        })
    }
}
