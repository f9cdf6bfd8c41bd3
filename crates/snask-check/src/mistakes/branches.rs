//! A branch that an earlier condition hides: `when nota >= 5`, then `whenn nota >= 7`.

use rustc_hash::FxHashMap;
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Span};
use snask_syntax::ast::{Arm, BinaryOp, Expr, ExprKind, Stmt, StmtKind};

use super::comparisons::comparison;
use super::survey::{Survey, literal_of, number_of};
use super::{Findings, warning};

/// How many ranges and divisors of one subject are remembered, so that a long chain stays linear.
const MAX_REMEMBERED: usize = 32;

/// The floats from `low` to `high`, both included.
#[derive(Clone, Copy)]
pub struct Interval {
    low: f64,
    high: f64,
}

impl Interval {
    pub fn meet(self, other: Interval) -> Interval {
        Interval { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }
}

pub fn block<'a>(statements: &'a [Stmt], survey: &Survey<'a>, found: &mut Findings) {
    let mut taken = Taken::default();
    for stmt in statements {
        chain(stmt, &mut taken, survey, found);
        if !is_a_way_out(stmt) {
            taken = Taken::default();
        }
    }
}

/// A `when` whose arms all leave. What follows it runs as a `whenem` would.
fn is_a_way_out(stmt: &Stmt) -> bool {
    let leaves = |arm: &Arm| {
        let last = arm.body.statements.last().map(|last| &last.kind);
        matches!(last, Some(StmtKind::Back(_) | StmtKind::Breaky | StmtKind::Skipit))
    };
    matches!(&stmt.kind, StmtKind::When { arms, otherwise: None } if arms.iter().all(leaves))
}

/// Goes through the arms of a `when`, and on into one that starts its `whenem`.
fn chain<'a>(stmt: &'a Stmt, taken: &mut Taken<'a>, survey: &Survey<'a>, found: &mut Findings) {
    let StmtKind::When { arms, otherwise } = &stmt.kind else { return };
    for condition in arms.iter().map(|arm| &arm.condition) {
        if !survey.is_pure(condition.span) {
            // It may change what the earlier conditions tested.
            *taken = Taken::default();
            continue;
        }
        let cases = alternatives(condition);
        let hiders: Option<Vec<_>> = cases.iter().map(|case| taken.hider(case, survey)).collect();
        if let Some(hiders) = hiders.filter(|_| found.is_news(condition.span.after())) {
            let (message, help) = (say::hidden_branch(), say::hidden_branch_help());
            let warning = warning(Code::HiddenBranch, condition.span, message, help);
            found.push(warning.with_related(hiders[0], say::tested_first()));
        }
        cases.iter().for_each(|case| taken.add(case, survey));
    }
    if let Some(inner) = otherwise.as_ref().and_then(|block| block.statements.first()) {
        chain(inner, taken, survey, found);
    }
}

fn alternatives(condition: &Expr) -> &[Expr] {
    if let ExprKind::Or(parts) = &condition.kind { parts } else { std::slice::from_ref(condition) }
}

fn requirements(case: &Expr) -> &[Expr] {
    if let ExprKind::And(parts) = &case.kind { parts } else { std::slice::from_ref(case) }
}

/// The cases that the arms so far have taken, each with the condition that takes it.
#[derive(Default)]
struct Taken<'a> {
    by_text: FxHashMap<&'a str, Span>,
    ranges: FxHashMap<&'a str, Vec<(Interval, Span)>>,
    multiples: FxHashMap<&'a str, Vec<(f64, Span)>>,
}

impl<'a> Taken<'a> {
    fn add(&mut self, case: &'a Expr, survey: &Survey<'a>) {
        if literal_of(case).is_none() {
            self.by_text.entry(survey.text(case.span)).or_insert(case.span);
        }
        if let Some((subject, divisor)) = divisibility_test(case, survey) {
            remember(self.multiples.entry(subject).or_default(), (divisor, case.span));
        }
        let tests = requirements(case).iter().map(|test| range_test(test, false, survey));
        let whole = tests.reduce(|one, other| {
            let ((subject, one), (other_subject, other)) = one.zip(other)?;
            (subject == other_subject).then(|| (subject, one.meet(other)))
        });
        if let Some((subject, range)) = whole.flatten() {
            remember(self.ranges.entry(subject).or_default(), (range, case.span));
        }
    }

