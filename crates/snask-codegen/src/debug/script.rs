//! The Python script with which gdb prints values, and the layouts that it needs.

use std::mem::offset_of;

use snask_abi::{
    DictObject, Header, KeyTable, ListObject, RawValue, Storage, StrObject, Tag, Width,
};

use super::variables::{TAGS, TYPE_NAME};

const PRINTER: &str = include_str!("printer.py");
/// What starts an entry of `.debug_gdb_scripts` that holds Python source, and not a file's name.
const PYTHON_TEXT: char = '\x04';

/// The content of `.debug_gdb_scripts`.
pub fn section() -> Vec<u8> {
    let offsets = [
        ("value.size", size_of::<RawValue>()),
        ("value.tag", offset_of!(RawValue, tag)),
        ("value.payload", offset_of!(RawValue, payload)),
        ("header.size", size_of::<Header>()),
        ("header.tag", offset_of!(Header, tag)),
        ("header.form", offset_of!(Header, form)),
        ("str.size", size_of::<StrObject>()),
        ("str.len", offset_of!(StrObject, len_and_hash)),
        ("str.hash_bits", StrObject::HASH_BITS as usize),
        ("str.wide", Width::Wide as usize),
        ("list.len", offset_of!(ListObject, len)),
        ("list.elements", offset_of!(ListObject, elements)),
        ("list.objects", Storage::Objects as usize),
        ("dict.keys", offset_of!(DictObject, keys)),
        ("dict.values", offset_of!(DictObject, values)),
        ("keys.size", size_of::<KeyTable>()),
        ("keys.end", offset_of!(KeyTable, end)),
    ];
    let tags = TAGS.map(|(tag, name)| (tag as u8, name));
    let storages = [Storage::Bools, Storage::Ints, Storage::Floats, Storage::Characters];
    let storages = Vec::from_iter(storages.into_iter().filter_map(|storage| {
        Some((storage as u8, (element_tag(storage)? as u8, storage.element_size())))
    }));
    // Rust's notation for these is Python's too.
    let layout = format!("Layout(dict({offsets:?}), dict({tags:?}), dict({storages:?}))");
    format!("{PYTHON_TEXT}snask-values\n{PRINTER}\nregister({TYPE_NAME:?}, {layout})\n\0").into()
}

/// The tag of every element, for a storage that keeps only payloads.
fn element_tag(storage: Storage) -> Option<Tag> {
    match storage {
        Storage::Bools => Some(Tag::Bool),
        Storage::Ints => Some(Tag::Int),
        Storage::Floats => Some(Tag::Float),
        Storage::Characters => Some(Tag::Str),
        Storage::Undecided | Storage::Objects | Storage::Values => None,
    }
}
