//! Lowering assignments.
//!
//! `set s = s + a + b` must take time in the length of `a` and `b` alone. A str grows in place if it
//! has one owner, so the variable has to let go of it just before the append, and nothing may look
//! at the variable between then and the store.

use snask_hir::{Builtin, Constant, Expr, ExprKind, Type, Variable};
use snask_source::Span;

use super::Lowering;
use crate::{Block, Const, Op, Tags, Value};

/// `variable + a + b …`, on its way back into that variable.
struct Sum<'e> {
    variable: Variable,
    /// Of the variable, as the first operand.
    head: Span,
    /// Each with the place of the `+` before it.
    terms: Vec<(&'e Expr, Span)>,
    /// The checks against declared types, innermost first: the operands of each `Fit` after the
    /// value, and its place.
    fits: Vec<(&'e [Expr], Span)>,
}

impl<'e> Sum<'e> {
    fn of(variable: Variable, value: &'e Expr) -> Option<Sum<'e>> {
        let (first, terms): (&Expr, Vec<_>) = match &value.kind {
            ExprKind::Apply(Builtin::Fit, operands) => {
                let mut sum = Sum::of(variable, &operands[0])?;
                sum.fits.push((&operands[1..], value.span));
                return Some(sum);
            }
            ExprKind::Apply(Builtin::Add, operands) => {
                (&operands[0], vec![(&operands[1], value.span)])
            }
            ExprKind::Chain(first, links)
                if links.iter().all(|link| link.builtin == Builtin::Add) =>
            {
                (first, links.iter().map(|link| (&link.operands[0], link.span)).collect())
            }
            _ => return None,
        };
        let reads_it = matches!(first.kind, ExprKind::Read(read) if read == variable);
        (reads_it && !terms.is_empty()).then(|| Sum {
            variable,
            head: first.span,
            terms,
            fits: Vec::new(),
        })
    }

    /// Whether evaluating an expression may read or change the variable.
    fn is_seen_by(&self, expr: &Expr) -> bool {
        let mut sees = false;
        expr.walk(&mut |part| {
            sees |= match part.kind {
                ExprKind::Read(other) | ExprKind::IsSet(other) => other == self.variable,
                ExprKind::Call(..) => matches!(self.variable, Variable::Global(_)),
                _ => false,
            }
        });
        sees
    }

    fn may_be_str(&self) -> bool {
        self.fits.iter().all(|(details, _)| match details[0].kind {
            ExprKind::Constant(Constant::Int(code)) => code == Type::Str as i64,
            _ => true,
        })
    }
}

impl Lowering<'_> {
    /// `name` is where to fail if the variable is unset, or `None` for a declaration.
    pub(super) fn assign(&mut self, variable: Variable, value: &Expr, name: Option<Span>) {
        let Some(sum) = Sum::of(variable, value) else {
            return self.assign_plainly(variable, value, name);
        };
        // Adding a handle may run a craft that Python has been given.
        let is_exposed =
            self.shared.dispatcher.is_some() && matches!(variable, Variable::Global(_));
        // The variable has just been read, and only a craft can have unset it since.
        let may_be_unset = matches!(variable, Variable::Global(_))
            && sum.terms.iter().any(|(term, _)| sum.is_seen_by(term));
        let name = name.filter(|_| may_be_unset || is_exposed);
        // A handler sees the variable too, if any step of the sum fails.
        let is_watched = is_exposed
            || self.on_error.is_some()
            || sum.terms[1..].iter().any(|(term, _)| sum.is_seen_by(term));
        if !is_watched {
            self.add_in_place(&sum, name);
        } else if sum.may_be_str() {
            self.add_tail_apart(&sum, name);
        } else {
            self.assign_plainly(variable, value, name);
        }
    }

    fn assign_plainly(&mut self, variable: Variable, value: &Expr, name: Option<Span>) {
        let value = self.expr(value);
        if let Some(name) = name {
            self.read(variable, name);
        }
        self.store(variable, value);
    }

    /// For a sum in which nothing sees the variable after the first term.
    fn add_in_place(&mut self, sum: &Sum, name: Option<Span>) {
        let head = self.read(sum.variable, sum.head);
        let (first, span) = sum.terms[0];
        let first = self.expr(first);
        let was_set = name.map(|name| (self.is_set(sum.variable), name));
        self.let_go(sum.variable);
        let so_far = self.apply(Builtin::Add, &[head, first], span);
        let total = self.add_terms(so_far, &sum.terms[1..]);
        let total = self.fit_all(total, sum);
        if let Some((was_set, name)) = was_set {
            self.fail_unless_set(was_set, sum.variable, name);
        }
        self.store(sum.variable, total);
    }

    /// If the variable holds a str, the terms are joined apart from it, and appended in one last step.
    fn add_tail_apart(&mut self, sum: &Sum, name: Option<Span>) {
        let head = self.read(sum.variable, sum.head);
        let [begin, unchecked, after] = [(); 3].map(|()| self.code.new_block());
        let [start, result, checked] =
            [begin, unchecked, after].map(|block| self.code.function.new_param(block, Tags::ANY));

        let otherwise = self.if_str(head);
        let empty = self.str("");
        self.code.jump(begin, &[empty]);
        self.code.block = otherwise;
        let other = self.code.value(Op::Narrow, &[head], Tags::ANY - Tags::STR);
        self.code.jump(begin, &[other]);

        self.code.block = begin;
        let tail = self.add_terms(start, &sum.terms);
        let otherwise = self.if_str(head);
        let parts = [head, tail].map(|part| self.code.value(Op::Narrow, &[part], Tags::STR));
        let join = |this: &mut Self| {
            this.locate(sum.terms[0].1);
            this.code.value(Op::Builtin(Builtin::Add), &parts, Tags::STR)
        };
        let misfit = self.code.new_block();
        for (details, _) in &sum.fits {
            let fits = self.code.new_block();
            self.branch_on(&takes_str(&details[0]), fits, misfit);
            self.code.block = fits;
        }
        name.map(|name| self.read(sum.variable, name));
        self.let_go(sum.variable);
        let joined = join(self);
        self.code.jump(after, &[joined]);

        self.code.block = misfit;
        let joined = join(self);
        self.code.jump(unchecked, &[joined]);
        self.code.block = otherwise;
        self.code.jump(unchecked, &[tail]);

        self.code.block = unchecked;
        let result = self.fit_all(result, sum);
        name.map(|name| self.read(sum.variable, name));
        self.code.jump(after, &[result]);
        self.code.block = after;
        self.store(sum.variable, checked);
    }

    /// Goes on where the value is a str, and gives the block for when it is not.
    fn if_str(&mut self, value: Value) -> Block {
        let (then, otherwise) = (self.code.new_block(), self.code.new_block());
        let is_str = self.code.value(Op::HasTag(Tags::STR), &[value], Tags::BOOL);
        self.code.branch(is_str, then, otherwise);
        self.code.block = then;
        otherwise
    }

    fn add_terms(&mut self, start: Value, terms: &[(&Expr, Span)]) -> Value {
        terms.iter().fold(start, |so_far, &(term, span)| {
            let term = self.expr(term);
            self.apply(Builtin::Add, &[so_far, term], span)
        })
    }

    fn fit_all(&mut self, value: Value, sum: &Sum) -> Value {
        sum.fits.iter().fold(value, |value, &(details, span)| {
            let mut args = self.exprs(details);
            args.insert(0, value);
            self.apply(Builtin::Fit, &args, span)
        })
    }

    /// A local lets go by itself, since nothing but a debugger uses its old value again.
    fn let_go(&mut self, variable: Variable) {
        match self.frame.home(variable) {
            Variable::Global(global) => self.code.effect(Op::ClearGlobal(global), &[]),
            Variable::Local(local) => self.hide(local),
        }
    }

    fn fail_unless_set(&mut self, was_set: Value, variable: Variable, name: Span) {
        let (set, unset) = (self.code.new_block(), self.code.new_block());
        self.code.branch(was_set, set, unset);
        self.code.block = unset;
        let content = self.code.constant(Const::Unset);
        self.expect_set(content, variable, name);
        self.code.block = set;
    }
}

/// Whether a str fits the type whose code an expression gives.
fn takes_str(ty: &Expr) -> Expr {
    let is = |wanted: Type| {
        let code = Expr::constant(Constant::Int(wanted as i64), ty.span);
        Expr::apply(Builtin::Equal, vec![ty.clone(), code], ty.span)
    };
    Expr { kind: ExprKind::Any(vec![is(Type::Str), is(Type::Any)]), span: ty.span }
}