    /// An earlier condition that leaves nothing for this case.
    fn hider(&self, case: &'a Expr, survey: &Survey<'a>) -> Option<Span> {
        let tests = requirements(case);
        let repeated = |test: &Expr| self.by_text.get(survey.text(test.span)).copied();
        let divided = |test| {
            let (subject, divisor) = divisibility_test(test, survey)?;
            let mut earlier = self.multiples.get(subject)?.iter();
            earlier.find(|(factor, _)| divisor % factor == 0.0).map(|&(_, place)| place)
        };
        let covered = || {
            let mut ranges = tests.iter().filter_map(|test| range_test(test, false, survey));
            let (subject, first) = ranges.next()?;
            let others = ranges.filter(|(other, _)| *other == subject);
            self.cover(subject, others.fold(first, |range, (_, other)| range.meet(other)))
        };
        (repeated(case).or_else(|| tests.iter().find_map(|test| repeated(test).or(divided(test)))))
            .or_else(covered)
    }

    /// The first of some earlier ranges that together hold all of `rest`.
    fn cover(&self, subject: &str, mut rest: Interval) -> Option<Span> {
        let (ranges, mut first) = (self.ranges.get(subject)?, None);
        while !rest.is_empty() {
            let (range, place) =
                ranges.iter().find(|(it, _)| (it.low..=it.high).contains(&rest.low))?;
            first.get_or_insert(*place);
            if range.high >= rest.high {
                break;
            }
            rest.low = range.high.next_up();
        }
        first
    }
}

fn remember<T>(known: &mut Vec<T>, one_more: T) {
    if known.len() < MAX_REMEMBERED {
        known.push(one_more);
    }
}

/// The subject of a comparison with a number, and its values that pass, or else those that do not.
pub fn range_test<'a>(
    test: &'a Expr,
    is_denied: bool,
    survey: &Survey<'a>,
) -> Option<(&'a str, Interval)> {
    use BinaryOp::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
    let (left, link) = comparison(test)?;
    let [on_left, on_right] = [left, &link.operand].map(|it| number_of(survey.constant(it)));
    let (subject, bound, is_flipped) = match (on_left, on_right) {
        (None, Some(bound)) => (left, bound, false),
        (Some(bound), None) => (&link.operand, bound, true),
        _ => return None,
    };
    let is_above = matches!(link.op, Greater | GreaterOrEqual) ^ is_flipped ^ is_denied;
    let is_strict = matches!(link.op, Greater | Less) ^ is_denied;
    let (low, high) = match link.op {
        Equal if !is_denied => (bound, bound),
        NotEqual if is_denied => (bound, bound),
        Greater | GreaterOrEqual | Less | LessOrEqual if is_above => {
            (if is_strict { bound.next_up() } else { bound }, f64::INFINITY)
        }
        Greater | GreaterOrEqual | Less | LessOrEqual => {
            (f64::NEG_INFINITY, if is_strict { bound.next_down() } else { bound })
        }
        _ => return None,
    };
    Some((survey.text(subject.span), Interval { low, high }))
}

/// The `n` and the 3 of `n % 3 is 0`.
fn divisibility_test<'a>(test: &'a Expr, survey: &Survey<'a>) -> Option<(&'a str, f64)> {
    let (remainder, link) = comparison(test)?;
    let ExprKind::Binary(subject, links) = &remainder.kind else { return None };
    let [division] = &links[..] else { return None };
    let is_zero = link.op == BinaryOp::Equal && number_of(&link.operand) == Some(0.0);
    let divisor = number_of(&division.operand).filter(|it| it.fract() == 0.0)?;
    (is_zero && division.op == BinaryOp::Remainder).then(|| (survey.text(subject.span), divisor))
}
