//! The cycle collector, which needs no list of roots and no work when a count goes down.
//!
//! It works by trial deletion, as CPython's does. From the count of each list and dict it subtracts
//! the references that come from other lists and dicts. Whatever still has a count is held from
//! outside: it and all that it reaches are alive, and get their counts back. The rest is garbage.

use std::ptr::NonNull;

use snask_abi::{Header, Tag};

use super::object::{Counted, REACHED, destroy_container, for_each_child, is_container};
use super::{Pool, checking, chunks};

/// Frees the lists and dicts that only keep each other alive. Returns how many they were.
pub fn collect_cycles() -> usize {
    let mut containers = checking::live_blocks().unwrap_or(0);
    chunks::for_each(Pool::Containers, |chunk| containers += chunk.blocks().count());
    // All the memory is taken first: the passes cannot stop half way.
    let mut objects = Vec::new();
    if super::budget::allowing_refusal(|| objects.try_reserve_exact(containers)).is_err() {
        return 0;
    }
    // SAFETY: every container is whole, and nothing else runs until the counts are right again.
    unsafe {
        for_each_container(|object| for_each_inner(object, |inner| (*inner).count -= 1));
        for_each_container(|object| {
            if (*object).count > 0 {
                restore_from(object, &mut objects);
            }
        });
        for_each_container(|object| {
            if (*object).flags & REACHED == 0 {
                objects.push(object);
            }
            (*object).flags &= !REACHED;
        });
        // A child may have to be read to tell what it is, so none goes before all have been.
        objects.iter().for_each(|&object| release_leaves(object));
        objects.iter().for_each(|&object| destroy_container(object));
    }
    objects.len()
}

/// Visits every list and dict. `visit` must neither allocate nor free.
fn for_each_container(mut visit: impl FnMut(*mut Header)) {
    // SAFETY: a block of this pool starts with a header, which is zeroed if the block is free.
    let is_live = |object: &*mut Header| unsafe { (**object).tag } != Tag::Unset;
    chunks::for_each(Pool::Containers, |chunk| {
        chunk.blocks().map(<*mut u8>::cast).filter(is_live).for_each(&mut visit);
    });
    checking::for_each(Pool::Containers, |block| visit(block.cast()));
}

unsafe fn for_each_inner(object: *mut Header, mut visit: impl FnMut(*mut Header)) {
    // SAFETY: the collector changes no container's elements.
    unsafe {
        for_each_child(object, |tag, child| {
            if is_container(tag) {
                visit(child);
            }
        })
    }
}

/// Marks all that `root` reaches, and counts again the references from what it marks.
unsafe fn restore_from(root: *mut Header, pending: &mut Vec<*mut Header>) {
    // SAFETY: all these objects are whole containers.
    unsafe {
        let reach = |object: *mut Header, pending: &mut Vec<_>| {
            if (*object).flags & REACHED == 0 {
                (*object).flags |= REACHED;
                pending.push(object);
            }
        };
        reach(root, pending);
        while let Some(object) = pending.pop() {
            for_each_inner(object, |inner| {
                (*inner).count += 1;
                reach(inner, pending);
            });
        }
    }
}

unsafe fn release_leaves(garbage: *mut Header) {
    // SAFETY: nothing alive refers to the object. Its counts on other containers were taken in
    // the first pass, which leaves those on strs, big ints and modules.
    unsafe {
        for_each_child(garbage, |tag, child| {
            if !is_container(tag) {
                drop(Counted::adopt(NonNull::new_unchecked(child)));
            }
        })
    }
}
