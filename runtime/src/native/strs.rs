//! The entry points for strs.

use snask_entry::entry_point;

use super::{Borrowed, OrFail, widen};
use crate::builtins::collections::part_between;
use crate::text::{int_of, parse_plain_digits};
use crate::value::Chars;
use crate::{Str, Value};

fn character(code: u32) -> char {
    char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
}

#[entry_point]
fn snask_wide_character(code: u32) -> Str {
    Str::from_char(character(code))
}

#[entry_point]
fn snask_append_text(text: Str, tail: Borrowed<Value>) -> Str {
    text.append(&tail).or_fail()
}

#[entry_point]
fn snask_append_str(text: Str, tail: Borrowed<Str>) -> Str {
    text.append(&widen(tail)).or_fail()
}

#[entry_point]
fn snask_append_code(text: Str, code: u32) -> Str {
    text.append_char(character(code)).or_fail()
}

#[entry_point]
fn snask_slice_str(text: Borrowed<Str>, from: i64, to: i64) -> Str {
    text.slice(part_between(from, to, text.len())).or_fail()
}

#[entry_point]
fn snask_repeat_str(text: Borrowed<Str>, times: i64) -> Str {
    text.repeat(times.max(0) as usize).or_fail()
}

#[entry_point]
fn snask_int_to_str(int: i64) -> Str {
    Value::from(int).to_text().or_fail()
}

#[entry_point]
fn snask_str_to_int(text: Borrowed<Str>) -> Value {
    parse_plain_digits(text.chars()).map_or_else(|| int_of(&text).or_fail(), Value::from)
}

#[entry_point]
fn snask_str_has_code(text: Borrowed<Str>, code: u32) -> bool {
    match text.chars() {
        Chars::Latin1(bytes) => u8::try_from(code).is_ok_and(|byte| bytes.contains(&byte)),
        Chars::Wide(characters) => characters.iter().any(|&character| character as u32 == code),
    }
}

#[entry_point]
fn snask_str_has(text: Borrowed<Str>, part: Borrowed<Str>) -> bool {
    text.find(&part).or_fail().is_some()
}

#[entry_point]
fn snask_str_equal(a: Borrowed<Str>, b: Borrowed<Str>) -> bool {
    a == b
}

#[entry_point]
fn snask_str_compare(a: Borrowed<Str>, b: Borrowed<Str>) -> i64 {
    a.cmp(&b) as i64
}

#[entry_point]
fn snask_starts_with(text: Borrowed<Str>, part: Borrowed<Str>) -> bool {
    text.has_at(0, &part)
}

#[entry_point]
fn snask_ends_with(text: Borrowed<Str>, part: Borrowed<Str>) -> bool {
    text.ends_with(&part)
}
