//! The ways out of fast code, and the points at which exact code then takes over.

use snask_ir::{Block, Builder, Const, Edge, Exit, ExitKind, Op, Type, Value};

use super::specialiser::{Part, Specialiser};

impl Specialiser<'_> {
    /// A block that has the continuation take an edge.
    pub(super) fn leave_along(&mut self, edge: &Edge) -> Block {
        let (exit, block) = (self.exit_along(edge), self.code.new_block());
        let never = self.code.constant(Const::Bool(false));
        Builder::at(self.code.function, block).guard(never, exit);
        block
    }

    pub(super) fn exit_along(&self, edge: &Edge) -> Exit {
        let (point, params) = (self.points.start_of(edge.to), &self.source.generic[edge.to].params);
        let passed = |&value: &Value| match params.iter().position(|&param| param == value) {
            Some(index) => edge.args[index],
            None => self.renames.resolve(value),
        };
        Exit::new(self.exit_kind(point), self.points.live(point).iter().map(passed).collect())
    }

    /// Narrows the result of a side effect, which must not be repeated.
    pub(super) fn finish_effect(&mut self, result: Value, ty: Type) -> Value {
        let point = self.point_after();
        if self.tags(result).within(ty.tags) {
            return result;
        }
        let mut exit = self.resume_at(point);
        let own = exit.args.iter_mut().filter(|arg| Some(**arg) == self.current().result);
        own.for_each(|arg| *arg = result);
        self.code.checked(Op::Narrow, &[result], ty, exit)
    }

    /// Resumes if the value is a big int that the type has no room for.
    pub(super) fn keep_small(&mut self, value: Value, ty: Type) -> Value {
        if self.tags(value).within(ty.tags) {
            value
        } else {
            self.code.checked(
                Op::Narrow,
                &[value],
                ty.with(ty.tags & self.tags(value)),
                self.resume(),
            )
        }
    }

    /// Notes that the instruction at hand has a side effect.
    pub(super) fn point_after(&mut self) -> usize {
        let (block, index) = self.place;
        *self.next_point.insert(self.points.at(block, index + 1, &self.live))
    }

    fn exit_kind(&self, point: usize) -> ExitKind {
        match self.part {
            Part::Whole { continuation } => ExitKind::Resume(continuation, point as u32),
            Part::Loop(_) => ExitKind::GiveBack(point as u32),
        }
    }

    fn resume_at(&self, point: usize) -> Exit {
        let values = self.points.live(point).iter().map(|&value| self.renames.resolve(value));
        Exit::new(self.exit_kind(point), values.collect())
    }

    /// The exit for a case that is rare but may be valid.
    pub(super) fn resume(&self) -> Exit {
        self.resume_at(self.latest_point)
    }

    /// The exit for a case in which the built-in at hand is sure to fail.
    pub(super) fn fail(&self) -> Exit {
        match self.current().op {
            // The continuation meets the error again, and takes the way to its handler.
            _ if self.current().returns_errors(self.source.generic) => self.resume(),
            Op::Builtin(builtin) => Exit::new(ExitKind::Fail(builtin), self.operands.clone()),
            _ => unreachable!("only built-ins are taken apart"),
        }
    }
}
