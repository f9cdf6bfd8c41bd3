//! Calling crafts, on a stack that grows as deep as the language allows.

use snask_hir::{Builtin, Expr, Function, FunctionId, MAX_CALL_DEPTH, Role, Type};
use snask_runtime::{Value, heap, stack_reserve, stack_size};
use snask_source::{Frame, Span};

use crate::machine::{Activation, Machine, apply, fail};
use crate::statements::Flow;
use crate::{Failure, Outcome};

impl Machine<'_> {
    pub fn run_entry(&mut self) -> Outcome<Value> {
        let entry = &self.program.functions[self.program.entry];
        self.run_body(entry, entry.span)
    }

    pub fn call(&mut self, callee: FunctionId, arguments: &[Expr], span: Span) -> Outcome<Value> {
        let base = self.operands.len();
        self.push_operands(arguments)?;
        let is_recursive = self.recursion.is_recursive_call(self.current.function, callee);
        self.call_on_operands(callee, base, is_recursive, span)
    }

    /// The arguments are the operands from `base` on.
    #[inline(always)]
    pub fn call_on_operands(
        &mut self,
        callee: FunctionId,
        base: usize,
        is_recursive: bool,
        span: Span,
    ) -> Outcome<Value> {
        let activation = self.enter(callee, base, is_recursive, span)?;
        let caller = std::mem::replace(&mut self.current, activation);
        let function = &self.program.functions[callee];
        let mut result = self.run_body(function, span);
        self.locals.truncate(activation.first_local);
        self.current = caller;
        if let (Err(failure), Some(craft)) = (&mut result, &function.name) {
            failure.trace.push(Frame { craft: craft.clone(), called_at: span });
        }
        result
    }

    /// Checks a call, and makes its first locals of the operands from `base` on.
    #[inline(never)]
    fn enter(
        &mut self,
        callee: FunctionId,
        base: usize,
        is_recursive: bool,
        span: Span,
    ) -> Outcome<Activation> {
        self.stop_if_interrupted(span)?;
        let function = &self.program.functions[callee];
        let first_local = self.locals.len();
        heap::reserve(&mut self.locals, function.locals.len())
            .map_err(|error| Failure::at(span, error))?;
        let parameters = function.params.iter().zip(function.locals.values());
        for (argument, (&ty, name)) in self.operands.drain(base..).zip(parameters) {
            self.locals.push(Some(fit(argument, ty, name, span)?));
        }
        let depth = if is_recursive { self.current.depth + 1 } else { 0 };
        if depth >= MAX_CALL_DEPTH {
            return Err(fail(Builtin::FailTooDeep, &[], span));
        }
        Ok(Activation { function: callee, first_local, depth })
    }

    fn run_body(&mut self, function: &Function, span: Span) -> Outcome<Value> {
        self.locals.resize(self.current.first_local + function.locals.len(), None);
        let flow = if stacker::remaining_stack().is_some_and(|left| left >= stack_reserve()) {
            self.run_block(&function.body)
        } else {
            self.run_on_more_stack(function, span)
        };
        Ok(match flow? {
            Flow::Return(value) => value,
            Flow::Next | Flow::Break | Flow::Continue => Value::NONE,
        })
    }

    #[cold]
    fn run_on_more_stack(&mut self, function: &Function, span: Span) -> Outcome<Flow> {
        heap::ensure_room(stack_size()).map_err(|error| Failure::at(span, error))?;
        stacker::grow(stack_size(), || self.run_block(&function.body))
    }
}

fn fit(argument: Value, ty: Type, name: &str, span: Span) -> Outcome<Value> {
    if ty == Type::Any || ty == argument.type_of() {
        return Ok(argument);
    }
    let (ty, role) = (Value::from(ty as i64), Value::from(Role::Parameter as i64));
    apply(Builtin::Fit, &[argument, ty, role, name.into()], span)
}
