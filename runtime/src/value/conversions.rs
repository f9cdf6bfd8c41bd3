//! Between a [`Value`] and the Rust types that it holds.

use std::mem::ManuallyDrop;

use super::{BigInt, Dict, List, Module, Str, Value, WideTag};

impl From<bool> for Value {
    #[inline(always)]
    fn from(truth: bool) -> Value {
        Value::new(WideTag::Bool, truth.into())
    }
}

impl From<i64> for Value {
    #[inline(always)]
    fn from(int: i64) -> Value {
        Value::new(WideTag::Int, int as u64)
    }
}

impl From<f64> for Value {
    #[inline(always)]
    fn from(float: f64) -> Value {
        Value::new(WideTag::Float, float.to_bits())
    }
}

impl From<char> for Value {
    #[inline]
    fn from(character: char) -> Value {
        Str::from_char(character).into()
    }
}

/// For short texts: lack of memory ends the process. [`Str::new`] gives an error instead.
impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Str::new(text).unwrap_or_else(|error| crate::error::abandon(error)).into()
    }
}

macro_rules! handles {
    ($($handle:ident $borrow:ident $take:ident),*) => {$(
        impl From<$handle> for Value {
            #[inline(always)]
            fn from(handle: $handle) -> Value {
                Value::new(WideTag::$handle, handle.0.into_ptr::<u8>() as u64)
            }
        }

        impl Value {
            #[inline(always)]
            pub fn $borrow(&self) -> Option<&$handle> {
                // SAFETY: the tag is that of this handle.
                (self.tag == WideTag::$handle).then(|| unsafe { self.handle() })
            }

            /// Unwraps the value without changing its count, or gives it back if it has another
            /// type.
            #[inline(always)]
            pub fn $take(self) -> Result<$handle, Value> {
                if self.tag != WideTag::$handle {
                    return Err(self);
                }
                // SAFETY: the tag is that of this handle, and the count passes to it.
                Ok(unsafe { std::ptr::read(ManuallyDrop::new(self).handle()) })
            }
        }
    )*};
}

handles!(
    BigInt as_big_int into_big_int,
    Str as_str into_str,
    List as_list into_list,
    Dict as_dict into_dict,
    Module as_module into_module
);
