//! The first pass: every variable, craft and module that a program declares.
//!
//! It reports nothing. The second pass meets the same statements, and judges them.

use cranelift_entity::PrimaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use snask_hir::{FunctionId, Type};
use snask_source::{FileId, Span};
use snask_syntax::ast::{self, Catch, Name, Signature, Stmt, StmtKind};

use crate::project::{Import, Project};
use crate::scope::{Declaration, Declarer, Facts, Scope};
use crate::types;

pub struct Symbols<'a> {
    project: &'a Project,
    pub globals: Scope<'a>,
    pub crafts: PrimaryMap<FunctionId, Craft<'a>>,
    /// Each `to use`, in the order of the files and then of the text.
    pub imports: Vec<(Span, &'a Import)>,
    /// The craft that a name means in a file that has none of that name.
    shared_crafts: FxHashMap<&'a str, FunctionId>,
    own_crafts: FxHashMap<(FileId, &'a str), FunctionId>,
    own_globals: FxHashSet<(FileId, &'a str)>,
    /// Positions in `imports`, for one file or for any.
    modules: FxHashMap<(Option<FileId>, &'a str), Vec<usize>>,
}

pub struct Craft<'a> {
    pub syntax: &'a ast::Craft,
    /// `None` without parentheses. The parameters come first.
    pub scope: Option<Scope<'a>>,
}

impl<'a> Symbols<'a> {
    pub fn of(project: &'a Project) -> Symbols<'a> {
        let mut symbols = Symbols {
            project,
            globals: Scope::default(),
            crafts: PrimaryMap::new(),
            imports: Vec::new(),
            shared_crafts: FxHashMap::default(),
            own_crafts: FxHashMap::default(),
            own_globals: FxHashSet::default(),
            modules: FxHashMap::default(),
        };
        for (name, earlier) in &project.earlier_globals {
            *symbols.globals.entry(name) = earlier.facts.named(name);
            symbols.own_globals.extend(earlier.owners.iter().map(|&file| (file, name.as_str())));
        }
        // The first craft of a name wins, so a session's entries come newest first.
        let mains = project.units.values().rev().filter(|unit| !unit.is_library);
        for unit in mains.chain(project.units.values().filter(|unit| unit.is_library)) {
            symbols.collect(&unit.tree.statements, &mut None);
        }
        symbols
    }

    /// The craft that a call in this file means.
    pub fn craft(&self, file: FileId, name: &str) -> Option<FunctionId> {
        self.own_craft(file, name).or_else(|| self.shared_crafts.get(name).copied())
    }

    pub fn own_craft(&self, file: FileId, name: &str) -> Option<FunctionId> {
        self.own_crafts.get(&(file, name)).copied()
    }

    pub fn declares_global(&self, file: FileId, name: &str) -> bool {
        self.own_globals.contains(&(file, name))
    }

    /// The names of a file's own crafts and globals.
    pub fn members(&self, file: FileId) -> impl Iterator<Item = &'a str> {
        let crafts = self.crafts.values().map(|craft| &craft.syntax.name);
        let globals = self.globals.variables.iter().map(|facts| facts.name);
        (crafts.filter(move |name| name.span.file == file).map(|name| name.text.as_str()))
            .chain(globals.filter(move |name| self.declares_global(file, name)))
    }

    /// The position in `imports` of the module that a name means. Two libraries may have one
    /// name: a file means the last that it has asked for itself.
    pub fn module(&self, name: &Name) -> Option<usize> {
        let asked = |file| self.modules.get(&(file, name.text.as_str()));
        let Some(own) = asked(Some(name.span.file)) else { return Some(asked(None)?[0]) };
        let before = own.partition_point(|&import| self.imports[import].0 <= name.span);
        Some(own[before.saturating_sub(1)])
    }

    fn collect(&mut self, statements: &'a [Stmt], locals: &mut Option<Scope<'a>>) {
        for stmt in statements {
            if let StmtKind::Craft(craft) = &stmt.kind {
                self.add_craft(craft);
                continue;
            }
            self.collect_one(stmt, locals);
            for block in stmt.blocks() {
                // The variable of a `catch` is local from its header on, and not yet in the `try`.
                if let StmtKind::Try { catch: Some(Catch { variable: Some(name), body }), .. } =
                    &stmt.kind
                    && body.header == block.header
                {
                    let (kind, end) = (Declarer::Incidental, body.header.end);
                    let declaration = Declaration { kind, name: name.span, end };
                    self.declared(name, locals).declare(declaration, Type::Any);
                }
                self.collect(&block.statements, locals);
            }
        }
    }

    fn collect_one(&mut self, stmt: &'a Stmt, locals: &mut Option<Scope<'a>>) {
        let by = |kind, name: &Name| Declaration { kind, name: name.span, end: stmt.span.end };
        match &stmt.kind {
            StmtKind::Declare { declarer, name, ty, .. } => {
                let facts = self.declared(name, locals);
                facts.declare(by(Declarer::Binding, name), types::annotated(ty));
                if *declarer == ast::Declarer::Keep {
                    facts.kept.get_or_insert(name.span);
                }
            }
            StmtKind::Grab { name, ty, .. } => {
                let ty = types::annotated(ty);
                self.declared(name, locals).declare(by(Declarer::Incidental, name), ty);
            }
            StmtKind::For { variable: name, .. } | StmtKind::ReadFile { name, .. } => {
                self.declared(name, locals).declare(by(Declarer::Incidental, name), Type::Any);
            }
            StmtKind::Error { declares, .. } => {
                for name in declares {
                    let facts = self.declared(name, locals);
                    facts.declare(by(Declarer::Incidental, name), Type::Any);
                    facts.is_doubtful = true;
                }
            }
            StmtKind::Set { name, indexes, .. } if indexes.is_empty() => {
                self.named(name, locals).is_assigned = true;
            }
            StmtKind::Zap { name, .. } => self.named(name, locals).is_zapped = true,
            StmtKind::Convert { name, ty } => {
                self.named(name, locals).convert(types::named(&ty.text).unwrap_or(Type::Any));
            }
            StmtKind::Use(name) => self.add_import(name.span),
            StmtKind::Set { .. }
            | StmtKind::Shoo(_)
            | StmtKind::When { .. }
            | StmtKind::Spin { .. }
            | StmtKind::Loopy(_)
            | StmtKind::Try { .. }
            | StmtKind::Breaky
            | StmtKind::Skipit
            | StmtKind::Craft(_)
            | StmtKind::Back(_)
            | StmtKind::Eval(_)
            | StmtKind::PackAdd { .. }
            | StmtKind::BoxPut { .. }
            | StmtKind::Snooze(_)
            | StmtKind::WriteFile { .. } => {}
        }
    }

    /// The variable that a declaration of this name declares.
    fn declared<'s>(
        &'s mut self,
        name: &'a Name,
        locals: &'s mut Option<Scope<'a>>,
    ) -> &'s mut Facts<'a> {
        if locals.is_none() {
            self.own_globals.insert((name.span.file, &name.text));
        }
        locals.as_mut().unwrap_or(&mut self.globals).entry(&name.text)
    }

    /// The variable that this name means, given the locals so far.
    fn named<'s>(
        &'s mut self,
        name: &'a Name,
        locals: &'s mut Option<Scope<'a>>,
    ) -> &'s mut Facts<'a> {
        let locals = locals.as_mut().filter(|locals| locals.get(&name.text).is_some());
        locals.unwrap_or(&mut self.globals).entry(&name.text)
    }

    fn add_import(&mut self, span: Span) {
        let import = &self.project.imports[&span];
        for file in [Some(span.file), None] {
            self.modules.entry((file, &import.binding)).or_default().push(self.imports.len());
        }
        self.imports.push((span, import));
    }

    fn add_craft(&mut self, syntax: &'a ast::Craft) {
        let (file, name) = (syntax.name.span.file, syntax.name.text.as_str());
        let is_replaced = !self.project.units[&file].is_library
            && self.shared_crafts.contains_key(name)
            && self.own_craft(file, name).is_none();
        let mut scope = parameters(&syntax.signature);
        if is_replaced {
            return self.collect(&syntax.body.statements, &mut scope);
        }
        let id = self.crafts.push(Craft { syntax, scope: None });
        self.shared_crafts.entry(name).or_insert(id);
        self.own_crafts.entry((file, name)).or_insert(id);
        self.collect(&syntax.body.statements, &mut scope);
        self.crafts[id].scope = scope;
    }
}

fn parameters(signature: &Signature) -> Option<Scope<'_>> {
    let typed: Vec<_> = match signature {
        Signature::Bare => return None,
        Signature::Params(all) => {
            all.iter().map(|it| (&it.name, types::annotated(&it.ty))).collect()
        }
        Signature::Error(names) => names.iter().map(|name| (name, Type::Any)).collect(),
    };
    let mut scope = Scope::default();
    for (name, ty) in typed {
        let declaration =
            Declaration { kind: Declarer::Parameter, name: name.span, end: name.span.start };
        scope.entry(&name.text).declare(declaration, ty);
    }
    Some(scope)
}
