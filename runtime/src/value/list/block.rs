//! The block of a list: making it, with room for a few elements, and giving it back.

use std::mem::transmute;
use std::ptr::NonNull;
use std::slice;

use snask_abi::{Header, ListObject, MAX_INLINE_BYTES, RawValue, Storage, Tag};

use super::List;
use super::buffer::free_buffer;
use crate::Result;
use crate::heap::{self, Counted, GRAIN, Pool};

#[inline(always)]
fn block_size(storage: Storage, capacity: usize) -> usize {
    heap::grains(size_of::<ListObject>() + capacity * storage.element_size()) * GRAIN
}

impl List {
    #[inline]
    pub fn new() -> Result<List> {
        List::with_capacity(Storage::Undecided, 0)
    }

    /// An empty list with room for this many elements, or for none if it is `Undecided`.
    #[inline(always)]
    pub fn with_capacity(storage: Storage, capacity: usize) -> Result<List> {
        // SAFETY: it has no elements to write.
        unsafe { List::allocate(storage, 0, capacity) }
    }

    /// # Safety
    /// As for [`List::unwritten`].
    #[inline(always)]
    pub(crate) unsafe fn allocate(storage: Storage, len: usize, capacity: usize) -> Result<List> {
        let at_hand = (capacity.saturating_mul(storage.element_size()) <= MAX_INLINE_BYTES)
            .then(|| heap::pop(Pool::Containers, block_size(storage, capacity)));
        // SAFETY: the block is of the right size, and the rest is the caller's promise.
        unsafe {
            match at_hand.flatten() {
                Some(block) => Ok(List::in_block(block, storage, len, capacity)),
                None => List::allocate_slowly(storage, len, capacity),
            }
        }
    }

    #[inline(never)]
    unsafe fn allocate_slowly(storage: Storage, len: usize, capacity: usize) -> Result<List> {
        let fits = capacity.saturating_mul(storage.element_size()) <= MAX_INLINE_BYTES;
        let inline = if fits { capacity } else { 0 };
        let block = heap::allocate(Pool::Containers, block_size(storage, inline))?;
        // SAFETY: the block is of the right size, and the list is empty until it has its buffer.
        unsafe {
            let list = List::in_block(block, storage, 0, inline);
            if !fits {
                list.move_to_buffer(0, capacity)?;
            }
            list.set_len(len);
            Ok(list)
        }
    }

    /// # Safety
    /// The block is new, and of the [`block_size`] for this storage and capacity.
    #[inline(always)]
    unsafe fn in_block(block: NonNull<u8>, storage: Storage, len: usize, capacity: usize) -> List {
        let grains = heap::grains(block_size(storage, capacity));
        let object = block.cast::<ListObject>();
        // SAFETY: there is room for the object and its elements.
        unsafe {
            object.write(ListObject {
                header: heap::header(Tag::List, storage as u8, grains, 0),
                len,
                elements: object.as_ptr().add(1).cast(),
                capacity: if storage == Storage::Undecided { 0 } else { capacity },
            });
            List(Counted::adopt(object))
        }
    }

    /// A list of this length, and the place of its elements.
    ///
    /// # Safety
    /// The length is 0 if the storage is `Undecided`. The caller writes every element, owned,
    /// before anything else is allocated or the list is used.
    #[inline(always)]
    pub unsafe fn unwritten(storage: Storage, len: usize) -> Result<(List, *mut u8)> {
        // SAFETY: the caller's promise.
        let list = unsafe { List::allocate(storage, len, len) }?;
        let elements = list.elements();
        Ok((list, elements))
    }
}

/// # Safety
/// The list is whole.
#[inline(always)]
pub(crate) unsafe fn may_have_children(object: *mut ListObject) -> bool {
    // SAFETY: the caller's promise.
    unsafe { (*object).header.form >= Storage::FIRST_COUNTING as u8 && (*object).len > 0 }
}

/// # Safety
/// The list is whole, and stays unchanged meanwhile.
#[inline(always)]
pub(crate) unsafe fn for_each_child(
    object: *mut ListObject,
    mut visit: impl FnMut(Tag, *mut Header),
) {
    // SAFETY: the storage tells what the elements within the length are.
    unsafe {
        let ListObject { header: Header { form, .. }, len, elements, .. } = *object;
        if form == Storage::Objects as u8 {
            for &child in slice::from_raw_parts(elements.cast::<*mut Header>(), len) {
                visit((*child).tag, child);
            }
        } else if form == Storage::Values as u8 {
            for value in slice::from_raw_parts(elements.cast::<RawValue>(), len) {
                if value.tag >= Tag::FIRST_COUNTED as u64 {
                    visit(transmute::<u8, Tag>(value.tag as u8), value.payload as *mut Header);
                }
            }
        }
    }
}

/// # Safety
/// The list is dead, and its elements have been released.
#[inline(always)]
pub(crate) unsafe fn destroy(object: *mut ListObject) {
    // SAFETY: the header tells the size of the block.
    unsafe {
        free_buffer(object);
        let grains = usize::from((*object).header.grains);
        heap::deallocate(Pool::Containers, object.cast(), grains * GRAIN);
    }
}
