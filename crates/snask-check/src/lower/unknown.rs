//! The error for a name that means nothing, with the likeliest reason.

use snask_hir::Type;
use snask_source::catalog::fault::Fault;
use snask_source::catalog::{check as say, spellings};
use snask_source::{Code, Diagnostic, Edit, Message, Severity, Span};
use snask_syntax::ast::Name;
use snask_syntax::token::tokens;

use super::mismatch::one_of;
use super::names::Access;
use super::{Checker, fail, unknown};
use crate::types::Typed;
use crate::{builtins, suggest};

/// Each search goes through all names, so without a limit checking would be quadratic.
const MAX_SEARCHES: usize = 50;

/// How far a statement is read for another use of its own target.
const MAX_TOKENS: usize = 64;

const CONSTANTS: [&str; 3] = ["true", "false", "none"];

struct Advice {
    help: Message,
    /// The declaration that explains it.
    place: Option<Span>,
    fix: Option<Edit>,
}

impl From<Message> for Advice {
    fn from(help: Message) -> Advice {
        Advice { help, place: None, fix: None }
    }
}

impl Advice {
    fn pointing_at(place: Span, help: Message) -> Advice {
        Advice { place: Some(place), ..help.into() }
    }

    fn replacing(span: Span, text: impl Into<String>, help: Message) -> Advice {
        Advice { fix: Some(Edit { span, text: text.into() }), ..help.into() }
    }

    fn misspelt(name: &Name, meant: &str) -> Advice {
        Advice::replacing(name.span, meant, say::did_you_mean(meant))
    }
}

