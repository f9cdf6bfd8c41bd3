//! Where a value may have come from, and so what types it may have: reaching definitions, found
//! from the positions of a variable's writes.

use snask_hir::{Builtin, Type, Types};
use snask_source::Span;
use snask_syntax::ast::{Expr, ExprKind, Literal, Name, Stmt, SuffixKind};

use super::{Callee, Event, Source, Survey, VariableId, Write, name_of};
use crate::types;

/// How many expressions and writes one question may look at. It keeps checking linear, at the cost
/// of missing a mistake whose cause is many steps away.
const FUEL: usize = 48;

const ANY: Types = Types::of(Type::Any);
pub const NUMBERS: Types = Types::of(Type::Int).or(Types::of(Type::Float));

#[derive(Clone, Copy)]
pub enum Origin<'a> {
    /// An expression that is no variable.
    Value(&'a Expr),
    Grab(&'a Stmt, Type),
    Other(Types),
}

impl<'a> Survey<'a> {
    /// Every origin that the value may have, looking through variables and parameters. Never empty.
    pub fn origins(&self, expr: &'a Expr) -> Vec<Origin<'a>> {
        let mut origins = Vec::new();
        self.trace(expr, &mut { FUEL }, &mut origins);
        origins
    }

    /// The one expression that the value always comes from.
    pub fn only_origin(&self, expr: &'a Expr) -> Option<&'a Expr> {
        if let [Origin::Value(value)] = self.origins(expr)[..] { Some(value) } else { None }
    }

    /// The value of a `keep`, or else the expression itself.
    pub fn constant(&self, expr: &'a Expr) -> &'a Expr {
        let is_kept = self.variable_in(expr).is_some_and(|it| self.facts(it).kept.is_some());
        is_kept.then(|| self.only_origin(expr)).flatten().unwrap_or(expr)
    }

    pub fn types(&self, expr: &'a Expr) -> Types {
        self.infer(expr, &mut { FUEL })
    }

    pub fn is_number(&self, expr: &'a Expr) -> bool {
        self.types(expr).is_within(NUMBERS)
    }

    pub fn types_of(&self, variable: &Name) -> Types {
        self.infer_variable(variable, &mut { FUEL })
    }

    /// The writes whose value the variable may hold at a place.
    pub fn writes_reaching(&self, variable: VariableId, at: Span) -> Option<&[Write<'a>]> {
        let history = self.history(variable)?;
        let is_shared = variable.0.is_none() && (history.is_written_from_afar || self.is_partial);
        let earlier = history.writes.partition_point(|it| it.at.after() <= at.before());
        if let Some(last) = history.writes[..earlier].last()
            && last.block.contains(at)
            && self.craft_around(last.at) == self.craft_around(at)
        {
            // A loop that starts after the write can bring its own later statements before `at`.
            let loops = self.loops.around(at).take_while(|it| !it.contains(last.at));
            let between = last.at.after().to(loops.last().unwrap_or(at.before()));
            let is_overwritten =
                history.writes.get(earlier).is_some_and(|it| between.contains(it.at))
                    || is_shared && self.happens(&[Event::CraftCall, Event::Python], between);
            if !is_overwritten {
                return Some(std::slice::from_ref(last));
            }
        }
        let are_all_known = variable.0.is_some() || !self.is_partial;
        Some(&history.writes[..]).filter(|writes| are_all_known && !writes.is_empty())
    }

    fn trace(&self, expr: &'a Expr, fuel: &mut usize, origins: &mut Vec<Origin<'a>>) {
        match name_of(expr).filter(|name| self.variable(name).is_some()) {
            Some(name) => self.trace_variable(name, fuel, origins),
            None => origins.push(Origin::Value(expr)),
        }
    }

    fn trace_variable(&self, name: &Name, fuel: &mut usize, origins: &mut Vec<Origin<'a>>) {
        let Some(variable) = self.variable(name) else { return origins.push(Origin::Other(ANY)) };
        let unknown = Origin::Other(Types::of(self.facts(variable).static_type()));
        let Some(writes) = self.writes_reaching(variable, name.span).filter(|it| spend(fuel, it))
        else {
            return origins.push(unknown);
        };
        for write in writes {
            match write.source {
                Source::Value(value) => self.trace(value, fuel, origins),
                Source::Grab(stmt, ty) => origins.push(Origin::Grab(stmt, ty)),
                Source::Other(types) => origins.push(Origin::Other(types)),
                Source::Element(items) => origins.push(match self.builtin_call(items) {
                    Some((Builtin::Range, _)) => Origin::Other(Types::of(Type::Int)),
                    _ => unknown,
                }),
                Source::Parameter(craft, position) => {
                    let calls = self.uses(craft).map_or(&[][..], |uses| &uses.calls);
                    if self.is_partial || calls.is_empty() || !spend(fuel, calls) {
                        origins.push(unknown);
                        continue;
                    }
                    for (_, arguments) in calls {
                        match arguments.get(position) {
                            Some(argument) => self.trace(argument, fuel, origins),
                            None => origins.push(unknown),
                        }
                    }
                }
            }
        }
    }

    fn infer_variable(&self, name: &Name, fuel: &mut usize) -> Types {
        let mut origins = Vec::new();
        self.trace_variable(name, fuel, &mut origins);
        let types = origins.into_iter().map(|origin| match origin {
            Origin::Value(value) => self.infer(value, fuel),
            Origin::Grab(_, ty) => Types::of(ty),
            Origin::Other(types) => types,
        });
        types.fold(Types::NEVER, Types::or)
    }

    fn infer(&self, expr: &'a Expr, fuel: &mut usize) -> Types {
        if !spend(fuel, &[expr]) {
            return ANY;
        }
        let apply = |builtin: Builtin, operands: &[Types]| {
            let may_be_handle = operands.iter().any(|it| it.overlaps(Types::of(Type::Module)))
                && !self.events(Event::Python).is_empty();
            builtin.result(operands).filter(|_| !may_be_handle).unwrap_or(ANY)
        };
        match self.call(expr) {
            Some((Callee::Builtin(builtin), arguments)) if spend(fuel, arguments) => {
                let operands: Vec<_> = arguments.iter().map(|it| self.infer(it, fuel)).collect();
                return builtin.result(&operands).filter(|&it| it != Types::NEVER).unwrap_or(ANY);
            }
            Some((Callee::Builtin(_), _)) => return ANY,
            Some((Callee::Craft(craft), _)) => {
                return Types::of(types::annotated(&self.symbols.crafts[craft].syntax.result));
            }
            None => {}
        }
        match &expr.kind {
            ExprKind::Literal(literal) => Types::of(type_of(literal)),
            ExprKind::List(_) => Types::of(Type::List),
            ExprKind::Dict(_) => Types::of(Type::Dict),
            ExprKind::Not(..) | ExprKind::And(_) | ExprKind::Or(_) => Types::of(Type::Bool),
            ExprKind::Name(name) => self.infer_variable(name, fuel),
            ExprKind::Negate(_, operand) => apply(Builtin::Negate, &[self.infer(operand, fuel)]),
            ExprKind::Binary(first, links) if spend(fuel, links) => {
                links.iter().fold(self.infer(first, fuel), |so_far, link| {
                    apply(types::operator(link.op), &[so_far, self.infer(&link.operand, fuel)])
                })
            }
            ExprKind::Postfix(head, suffixes) if matches!(&suffixes[..], [it] if matches!(it.kind, SuffixKind::Index(_))) => {
                apply(Builtin::Index, &[self.infer(head, fuel), Types::of(Type::Int)])
            }
            _ => ANY,
        }
    }
}

/// Takes one unit of fuel for each item, if there is that much.
fn spend<T>(fuel: &mut usize, items: &[T]) -> bool {
    let left = fuel.checked_sub(items.len());
    *fuel = left.unwrap_or(0);
    left.is_some()
}

/// Whether this is the only type in the set.
pub fn only(types: Types, ty: Type) -> bool {
    types == Types::of(ty)
}

fn type_of(literal: &Literal) -> Type {
    match literal {
        Literal::None => Type::Void,
        Literal::Bool(_) => Type::Bool,
        Literal::Int(_) | Literal::BigInt(_) => Type::Int,
        Literal::Float(_) => Type::Float,
        Literal::Str(_) => Type::Str,
    }
}
