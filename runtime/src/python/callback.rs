//! The functions that the program has offered to Python.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use snask_source::Code;
use snask_source::catalog::python as say;

use super::wire;
use crate::{Error, Foreign, Module, Result, Value};

/// How deeply crafts and Python may call each other. More would risk overflowing Python's stack,
/// which is far smaller than the program's.
const MAX_NESTED_CALLS: usize = 1000;

type Function = Rc<dyn Fn(&[Value]) -> Result<Value>>;

thread_local! {
    /// Each function with the name that identifies it. Python may keep one for good, so none is
    /// ever dropped.
    static OFFERED: RefCell<Vec<(String, Function)>> = const { RefCell::new(Vec::new()) };
    static NESTED_CALLS: Cell<usize> = const { Cell::new(0) };
}

/// What crosses to Python as a function.
pub(crate) struct Callback {
    pub(super) number: usize,
}

impl Callback {
    /// Offers with the same identity arrive as the same function.
    pub(crate) fn offer(
        identity: String,
        name: String,
        function: impl Fn(&[Value]) -> Result<Value> + 'static,
    ) -> Result<Value> {
        let number = OFFERED.with_borrow_mut(|offered| {
            offered.iter().position(|(known, _)| *known == identity).unwrap_or_else(|| {
                offered.push((identity, Rc::new(function)));
                offered.len() - 1
            })
        });
        Ok(Module::new(&name, Some(Box::new(Callback { number })))?.into())
    }

    pub(super) fn call(number: &Value, arguments: &[Value]) -> Result<Value> {
        let function =
            OFFERED.with_borrow(|offered| Some(offered.get(number.as_int()? as usize)?.1.clone()));
        let (function, outer) = (function.ok_or_else(wire::garbled)?, NESTED_CALLS.get());
        if outer == MAX_NESTED_CALLS {
            let error = Error::new(Code::TooDeep, say::too_many_turns(MAX_NESTED_CALLS));
            return Err(error.with_help(snask_source::catalog::operations::check_base_case()));
        }
        NESTED_CALLS.set(outer + 1);
        let result = function(arguments);
        NESTED_CALLS.set(outer);
        result
    }
}

impl Foreign for Callback {
    fn text(&self, _: bool) -> Result<Option<String>> {
        Ok(None)
    }
}
