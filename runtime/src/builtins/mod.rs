//! One function for each row of the table of built-ins, at the path that the row names.
//!
//! Each borrows its operands, checks their types, and returns a value that the caller owns.

pub mod arithmetic;
pub mod bits;
pub mod callbacks;
pub mod checks;
pub mod collections;
pub mod comparison;
pub mod console;
pub mod conversion;
pub mod csv;
pub mod files;
pub mod guards;
pub mod handles;
pub mod http;
pub mod iteration;
pub mod json;
mod lookup;
pub mod machine_arithmetic;
pub mod math;
pub mod modules;
pub mod notation;
pub mod numbers;
pub mod os;
pub mod process;
pub mod random;
pub mod sorting;
pub mod text;
pub mod time;
pub mod words;

use snask_hir::Builtin;

use crate::{Result, Value};

/// The signature that every built-in has.
pub type Function = fn(&[Value]) -> Result<Value>;

macro_rules! define_dispatch {
    ($(
        $(#[$doc:meta])*
        $variant:ident: $spelling:ident $(($($word:literal),+))?, $effect:ident, $($path:ident)::+ {
            $($signatures:tt)*
        }
    )*) => {
        /// The function of a built-in. Using this links every one of them.
        #[inline]
        pub fn function(builtin: Builtin) -> Function {
            match builtin {
                $(Builtin::$variant => $($path)::+,)*
            }
        }

        /// The built-in with this index in `Builtin::ALL`. Those of HTTP are left out, so that they
        /// are not linked into every program.
        fn offline_at(index: &Value) -> Option<(Builtin, Function)> {
            let builtin = *Builtin::ALL.get(usize::try_from(index.as_int()?).ok()?)?;
            let function: Option<Function> = match builtin {
                $(Builtin::$variant => unless_http!($($path)::+),)*
            };
            Some((builtin, function?))
        }
    };
}

macro_rules! unless_http {
    (http::$function:ident) => {
        None
    };
    ($($path:ident)::+) => {
        Some($($path)::+)
    };
}

snask_hir::for_each_builtin!(define_dispatch);

#[inline]
pub fn call(builtin: Builtin, operands: &[Value]) -> Result<Value> {
    function(builtin)(operands)
}

/// The operand, if there is exactly one.
#[inline(always)]
fn only(operands: &[Value]) -> Option<&Value> {
    if let [operand] = operands { Some(operand) } else { None }
}
