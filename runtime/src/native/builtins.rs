//! One exported function for each row of the table of built-ins.

use super::OrFail;
use crate::Value;

macro_rules! export_builtins {
    ($(
        $(#[$doc:meta])*
        $variant:ident: $spelling:ident $(($($word:literal),+))?, $effect:ident, $($path:ident)::+ {
            $($signatures:tt)*
        }
    )*) => {$(
        const _: () = {
            #[unsafe(export_name = concat!("snask_", stringify!($variant)))]
            unsafe extern "C" fn entry(operands: *const Value, count: usize) -> Value {
                // SAFETY: compiled code lends this many values for the length of the call.
                let operands = unsafe { std::slice::from_raw_parts(operands, count) };
                crate::builtins::$($path)::+(operands).or_fail()
            }
        };
    )*};
}

snask_hir::for_each_builtin!(export_builtins);
