//! Sets of places in the source, searched by position.

use snask_source::Span;

/// Spans in the order of their starts.
#[derive(Default)]
pub struct Places(Vec<Span>);

impl Places {
    pub fn push(&mut self, span: Span) {
        self.0.push(span);
    }

    pub fn sort(&mut self) {
        self.0.sort_unstable();
    }

    pub fn all(&self) -> &[Span] {
        &self.0
    }

    /// Those that start inside `span`.
    pub fn within(&self, span: Span) -> &[Span] {
        let before =
            |offset| self.0.partition_point(|it| (it.file, it.start) < (span.file, offset));
        &self.0[before(span.start)..before(span.end.max(span.start))]
    }

    pub fn any_within(&self, span: Span) -> bool {
        !self.within(span).is_empty()
    }
}

/// Spans that nest, each with the position of the one around it.
#[derive(Default)]
pub struct Regions(Vec<(Span, Option<usize>)>);

impl Regions {
    /// Regions come in the order of their starts.
    pub fn push(&mut self, span: Span) {
        let outer = self.positions_around(span).next();
        self.0.push((span, outer));
    }

    /// Those that hold `span`, innermost first.
    pub fn around(&self, span: Span) -> impl Iterator<Item = Span> {
        self.positions_around(span).map(|position| self.0[position].0)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn positions_around(&self, span: Span) -> impl Iterator<Item = usize> {
        let after =
            self.0.partition_point(|(it, _)| (it.file, it.start) <= (span.file, span.start));
        std::iter::successors(after.checked_sub(1), |&position| self.0[position].1)
            .filter(move |&position| self.0[position].0.contains(span))
    }
}
