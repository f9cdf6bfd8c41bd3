//! Mistakes that the language allows: valid code that is hardly what its author meant.
//!
//! `survey` gathers facts about the whole program, and each family then looks at every statement
//! and expression. A false alarm is worse than a miss, so a family stays silent wherever the survey
//! cannot rule out a sensible reading. Where the checker has already reported the same place, a
//! family lends that report its help and its fix instead.

mod arithmetic;
mod branches;
mod collections;
mod commas;
mod comparisons;
mod conditions;
mod crafts;
mod endless;
mod habits;
mod input;
mod loops;
mod members;
mod placeholders;
mod quotes;
mod readings;
mod results;
mod rounds;
mod silence;
mod survey;
mod templates;
mod walk;
mod words;

use rustc_hash::FxHashSet;
use snask_source::{Code, Diagnostic, FileId, Message, SourceMap, Span};

use crate::project::Project;
use crate::symbols::Symbols;
pub use silence::is_silenced;
use survey::Survey;
use walk::Node;

/// Adds the warnings about `main` and the files after it to the checker's diagnostics.
pub fn find(
    project: &Project,
    symbols: &Symbols,
    sources: &SourceMap,
    main: FileId,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let units = || project.units.range(main..).map(|(_, unit)| unit);
    let statements = || units().map(|unit| &unit.tree.statements[..]);
    let survey = Survey::of(project, symbols, sources, statements());
    let mut findings = Findings::default();
    for file in statements() {
        walk::file(file, &mut |node| inspect(node, &survey, &mut findings));
    }
    crafts::never_called(&project.units[&main].tree.statements, &survey, &mut findings);

    // A broken statement or a missing library may hide anything from the survey.
    let is_whole = !project.lacks_a_library && units().all(|unit| !unit.has_syntax_errors);
    // In a `try`, a value may be computed just to see whether that fails.
    let is_tried = |span| survey.tries.around(span).next().is_some();
    diagnostics
        .retain(|it| it.code != Some(Code::UnusedVariable) || !it.span.is_some_and(is_tried));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    findings.all.retain_mut(|finding| {
        !lend_advice(finding, diagnostics) && is_whole && !finding.is_error()
    });
    diagnostics.append(&mut findings.all);
}

fn inspect<'a>(node: Node<'a>, survey: &Survey<'a>, found: &mut Findings) {
    match node {
        Node::Block(statements) => {
            arithmetic::block(statements, survey, found);
            branches::block(statements, survey, found);
        }
        Node::Statement(stmt, _) => {
            collections::statement(stmt, survey, found);
            commas::statement(stmt, survey, found);
            crafts::statement(stmt, survey, found);
            endless::statement(stmt, survey, found);
            input::statement(stmt, survey, found);
            loops::statement(stmt, survey, found);
            quotes::statement(stmt, survey, found);
            results::statement(stmt, survey, found);
            rounds::statement(stmt, survey, found);
            templates::statement(stmt, survey, found);
        }
        Node::Expression(expr, usage) => {
            arithmetic::expression(expr, survey, found);
            collections::expression(expr, survey, found);
            commas::expression(expr, survey, found);
            comparisons::expression(expr, usage, survey, found);
            conditions::expression(expr, usage, survey, found);
            habits::expression(expr, usage, survey, found);
            input::expression(expr, survey, found);
            members::expression(expr, usage, survey, found);
            quotes::expression(expr, survey, found);
            results::expression(expr, usage, survey, found);
            templates::expression(expr, usage, survey, found);
        }
    }
}

#[derive(Default)]
struct Findings {
    all: Vec<Diagnostic>,
    /// The causes that already have a warning.
    blamed: FxHashSet<Span>,
}

impl Findings {
    fn push(&mut self, finding: Diagnostic) {
        self.all.push(finding);
    }

    /// Whether this is the first warning to have that cause.
    fn is_news(&mut self, cause: Span) -> bool {
        self.blamed.insert(cause)
    }
}

fn warning(code: Code, span: Span, message: Message, help: Message) -> Diagnostic {
    Diagnostic::warning(span, message).with_code(code).with_help(help)
}

/// Better help for an error that the checker has reported at this place. It is never shown itself.
fn advice(code: Code, span: Span, help: Message) -> Diagnostic {
    Diagnostic::error(code, span, help.clone()).with_help(help)
}

/// If the checker has reported the fault that this finding explains, moves the finding's help and
/// fix to that report, and gives true. `reported` is sorted by place.
fn lend_advice(finding: &mut Diagnostic, reported: &mut [Diagnostic]) -> bool {
    let explained = match finding.code {
        Some(Code::NoResult | Code::NoSuchMember | Code::TextAsNumber) => Some(Code::TypeMismatch),
        Some(Code::HiddenGlobal) => Some(Code::UnusedVariable),
        code => code,
    };
    let Some(place) = finding.span else { return false };
    let start = |span: Span| (span.file, span.start);
    let after = reported.partition_point(|it| it.span.map(start) <= Some(start(place)));
    let is_about_it = |it: &&mut Diagnostic| {
        it.code == explained && it.span.is_some_and(|span| span.contains(place))
    };
    let Some(report) = reported[..after].last_mut().filter(is_about_it) else { return false };
    report.help = finding.help.take();
    report.fix = std::mem::take(&mut finding.fix);
    true
}
