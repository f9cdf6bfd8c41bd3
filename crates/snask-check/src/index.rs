//! What every name in a program refers to, for editors. It is there even if the program has errors.

use cranelift_entity::EntityRef;
use rustc_hash::FxHashMap;
use snask_hir::{Builtin, FunctionId, GlobalId, LocalId, Type};
use snask_source::{FileId, Span};
use snask_syntax::ast::{self, Signature};

use crate::builtins;
use crate::project::Target;
use crate::scope::{Declarer, Facts};
use crate::symbols::Symbols;

#[derive(Clone, Debug, Default)]
pub struct Index {
    /// All that the program declares, and every built-in.
    pub symbols: Vec<Symbol>,
    /// Each name in the text, declarations too, in order, with its place in `symbols`.
    /// The span of a module's name in its `to use` is the whole of what is asked for.
    pub occurrences: Vec<(Span, usize)>,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: String,
    pub kind: SymbolKind,
    /// The name in its first declaration, or the start of a library. `None` if it has no source.
    pub definition: Option<Span>,
    /// As a declaration would spell it: `make x: int`, `craft f(a) -> str`, `lenof(str|list|dict) -> int`.
    pub signature: String,
    /// The text in which a local or a parameter can be named. `None` means everywhere.
    pub scope: Option<Span>,
    /// The names of the modules that it can be named after, as in `module.name`.
    pub member_of: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Variable,
    Constant,
    Parameter,
    Craft,
    Module,
    Builtin,
    /// A member of a built-in module, which cannot be named without it.
    Member,
}

impl Index {
    /// The occurrence at an offset, or ending just there.
    pub fn at(&self, file: FileId, offset: u32) -> Option<(Span, usize)> {
        let after =
            self.occurrences.partition_point(|(at, _)| (at.file, at.start) <= (file, offset));
        let found = *self.occurrences[..after].last()?;
        (found.0.file == file && offset <= found.0.end).then_some(found)
    }

    pub fn references(&self, symbol: usize) -> impl Iterator<Item = Span> {
        self.occurrences.iter().filter(move |(_, it)| *it == symbol).map(|(span, _)| *span)
    }

    /// What a name alone can mean at an offset. A local comes before a global that it hides.
    pub fn visible(&self, file: FileId, offset: u32) -> impl Iterator<Item = &Symbol> {
        let holds =
            move |scope: Span| scope.file == file && (scope.start..=scope.end).contains(&offset);
        (self.symbols.iter()).filter(move |symbol| {
            symbol.kind != SymbolKind::Member && symbol.scope.is_none_or(holds)
        })
    }

    pub fn members(&self, module: &str) -> impl Iterator<Item = &Symbol> {
        self.symbols.iter().filter(move |symbol| symbol.member_of.iter().any(|it| it == module))
    }
}

/// What the checker found that a name means.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Referent<'a> {
    Global(GlobalId),
    Local(FunctionId, LocalId),
    Craft(FunctionId),
    Builtin(Builtin),
    Module(&'a str, &'a Target),
}

pub(crate) fn build<'a>(symbols: &Symbols<'a>, references: &[(Span, Referent<'a>)]) -> Index {
    let mut index = Index::default();
    let mut positions = FxHashMap::default();
    for (referent, symbol) in declared(symbols).into_iter().chain(built_in()) {
        if referent.is_none_or(|it| {
            *positions.entry(it).or_insert(index.symbols.len()) == index.symbols.len()
        }) {
            index.symbols.push(symbol);
        }
    }
    let occurrences = references.iter().map(|(span, referent)| (*span, positions[referent]));
    index.occurrences = occurrences.collect();
    index.occurrences.sort_unstable();
    index
}

type Entry<'a> = (Option<Referent<'a>>, Symbol);

