//! Ints that do not fit 64 bits.

use std::ops::Deref;

use dashu_int::IBig;
use snask_abi::{Header, Tag};

use crate::heap::{self, Counted, Pool};
use crate::value::number::MAX_INT_BITS;
use crate::{Error, Result, Value};

#[repr(C)]
pub(crate) struct BigIntObject {
    header: Header,
    int: IBig,
}

/// An int outside the range of `i64`. [`Value::from_big`] makes one.
#[derive(Clone)]
#[repr(transparent)]
pub struct BigInt(pub(super) Counted);

impl Deref for BigInt {
    type Target = IBig;

    #[inline]
    fn deref(&self) -> &IBig {
        // SAFETY: the object is alive, and its int never changes.
        unsafe { &(*self.0.as_ptr::<BigIntObject>()).int }
    }
}

impl Value {
    #[inline(always)]
    pub fn from_wide(int: i128) -> Result<Value> {
        match i64::try_from(int) {
            Ok(small) => Ok(small.into()),
            Err(_) => BigInt::boxed(int.into()),
        }
    }

    /// An int of any size, unboxed if it fits 64 bits.
    pub fn from_big(int: IBig) -> Result<Value> {
        if let Ok(small) = i64::try_from(&int) {
            return Ok(small.into());
        }
        if digit_bytes(&int) > MAX_INT_BITS / 8 {
            return Err(Error::int_too_large());
        }
        BigInt::boxed(int)
    }
}

impl BigInt {
    #[inline]
    fn boxed(int: IBig) -> Result<Value> {
        let block = heap::allocate(Pool::Plain, size_of::<BigIntObject>())?;
        let digits = digit_bytes(&int);
        // SAFETY: the block is new, and of the object's size.
        let value = unsafe {
            block.cast().write(BigIntObject { header: heap::header(Tag::BigInt, 0, 0, 0), int });
            BigInt(Counted::adopt(block)).into()
        };
        heap::charge(digits).map(|()| value)
    }
}

fn digit_bytes(int: &IBig) -> usize {
    size_of_val(int.as_sign_words().1)
}

/// # Safety
/// The object is dead.
#[inline(never)]
pub(crate) unsafe fn destroy(object: *mut BigIntObject) {
    // SAFETY: the int is moved out, and dropped, before its block is given back.
    unsafe {
        heap::refund(digit_bytes(&object.read().int));
        heap::deallocate(Pool::Plain, object.cast(), size_of::<BigIntObject>());
    }
}
