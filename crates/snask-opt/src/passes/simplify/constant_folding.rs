//! Constant folding: works out the built-ins whose operands, or whose operands' types, settle their
//! result.
//!
//! Assumes generic code. Ensures that no value is replaced by one of a wider type. An operation
//! that would fail is left to fail when it runs.
//!
//! ```text
//! a = Multiply(60, 60)
//! b = ToFloat(x: float)    =>    Print(3600, x)
//! Print(a, b)
//! ```

use snask_hir::{Builtin, Type, Types};
use snask_ir::{Cond, Const, Function, Inst, Literal, Literals, Op, Tags, Value, may_be_caught};

use crate::edit::{Rewrite, Rewriter, rewrite};

pub fn run(function: &mut Function, literals: &mut Literals) {
    rewrite(function, |rewriter, inst| {
        let Op::Builtin(builtin) = inst.op else { return Rewrite::Keep };
        drop_needless_error(rewriter.code.function, builtin, inst);
        if let Some(test) = type_test(rewriter, builtin, &inst.args, literals) {
            return Rewrite::Use(test);
        }
        let function = &mut *rewriter.code.function;
        if is_identity(function, builtin, &inst.args) {
            return Rewrite::Use(inst.args[0]);
        }
        if let (Builtin::Add, &[empty, text]) = (builtin, &inst.args[..])
            && matches!(function.as_const(empty), Some(Const::Str(id)) if literals.text(id).is_empty())
            && function.tags(text).within(Tags::STR)
        {
            return Rewrite::Use(text);
        }
        let constants =
            || inst.args.iter().map(|&arg| function.as_const(arg)).collect::<Option<Vec<_>>>();
        let constant = by_type(function, builtin, &inst.args, literals)
            .or_else(|| by_value(builtin, &constants()?, literals));
        // Inference may have typed the result as a small int. A big one must then still be computed,
        // so that the check after it can leave fast code.
        let fits = |constant: &Const| {
            inst.result.is_some_and(|result| constant.tags().within(function.tags(result)))
        };
        constant.filter(fits).map(|constant| function.constant(constant)).into()
    });
}

/// Takes `unset` out of the type of a result, if the operands leave no error to catch.
fn drop_needless_error(function: &mut Function, builtin: Builtin, inst: &Inst) {
    let operands = || Vec::from_iter(inst.args.iter().map(|&arg| function.tags(arg).exact()));
    if inst.returns_errors(function)
        && !may_be_caught(builtin, &operands())
        && let Some(result) = inst.result
    {
        let ty = function.ty(result);
        function.set_type(result, ty.with(ty.tags - Tags::UNSET));
    }
}

/// The tags that `Fit`, `Require` or `HasType` looks for.
pub fn tags_asked(function: &Function, builtin: Builtin, args: &[Value]) -> Option<Tags> {
    let code = || function.as_int(args[1]);
    match builtin {
        Builtin::Fit => Some(Tags::of_type(Type::ALL[code()? as usize])),
        Builtin::Require | Builtin::HasType => {
            Some(Tags::of_types(Types::from_bits(code()? as u16)))
        }
        _ => None,
    }
}

/// The test that a built-in makes, if it is a comparison.
pub fn comparison(builtin: Builtin) -> Option<Cond> {
    Some(match builtin {
        Builtin::Equal => Cond::Equal,
        Builtin::NotEqual => Cond::NotEqual,
        Builtin::Less => Cond::Less,
        Builtin::LessOrEqual => Cond::LessOrEqual,
        Builtin::Greater => Cond::Greater,
        Builtin::GreaterOrEqual => Cond::GreaterOrEqual,
        _ => return None,
    })
}

/// `x is none` and `typeis(x) is "int"` only ask for a tag.
fn type_test(
    rewriter: &mut Rewriter,
    builtin: Builtin,
    args: &[Value],
    literals: &Literals,
) -> Option<Value> {
    let (Builtin::Equal | Builtin::NotEqual, &[tested, expected]) = (builtin, args) else {
        return None;
    };
    let (value, name) =
        match (rewriter.code.function.as_const(expected)?, rewriter.definitions.get(tested)) {
            (Const::None, _) => (tested, Type::Void.name()),
            (Const::Str(name), Some((Op::Builtin(Builtin::TypeOf), &[value]))) => {
                (value, literals.text(name))
            }
            _ => return None,
        };
    let passes = |ty: &Type| (ty.name() == name) == (builtin == Builtin::Equal);
    let types =
        Types::of(Type::Any).iter().filter(passes).map(Types::of).fold(Types::NEVER, Types::or);
    let mask = rewriter.code.int(types.bits().into());
    Some(rewriter.code.value(Op::Builtin(Builtin::HasType), &[value, mask], Tags::BOOL))
}

