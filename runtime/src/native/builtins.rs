//! One exported function for each row of the table of built-ins.

use std::mem::ManuallyDrop;

use snask_abi::{RawValue, Request};
use snask_entry::entry_point;

use super::catching::return_or_fail;
use crate::Value;

macro_rules! export_builtins {
    ($(
        $(#[$doc:meta])*
        $variant:ident: $spelling:ident $(($($word:literal),+))?, $effect:ident, $($path:ident)::+ {
            $($signatures:tt)*
        }
    )*) => {$(
        const _: () = {
            #[entry_point(concat!("snask_", stringify!($variant)))]
            unsafe fn entry(operands: *const Value, request: Request) -> RawValue {
                // SAFETY: compiled code lends this many values for the length of the call.
                let operands = unsafe { std::slice::from_raw_parts(operands, request.operand_count()) };
                match crate::builtins::$($path)::+(operands) {
                    Ok(result) => ManuallyDrop::new(result).as_raw(),
                    Err(error) => return_or_fail(error, request),
                }
            }
        };
    )*};
}

snask_hir::for_each_builtin!(export_builtins);
