//! A `spin` that cannot end: nothing changes its condition, its counter goes the wrong way, or a
//! `skipit` comes before the change.

use snask_hir::{Type, Types};
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{BinaryOp, Block, Expr, ExprKind, Stmt, StmtKind};

use super::comparisons::comparison;
use super::loops::is_left_in;
use super::survey::{Event, Source, Survey, VariableId, literal_of, name_of, number_of};
use super::walk::{self, Node, Usage};
use super::{Findings, warning};

const CHANGEABLE: Types =
    Types::of(Type::List).or(Types::of(Type::Dict)).or(Types::of(Type::Module));

/// A loop that changes collections in more places than this is taken to change any.
const MAX_CHANGES: usize = 8;

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    let StmtKind::Spin { condition, body } = &stmt.kind else { return };
    let spin = Spin { condition, body, survey };
    found.all.extend(repeated_round(condition, body, survey));
    if !spin.has_another_end() {
        found.all.extend(spin.unchanged().or_else(|| spin.wrong_way()));
    }
}

struct Spin<'s, 'a> {
    condition: &'a Expr,
    body: &'a Block,
    survey: &'s Survey<'a>,
}

impl<'a> Spin<'_, 'a> {
    fn calls_crafts(&self) -> bool {
        self.survey.happens(&[Event::CraftCall], self.body.span)
    }

    /// Any craft is taken to do whatever some craft does.
    fn may_be_done_by_a_call(&self, event: Event) -> bool {
        self.calls_crafts() && (self.survey.is_partial || self.survey.is_done_by_a_craft(event))
    }

    fn may_do(&self, event: Event) -> bool {
        self.survey.happens(&[event], self.body.span) || self.may_be_done_by_a_call(event)
    }

    /// Whether it may end with no change to the variables of its condition.
    fn has_another_end(&self) -> bool {
        !self.survey.is_pure(self.condition.span)
            || is_left_in(self.body.span, self.body, self.survey)
            || self.survey.may_be_caught(self.body.header)
            || self.may_do(Event::Exit)
            || self.may_do(Event::Python)
    }

    fn unchanged(&self) -> Option<Diagnostic> {
        let (condition, survey) = (self.condition, self.survey);
        // A clock or an animation under `spin running` is meant to go on until Ctrl-C.
        let is_a_clock = name_of(condition).is_some() && self.may_do(Event::Pause);
        if self.may_change(condition) || is_a_clock {
            return None;
        }
        let mut variables = self.variables(condition).into_iter().map(|(it, _)| survey.facts(it));
        let help = say::endless_loop_help(variables.find(|facts| facts.kept.is_none())?.name);
        Some(warning(Code::EndlessLoop, condition.span, say::endless_loop(), help))
    }

    /// `spin i < 10`, whose only change is `set i = i - 1`.
    fn wrong_way(&self) -> Option<Diagnostic> {
        let survey = self.survey;
        let (counter, test) = comparison(self.condition)?;
        let (wrong, right) = match test.op {
            BinaryOp::Less | BinaryOp::LessOrEqual => (BinaryOp::Subtract, "+"),
            BinaryOp::Greater | BinaryOp::GreaterOrEqual => (BinaryOp::Add, "-"),
            _ => return None,
        };
        let variable = survey.variable_in(counter)?;
        let history = survey.history(variable)?;
        let [write] = history.writes_within(self.body.span) else { return None };
        let Source::Value(Expr { kind: ExprKind::Binary(old, steps), .. }) = write.source else {
            return None;
        };
        let [step] = &steps[..] else { return None };
        let is_wrong = survey.variable_in(old) == Some(variable)
            && step.op == wrong
            && number_of(&step.operand).is_some_and(|size| size > 0.0)
            && !(self.calls_crafts() && history.is_written_from_afar)
            && !self.may_change(&test.operand)
            && !self.may_do(Event::Pause);
        let (name, size) = (survey.quote(counter.span), survey.quote(step.operand.span));
        let help = say::write(format!("set {name} = {name} {right} {size}"));
        is_wrong.then(|| warning(Code::EndlessLoop, step.operator, say::wrong_way(name), help))
    }

    fn variables(&self, value: &'a Expr) -> Vec<(VariableId, &'a Expr)> {
        let mut variables = Vec::new();
        walk::expression(value, Usage::Operand, &mut |node| {
            if let Node::Expression(expr, _) = node {
                variables.extend(self.survey.variable_in(expr).map(|variable| (variable, expr)));
            }
        });
        variables
    }

    fn may_change(&self, value: &'a Expr) -> bool {
        let survey = self.survey;
        self.variables(value).into_iter().any(|(variable, expr)| {
            survey.history(variable).is_none_or(|history| {
                !history.writes_within(self.body.span).is_empty()
                    || self.calls_crafts() && history.is_written_from_afar
                    || survey.types(expr).overlaps(CHANGEABLE) && self.may_change_inside(variable)
            })
        })
    }

    fn may_change_inside(&self, variable: VariableId) -> bool {
        let changes = self.survey.events_within(Event::Change, self.body.span);
        let is_elsewhere = |&change: &Span| {
            self.survey.changed_by(change).is_some_and(|it| it != variable && self.is_unshared(it))
        };
        self.may_be_done_by_a_call(Event::Change)
            || changes.len() > MAX_CHANGES
            || !changes.iter().all(is_elsewhere)
    }

    /// Whether the variable got a new collection just before the loop, so that no other holds it.
    fn is_unshared(&self, variable: VariableId) -> bool {
        let (survey, start) = (self.survey, self.body.header.before());
        let Some(history) = survey.history(variable) else { return false };
        let [write] = &history.writes[..] else { return false };
        if !write.block.contains(start) || write.at > start {
            return false;
        }
        let between = write.at.after().to(start);
        matches!(
            write.source,
            Source::Value(Expr { kind: ExprKind::List(_) | ExprKind::Dict(_), .. })
        ) && survey.craft_around(write.at) == survey.craft_around(start)
            && survey.loops.around(start).all(|it| it.contains(write.at) || it.before() == start)
            && !history.reads.any_within(between)
            && !survey.happens(&[Event::CraftCall], between)
    }
}

/// A `skipit` that a round reaches before it has changed anything.
fn repeated_round<'a>(condition: &Expr, body: &'a Block, survey: &Survey) -> Option<Diagnostic> {
    let only_prints = |stmt: &&Stmt| matches!(&stmt.kind, StmtKind::Shoo(values) if values.iter().all(|it| survey.is_pure(it.span)));
    let first_step = |block: &'a Block| block.statements.iter().find(|stmt| !only_prints(stmt));
    let StmtKind::When { arms, .. } = &first_step(body)?.kind else { return None };
    let skip = first_step(&arms[0].body).filter(|it| matches!(it.kind, StmtKind::Skipit))?;
    let (message, help) = (say::skips_the_update(), say::skips_the_update_help());
    (survey.is_pure(condition.span)
        && survey.is_pure(arms[0].condition.span)
        && literal_of(&arms[0].condition).is_none())
    .then(|| warning(Code::EndlessLoop, skip.span, message, help))
}