fn is_identity(function: &Function, builtin: Builtin, args: &[Value]) -> bool {
    let unchanged = match builtin {
        Builtin::Fit | Builtin::Require => tags_asked(function, builtin, args),
        Builtin::ToBool => Some(Tags::BOOL),
        Builtin::ToFloat => Some(Tags::FLOAT),
        Builtin::ToStr => Some(Tags::STR),
        Builtin::ToInt | Builtin::RangeBound | Builtin::WholeToInt => Some(Tags::ANY_INT),
        Builtin::RangeStep => return function.as_int(args[0]).is_some_and(|step| step != 0),
        _ => None,
    };
    unchanged.is_some_and(|tags| function.tags(args[0]).within(tags))
}

fn by_type(
    function: &Function,
    builtin: Builtin,
    args: &[Value],
    literals: &mut Literals,
) -> Option<Const> {
    let tags = function.tags(*args.first()?);
    match builtin {
        Builtin::HasType => tags.decides(tags_asked(function, builtin, args)?).map(Const::Bool),
        Builtin::TypeOf => {
            let only = tags.types().iter().find(|&ty| tags.within(Tags::of_type(ty)))?;
            Some(literals.str(only.name()))
        }
        Builtin::Fit if tags_asked(function, builtin, args) == Some(Tags::FLOAT) => {
            Some(Const::float(function.as_int(args[0])? as f64))
        }
        _ => None,
    }
}

fn by_value(builtin: Builtin, operands: &[Const], literals: &mut Literals) -> Option<Const> {
    let int = |constant| match constant {
        Const::Int(number) => Some(i128::from(number)),
        Const::BigInt(id) => literals.text(id).parse().ok(),
        _ => None,
    };
    let float = |constant| match constant {
        Const::Float(bits) => Some(f64::from_bits(bits)),
        Const::Int(number) if number.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS => {
            Some(number as f64)
        }
        _ => None,
    };
    match (builtin, operands) {
        (Builtin::ToBool, &[Const::Int(number)]) => Some(Const::Bool(number != 0)),
        (Builtin::Not, &[Const::Bool(truth)]) => Some(Const::Bool(!truth)),
        (Builtin::ToFloat, &[number]) => float(number).map(Const::float),
        (Builtin::Negate, &[Const::Float(bits)]) => Some(Const::float(-f64::from_bits(bits))),
        (Builtin::Negate, &[number]) => Some(int_constant(int(number)?.checked_neg()?, literals)),
        (Builtin::Ord, &[Const::Char(_, character)]) => Some(Const::Int(character as i64)),
        (Builtin::Length, &[Const::Str(id)]) => {
            Some(Const::Int(literals.text(id).chars().count() as i64))
        }
        (_, &[Const::Str(a), Const::Str(b)]) => {
            Some(Const::Bool(comparison(builtin)?.holds(literals.text(a), literals.text(b))))
        }
        (_, &[a, b]) => match (int(a), int(b), comparison(builtin)) {
            (Some(a), Some(b), Some(cond)) => Some(Const::Bool(cond.holds(a, b))),
            (_, _, Some(cond)) => Some(Const::Bool(cond.holds(float(a)?, float(b)?))),
            (Some(a), Some(b), _) if builtin != Builtin::Divide => {
                Some(int_constant(on_ints(builtin, a, b)?, literals))
            }
            _ => on_floats(builtin, float(a)?, float(b)?).map(Const::float),
        },
        _ => None,
    }
}

fn int_constant(number: i128, literals: &mut Literals) -> Const {
    let big = |_| Const::BigInt(literals.intern(Literal::BigInt(number.to_string())));
    number.try_into().map_or_else(big, Const::Int)
}

fn on_ints(builtin: Builtin, a: i128, b: i128) -> Option<i128> {
    match builtin {
        Builtin::Add => a.checked_add(b),
        Builtin::Subtract => a.checked_sub(b),
        Builtin::Multiply => a.checked_mul(b),
        Builtin::Power => a.checked_pow(b.try_into().ok()?),
        Builtin::FloorDivide if b > 0 => Some(a.div_euclid(b)),
        Builtin::Modulo if b > 0 => Some(a.rem_euclid(b)),
        _ => None,
    }
}

fn on_floats(builtin: Builtin, a: f64, b: f64) -> Option<f64> {
    match builtin {
        Builtin::Add => Some(a + b),
        Builtin::Subtract => Some(a - b),
        Builtin::Multiply => Some(a * b),
        Builtin::Divide if b != 0.0 => Some(a / b),
        _ => None,
    }
}
