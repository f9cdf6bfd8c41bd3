//! The immortal strs: the empty one, and one for each character.
//!
//! They are made a page of 256 characters at a time, when first needed.

use std::cell::{Cell, RefCell};
use std::mem::{ManuallyDrop, offset_of};
use std::ptr::{self, NonNull};

use snask_abi::{CHARACTER_STRIDE, Header, StrObject, Tag, Width};

use super::Str;
use crate::heap::{self, Counted, IMMORTAL};

/// The count that an immortal str starts with. Compiled code skips counting these strs, so a count
/// may drift to 0, and is then set to this again.
pub(super) const IMMORTAL_COUNT: u32 = 1 << 30;
const PAGE: usize = 256;

#[repr(C)]
struct Entry {
    /// With none, nothing appends to it in place, whatever its count.
    room: usize,
    object: StrObject,
    text: [u8; CHARACTER_STRIDE - size_of::<usize>() - size_of::<StrObject>()],
}

thread_local! {
    /// The first page, followed by the empty str.
    static LATIN1: Cell<*mut Entry> = const { Cell::new(ptr::null_mut()) };
    static WIDE: ManuallyDrop<RefCell<Vec<*mut Entry>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

fn entry(width: Width, len: usize, bytes: &[u8]) -> Entry {
    let header =
        Header { count: IMMORTAL_COUNT, ..heap::header(Tag::Str, width as u8, 0, IMMORTAL) };
    let object = StrObject { header, len_and_hash: super::block::len_word(len) };
    let mut entry = Entry { room: 0, object, text: [0; _] };
    entry.text[..bytes.len()].copy_from_slice(bytes);
    entry
}

/// The str of U+0000. Those up to U+00FF follow it, [`CHARACTER_STRIDE`] bytes apart.
pub fn latin1_table() -> *mut StrObject {
    first_page().wrapping_byte_add(offset_of!(Entry, object)).cast()
}

#[inline(always)]
fn first_page() -> *mut Entry {
    let table = LATIN1.get();
    if table.is_null() { make_latin1_table() } else { table }
}

#[cold]
fn make_latin1_table() -> *mut Entry {
    let characters = (0..=u8::MAX).map(|byte| entry(Width::Latin1, 1, &[byte]));
    let table: Vec<Entry> = characters.chain([entry(Width::Latin1, 0, &[])]).collect();
    LATIN1.set(table.leak().as_mut_ptr());
    LATIN1.get()
}

#[inline(never)]
fn wide_page(number: usize) -> *mut Entry {
    WIDE.with(|pages| {
        let mut pages = pages.borrow_mut();
        if pages.len() <= number {
            pages.resize(number + 1, ptr::null_mut());
        }
        if pages[number].is_null() {
            let codes = (number * PAGE..).take(PAGE).map(|code| (code as u32).to_ne_bytes());
            let page: Vec<Entry> = codes.map(|code| entry(Width::Wide, 1, &code)).collect();
            pages[number] = page.leak().as_mut_ptr();
        }
        pages[number]
    })
}

/// # Safety
/// The page has an entry at this index.
#[inline(always)]
unsafe fn share(page: *mut Entry, index: usize) -> Str {
    // SAFETY: the entry is a str that is never freed, and the clone counts the new owner.
    let borrowed =
        unsafe { Counted::adopt(NonNull::new_unchecked(&raw mut (*page.add(index)).object)) };
    Str(Counted::clone(&ManuallyDrop::new(borrowed)))
}

impl Str {
    #[inline]
    pub fn empty() -> Str {
        // SAFETY: the empty str follows the first page.
        unsafe { share(first_page(), PAGE) }
    }

    #[inline(always)]
    pub fn from_char(character: char) -> Str {
        let code = character as usize;
        let page = if code < PAGE { first_page() } else { wide_page(code / PAGE) };
        // SAFETY: every page is full.
        unsafe { share(page, code % PAGE) }
    }
}
