//! Facts about the whole program, each kept with its place in the source.
//!
//! A question such as "does this loop write that variable?" is then a binary search, and needs no
//! graph of the control flow.

mod calls;
mod gather;
mod names;
mod origins;
mod places;
mod shapes;

use rustc_hash::{FxHashMap, FxHashSet};
use snask_hir::{FunctionId, Type, Types};
use snask_source::{SourceMap, Span};
use snask_syntax::ast::{Expr, Stmt};

use crate::project::Project;
use crate::symbols::Symbols;
pub use names::Callee;
pub use origins::{NUMBERS, Origin, only};
use places::{Places, Regions};
pub use shapes::{literal_of, name_of, number_of, root_of, text_of};

/// The longest source that a message quotes.
const MAX_QUOTED: usize = 60;

pub struct Survey<'a> {
    pub symbols: &'a Symbols<'a>,
    pub sources: &'a SourceMap,
    /// At a prompt, other entries write globals and call crafts unseen.
    pub is_partial: bool,
    pub loops: Regions,
    pub tries: Regions,
    /// Each text that is written as the key of a dict.
    pub keys: FxHashSet<&'a str>,
    /// The program searches text for `{` or `$`, so it may fill templates of its own.
    pub fills_templates: bool,
    /// It replaces parts of a text that are not written out, which may be such marks too.
    pub replaces_unknown_text: bool,
    /// Its author writes `f(a,b)`, with no space after the comma.
    pub has_tight_commas: bool,
    /// The text of each craft, in order.
    craft_spans: Vec<(Span, FunctionId)>,
    crafts: FxHashMap<FunctionId, CraftUses<'a>>,
    variables: FxHashMap<VariableId, History<'a>>,
    events: FxHashMap<Event, Places>,
    /// The events that happen in some craft.
    craft_events: FxHashSet<Event>,
    /// The variable whose own collection is changed, for each such `Event::Change`.
    changed: FxHashMap<Span, VariableId>,
    /// The crafts that have a variable which nothing reads. `None` stands for the top level.
    scopes_with_unread: FxHashSet<Option<FunctionId>>,
    /// In the order of the text.
    removals: Vec<Removal<'a>>,
}

/// A call of `packdel` or `pluck`.
pub struct Removal<'a> {
    pub at: Span,
    pub from: &'a Expr,
    /// The value, position or key.
    pub what: &'a Expr,
}

/// The craft that a variable is local to, and its position in that scope.
pub type VariableId = (Option<FunctionId>, usize);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Event {
    /// A craft is called or handed over, or a library's top level runs.
    CraftCall,
    /// Something that Python may answer: it can do anything, and can give a handle.
    Python,
    Console,
    /// Any other contact with the world outside, such as a file or the clock.
    Outside,
    Pause,
    /// `exit` or `fail`.
    Exit,
    Back,
    Breaky,
    Skipit,
    /// A list or dict is changed.
    Change,
    /// One is changed that another collection or a caller may hold.
    IndirectChange,
    GlobalWrite,
}

#[derive(Default)]
pub struct CraftUses<'a> {
    /// The place and arguments of each call. One that hands the craft over has none.
    pub calls: Vec<(Span, &'a [Expr])>,
    /// The value of each `back`.
    pub results: Vec<&'a Expr>,
    /// How many of the calls stand alone.
    pub dropped_results: usize,
}

#[derive(Default)]
pub struct History<'a> {
    /// In the order of the text.
    pub writes: Vec<Write<'a>>,
    pub reads: Places,
    /// Where elements are added to its collection, removed or replaced.
    pub changes: Places,
    pub additions: Places,
    pub has_replaced_elements: bool,
    /// One of its elements is changed in turn, as by `set grid[i][j] = 1`.
    pub has_changed_elements: bool,
    /// Its value, or an element of that, may get another name: it is stored, given to a craft, or
    /// gone through by `for`.
    pub is_handed_on: bool,
    /// It is a global that a craft or another file writes.
    pub is_written_from_afar: bool,
}

