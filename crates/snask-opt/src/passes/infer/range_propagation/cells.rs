//! The places that carry ints from one function to another, and the range of each.

use rustc_hash::FxHashMap;
use snask_ir::{Class, FuncId, GlobalId, Key, Value};

use crate::analysis::Interval;
use crate::passes::infer::type_inference::Classes;

/// A range that has grown in this many rounds is widened. More would find tighter ranges at the end
/// of a long chain, and take more rounds for every counter.
const EXACT_GROWTHS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cell {
    Global(GlobalId),
    Argument(FuncId, usize),
    Result(FuncId),
    /// What is put under this constant index or key or, with none, under any other.
    Part(Class, Option<Key>),
    /// All the parts together.
    Elements(Class),
    /// Of the lists of a class.
    Length(Class),
}

#[derive(Default)]
struct Growing {
    range: Interval,
    growths: usize,
    last_round: Option<usize>,
}

/// The ranges of a whole program.
pub struct Bounds<'c> {
    classes: &'c Classes,
    /// `None` if nothing is known.
    cells: Option<FxHashMap<Cell, Growing>>,
    outcomes: FxHashMap<(FuncId, Value), Interval>,
}

impl<'c> Bounds<'c> {
    pub fn unknown(classes: &'c Classes) -> Bounds<'c> {
        Bounds { classes, cells: None, outcomes: FxHashMap::default() }
    }

    pub(super) fn empty(classes: &'c Classes) -> Bounds<'c> {
        Bounds { cells: Some(FxHashMap::default()), ..Bounds::unknown(classes) }
    }

    pub fn of(&self, cell: Cell) -> Interval {
        let (class, all) = match cell {
            Cell::Part(class, _) | Cell::Elements(class) => (Some(class), Interval::ANY),
            Cell::Length(class) => (Some(class), Interval::LENGTH),
            Cell::Global(_) | Cell::Argument(..) | Cell::Result(_) => (None, Interval::ANY),
        };
        match &self.cells {
            Some(cells) if !class.is_some_and(|class| self.classes.is_foreign(class)) => {
                cells.get(&cell).map_or(Interval::EMPTY, |it| it.range.meet(all))
            }
            _ => all,
        }
    }

    /// Of what the collections of a class hold under a constant index or key, or under any.
    pub fn element(&self, class: Class, key: Option<Key>) -> Interval {
        match key {
            Some(_) => self.of(Cell::Part(class, key)).join(self.of(Cell::Part(class, None))),
            None => self.of(Cell::Elements(class)),
        }
    }

    /// Of the result of one call of a craft or a built-in. It holds only at that place.
    pub fn outcome(&self, function: FuncId, result: Value) -> Interval {
        self.outcomes.get(&(function, result)).copied().unwrap_or(Interval::ANY)
    }

    pub(super) fn class_of_rows(&self, table: Class) -> Option<Class> {
        self.classes.class_of_rows(table).map(|rows| self.classes.find(rows))
    }

    pub(super) fn set_outcomes(&mut self, function: FuncId, outcomes: Vec<(Value, Interval)>) {
        self.outcomes.extend(outcomes.into_iter().map(|(result, it)| ((function, result), it)));
    }

    /// Makes a cell take in a range, and tells whether it grew.
    pub(super) fn grow(&mut self, cell: Cell, range: Interval, round: usize) -> bool {
        let Some(cell) = self.cells.as_mut().map(|cells| cells.entry(cell).or_default()) else {
            return false;
        };
        if range.within(cell.range) {
            return false;
        }
        cell.growths += usize::from(cell.last_round.replace(round) != Some(round));
        let is_early = cell.growths <= EXACT_GROWTHS;
        cell.range = if is_early { cell.range.join(range) } else { cell.range.widen(range) };
        true
    }
}
