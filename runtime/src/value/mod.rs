//! Values, laid out as `snask-abi` says, behind a safe interface, and the memory that they live in.
//!
//! These parts need each other: the heap frees values, a str grows by the text of any value, and a
//! dict's errors show the key.
//!
//! Lists and dicts are shared and change through `&self`, so they never lend out an element:
//! reading one gives a value with a count of its own.

#![allow(unsafe_code)]

mod bigint;
mod conversions;
mod dict;
mod display;
mod equality;
mod hash;
pub mod heap;
mod list;
mod module;
pub(crate) mod number;
mod string;

use std::marker::PhantomData;
use std::mem::{ManuallyDrop, transmute};

pub use bigint::BigInt;
use dashu_int::IBig;
pub use dict::Dict;
pub(crate) use dict::forget_transitions;
pub(crate) use display::{Path, TYPICAL_LEN};
pub use display::{describe, excerpt, write_float, write_quoted, write_value};
pub(crate) use equality::same_key;
pub use list::List;
pub(crate) use list::{Elements, Object};
pub use module::{Foreign, Module};
pub(crate) use module::{on_handle, on_handle_or_mismatch};
use number::Whole;
use snask_abi::{RawValue, Tag};
use snask_hir::{Constant, Type};
pub use string::{Chars, Str, StrBuilder, TextSink, is_space, latin1_table};
pub(crate) use string::{Draft, Interner, Matches};

use crate::heap::Counted;

/// A value of any type. It has the layout of a [`RawValue`]; cloning counts, and dropping releases.
#[repr(C)]
pub struct Value {
    tag: WideTag,
    payload: u64,
    stays_on_its_thread: PhantomData<Counted>,
}

/// A [`Tag`] widened to a word. Its unused values are the niche that lets `Result<Value>` fit two
/// registers.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u64)]
enum WideTag {
    /// Marks the hole that a removed entry leaves in a dict. No other `Value` has it.
    Unset = Tag::Unset as u64,
    None = Tag::None as u64,
    Bool = Tag::Bool as u64,
    Int = Tag::Int as u64,
    Float = Tag::Float as u64,
    BigInt = Tag::BigInt as u64,
    Str = Tag::Str as u64,
    List = Tag::List as u64,
    Dict = Tag::Dict as u64,
    Module = Tag::Module as u64,
}

/// A [`Value`] to match on.
#[derive(Clone, Copy)]
pub enum View<'a> {
    None,
    Bool(bool),
    Int(i64),
    Float(f64),
    /// An int that does not fit 64 bits.
    BigInt(&'a BigInt),
    Str(&'a Str),
    List(&'a List),
    Dict(&'a Dict),
    Module(&'a Module),
}

impl Value {
    pub const NONE: Value = Value::new(WideTag::None, 0);
    const HOLE: Value = Value::new(WideTag::Unset, 0);

    #[inline(always)]
    const fn new(tag: WideTag, payload: u64) -> Value {
        Value { tag, payload, stays_on_its_thread: PhantomData }
    }

    pub fn from_constant(constant: &Constant) -> Value {
        match constant {
            Constant::None => Value::NONE,
            Constant::Bool(truth) => Value::from(*truth),
            Constant::Int(int) => Value::from(*int),
            Constant::BigInt(digits) => {
                let int: IBig = digits.parse().expect("a big constant is decimal digits");
                Value::from_big(int).unwrap_or_else(|error| crate::error::abandon(error))
            }
            Constant::Float(float) => Value::from(*float),
            Constant::Str(text) => Value::from(text.as_str()),
        }
    }

    /// Takes over the count that `raw` holds.
    ///
    /// # Safety
    /// `raw` is a value of this thread, and the caller owns it.
    #[inline(always)]
    pub unsafe fn from_raw(raw: RawValue) -> Value {
        // SAFETY: the layouts are the same, and the caller vouches for the content.
        unsafe { transmute(raw) }
    }

    /// Hands this value's count to the caller.
    #[inline(always)]
    pub fn into_raw(self) -> RawValue {
        ManuallyDrop::new(self).as_raw()
    }

    /// The value's bits, borrowed: no new owner is counted.
    #[inline(always)]
    pub fn as_raw(&self) -> RawValue {
        RawValue { tag: self.tag as u64, payload: self.payload }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_> {
        // SAFETY: the tag tells what the payload is.
        unsafe {
            match self.tag {
                WideTag::Unset | WideTag::None => View::None,
                WideTag::Bool => View::Bool(self.payload != 0),
                WideTag::Int => View::Int(self.payload as i64),
                WideTag::Float => View::Float(f64::from_bits(self.payload)),
                WideTag::BigInt => View::BigInt(self.handle()),
                WideTag::Str => View::Str(self.handle()),
                WideTag::List => View::List(self.handle()),
                WideTag::Dict => View::Dict(self.handle()),
                WideTag::Module => View::Module(self.handle()),
            }
        }
    }

    /// # Safety
    /// `T` is `Counted`, or the wrapper around it for this value's tag.
    #[inline(always)]
    unsafe fn handle<T>(&self) -> &T {
        // SAFETY: such a type is just the pointer that the payload holds.
        unsafe { &*(&raw const self.payload).cast() }
    }

    #[inline(always)]
    fn is_counted(&self) -> bool {
        self.tag as u64 >= Tag::FIRST_COUNTED as u64
    }

    /// The value's truth. A handle counts as true here: `Builtin::ToBool` asks Python instead.
    #[inline]
    pub fn is_true(&self) -> bool {
        match self.view() {
            View::None => false,
            View::Bool(truth) => truth,
            View::Int(int) => int != 0,
            View::Float(float) => float != 0.0,
            View::Str(text) => !text.is_empty(),
            View::List(list) => !list.is_empty(),
            View::Dict(dict) => !dict.is_empty(),
            View::BigInt(_) | View::Module(_) => true,
        }
    }

    #[inline]
    pub fn type_of(&self) -> Type {
        match self.view() {
            View::None => Type::Void,
            View::Bool(_) => Type::Bool,
            View::Int(_) | View::BigInt(_) => Type::Int,
            View::Float(_) => Type::Float,
            View::Str(_) => Type::Str,
            View::List(_) => Type::List,
            View::Dict(_) => Type::Dict,
            View::Module(_) => Type::Module,
        }
    }

    /// The length of a str, list or dict.
    #[inline]
    pub fn length(&self) -> Option<usize> {
        match self.view() {
            View::Str(text) => Some(text.len()),
            View::List(list) => Some(list.len()),
            View::Dict(dict) => Some(dict.len()),
            _ => None,
        }
    }

    /// A length or a position, as an int.
    #[inline(always)]
    pub fn from_count(count: usize) -> Value {
        Value::from(count as i64)
    }

    /// An int that fits 64 bits, or a bool as 0 or 1.
    #[inline(always)]
    pub fn as_int(&self) -> Option<i64> {
        matches!(self.tag, WideTag::Int | WideTag::Bool).then_some(self.payload as i64)
    }
}

impl Clone for Value {
    #[inline(always)]
    fn clone(&self) -> Value {
        if self.is_counted() {
            // SAFETY: the payload of a counted value is a pointer to its object.
            std::mem::forget(unsafe { self.handle::<Counted>() }.clone());
        }
        Value::new(self.tag, self.payload)
    }
}

impl Drop for Value {
    #[inline(always)]
    fn drop(&mut self) {
        if self.is_counted() {
            // SAFETY: the payload is the count that this value holds.
            drop(unsafe { std::ptr::read(self.handle::<Counted>()) });
        }
    }
}
