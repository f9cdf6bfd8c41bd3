//! Lists. Each keeps its elements in the narrowest [`Storage`] that fits all that it has ever held.

pub(super) mod block;
mod buffer;
mod bulk;
mod copying;
mod scan;

use std::mem::ManuallyDrop;
use std::ptr;

use snask_abi::{Header, ListObject, RawValue, Storage};

pub(crate) use self::scan::{Elements, Object};
use super::WideTag;
use crate::heap::Counted;
use crate::{Result, Str, Value};

/// Putting an element at the front of a list up to this long moves the others, and in a longer one
/// moves its start. More would copy more, and leave fewer lists with unused places.
const MAX_LEN_TO_MOVE: usize = 16;

#[derive(Clone)]
#[repr(transparent)]
pub struct List(pub(super) Counted);

impl Value {
    /// The narrowest storage that this fits.
    #[inline(always)]
    pub(crate) fn storage(&self) -> Storage {
        match self.tag {
            WideTag::Bool => Storage::Bools,
            WideTag::Int => Storage::Ints,
            WideTag::Float => Storage::Floats,
            WideTag::Str | WideTag::List | WideTag::Dict | WideTag::Module => Storage::Objects,
            WideTag::Unset | WideTag::None | WideTag::BigInt => Storage::Values,
        }
    }

    #[inline(always)]
    fn fits(&self, storage: Storage) -> bool {
        let is_character = || self.as_str().is_some_and(|text| text.len() == 1);
        storage == Storage::Values
            || storage == self.storage()
            || (storage == Storage::Characters && is_character())
    }
}

/// The narrowest storage for the elements of both.
#[inline(always)]
pub(super) fn common_storage(a: Storage, b: Storage) -> Storage {
    match (a, b) {
        (Storage::Undecided, other) | (other, Storage::Undecided) => other,
        _ if a == b => a,
        (Storage::Characters | Storage::Objects, Storage::Characters | Storage::Objects) => {
            Storage::Objects
        }
        _ => Storage::Values,
    }
}

/// # Safety
/// The buffer has this storage and room at this index, and the value fits the storage.
#[inline(always)]
unsafe fn write_element(storage: Storage, buffer: *mut u8, index: usize, value: Value) {
    let raw = value.into_raw();
    // SAFETY: the caller's promise.
    unsafe {
        match storage {
            Storage::Bools => *buffer.add(index) = raw.payload as u8,
            Storage::Ints | Storage::Floats | Storage::Characters | Storage::Objects => {
                *buffer.cast::<u64>().add(index) = raw.payload
            }
            Storage::Values | Storage::Undecided => *buffer.cast::<RawValue>().add(index) = raw,
        }
    }
}

impl List {
    #[inline(always)]
    pub(super) fn object(&self) -> *mut ListObject {
        self.0.as_ptr()
    }

