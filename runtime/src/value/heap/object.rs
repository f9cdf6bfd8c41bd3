//! Counted objects, and what happens when a count reaches 0.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use snask_abi::{GRAIN, Header, Tag};

use super::Pool;
use crate::value::{bigint, dict, list, module, string};

// The flags of a `Header`.
/// The elements are in a block of their own.
pub(crate) const OWNS_BUFFER: u8 = 1;
/// The first element of a list is not at the start of its buffer.
pub(crate) const SHIFTED: u8 = 2;
/// The object is never freed.
pub(crate) const IMMORTAL: u8 = 4;
/// The collection in progress has reached the object.
pub(super) const REACHED: u8 = 8;
/// A dict is counted among the owners of its keys.
pub(crate) const OWNS_KEYS: u8 = 16;

/// Freeing recurses this deep, and queues whatever lies deeper. More would keep more of a tree on
/// the quicker, recursive path, and take more stack.
const MAX_DEPTH: u32 = 48;

thread_local! {
    static ANY_PUT_OFF: Cell<bool> = const { Cell::new(false) };
    static PUT_OFF: ManuallyDrop<RefCell<Vec<*mut Header>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// The header of a new object, which has one owner.
#[inline(always)]
pub(crate) const fn header(tag: Tag, form: u8, grains: usize, flags: u8) -> Header {
    Header { count: 1, tag, form, grains: grains as u8, flags }
}

/// An owning pointer to an object. Cloning it raises the object's count, and dropping it lowers
/// that.
#[repr(transparent)]
pub(crate) struct Counted(NonNull<Header>);

impl Counted {
    /// # Safety
    /// The object is whole, and the caller hands over one of its counts.
    #[inline(always)]
    pub(crate) unsafe fn adopt<T>(object: NonNull<T>) -> Counted {
        Counted(object.cast())
    }

    #[inline(always)]
    pub(crate) fn as_ptr<T>(&self) -> *mut T {
        self.0.as_ptr().cast()
    }

    #[inline(always)]
    pub(crate) fn into_ptr<T>(self) -> *mut T {
        ManuallyDrop::new(self).as_ptr()
    }
}

impl Clone for Counted {
    #[inline(always)]
    fn clone(&self) -> Counted {
        let object = self.0.as_ptr();
        // SAFETY: the object is alive. A mortal count cannot wrap short of 64 GiB of references.
        unsafe { (*object).count = (*object).count.wrapping_add(1) };
        Counted(self.0)
    }
}

impl Drop for Counted {
    #[inline(always)]
    fn drop(&mut self) {
        let object = self.0.as_ptr();
        // SAFETY: this gives up the count that `self` holds.
        unsafe {
            (*object).count = (*object).count.wrapping_sub(1);
            if (*object).count == 0 {
                free_out_of_line(object);
            }
        }
    }
}

#[inline(never)]
unsafe fn free_out_of_line(object: *mut Header) {
    // SAFETY: the caller's promise is that of `free`.
    unsafe { free(object) }
}

/// Frees an object, and all that only it kept alive, on a bounded stack.
///
/// # Safety
/// The object is whole, and its count has just reached 0.
#[inline(always)]
pub(crate) unsafe fn free(object: *mut Header) {
    // SAFETY: the caller's promise.
    unsafe {
        if !free_if_plain(object) {
            free_with_parts(object);
        }
    }
}

/// Frees an object that is one small block and owns nothing, as most short-lived ones are. Gives
/// whether it was one. This needs no frame and saves no register.
#[inline(always)]
unsafe fn free_if_plain(object: *mut Header) -> bool {
    // SAFETY: the tag tells what the dead object is, and its header the size of its block.
    unsafe {
        let Header { tag, grains, flags, .. } = *object;
        let size = usize::from(grains) * GRAIN;
        match tag {
            Tag::Str if grains != 0 => string::block::destroy_small(object.cast()),
            Tag::List if flags == 0 && !list::block::may_have_children(object.cast()) => {
                super::deallocate(Pool::Containers, object.cast(), size)
            }
            Tag::Dict if flags == 0 && !dict::block::may_have_children(object.cast()) => {
                super::deallocate(Pool::Containers, object.cast(), size)
            }
            _ => return false,
        }
    }
    true
}

#[inline(never)]
unsafe fn free_with_parts(object: *mut Header) {
    // SAFETY: nothing refers to the object, nor to those that were put off.
    unsafe {
        match (*object).tag {
            Tag::List | Tag::Dict => {
                free_container(object, 0);
                if ANY_PUT_OFF.get() {
                    free_those_put_off();
                }
            }
            Tag::Str => string::block::destroy(object.cast()),
            Tag::BigInt => bigint::destroy(object.cast()),
            _ => module::destroy(object.cast()),
        }
    }
}

#[inline(always)]
unsafe fn free_container(object: *mut Header, depth: u32) {
    // SAFETY: the container is dead, so its counts on its elements are given up, once each.
    unsafe {
        for_each_child(
            object,
            #[inline(always)]
            |_, child| {
                (*child).count = (*child).count.wrapping_sub(1);
                if (*child).count == 0 && !free_if_plain(child) {
                    free_child(child, depth + 1);
                }
            },
        );
        destroy_container(object);
    }
}

#[inline(never)]
unsafe fn free_child(object: *mut Header, depth: u32) {
    // SAFETY: nothing refers to the object.
    unsafe {
        if !is_container((*object).tag) {
            free_with_parts(object);
        } else if depth <= MAX_DEPTH {
            free_container(object, depth);
        } else {
            put_off(object);
        }
    }
}

#[cold]
fn put_off(object: *mut Header) {
    ANY_PUT_OFF.set(true);
    PUT_OFF.with(|objects| objects.borrow_mut().push(object));
}

#[cold]
unsafe fn free_those_put_off() {
    while let Some(object) = PUT_OFF.with(|objects| objects.borrow_mut().pop()) {
        // SAFETY: only dead containers are put off.
        unsafe { free_child(object, 0) };
    }
    ANY_PUT_OFF.set(false);
}

#[inline(always)]
pub(super) fn is_container(tag: Tag) -> bool {
    matches!(tag, Tag::List | Tag::Dict)
}

/// Visits the objects that a list or dict holds counts on, apart from a dict's keys.
///
/// # Safety
/// The container is whole, and stays unchanged meanwhile.
#[inline(always)]
pub(super) unsafe fn for_each_child(object: *mut Header, visit: impl FnMut(Tag, *mut Header)) {
    // SAFETY: the tag tells which of the two it is.
    unsafe {
        match (*object).tag {
            Tag::List => list::block::for_each_child(object.cast(), visit),
            _ => dict::block::for_each_child(object.cast(), visit),
        }
    }
}

/// Gives back the memory of a list or dict.
///
/// # Safety
/// The container is dead, and its counts on its children have been given up.
#[inline(always)]
pub(super) unsafe fn destroy_container(object: *mut Header) {
    // SAFETY: the tag tells which of the two it is.
    unsafe {
        match (*object).tag {
            Tag::List => list::block::destroy(object.cast()),
            _ => dict::block::destroy(object.cast()),
        }
    }
}
