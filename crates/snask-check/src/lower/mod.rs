//! The second pass: it judges each statement, and builds the checked tree as it goes.
//!
//! After an error it carries on with a value of type `any`, which causes no further error.

mod calls;
mod catching;
mod control;
mod expressions;
mod functions;
mod handing;
mod mismatch;
mod modules;
mod names;
mod powers;
mod python;
mod sorting;
mod statements;
mod unknown;
mod variables;

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use snask_hir::{
    Builtin, Constant, Expr, Function, FunctionId, GlobalId, LocalId, Program, Type, Variable,
};
use snask_source::catalog::fault::Fault;
use snask_source::{Code, Diagnostic, ErrorStyle, Message, SourceMap, Span};

use crate::index::Referent;
use crate::project::Project;
use crate::scope::Scope;
use crate::symbols::Symbols;
use crate::types::Typed;

/// The tree, which means nothing if there are errors, and what was learnt while building it.
pub struct Lowered<'a> {
    pub program: Program,
    pub diagnostics: Vec<Diagnostic>,
    pub references: Vec<(Span, Referent<'a>)>,
}

pub fn lower<'a>(
    project: &'a Project,
    symbols: &'a Symbols<'a>,
    sources: &'a SourceMap,
    main: Span,
) -> Lowered<'a> {
    // An earlier entry of a session may have left a handle in a variable.
    if !project.is_interactive {
        let lowered = lower_assuming(false, project, symbols, sources, main);
        if !lowered.program.may_hold_handles() {
            return lowered;
        }
    }
    lower_assuming(true, project, symbols, sources, main)
}

fn lower_assuming<'a>(
    may_hold_handles: bool,
    project: &'a Project,
    symbols: &'a Symbols<'a>,
    sources: &'a SourceMap,
    main: Span,
) -> Lowered<'a> {
    let mut checker = Checker {
        project,
        symbols,
        sources,
        may_hold_handles,
        functions: symbols.crafts.values().map(functions::declaration).collect(),
        globals: symbols.globals.variables.iter().map(|facts| facts.name.into()).collect(),
        hidden_globals: FxHashMap::default(),
        timeline: modules::Timeline::default(),
        frame: Frame::default(),
        searches: 0,
        diagnostics: Vec::new(),
        references: Vec::new(),
    };
    // The top level goes first: it tells which modules are in use by the time any craft runs.
    let entry = checker.top_level(main);
    symbols.crafts.keys().for_each(|craft| checker.craft(craft));
    let Checker { functions, globals, diagnostics, references, .. } = checker;
    let program = Program { functions, globals, entry, error_style: ErrorStyle::Annotated };
    Lowered { program, diagnostics, references }
}

struct Checker<'a> {
    project: &'a Project,
    symbols: &'a Symbols<'a>,
    sources: &'a SourceMap,
    /// If so, an operator may give a value that is not of its static type.
    may_hold_handles: bool,
    functions: PrimaryMap<FunctionId, Function>,
    globals: PrimaryMap<GlobalId, String>,
    /// Those of the compiler's own making. A space in each name keeps it from any program's.
    hidden_globals: FxHashMap<String, GlobalId>,
    timeline: modules::Timeline<'a>,
    frame: Frame<'a>,
    /// How many times all names have been gone through for a near one.
    searches: usize,
    diagnostics: Vec<Diagnostic>,
    references: Vec<(Span, Referent<'a>)>,
}

/// The function being built.
#[derive(Default)]
struct Frame<'a> {
    /// `None` at top level.
    craft: Option<FunctionId>,
    scope: Option<&'a Scope<'a>>,
    locals: PrimaryMap<LocalId, String>,
    hidden_locals: FxHashMap<String, LocalId>,
    /// The hidden locals that hold a value during one statement, once for each such statement.
    temporaries: Vec<Variable>,
    /// For each variable of the scope, whether anything reads it.
    is_read: Vec<bool>,
    /// For each enclosing loop, whether a `breaky` leaves it.
    loops: Vec<bool>,
    /// How many blocks are open.
    depth: usize,
    /// Inside the block of a broken header, which may have been a loop's or a craft's.
    is_adrift: bool,
}

impl Checker<'_> {
    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    fn error(&mut self, code: Code, span: Span, message: Message, help: Message) {
        self.report(Diagnostic::error(code, span, message).with_help(help));
    }
}

/// Stands for an expression that has an error.
fn unknown(span: Span) -> Typed {
    Typed { expr: none(span), ty: Type::Any }
}

fn fail(fault: &Fault, span: Span) -> Expr {
    Expr::apply(Builtin::Fail, vec![text(&fault.pack(), span)], span)
}

fn none(span: Span) -> Expr {
    Expr::constant(Constant::None, span)
}

fn int(value: i64, span: Span) -> Expr {
    Expr::constant(Constant::Int(value), span)
}

fn text(value: &str, span: Span) -> Expr {
    Expr::constant(Constant::Str(value.into()), span)
}