    /// Tells one list from another.
    #[inline(always)]
    pub fn address(&self) -> usize {
        self.object().addr()
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        // SAFETY: the object is alive.
        unsafe { (*self.object()).len }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// # Safety
    /// The list owns exactly this many written elements by the time it is next used.
    #[inline(always)]
    pub(super) unsafe fn set_len(&self, len: usize) {
        // SAFETY: the object is alive.
        unsafe { (*self.object()).len = len }
    }

    #[inline(always)]
    pub(super) fn capacity(&self) -> usize {
        // SAFETY: the object is alive.
        unsafe { (*self.object()).capacity }
    }

    #[inline(always)]
    pub fn storage(&self) -> Storage {
        // SAFETY: the object is alive, and the form of a list is a `Storage`.
        unsafe { std::mem::transmute((*self.object()).header.form) }
    }

    #[inline(always)]
    pub(crate) fn elements<T>(&self) -> *mut T {
        // SAFETY: the object is alive.
        unsafe { (*self.object()).elements.cast() }
    }

    #[inline(always)]
    pub(super) fn place(&self, index: usize) -> *mut u8 {
        self.elements::<u8>().wrapping_add(index * self.storage().element_size())
    }

    /// The element, with no new owner counted. The caller must not drop it unless it is moving it
    /// out.
    ///
    /// # Safety
    /// The index is within the length.
    #[inline(always)]
    pub(crate) unsafe fn read(&self, index: usize) -> Value {
        // SAFETY: the storage tells what the elements are.
        unsafe {
            match self.storage() {
                Storage::Bools => (*self.elements::<u8>().add(index) != 0).into(),
                Storage::Ints => (*self.elements::<i64>().add(index)).into(),
                Storage::Floats => (*self.elements::<f64>().add(index)).into(),
                Storage::Characters => self.elements::<Str>().add(index).read().into(),
                Storage::Objects => {
                    let object = *self.elements::<*mut Header>().add(index);
                    Value::from_raw(RawValue { tag: (*object).tag as u64, payload: object as u64 })
                }
                Storage::Values | Storage::Undecided => self.elements::<Value>().add(index).read(),
            }
        }
    }

    /// # Safety
    /// The index is within the capacity, and the value fits the storage.
    #[inline(always)]
    pub(crate) unsafe fn write(&self, index: usize, value: Value) {
        // SAFETY: the caller's promise.
        unsafe { write_element(self.storage(), self.elements(), index, value) }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<Value> {
        // SAFETY: the element is cloned at once.
        unsafe { self.peek(index) }.map(|element| Value::clone(&element))
    }

    /// Borrows an element, without counting a new owner.
    ///
    /// # Safety
    /// The list keeps the element while the result is used.
    #[inline(always)]
    pub(crate) unsafe fn peek(&self, index: usize) -> Option<ManuallyDrop<Value>> {
        // SAFETY: the index is within the length, and the element stays the list's own.
        (index < self.len()).then(|| ManuallyDrop::new(unsafe { self.read(index) }))
    }

    /// Reads the length and each element afresh, so the list may change meanwhile.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Value> {
        (0..).map_while(|index| self.get(index))
    }

    /// Replaces an element. The index must be within the length.
    #[inline]
    pub fn set(&self, index: usize, value: Value) -> Result<()> {
        assert!(index < self.len());
        self.admit(&value)?;
        // SAFETY: the value fits, and the old one is released once the list is whole again.
        unsafe {
            let old = self.read(index);
            self.write(index, value);
            drop(old);
        }
        Ok(())
    }

    #[inline]
    pub fn push(&self, value: Value) -> Result<()> {
        self.admit(&value)?;
        self.reserve_one()?;
        // SAFETY: the value fits, and there is room.
        unsafe {
            self.write(self.len(), value);
            self.set_len(self.len() + 1);
        }
        Ok(())
    }

    /// Puts the value before this index, which must be at most the length. At either end that
    /// takes amortised constant time.
    pub fn insert(&self, index: usize, value: Value) -> Result<()> {
        assert!(index <= self.len());
        self.admit(&value)?;
        // SAFETY: a place is opened at the index, and the value fits it.
        unsafe {
            if index == 0 && self.len() >= MAX_LEN_TO_MOVE {
                self.open_first_place()?;
            } else {
                self.reserve_one()?;
                let later_bytes = (self.len() - index) * self.storage().element_size();
                ptr::copy(self.place(index), self.place(index + 1), later_bytes);
            }
            self.write(index, value);
            self.set_len(self.len() + 1);
        }
        Ok(())
    }

    /// Takes an element out. At either end that takes constant time, so a list is also a queue.
    #[inline(always)]
    pub fn remove(&self, index: usize) -> Option<Value> {
        let later = self.len().checked_sub(index)?.checked_sub(1)?;
        let size = self.storage().element_size();
        // SAFETY: the element passes to the caller, and the gap that it leaves is closed.
        unsafe {
            let element = self.read(index);
            if index == 0 && later > 0 {
                self.give_up_first_place();
            } else if later > 0 {
                ptr::copy(self.place(index + 1), self.place(index), later * size);
            }
            self.set_len(self.len() - 1);
            Some(element)
        }
    }

    /// Widens the storage if the value does not fit it.
    #[inline(always)]
    fn admit(&self, value: &Value) -> Result<()> {
        if value.fits(self.storage()) {
            return Ok(());
        }
        self.convert(common_storage(self.storage(), value.storage()))
    }
}
