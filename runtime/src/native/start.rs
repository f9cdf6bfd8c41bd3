//! From `main` to the program's entry function, and from its end to the exit status.

use std::slice;

use snask_abi::program::{CHARACTERS_SLOT, FIRST_LITERAL_SLOT, FREE_LISTS_SLOT, Literal, Startup};
use snask_abi::{Encoded, RawValue, Tag};
use snask_entry::entry_point;
use snask_hir::Constant;

use super::{OrFail, failure};
use crate::{Dict, Value, heap, latin1_table, platform};

#[entry_point]
unsafe fn snask_start(
    entry: platform::Entry,
    slots: *mut RawValue,
    description: *const u8,
    description_len: usize,
) -> ! {
    // SAFETY: `main` passes data that lasts as long as the process.
    let mut description = unsafe { slice::from_raw_parts(description, description_len) };
    crate::Allocator::set_aside_reserve();
    failure::prepare(entry as usize, description);
    let startup = Startup::read(&mut description);
    crate::begin(platform::command_line());
    if !startup.may_form_cycles {
        heap::disable_cycle_collector();
    }
    let literals = build_literals(&startup.literals);
    let first_global = FIRST_LITERAL_SLOT + literals.len();
    // SAFETY: the slots are laid out as `snask_abi::program` says. `literals` outlives their use.
    unsafe {
        *slots.add(CHARACTERS_SLOT) =
            RawValue { tag: Tag::Int as u64, payload: latin1_table() as u64 };
        *slots.add(FREE_LISTS_SLOT) =
            RawValue { tag: Tag::Int as u64, payload: heap::free_lists_of_containers() as u64 };
        for (index, literal) in literals.iter().enumerate() {
            *slots.add(FIRST_LITERAL_SLOT + index) = literal.as_raw();
        }
    }

    platform::run_on_large_stack(entry, failure::stack_overflowed).or_fail();

    crate::finish().or_fail();
    if heap::live_blocks().is_some() {
        for index in first_global..first_global + startup.global_count as usize {
            // SAFETY: a global owns its value, and nothing will read it again.
            drop(unsafe { Value::from_raw(*slots.add(index)) });
        }
        // A dict in a cycle may borrow its keys from a literal.
        heap::collect_cycles();
        drop(literals);
        crate::check_memory().or_fail();
    }
    std::process::exit(0)
}

fn build_literals(literals: &[Literal]) -> Vec<Value> {
    let mut values: Vec<Value> = Vec::with_capacity(literals.len());
    for literal in literals {
        values.push(match literal {
            Literal::Str(text) => text.as_str().into(),
            Literal::BigInt(digits) => Value::from_constant(&Constant::BigInt(digits.clone())),
            Literal::Record(keys) => {
                let record = Dict::with_capacity(keys.len()).or_fail();
                for &key in keys {
                    record.insert(&values[key as usize], Value::NONE).or_fail();
                }
                record.into()
            }
        });
    }
    values
}
