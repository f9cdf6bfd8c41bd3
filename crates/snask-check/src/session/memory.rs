//! What the accepted entries of a session have declared, by name.

use rustc_hash::{FxHashMap, FxHashSet};
use snask_hir::{ExprKind, Program, walk_block};
use snask_source::FileId;
use snask_syntax::ast::{Stmt, StmtKind};

use crate::project::{EarlierGlobal, Import, Project};
use crate::symbols::Symbols;

/// How many of the latest names are searched for the one that a misspelt name was meant to be.
const RECENT: usize = 128;

#[derive(Default)]
pub struct Memory {
    meanings: FxHashMap<String, Meanings>,
    /// The keys of `meanings`, oldest first.
    names: Vec<String>,
    /// The crafts that Python has been given, and so may call during any later entry.
    pub handed: FxHashSet<String>,
}

#[derive(Default)]
pub struct Meanings {
    pub global: Option<EarlierGlobal>,
    /// The latest entry's, if any, and then each library's.
    pub crafts: Vec<Kept>,
    pub imports: Vec<(Kept, Import)>,
}

pub struct Kept {
    pub statement: Stmt,
    pub is_in_library: bool,
}

/// What is known of each global once an entry is accepted.
pub fn globals(project: &Project, symbols: &Symbols) -> Vec<(String, EarlierGlobal)> {
    let libraries = project.units.iter().filter(|(_, unit)| unit.is_library).map(|(&file, _)| file);
    let libraries: Vec<_> = libraries.collect();
    let each = symbols.globals.declared().map(|(_, facts, _)| {
        let owners =
            libraries.iter().copied().filter(|&file| symbols.declares_global(file, facts.name));
        (facts.name.into(), EarlierGlobal { facts: facts.named(""), owners: owners.collect() })
    });
    each.collect()
}

impl Memory {
    pub fn get(&self, name: &str) -> Option<&Meanings> {
        self.meanings.get(name)
    }

    pub fn crafts_named(&self, name: &str) -> &[Kept] {
        self.get(name).map_or(&[], |meanings| &meanings.crafts)
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn recent_names(&self) -> &[String] {
        &self.names[self.names.len().saturating_sub(RECENT)..]
    }

    pub fn learn(
        &mut self,
        project: &Project,
        entry: FileId,
        globals: Vec<(String, EarlierGlobal)>,
        program: &Program,
    ) {
        for (name, global) in globals {
            let known = self.entry(&name).global.get_or_insert_default();
            known.facts = global.facts;
            known.owners.extend(global.owners.into_iter().filter(|it| *it >= entry));
        }
        for unit in project.units.range(entry..).map(|(_, unit)| unit) {
            for statement in &unit.tree.statements {
                self.keep(statement, unit.is_library, project);
            }
        }
        for function in program.functions.values() {
            walk_block(&function.body, &mut |expr| {
                if let ExprKind::Craft(craft) = expr.kind {
                    self.handed.extend(program.functions[craft].name.clone());
                }
            });
        }
    }

    /// An entry's craft or module takes the place of an earlier entry's.
    fn keep(&mut self, statement: &Stmt, is_in_library: bool, project: &Project) {
        let kept = || Kept { statement: statement.clone(), is_in_library };
        let stays = |earlier: &Kept| earlier.is_in_library || is_in_library;
        if let StmtKind::Craft(craft) = &statement.kind {
            let crafts = &mut self.entry(&craft.name.text).crafts;
            crafts.retain(stays);
            crafts.insert(if is_in_library { crafts.len() } else { 0 }, kept());
        } else if let StmtKind::Use(name) = &statement.kind {
            let import = &project.imports[&name.span];
            let imports = &mut self.entry(&import.binding).imports;
            imports.retain(|(earlier, _)| stays(earlier));
            imports.push((kept(), import.clone()));
        }
    }

    fn entry(&mut self, name: &str) -> &mut Meanings {
        self.meanings.entry(name.into()).or_insert_with(|| {
            self.names.push(name.into());
            Meanings::default()
        })
    }
}
