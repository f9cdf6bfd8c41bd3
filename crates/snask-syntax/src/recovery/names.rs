//! The names that a file declares. They tell `3x` from a bad number, and `make` from `set`.

use std::collections::{HashMap, HashSet};

use snask_hir::{Builtin, Spelling};
use snask_source::Span;

use crate::ast::{Catch, Craft, Name, Signature, Stmt, StmtKind};
use crate::build::name;

#[derive(Default)]
pub(crate) struct Names<'a> {
    /// Where each is first declared, by its name and the start of the craft that it is local to.
    variables: HashMap<(&'a str, Option<u32>), u32>,
    /// The text of each craft, in order.
    craft_spans: Vec<Span>,
    crafts: HashSet<&'a str>,
    modules: HashSet<&'a str>,
    /// Words that one broken statement declared side by side, as in `make nome completo`.
    neighbours: HashSet<(&'a str, &'a str)>,
}

impl<'a> Names<'a> {
    pub fn of(statements: &'a [Stmt]) -> Self {
        let mut names = Names::default();
        names.collect(statements, None);
        names
    }

    /// Whether a statement that starts at `offset` can use a variable of this name.
    pub fn is_variable(&self, word: &str, offset: usize) -> bool {
        let (offset, word) = (offset as u32, name(word, Span::default()).text);
        let craft = self.craft_around(offset);
        let first = |scope| self.variables.get(&(word.as_str(), scope));
        let is_earlier = |scope| first(scope).is_some_and(|&first| first < offset);
        craft.map_or(is_earlier(None), |it| is_earlier(Some(it.start)) || first(None).is_some())
    }

    pub fn craft_around(&self, offset: u32) -> Option<Span> {
        let after = self.craft_spans.partition_point(|craft| craft.start <= offset);
        self.craft_spans[..after].last().copied().filter(|craft| offset <= craft.end)
    }

    pub fn is_module(&self, word: &str) -> bool {
        self.modules.contains(word)
    }

    pub fn is_craft(&self, word: &str) -> bool {
        self.crafts.contains(word)
    }

    pub fn is_callable(&self, word: &str) -> bool {
        let is_named =
            |it: &Builtin| matches!(it.spelling(), Spelling::Named(name) if name == word);
        self.is_craft(word) || Builtin::ALL.iter().any(is_named)
    }

    pub fn are_neighbours(&self, first: &str, second: &str) -> bool {
        self.neighbours.contains(&(first, second))
    }

    fn collect(&mut self, statements: &'a [Stmt], scope: Option<u32>) {
        for statement in statements {
            let mut inner = scope;
            match &statement.kind {
                StmtKind::Declare { name, .. }
                | StmtKind::Grab { name, .. }
                | StmtKind::ReadFile { name, .. }
                | StmtKind::Try { catch: Some(Catch { variable: Some(name), .. }), .. }
                | StmtKind::For { variable: name, .. } => self.declare(name, scope),
                StmtKind::Error { declares, .. } => {
                    declares.iter().for_each(|name| self.declare(name, scope));
                    let pairs =
                        declares.array_windows().filter(|[a, b]| a.span.end + 1 == b.span.start);
                    self.neighbours.extend(pairs.map(|[a, b]| (a.text.as_str(), b.text.as_str())));
                }
                StmtKind::Craft(craft) if scope.is_none() => inner = self.add_craft(craft),
                StmtKind::Use(name) => {
                    let path = name.text.trim_end_matches(".snask");
                    self.modules.extend(path.rsplit(['/', '.']).next());
                }
                _ => {}
            }
            statement.blocks().for_each(|block| self.collect(&block.statements, inner));
        }
    }

    /// Gives the scope of what the craft declares.
    fn add_craft(&mut self, craft: &'a Craft) -> Option<u32> {
        let span = craft.body.header.to(craft.body.span);
        self.crafts.insert(&craft.name.text);
        self.craft_spans.push(span);
        let scope = Some(span.start);
        match &craft.signature {
            Signature::Bare => return None,
            Signature::Params(params) => params.iter().for_each(|it| self.declare(&it.name, scope)),
            Signature::Error(names) => names.iter().for_each(|name| self.declare(name, scope)),
        }
        scope
    }

    fn declare(&mut self, name: &'a Name, scope: Option<u32>) {
        self.variables.entry((&name.text, scope)).or_insert(name.span.start);
    }
}
