//! `to use`, and the members of modules.
//!
//! A module lives in a hidden global of its own, since a variable of its name hides it everywhere
//! but before a `.`. The members of libraries and built-in modules are resolved here and now.

use std::path::Path;

use rustc_hash::FxHashMap;
use snask_hir::{Block, Builtin, Constant, Expr, ExprKind, StmtKind, Type, Variable};
use snask_source::catalog::fault::Fault;
use snask_source::catalog::{check, libraries as say, spellings};
use snask_source::{Code, Diagnostic, FileId, Span};
use snask_syntax::ast::{self, Name, Suffix, SuffixKind};

use super::control::push;
use super::expressions::{choose, read};
use super::python::needs_python;
use super::{Checker, fail, text, unknown};
use crate::builtins::{self, Datum};
use crate::index::Referent;
use crate::project::Target;
use crate::suggest;
use crate::types::{self, Typed};

const MODULE_PREFIX: &str = "module ";

/// Which modules are surely in use, as the top level is gone through in the order of its run.
#[derive(Default)]
pub struct Timeline<'a> {
    /// For each module so far, whether its `to use` comes before every call of a craft.
    modules: FxHashMap<&'a str, bool>,
    has_called: bool,
}

impl Timeline<'_> {
    pub fn note_call(&mut self) {
        self.has_called = true;
    }
}

impl<'a> Checker<'a> {
    pub(super) fn use_module(&mut self, name: &Name, span: Span, out: &mut Block) {
        let import = &self.project.imports[&name.span];
        self.timeline.modules.entry(&import.binding).or_insert(!self.timeline.has_called);
        self.references.push((name.span, Referent::Module(&import.binding, &import.target)));
        let module = match &import.target {
            Target::Library(_) | Target::Missing => {
                Expr::apply(Builtin::LibraryModule, vec![text(&import.binding, span)], span)
            }
            Target::Python(module) => {
                let folder =
                    import.folder.as_deref().map(Path::to_string_lossy).unwrap_or_default();
                Expr::apply(
                    Builtin::PythonModule,
                    vec![text(module, span), text(&folder, span)],
                    span,
                )
            }
        };
        push(out, StmtKind::Declare(self.module_variable(&import.binding), module), span);
        if matches!(&import.target, Target::Python(module) if module == "sys") {
            let list = self.arguments_variable();
            let is_set = Expr { kind: ExprKind::IsSet(list), span };
            let new = Expr::apply(Builtin::Arguments, Vec::new(), span);
            push(out, StmtKind::Declare(list, choose(is_set, read(list, span), new)), span);
        }
    }

    pub(super) fn module_variable(&mut self, name: &str) -> Variable {
        self.hidden_global(format!("{MODULE_PREFIX}{name}"))
    }