fn declared<'a>(symbols: &Symbols<'a>) -> Vec<Entry<'a>> {
    let (mut entries, mut libraries) = (Vec::new(), FxHashMap::default());
    for (_, import) in &symbols.imports {
        let name = &import.binding;
        let mut module = symbol(name, SymbolKind::Module, format!("to use {name}"));
        if let Target::Library(file) = import.target {
            module.definition = Some(Span { file, start: 0, end: 0 });
            libraries.insert(file, name);
        }
        entries.push((Some(Referent::Module(name, &import.target)), module));
    }
    for (id, craft) in &symbols.crafts {
        let ast::Craft { name, body, .. } = craft.syntax;
        for (index, facts, first) in craft.scope.iter().flat_map(|scope| scope.declared()) {
            let scope = Some(Span { start: first.end, ..body.span });
            entries.push((
                Some(Referent::Local(id, LocalId::new(index))),
                Symbol { scope, ..variable(facts) },
            ));
        }
        let mut craft = symbol(&name.text, SymbolKind::Craft, header(craft.syntax));
        craft.definition = Some(name.span);
        craft.member_of.extend(libraries.get(&name.span.file).map(|&library| library.clone()));
        entries.push((Some(Referent::Craft(id)), craft));
    }
    for (index, facts, _) in symbols.globals.declared() {
        let owners =
            libraries.iter().filter(|(file, _)| symbols.declares_global(**file, facts.name));
        let member_of = owners.map(|(_, &library)| library.clone()).collect();
        entries.push((
            Some(Referent::Global(GlobalId::new(index))),
            Symbol { member_of, ..variable(facts) },
        ));
    }
    entries
}

fn built_in<'a>() -> Vec<Entry<'a>> {
    let named = builtins::all_named().map(|(name, builtin)| (None, name, builtin));
    let members =
        builtins::all_members().map(|(module, name, builtin)| (Some(module), name, builtin));
    let called = named.chain(members).map(|(module, name, builtin)| {
        let kind = if module.is_some() { SymbolKind::Member } else { SymbolKind::Builtin };
        let member_of = module.into_iter().map(String::from).collect();
        (
            Some(Referent::Builtin(builtin)),
            Symbol { member_of, ..symbol(name, kind, builtin.synopsis()) },
        )
    });
    let data = builtins::DATA.map(|(module, name, _)| {
        let datum = symbol(name, SymbolKind::Member, format!("{module}.{name}"));
        (None, Symbol { member_of: vec![module.into()], ..datum })
    });
    called.chain(data).collect()
}

fn symbol(name: &str, kind: SymbolKind, signature: String) -> Symbol {
    Symbol {
        name: name.into(),
        kind,
        definition: None,
        signature,
        scope: None,
        member_of: Vec::new(),
    }
}

fn variable(facts: &Facts) -> Symbol {
    let (kind, word) = match facts.first {
        Some(first) if first.kind == Declarer::Parameter => (SymbolKind::Parameter, ""),
        _ if facts.kept.is_some() => (SymbolKind::Constant, "keep "),
        _ => (SymbolKind::Variable, "make "),
    };
    let signature = format!("{word}{}: {}", facts.name, Type::name(facts.static_type()));
    Symbol {
        definition: facts.first.map(|first| first.name),
        ..symbol(facts.name, kind, signature)
    }
}

fn header(craft: &ast::Craft) -> String {
    let annotated = |text: &str, separator: &str, ty: &Option<ast::Name>| match ty {
        Some(ty) => format!("{text}{separator}{}", ty.text),
        None => text.to_owned(),
    };
    let params = match &craft.signature {
        Signature::Bare => String::new(),
        Signature::Error(_) => "(…)".into(),
        Signature::Params(params) => {
            let params: Vec<_> =
                params.iter().map(|it| annotated(&it.name.text, ": ", &it.ty)).collect();
            format!("({})", params.join(", "))
        }
    };
    annotated(&format!("craft {}{params}", craft.name.text), " -> ", &craft.result)
}
