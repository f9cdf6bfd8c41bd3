//! Crafts and built-ins as functions for Python, and the way back from Python into a craft.
//!
//! The runtime checks the arguments. Running the craft is left to a *runner*, which the
//! interpreter or compiled code provides.

#![allow(unsafe_code)]

use std::cell::{Cell, RefCell};
use std::ptr::NonNull;

use snask_hir::{Builtin, Role};
use snask_source::Code;
use snask_source::catalog::python as say;

use super::{Function, checks, offline_at, only};
use crate::python::Callback;
use crate::{Error, List, Result, Value};

/// A call that Python asks for. Its arguments have been checked against the parameters that the
/// craft had when it was handed over.
pub struct CraftCall<'a> {
    pub number: u32,
    pub name: &'a str,
    pub arguments: Vec<Value>,
}

type Runner<'a> = dyn Fn(CraftCall) -> Result<Value> + 'a;

/// Passes a call to compiled code, and its result back.
#[derive(Default)]
struct Mailbox {
    number: Option<u32>,
    arguments: Vec<Value>,
    result: Option<Value>,
}

thread_local! {
    static EXIST: Cell<bool> = const { Cell::new(false) };
    static RUNNER: Cell<Option<NonNull<Runner<'static>>>> = const { Cell::new(None) };
    static MAILBOX: RefCell<Mailbox> = RefCell::default();
}

/// Whether any craft has been handed to Python. If so, whatever looks at a handle may run it.
#[inline]
pub fn exist() -> bool {
    EXIST.get()
}

/// The list, or a copy of it if a craft could change it while its elements are looked at.
#[inline]
pub(super) fn steady(list: &List) -> Result<List> {
    if exist() { list.copy() } else { Ok(list.clone()) }
}

/// Has `runner` run the crafts that Python calls during `work`.
pub fn with_runner<T>(runner: &Runner, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<NonNull<Runner<'static>>>);
    impl Drop for Restore {
        fn drop(&mut self) {
            RUNNER.set(self.0);
        }
    }
    // SAFETY: only the lifetime changes, and the pointer is withdrawn before the borrow ends.
    let runner =
        unsafe { std::mem::transmute::<NonNull<Runner>, NonNull<Runner<'static>>>(runner.into()) };
    let _restore = Restore(RUNNER.replace(Some(runner)));
    work()
}

/// As [`with_runner`], for the rest of the run.
pub(crate) fn set_runner(runner: &'static Runner<'static>) {
    RUNNER.set(Some(runner.into()));
}

pub fn craft(operands: &[Value]) -> Result<Value> {
    let mismatch = || Error::mismatch(Builtin::CraftCallback, operands);
    let [number, name, params @ ..] = operands else { return Err(mismatch()) };
    let (number, name) = number.as_int().zip(name.as_str()).ok_or_else(mismatch)?;
    // A callback is never dropped, so a Snask value in it would leak. It keeps plain copies.
    let param = |[ty, name]: &[Value; 2]| Some((ty.as_int()?, name.as_str()?.to_string()));
    let params: Option<Vec<_>> = params.as_chunks().0.iter().map(param).collect();
    let (name, params) = (name.to_string(), params.ok_or_else(mismatch)?);
    EXIST.set(true);
    Callback::offer(format!("{number} {name} {params:?}"), name.clone(), move |arguments| {
        check_count(&name, params.len(), arguments.len())?;
        let fit = |(argument, (ty, name)): (&Value, &(i64, String))| {
            let role = Role::Parameter as i64;
            checks::fit(&[argument.clone(), (*ty).into(), role.into(), name.as_str().into()])
        };
        let arguments = arguments.iter().zip(&params).map(fit).collect::<Result<_>>()?;
        let runner = RUNNER.get().expect("whatever may reach Python has a runner");
        // SAFETY: a runner is set only for as long as it lives.
        (unsafe { runner.as_ref() })(CraftCall { number: number as u32, name: &name, arguments })
    })
}

pub fn check_count(craft: &str, wanted: usize, given: usize) -> Result<()> {
    if wanted == given {
        return Ok(());
    }
    let error = Error::new(Code::WrongArguments, say::called_wrongly(craft, wanted, given));
    Err(error.with_help(say::match_the_arguments()))
}

pub fn builtin(operands: &[Value]) -> Result<Value> {
    match only(operands).and_then(offline_at) {
        Some((builtin, function)) => of_builtin(builtin, function),
        None => Err(Error::mismatch(Builtin::BuiltinCallback, operands)),
    }
}

pub(super) fn of_builtin(builtin: Builtin, function: Function) -> Result<Value> {
    Callback::offer(builtin.name(), builtin.name(), move |arguments| {
        super::modules::call_checked(builtin, function, arguments)
    })
}

/// Leaves the call where compiled code looks for it, and has `dispatch` make it. Gives its result,
/// unless it failed.
pub(crate) fn post(call: CraftCall, dispatch: impl FnOnce()) -> Option<Value> {
    MAILBOX.set(Mailbox { number: Some(call.number), arguments: call.arguments, result: None });
    dispatch();
    MAILBOX.take().result
}

pub fn take(_: &[Value]) -> Result<Value> {
    Ok(MAILBOX.with_borrow_mut(|mailbox| mailbox.number.take()).map_or(-1, i64::from).into())
}

pub fn argument(operands: &[Value]) -> Result<Value> {
    let argument = MAILBOX.with_borrow_mut(|mailbox| {
        let place = mailbox.arguments.get_mut(only(operands)?.as_int()? as usize)?;
        Some(std::mem::replace(place, Value::NONE))
    });
    argument.ok_or_else(|| Error::mismatch(Builtin::CallbackArgument, operands))
}

pub fn returns(operands: &[Value]) -> Result<Value> {
    MAILBOX.with_borrow_mut(|mailbox| mailbox.result = only(operands).cloned());
    Ok(Value::NONE)
}