    /// Whether this is just the name of a module.
    pub(super) fn names_a_module(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Read(Variable::Global(id)) => self.globals[*id].starts_with(MODULE_PREFIX),
            ExprKind::Choose(once_in_use) => self.names_a_module(&once_in_use[1]),
            _ => false,
        }
    }

    fn arguments_variable(&mut self) -> Variable {
        self.hidden_global("list sys.argv".into())
    }

    fn module_target(&mut self, name: &Name) -> Option<&'a Target> {
        let (_, import) = self.symbols.imports[self.symbols.module(name)?];
        self.references.push((name.span, Referent::Module(&import.binding, &import.target)));
        Some(&import.target)
    }

    pub(super) fn module_value(&mut self, name: &Name) -> Option<Typed> {
        self.module_target(name)?;
        let module = read(self.module_variable(&name.text), name.span);
        Some(Typed { expr: self.once_in_use(name, module), ty: Type::Module })
    }

    /// Fails instead of giving the value if the module's `to use` has not run.
    fn once_in_use(&mut self, module: &Name, value: Expr) -> Expr {
        let is_early = self.timeline.modules.get(module.text.as_str());
        let has_run = is_early.is_some_and(|&is_early| is_early || self.frame.craft.is_none());
        if has_run && !self.symbols.globals.is_zapped(&module.text) {
            return value;
        }
        let span = module.span;
        let is_set = Expr { kind: ExprKind::IsSet(self.module_variable(&module.text)), span };
        let fault = Fault::new(Code::UnsetVariable, say::not_in_use(&module.text));
        choose(is_set, value, fail(&fault.with_help(say::use_it_first(&module.text)), span))
    }

    /// `head.member`, if the head is the name of a module.
    pub(super) fn module_member(&mut self, head: &ast::Expr, suffix: &'a Suffix) -> Option<Typed> {
        let ast::ExprKind::Name(module) = &head.kind else { return None };
        let (name, arguments) = match &suffix.kind {
            SuffixKind::Index(_) => return None,
            SuffixKind::Member(name) => (name, None),
            SuffixKind::MemberCall(name, arguments) => (name, Some(&arguments[..])),
        };
        let target = self.module_target(module)?;
        let span = head.span.to(suffix.span);
        let member = match target {
            Target::Library(file) => {
                let arguments = arguments.map(|arguments| self.exprs(arguments));
                self.library_member(*file, module, name, arguments, span)
            }
            Target::Python(full_name) => {
                self.python_member(full_name, module, name, arguments, span)
            }
            Target::Missing => {
                self.call_member(unknown(span), name, arguments.unwrap_or(&[]), span)
            }
        };
        Some(Typed { expr: self.once_in_use(module, member.expr), ty: Type::Any })
    }

    fn python_member(
        &mut self,
        full_name: &str,
        module: &Name,
        name: &Name,
        arguments: Option<&'a [ast::Expr]>,
        span: Span,
    ) -> Typed {
        let builtin = builtins::member(full_name, &name.text);
        let expr = match (arguments, builtin, builtins::datum(full_name, &name.text)) {
            (Some(arguments), Some(builtin), _) if !needs_python(arguments) => {
                let arguments = self.exprs(arguments);
                return self.call_builtin(builtin, name, arguments, span);
            }
            (None, _, Some(Datum::Float(value))) => Expr::constant(Constant::Float(value), span),
            (None, _, Some(Datum::Arguments)) => read(self.arguments_variable(), span),
            (arguments, ..) => {
                let expr = read(self.module_variable(&module.text), module.span);
                let module = Typed { expr, ty: Type::Module };
                return match arguments {
                    Some(arguments) => self.call_member(module, name, arguments, span),
                    None => self.member(module, Builtin::GetMember, name, Vec::new(), span),
                };
            }
        };
        Typed { expr, ty: Type::Any }
    }

    fn library_member(
        &mut self,
        file: FileId,
        library: &Name,
        name: &Name,
        arguments: Option<Vec<Typed>>,
        span: Span,
    ) -> Typed {
        let global = self.global(name).filter(|_| self.symbols.declares_global(file, &name.text));
        if let Some(global) = global.filter(|it| arguments.is_none() || it.facts.is_doubtful) {
            self.note(name.span, global);
            return self.read_variable(global, span);
        }
        if let Some(craft) = self.symbols.own_craft(file, &name.text) {
            return self.call_craft(craft, name, arguments.unwrap_or_default(), span);
        }
        if global.is_some() {
            let (message, help) =
                (check::unknown_craft(&name.text), check::is_a_variable(&name.text));
            self.error(Code::UnknownName, name.span, message, help);
            return unknown(span);
        }
        let near =
            self.may_search().then(|| suggest::nearest(&name.text, self.symbols.members(file)));
        let message = say::no_member(&library.text, &name.text);
        let error = Diagnostic::error(Code::UnknownName, name.span, message);
        self.report(match near.flatten() {
            Some(near) => error.with_help(check::did_you_mean(near)).with_edit(name.span, near),
            None => error.with_help(say::look_in(&self.sources[file].name)),
        });
        unknown(span)
    }

    /// A member that only the run can find.
    pub(super) fn member(
        &mut self,
        owner: Typed,
        builtin: Builtin,
        name: &Name,
        arguments: Vec<Typed>,
        span: Span,
    ) -> Typed {
        if !types::may_fit(owner.ty, Type::Module) {
            let message = say::has_no_members(owner.ty.a_value(), &name.text);
            self.error(Code::TypeMismatch, span, message, spellings::instead_of_member(&name.text));
            return unknown(span);
        }
        let name = Typed { expr: text(&name.text, name.span), ty: Type::Str };
        self.follow(owner, builtin, [name].into_iter().chain(arguments).collect(), span)
    }
}
