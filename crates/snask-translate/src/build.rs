//! Builders for the checked tree.
//!
//! A dynamic language spells an operator as a choice between cases by the operands' types. The
//! builders leave out the cases that literals and earlier results rule out; the optimiser, which
//! also knows what variables hold, removes the rest.

use snask_hir::{Block, Builtin, Constant, Expr, ExprKind, Stmt, StmtKind, Type, Types, Variable};
use snask_source::Span;
use snask_source::catalog::fault::Fault;

pub const VOID: Types = Types::of(Type::Void);
pub const BOOL: Types = Types::of(Type::Bool);
pub const INT: Types = Types::of(Type::Int);
pub const FLOAT: Types = Types::of(Type::Float);
pub const STR: Types = Types::of(Type::Str);
/// Unlike in Snask, a bool is not a number.
pub const NUMBER: Types = INT.or(FLOAT);

/// An expression, and the types that its value may have.
#[derive(Clone, Debug)]
pub struct Typed {
    pub expr: Expr,
    pub types: Types,
}

impl Typed {
    fn as_bool(&self) -> Option<bool> {
        match self.expr.kind {
            ExprKind::Constant(Constant::Bool(truth)) => Some(truth),
            _ => None,
        }
    }
}

/// Builds nodes whose failures are reported at this place.
#[derive(Clone, Copy, Debug)]
pub struct At(pub Span);

impl At {
    pub fn node(self, kind: ExprKind, types: Types) -> Typed {
        Typed { expr: Expr { kind, span: self.0 }, types }
    }

    pub fn none(self) -> Typed {
        self.node(ExprKind::Constant(Constant::None), VOID)
    }

    pub fn bool(self, truth: bool) -> Typed {
        self.node(ExprKind::Constant(Constant::Bool(truth)), BOOL)
    }

    pub fn int(self, number: i64) -> Typed {
        self.node(ExprKind::Constant(Constant::Int(number)), INT)
    }

    pub fn float(self, number: f64) -> Typed {
        self.node(ExprKind::Constant(Constant::Float(number)), FLOAT)
    }

    pub fn str(self, text: &str) -> Typed {
        self.node(ExprKind::Constant(Constant::Str(text.to_owned())), STR)
    }

    /// The value of an optional `-` and ASCII digits. With a `.` among them it is a float.
    pub fn number(self, literal: &str) -> Typed {
        if literal.contains('.') {
            return self.float(literal.parse().expect("the grammar takes only decimal numbers"));
        }
        match (literal.parse(), literal.strip_prefix('-')) {
            (Ok(small), _) => self.int(small),
            (Err(_), Some(digits)) => self.apply(Builtin::Negate, [self.number(digits)]),
            (Err(_), None) => self.node(ExprKind::Constant(Constant::BigInt(literal.into())), INT),
        }
    }

    /// The value of a variable that is set.
    pub fn read(self, variable: Variable, types: Types) -> Typed {
        self.node(ExprKind::Read(variable), types)
    }

    pub fn is_set(self, variable: Variable) -> Typed {
        self.node(ExprKind::IsSet(variable), BOOL)
    }

    pub fn apply<const N: usize>(self, builtin: Builtin, operands: [Typed; N]) -> Typed {
        let types = builtin.result(&operands.each_ref().map(|operand| operand.types));
        let operands = operands.map(|operand| operand.expr).into();
        self.node(ExprKind::Apply(builtin, operands), types.unwrap_or(Types::NEVER))
    }

    pub fn choose(self, condition: Typed, yes: Typed, no: Typed) -> Typed {
        match condition.as_bool() {
            Some(true) => yes,
            Some(false) => no,
            None => {
                let parts = Box::new([condition.expr, yes.expr, no.expr]);
                self.node(ExprKind::Choose(parts), yes.types | no.types)
            }
        }
    }

    /// The value beside the first condition that holds, or else `otherwise`.
    pub fn cases<const N: usize>(self, cases: [(Typed, Typed); N], otherwise: Typed) -> Typed {
        cases.into_iter().rfold(otherwise, |no, (condition, yes)| self.choose(condition, yes, no))
    }

    /// Whether all of these bools are true. They must have no effect: any may be left out.
    pub fn all<const N: usize>(self, tests: [Typed; N]) -> Typed {
        self.connect(tests, false, ExprKind::All)
    }

    /// Whether any of these bools is true. They must have no effect: any may be left out.
    pub fn any<const N: usize>(self, tests: [Typed; N]) -> Typed {
        self.connect(tests, true, ExprKind::Any)
    }

    fn connect<const N: usize>(
        self,
        tests: [Typed; N],
        decisive: bool,
        kind: fn(Vec<Expr>) -> ExprKind,
    ) -> Typed {
        if tests.iter().any(|test| test.as_bool() == Some(decisive)) {
            return self.bool(decisive);
        }
        let mut open: Vec<Typed> =
            tests.into_iter().filter(|test| test.as_bool().is_none()).collect();
        match open.len() {
            0 => self.bool(!decisive),
            1 => open.remove(0),
            _ => self.node(kind(open.into_iter().map(|test| test.expr).collect()), BOOL),
        }
    }

    /// Whether a [held](crate::Locals::hold) value has one of these types.
    pub fn has_type(self, value: &Typed, types: Types) -> Typed {
        if value.types.is_within(types) || !value.types.overlaps(types) {
            return self.bool(value.types.overlaps(types));
        }
        self.apply(Builtin::HasType, [value.clone(), self.int(types.bits().into())])
    }

    /// The value, which fails with `fault` unless it has one of these types.
    pub fn require(self, value: Typed, types: Types, fault: &Fault) -> Typed {
        if value.types.is_within(types) {
            return value;
        }
        let left = Types::from_bits(value.types.bits() & types.bits());
        let operands = [value, self.int(types.bits().into()), self.str(&fault.pack())];
        Typed { types: left, ..self.apply(Builtin::Require, operands) }
    }

    pub fn fail(self, fault: &Fault) -> Typed {
        self.apply(Builtin::Fail, [self.str(&fault.pack())])
    }

    pub fn stmt(self, kind: StmtKind) -> Stmt {
        Stmt { kind, span: self.0 }
    }

    pub fn store(self, variable: Variable, value: Typed) -> Stmt {
        self.stmt(StmtKind::Declare(variable, value.expr))
    }

    /// Evaluates the value for its effect.
    pub fn eval(self, value: Typed) -> Stmt {
        self.stmt(StmtKind::Eval(value.expr))
    }

    pub fn when(self, condition: Typed, body: Block) -> Stmt {
        self.stmt(StmtKind::If { arms: vec![(condition.expr, body)], otherwise: Block::new() })
    }
}
