//! The state of a run: the variables, the operands in waiting, and the call in progress.

use std::sync::atomic::{AtomicBool, Ordering};

use rustc_hash::FxHashMap;
use snask_hir::{Builtin, Constant, FunctionId, Program, Recursion, Variable};
use snask_runtime::{Error, Value};
use snask_source::{SourceMap, Span};

use crate::{Failure, INTERRUPTED, Outcome};

/// What a variable holds: `None` while it is unset.
pub type Slot = Option<Value>;

pub struct Machine<'a> {
    pub program: &'a Program,
    pub sources: &'a SourceMap,
    pub recursion: Recursion,
    pub globals: Vec<Slot>,
    /// Those of every call in progress, the innermost last.
    pub locals: Vec<Slot>,
    /// Evaluated, and waiting for their operation or call.
    pub operands: Vec<Value>,
    pub current: Activation,
    /// The constants that live on the heap, by their address in the tree.
    constants: FxHashMap<*const Constant, Value>,
    interrupt: &'a AtomicBool,
}

/// A call in progress.
#[derive(Clone, Copy)]
pub struct Activation {
    pub function: FunctionId,
    pub first_local: usize,
    /// As [`snask_hir::MAX_CALL_DEPTH`] counts it.
    pub depth: i64,
}

impl<'a> Machine<'a> {
    pub fn new(
        program: &'a Program,
        sources: &'a SourceMap,
        globals: Vec<Slot>,
        interrupt: &'a AtomicBool,
    ) -> Self {
        Machine {
            program,
            sources,
            recursion: Recursion::of(program),
            globals,
            locals: Vec::new(),
            operands: Vec::new(),
            current: Activation { function: program.entry, first_local: 0, depth: 0 },
            constants: FxHashMap::default(),
            interrupt,
        }
    }

    pub fn slot(&mut self, variable: Variable) -> &mut Slot {
        match variable {
            Variable::Global(id) => &mut self.globals[id.as_u32() as usize],
            Variable::Local(id) => {
                &mut self.locals[self.current.first_local + id.as_u32() as usize]
            }
        }
    }

    pub fn read(&mut self, variable: Variable, span: Span) -> Outcome<Value> {
        self.slot(variable).clone().ok_or_else(|| self.unset(variable, span))
    }

    #[cold]
    pub fn unset(&self, variable: Variable, span: Span) -> Box<Failure> {
        let name = match variable {
            Variable::Global(id) => &self.program.globals[id],
            Variable::Local(id) => &self.program.functions[self.current.function].locals[id],
        };
        fail(Builtin::FailUnset, &[name.as_str().into()], span)
    }

    pub fn constant(&mut self, constant: &Constant) -> Value {
        let make = || Value::from_constant(constant);
        match constant {
            Constant::None | Constant::Bool(_) | Constant::Int(_) | Constant::Float(_) => make(),
            Constant::BigInt(_) | Constant::Str(_) => {
                self.constants.entry(constant).or_insert_with(make).clone()
            }
        }
    }

    pub fn stop_if_interrupted(&self, span: Span) -> Outcome {
        match self.interrupt.load(Ordering::Relaxed) {
            true => Err(Failure::at(span, Error::exit(INTERRUPTED))),
            false => Ok(()),
        }
    }
}

pub fn apply(builtin: Builtin, operands: &[Value], span: Span) -> Outcome<Value> {
    snask_runtime::call(builtin, operands).map_err(|error| Failure::at(span, error))
}

/// Applies a built-in whose one job is to word an error.
#[cold]
pub fn fail(builtin: Builtin, operands: &[Value], span: Span) -> Box<Failure> {
    apply(builtin, operands, span).expect_err("this built-in always fails")
}