impl Checker<'_> {
    pub(super) fn unknown_variable(&mut self, name: &Name, access: Access) -> Typed {
        let may_search = self.may_search();
        let advice =
            self.advice_on_variable(name, access, may_search).unwrap_or_else(|| match access {
                Access::Read => say::declare_or_quote(&name.text).into(),
                Access::Set => self.make_for_set(name),
            });
        self.unknown_so_far(name, say::unknown_variable(&name.text), advice)
    }

    fn make_for_set(&self, name: &Name) -> Advice {
        let (text, help) = (&self.sources[name.span.file].text, say::make_for_set(&name.text));
        let keyword_end = text[..name.span.start as usize].trim_end().len() as u32;
        let keyword =
            Span { start: keyword_end - "set".len() as u32, end: keyword_end, ..name.span };
        // `set n = n + 1` needs a first value, which only its author knows.
        let rest = tokens(text, name.span.end as usize).take_while(|token| !token.ends_line());
        let reads_itself = rest.take(MAX_TOKENS).any(|token| token.text == name.text);
        if reads_itself { help.into() } else { Advice::replacing(keyword, "make", help) }
    }

    pub(super) fn unknown_craft(&mut self, name: &Name) -> Typed {
        let word = name.text.as_str();
        let variable = self.local(name).or(self.global(name)).and_then(|it| it.facts.first);
        let advice = match (variable, spellings::function(word)) {
            (Some(first), _) => Advice::pointing_at(first.name, say::is_a_variable(word)),
            (None, Some(spelling)) => {
                let advice = say::snask_spells(spelling).into();
                return self.unknown_so_far(name, say::foreign_word(word), advice);
            }
            (None, None) => match self.advice_on_craft(name) {
                Some(advice) => advice,
                // Most likely it is in the library that could not be loaded.
                None if self.project.lacks_a_library => return unknown(name.span),
                None => say::define_craft(word).into(),
            },
        };
        self.unknown_so_far(name, say::unknown_craft(word), advice)
    }

    /// A craft typed at a prompt may name what a later entry declares. Until then the name draws
    /// a warning, and stands for a failure.
    fn unknown_so_far(&mut self, name: &Name, message: Message, advice: Advice) -> Typed {
        let Advice { help, place, fix } = advice;
        let fault = Fault::new(Code::UnknownName, message.clone()).with_help(help.clone());
        let mut diagnostic = Diagnostic::error(fault.code, name.span, message).with_help(help);
        diagnostic.related.extend(place.map(|place| (place, say::declared_here())));
        diagnostic.fix.extend(fix);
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
            return Some(Advice::pointing_at(first.name, say::declared_later(word)));
        }
        if self.symbols.craft(name.span.file, word).is_some() {
            return Some(say::is_a_craft(word).into());
        }
        let is_read = access == Access::Read;
        if is_read && builtins::modules().any(|module| module == word) {
            return Some(self.add_use(name));
        }
        let foreign = spellings::value(word).filter(|_| is_read).map(|spelling| {
            let help = say::snask_spells(spelling);
            if CONSTANTS.contains(&spelling) {
                Advice::replacing(name.span, spelling, help)
            } else {
                help.into()
            }
        });
        if !may_search {
            return foreign;
        }
        let elsewhere = self.symbols.crafts.values().find_map(|craft| {
            let first = craft.scope.as_ref()?.get(word)?.1.first?;
            Some(Advice::pointing_at(
                first.name,
                say::local_elsewhere(word, &craft.syntax.name.text),
            ))
        });
        let locals = self.frame.scope.into_iter().flat_map(|scope| scope.declared());
        let locals = locals.filter(|(_, _, first)| first.end <= name.span.start);
        let variables =
            locals.chain(self.symbols.globals.declared()).map(|(_, facts, _)| facts.name);
        let modules = self.symbols.imports.iter().map(|(_, import)| import.binding.as_str());
        // `nome` is one letter from `none`, and hardly ever meant as it.
        let constants =
            CONSTANTS.into_iter().filter(|&it| it != "none" || word.eq_ignore_ascii_case(it));
        let near = || {
            suggest::nearest(word, variables.chain(modules.chain(constants).filter(|_| is_read)))
        };
        let is_callable = builtins::named(word).is_some() && is_read;
        (elsewhere.or_else(|| near().map(|near| Advice::misspelt(name, near))).or(foreign))
            .or_else(|| is_callable.then(|| say::declare_or_call(word).into()))
    }

    fn add_use(&self, module: &Name) -> Advice {
        let text = &self.sources[module.span.file].text;
        // A first line that is `#!…`, or is empty because it was, must stay the first.
        let has_shebang = text.starts_with("#!") || text.starts_with('\n');
        let start = text.find('\n').filter(|_| has_shebang).map_or(0, |end| end as u32 + 1);
        let line = format!("to use {}\n", module.text);
        Advice::replacing(
            Span { start, end: start, ..module.span },
            line,
            say::add_use(&module.text),
        )
    }

    fn advice_on_craft(&mut self, name: &Name) -> Option<Advice> {
        let word = name.text.as_str();
        if let Some((module, ..)) = builtins::all_members().find(|member| member.1 == word) {
            let help = say::is_a_member(module, word);
            return Some(Advice::replacing(name.span.before(), format!("{module}."), help));
        }
        let crafts = self.symbols.crafts.values().map(|craft| craft.syntax.name.text.as_str());
        let known = crafts.chain(builtins::all_named().map(|(name, _)| name as &str));
        let near =
            self.may_search().then(|| suggest::nearest(word, known.chain(spellings::STATEMENTS)));
        near.flatten().map(|near| Advice::misspelt(name, near))
    }

    pub(super) fn unknown_type(&mut self, name: &Name) {
        let near = || suggest::nearest(&name.text, Type::ALL.map(Type::name));
        let error = Diagnostic::error(Code::UnknownName, name.span, say::unknown_type(&name.text));
        self.report(match spellings::type_name(&name.text).or_else(near) {
            Some(meant) => error.with_help(say::did_you_mean(meant)).with_edit(name.span, meant),
            None => error.with_help(say::types_are(one_of(&Type::ALL))),
        });
    }
}
