//! The checked tree.
//!
//! Evaluation is left to right, and an operation runs only after all its operands. A front end
//! keeps the tree as shallow as the source's nesting: long runs use the flat nodes.

use cranelift_entity::{PrimaryMap, entity_impl};
use snask_source::{Diagnostic, ErrorStyle, Span};

use crate::{Builtin, Role, Type};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(u32);
entity_impl!(FunctionId, "function");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlobalId(u32);
entity_impl!(GlobalId, "global");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LocalId(u32);
entity_impl!(LocalId, "local");

/// What a front end makes of a program.
#[derive(Clone, Debug)]
pub struct Checked {
    /// `None` if any diagnostic is an error.
    pub program: Option<Program>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub functions: PrimaryMap<FunctionId, Function>,
    /// The name of each global. All start unset.
    pub globals: PrimaryMap<GlobalId, String>,
    /// Takes no arguments, and nothing calls it.
    pub entry: FunctionId,
    pub error_style: ErrorStyle,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// `None` for the top level of a file, which traces leave out.
    pub name: Option<String>,
    /// The types of the first locals, which hold the arguments.
    pub params: Vec<Type>,
    /// The name of each local. All but the parameters start unset.
    pub locals: PrimaryMap<LocalId, String>,
    /// Running off its end returns `none`.
    pub body: Block,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variable {
    Global(GlobalId),
    Local(LocalId),
}

pub type Block = Vec<Stmt>;

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    /// Gives the variable a value, whether or not it has one.
    Declare(Variable, Expr),
    /// Evaluates the value, then fails at `name` if the variable is unset, then stores.
    Assign {
        variable: Variable,
        name: Span,
        value: Expr,
    },
    /// Unsets the variable, whether or not it has a value.
    Unset(Variable),
    Eval(Expr),
    /// Runs the block of the first arm whose condition is a true value.
    If {
        arms: Vec<(Expr, Block)>,
        otherwise: Block,
    },
    While {
        condition: Expr,
        body: Block,
    },
    /// Declares the variable for each item. Faults are reported at the statement's span.
    For {
        variable: Variable,
        items: Items,
        body: Block,
    },
    /// Runs `body`. If it fails with an error that can be caught, declares the variable with the
    /// dict that describes the error, and runs `handler`.
    Try {
        body: Block,
        variable: Option<Variable>,
        handler: Block,
    },
    Break,
    Continue,
    Return(Expr),
}

#[derive(Clone, Debug)]
pub enum Items {
    /// The elements of a list, the characters of a str or the keys of a dict.
    Of(Expr),
    /// The ints of `range(from, to, step)`, with no list. A bad bound is reported at `call`.
    Range { from: Box<Expr>, to: Box<Expr>, step: Box<Expr>, call: Span },
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    /// Where a failure of this node is reported: for an operator, the operator alone.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Constant(Constant),
    /// Fails if the variable is unset.
    Read(Variable),
    IsSet(Variable),
    /// Evaluates the arguments, fits each to its parameter's type, checks the depth, and calls.
    Call(FunctionId, Vec<Expr>),
    /// What crosses to Python as a function that calls this one, during any later call into Python.
    Craft(FunctionId),
    Apply(Builtin, Vec<Expr>),
    /// A run of operations, each taking the result so far as its first operand.
    Chain(Box<Expr>, Vec<Link>),
    /// Whether all are true values. Stops at the first that is not.
    All(Vec<Expr>),
    /// Whether any is a true value. Stops at the first that is.
    Any(Vec<Expr>),
    /// The second if the first is a true value, else the third. Evaluates only the one chosen.
    Choose(Box<[Expr; 3]>),
}

#[derive(Clone, Debug)]
pub struct Link {
    pub builtin: Builtin,
    /// The operands after the first.
    pub operands: Vec<Expr>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    None,
    Bool(bool),
    Int(i64),
    /// The decimal digits of an int that does not fit 64 bits.
    BigInt(String),
    Float(f64),
    Str(String),
}

// Every node is as large as its largest kind, so the rare large parts are boxed.
const _: () = assert!(size_of::<Expr>() <= 56 && size_of::<Stmt>() <= 104);

impl Expr {
    pub fn constant(constant: Constant, span: Span) -> Expr {
        Expr { kind: ExprKind::Constant(constant), span }
    }

    pub fn apply(builtin: Builtin, mut operands: Vec<Expr>, span: Span) -> Expr {
        operands.shrink_to_fit();
        Expr { kind: ExprKind::Apply(builtin, operands), span }
    }

    /// This value checked against `ty`, for the variable or craft called `name`.
    pub fn fit(self, ty: Type, role: Role, name: &str, span: Span) -> Expr {
        if ty == Type::Any {
            return self;
        }
        let details =
            [Constant::Int(ty as i64), Constant::Int(role as i64), Constant::Str(name.into())];
        let details = details.map(|detail| Expr::constant(detail, span));
        Expr::apply(Builtin::Fit, std::iter::once(self).chain(details).collect(), span)
    }

    /// Calls `visit` on this expression and on every one inside it.
    pub fn walk(&self, visit: &mut impl FnMut(&Expr)) {
        visit(self);
        match &self.kind {
            ExprKind::Constant(_) | ExprKind::Read(_) | ExprKind::IsSet(_) | ExprKind::Craft(_) => {
            }
            ExprKind::Call(_, parts)
            | ExprKind::Apply(_, parts)
            | ExprKind::All(parts)
            | ExprKind::Any(parts) => parts.iter().for_each(|part| part.walk(visit)),
            ExprKind::Chain(first, links) => {
                first.walk(visit);
                links.iter().flat_map(|link| &link.operands).for_each(|part| part.walk(visit));
            }
            ExprKind::Choose(parts) => parts.iter().for_each(|part| part.walk(visit)),
        }
    }
}

/// Calls `visit` on every expression in the block, at any depth.
pub fn walk_block(block: &[Stmt], visit: &mut impl FnMut(&Expr)) {
    for stmt in block {
        match &stmt.kind {
            StmtKind::Unset(_) | StmtKind::Break | StmtKind::Continue => {}
            StmtKind::Declare(_, value)
            | StmtKind::Assign { value, .. }
            | StmtKind::Eval(value)
            | StmtKind::Return(value) => value.walk(visit),
            StmtKind::If { arms, otherwise } => {
                for (condition, body) in arms {
                    condition.walk(visit);
                    walk_block(body, visit);
                }
                walk_block(otherwise, visit);
            }
            StmtKind::Try { body, handler, .. } => {
                walk_block(body, visit);
                walk_block(handler, visit);
            }
            StmtKind::While { condition: head, body }
            | StmtKind::For { items: Items::Of(head), body, .. } => {
                head.walk(visit);
                walk_block(body, visit);
            }
            StmtKind::For { items: Items::Range { from, to, step, .. }, body, .. } => {
                [from, to, step].into_iter().for_each(|bound| bound.walk(visit));
                walk_block(body, visit);
            }
        }
    }
}
