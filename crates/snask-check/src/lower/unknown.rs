//! The error for a name that means nothing, with the likeliest reason.

use snask_hir::Type;
use snask_source::catalog::fault::Fault;
use snask_source::catalog::{check as say, spellings};
use snask_source::{Code, Diagnostic, Message, Severity, Span};
use snask_syntax::ast::Name;

use super::mismatch::one_of;
use super::names::Access;
use super::{Checker, fail, unknown};
use crate::types::Typed;
use crate::{builtins, suggest};

/// Each search goes through all names, so without a limit checking would be quadratic.
const MAX_SEARCHES: usize = 50;

/// What to do, and perhaps the place that explains it.
type Advice = (Message, Option<Span>);

impl Checker<'_> {
    pub(super) fn unknown_variable(&mut self, name: &Name, access: Access) -> Typed {
        let may_search = self.may_search();
        let advice =
            self.advice_on_variable(name, access, may_search).unwrap_or_else(|| match access {
                Access::Read => (say::declare_or_quote(&name.text), None),
                Access::Set => (say::make_for_set(&name.text), None),
            });
        self.unknown_so_far(name, say::unknown_variable(&name.text), advice)
    }

    pub(super) fn unknown_craft(&mut self, name: &Name) -> Typed {
        let word = name.text.as_str();
        let variable = self.local(name).or(self.global(name)).and_then(|it| it.facts.first);
        let advice = match (variable, spellings::function(word)) {
            (Some(first), _) => (say::is_a_variable(word), Some(first.name)),
            (None, Some(spelling)) => {
                let advice = (say::snask_spells(spelling), None);
                return self.unknown_so_far(name, say::foreign_word(word), advice);
            }
            (None, None) => match self.advice_on_craft(word) {
                Some(help) => (help, None),
                // Most likely it is in the library that could not be loaded.
                None if self.project.lacks_a_library => return unknown(name.span),
                None => (say::define_craft(word), None),
            },
        };
        self.unknown_so_far(name, say::unknown_craft(word), advice)
    }

    /// A craft typed at a prompt may name what a later entry declares. Until then the name draws
    /// a warning, and stands for a failure.
    fn unknown_so_far(&mut self, name: &Name, message: Message, (help, place): Advice) -> Typed {
        let fault = Fault::new(Code::UnknownName, message.clone()).with_help(help.clone());
        let mut diagnostic = Diagnostic::error(fault.code, name.span, message).with_help(help);
        diagnostic.related.extend(place.map(|place| (place, say::declared_here())));
        if self.project.is_interactive && self.frame.craft.is_some() {
            diagnostic.severity = Severity::Warning;
        }
        self.report(diagnostic);
        Typed { expr: fail(&fault, name.span), ty: Type::Any }
    }

    pub(super) fn may_search(&mut self) -> bool {
        self.searches += 1;
        self.searches <= MAX_SEARCHES
    }

    fn advice_on_variable(&self, name: &Name, access: Access, may_search: bool) -> Option<Advice> {
        let word = name.text.as_str();
        if let Some(first) = self.local(name).and_then(|local| local.facts.first) {
            return Some((say::declared_later(word), Some(first.name)));
        }
        if self.symbols.craft(name.span.file, word).is_some() {
            return Some((say::is_a_craft(word), None));
        }
        if access == Access::Read {
            if builtins::modules().any(|module| module == word) {
                return Some((say::add_use(word), None));
            }
            if let Some(spelling) = spellings::value(word) {
                return Some((say::snask_spells(spelling), None));
            }
        }
        if !may_search {
            return None;
        }
        let elsewhere = self.symbols.crafts.values().find_map(|craft| {
            let first = craft.scope.as_ref()?.get(word)?.1.first?;
            Some((say::local_elsewhere(word, &craft.syntax.name.text), Some(first.name)))
        });
        let scopes = self.frame.scope.into_iter().chain([&self.symbols.globals]);
        let variables = scopes.flat_map(|scope| scope.declared()).map(|(_, facts, _)| facts.name);
        let modules = self.symbols.imports.iter().map(|(_, import)| import.binding.as_str());
        let near =
            || suggest::nearest(word, variables.chain(modules).chain(["true", "false", "none"]));
        let is_callable = builtins::named(word).is_some() && access == Access::Read;
        (elsewhere.or_else(|| near().map(|near| (say::did_you_mean(near), None))))
            .or_else(|| is_callable.then(|| (say::declare_or_call(word), None)))
    }

    fn advice_on_craft(&mut self, word: &str) -> Option<Message> {
        if let Some((module, ..)) = builtins::all_members().find(|member| member.1 == word) {
            return Some(say::is_a_member(module, word));
        }
        let crafts = self.symbols.crafts.values().map(|craft| craft.syntax.name.text.as_str());
        let known = crafts.chain(builtins::all_named().map(|(name, _)| name as &str));
        let near =
            self.may_search().then(|| suggest::nearest(word, known.chain(spellings::STATEMENTS)));
        near.flatten().map(say::did_you_mean)
    }

    pub(super) fn unknown_type(&mut self, name: &Name) {
        let near = || suggest::nearest(&name.text, Type::ALL.map(Type::name));
        let help = match spellings::type_name(&name.text).or_else(near) {
            Some(meant) => say::did_you_mean(meant),
            None => say::types_are(one_of(&Type::ALL)),
        };
        self.error(Code::UnknownName, name.span, say::unknown_type(&name.text), help);
    }
}
