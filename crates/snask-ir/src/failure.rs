//! Which built-ins need no test for an error that a `try` could catch.

use snask_hir::Builtin;

use crate::Tags;

/// False only if every error on such operands is one that no `try` catches, such as `too-large`.
pub fn may_be_caught(builtin: Builtin, operands: &[Tags]) -> bool {
    use Builtin::*;
    let all = |tags| operands.iter().all(|operand| operand.within(tags));
    let is = |index: usize, tags| operands[index].within(tags);
    let (whole, plain_key) = (Tags::ANY_INT | Tags::BOOL, Tags::ANY_INT | Tags::STR);
    let is_safe = match builtin {
        NewList | HasType | TypeOf => true,
        NewDict => operands.iter().step_by(2).all(|key| key.within(plain_key)),
        Put | SetIndex => is(0, Tags::DICT) && is(1, plain_key),
        Append => is(0, Tags::LIST),
        Add if is(0, Tags::STR) => is(1, Tags::KEY),
        Add => all(whole) || all(Tags::FLOAT) || all(Tags::LIST),
        Multiply if is(0, Tags::STR | Tags::LIST) => is(1, whole),
        Slice => is(0, Tags::STR | Tags::LIST) && (1..operands.len()).all(|index| is(index, whole)),
        Copy => all(Tags::COLLECTION),
        StartsWith | EndsWith => all(Tags::STR),
        Subtract | Multiply | Negate => all(whole) || all(Tags::FLOAT),
        RangeBound => all(whole),
        Less | LessOrEqual | Greater | GreaterOrEqual => all(Tags::NUMBER) || all(Tags::STR),
        // A collection may hold a Python object, whose own methods may fail.
        Equal | NotEqual | ToStr => all(Tags::KEY),
        Not | ToBool => all(Tags::ANY - Tags::MODULE),
        Length | LoopSize | LoopEnd | LoopItem => is(0, Tags::STR | Tags::COLLECTION),
        LoopSeek => is(0, Tags::STR | Tags::LIST),
        _ => false,
    };
    !is_safe
}