#[derive(Clone, Copy)]
pub struct Write<'a> {
    /// The statement or header, at whose end it takes effect.
    pub at: Span,
    /// The block whose later statements it always comes before.
    pub block: Span,
    pub source: Source<'a>,
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Value(&'a Expr),
    Grab(&'a Stmt, Type),
    Parameter(FunctionId, usize),
    /// A round of a `for` through this.
    Element(&'a Expr),
    Other(Types),
}

impl<'a> Survey<'a> {
    pub fn text(&self, span: Span) -> &'a str {
        &self.sources[span.file].text[span.range()]
    }

    /// The source, if it is short enough for a message.
    pub fn quote(&self, span: Span) -> &'a str {
        Some(self.text(span)).filter(|text| is_quotable(text)).unwrap_or("…")
    }

    pub fn between(&self, first: Span, second: Span) -> &'a str {
        self.text(first.after().to(second.before()))
    }

    pub fn events(&self, event: Event) -> &[Span] {
        self.events.get(&event).map_or(&[], Places::all)
    }

    pub fn events_within(&self, event: Event, span: Span) -> &[Span] {
        self.events.get(&event).map_or(&[], |places| places.within(span))
    }

    pub fn happens(&self, events: &[Event], span: Span) -> bool {
        events.iter().any(|&event| !self.events_within(event, span).is_empty())
    }

    pub fn is_done_by_a_craft(&self, event: Event) -> bool {
        self.craft_events.contains(&event)
    }

    pub fn changed_by(&self, change: Span) -> Option<VariableId> {
        self.changed.get(&change).copied()
    }

    /// Whether the scope around this place has a variable, other than a loop's, that nothing reads.
    pub fn has_unread_variable(&self, at: Span) -> bool {
        self.scopes_with_unread.contains(&self.craft_around(at))
    }

    pub fn removals_within(&self, span: Span) -> &[Removal<'a>] {
        let before = |at: Span| self.removals.partition_point(|it| it.at.before() < at);
        &self.removals[before(span.before())..before(span.after())]
    }

    /// Whether evaluating this twice in a row gives the same value, and does nothing else.
    pub fn is_pure(&self, span: Span) -> bool {
        use Event::{Change, Console, CraftCall, Exit, Outside, Python};
        !self.happens(&[CraftCall, Python, Console, Outside, Exit, Change], span)
    }

    /// Whether an error here may be one that the program means to catch.
    pub fn may_be_caught(&self, span: Span) -> bool {
        let is_in_craft = !self.tries.is_empty() && self.craft_around(span).is_some();
        is_in_craft || self.tries.around(span).next().is_some()
    }

    pub fn craft_around(&self, span: Span) -> Option<FunctionId> {
        let after = self.craft_spans.partition_point(|(it, _)| it.before() <= span.before());
        self.craft_spans[..after].last().filter(|(it, _)| it.contains(span)).map(|&(_, id)| id)
    }

    pub fn uses(&self, craft: FunctionId) -> Option<&CraftUses<'a>> {
        self.crafts.get(&craft)
    }

    fn new(project: &Project, symbols: &'a Symbols<'a>, sources: &'a SourceMap) -> Self {
        let crafts = symbols.crafts.iter();
        let mut craft_spans: Vec<_> =
            crafts.map(|(id, it)| (it.syntax.body.header.to(it.syntax.body.span), id)).collect();
        craft_spans.sort_unstable();
        Survey {
            symbols,
            sources,
            is_partial: project.is_interactive,
            loops: Regions::default(),
            tries: Regions::default(),
            keys: FxHashSet::default(),
            fills_templates: false,
            replaces_unknown_text: false,
            has_tight_commas: false,
            craft_spans,
            crafts: FxHashMap::default(),
            variables: FxHashMap::default(),
            events: FxHashMap::default(),
            craft_events: FxHashSet::default(),
            changed: FxHashMap::default(),
            scopes_with_unread: FxHashSet::default(),
            removals: Vec::new(),
        }
    }
}

impl<'a> History<'a> {
    pub fn writes_within(&self, span: Span) -> &[Write<'a>] {
        let before = |at: Span| self.writes.partition_point(|it| it.at.before() < at);
        &self.writes[before(span.before())..before(span.after().max(span.before()))]
    }
}

pub fn is_quotable(text: &str) -> bool {
    text.len() <= MAX_QUOTED && !text.contains('\n')
}
