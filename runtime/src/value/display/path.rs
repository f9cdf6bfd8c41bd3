//! The collections that are being written out, from the outermost in.

use std::collections::HashSet;

use foldhash::fast::FixedState;

/// This many levels are kept in a row and searched in turn, which takes no memory from the system.
/// More would make each search longer.
const NEAR: usize = 8;

/// Knows each by its address.
#[derive(Default)]
pub(crate) struct Path {
    near: [usize; NEAR],
    far: HashSet<usize, FixedState>,
    depth: usize,
}

impl Path {
    pub(crate) fn depth(&self) -> usize {
        self.depth
    }

    /// Gives false, and stays as it is, if the collection is inside itself.
    #[inline]
    pub(crate) fn enter(&mut self, address: usize) -> bool {
        if self.near[..self.depth.min(NEAR)].contains(&address) {
            return false;
        }
        match self.near.get_mut(self.depth) {
            Some(place) => *place = address,
            None if self.far.insert(address) => {}
            None => return false,
        }
        self.depth += 1;
        true
    }

    /// Takes the collection that was entered last.
    #[inline]
    pub(crate) fn leave(&mut self, address: usize) {
        self.depth -= 1;
        if self.depth >= NEAR {
            self.far.remove(&address);
        }
    }
}
