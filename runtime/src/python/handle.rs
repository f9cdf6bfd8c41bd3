//! Objects that stay in Python, and the operators on them.

use std::cell::{Cell, RefCell};

use snask_hir::{Builtin, Type};

use super::conversation::{Crafts, ask, converse};
use super::wire;
use crate::{Foreign, Module, Result, Value};

/// The cursor of a loop that has reached its end.
const END: i64 = i64::MAX;

thread_local! {
    /// The handles that were dropped since the last message.
    static RELEASED: RefCell<Vec<i64>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn take_released() -> Vec<i64> {
    RELEASED.take()
}

pub(super) struct Handle {
    pub(super) number: i64,
    /// False for a temporary copy that names the handle in a request. Dropping that releases
    /// nothing.
    is_owner: bool,
}

impl Handle {
    pub(super) fn adopt(number: i64) -> Result<Value> {
        module_of(Handle { number, is_owner: true })
    }
}

fn module_of(payload: impl Foreign) -> Result<Value> {
    Ok(Module::new("", Some(Box::new(payload)))?.into())
}

impl Foreign for Handle {
    fn text(&self, is_for_message: bool) -> Result<Option<String>> {
        let mention = module_of(Handle { number: self.number, is_owner: false })?;
        let crafts = if is_for_message { Crafts::Refused } else { Crafts::Served };
        Ok(converse("text", &[mention], crafts)?.as_str().map(ToString::to_string))
    }

    fn operate(&self, builtin: Builtin, operands: &[Value]) -> Option<Result<Value>> {
        let answer = ask(request_for(builtin)?, operands);
        // Compiled code assumes the result's type, so an answer of another must not get through.
        let fits =
            |answer: &Value| [Type::Any, answer.type_of()].contains(&builtin.result_on_handle());
        Some(
            answer.and_then(|answer| if fits(&answer) { Ok(answer) } else { Err(wire::garbled()) }),
        )
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        if self.is_owner {
            // This fails only when the thread is ending, and Python with it.
            let _ = RELEASED.try_with(|released| released.borrow_mut().push(self.number));
        }
    }
}

fn request_for(builtin: Builtin) -> Option<&'static str> {
    Some(match builtin {
        Builtin::Add => "+",
        Builtin::Subtract => "-",
        Builtin::Multiply => "*",
        Builtin::Divide => "/",
        Builtin::Modulo => "%",
        Builtin::Power => "**",
        Builtin::Negate => "negate",
        Builtin::Equal => "==",
        Builtin::NotEqual => "!=",
        Builtin::Less => "<",
        Builtin::LessOrEqual => "<=",
        Builtin::Greater => ">",
        Builtin::GreaterOrEqual => ">=",
        Builtin::ToBool => "truth",
        Builtin::ToInt => "int",
        Builtin::ToFloat => "float",
        Builtin::Length => "len",
        Builtin::Contains => "contains",
        Builtin::Index => "get item",
        Builtin::SetIndex => "set item",
        Builtin::OsChdir => "chdir",
        _ => return None,
    })
}

/// What a loop goes through in place of this value.
pub(crate) fn iterate(items: &Value) -> Result<Value> {
    if items.as_module().and_then(Module::payload::<Handle>).is_none() {
        return Ok(items.clone());
    }
    let iterator = ask("iterate", std::slice::from_ref(items))?;
    module_of(Iteration { iterator, item: Cell::new(None) })
}

/// A loop over a handle. Each item is asked for only as its round begins.
struct Iteration {
    iterator: Value,
    /// Holds an item between the loop's test, which fetches it, and the start of the round.
    item: Cell<Option<Value>>,
}

impl Iteration {
    fn seek(&self, cursor: &Value) -> Result<Value> {
        let found = ask("next", std::slice::from_ref(&self.iterator))?;
        let item = found.as_list().ok_or_else(wire::garbled)?.get(0);
        let cursor = if item.is_some() { cursor.clone() } else { END.into() };
        self.item.set(item);
        Ok(cursor)
    }
}

impl Foreign for Iteration {
    fn text(&self, _: bool) -> Result<Option<String>> {
        Ok(None)
    }

    fn operate(&self, builtin: Builtin, operands: &[Value]) -> Option<Result<Value>> {
        match builtin {
            Builtin::LoopSize | Builtin::LoopEnd => Some(Ok(END.into())),
            Builtin::LoopSeek => Some(self.seek(operands.get(1)?)),
            Builtin::LoopItem => self.item.take().map(Ok),
            _ => None,
        }
    }
}
