//! A result that is kept for as long as it holds.

use std::fmt;
use std::sync::{Mutex, MutexGuard};

/// It can be renewed through a shared reference, since passes on other cores may read a function.
pub(crate) struct Kept<T>(Mutex<Option<T>>);

impl<T: Clone> Kept<T> {
    pub(crate) fn get(&self, holds: impl FnOnce(&T) -> bool, work_out: impl FnOnce() -> T) -> T {
        let mut kept = self.lock();
        let current = kept.take().filter(holds).unwrap_or_else(work_out);
        kept.insert(current).clone()
    }

    fn lock(&self) -> MutexGuard<'_, Option<T>> {
        self.0.lock().expect("a panic in an analysis ends the compiler")
    }
}

impl<T> Default for Kept<T> {
    fn default() -> Kept<T> {
        Kept(Mutex::new(None))
    }
}

impl<T: Clone> Clone for Kept<T> {
    fn clone(&self) -> Kept<T> {
        Kept(Mutex::new(self.lock().clone()))
    }
}

impl<T> fmt::Debug for Kept<T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("Kept")
    }
}
