//! `try` and `catch`.

use snask_hir::{Stmt, Variable};

use crate::machine::Machine;
use crate::statements::Flow;
use crate::{Failure, Outcome};

impl Machine<'_> {
    #[inline(never)]
    pub fn run_try(
        &mut self,
        body: &[Stmt],
        variable: Option<Variable>,
        handler: &[Stmt],
    ) -> Outcome<Flow> {
        let (operands, locals) = (self.operands.len(), self.locals.len());
        let failure = match self.run_block(body) {
            Err(failure) if failure.error.can_be_caught() => failure,
            outcome => return outcome,
        };
        // The failure may have come between the operands of a call, or between its parameters.
        self.operands.truncate(operands);
        self.locals.truncate(locals);
        self.declare_caught(variable, *failure)?;
        self.run_block(handler)
    }

    fn declare_caught(&mut self, variable: Option<Variable>, failure: Failure) -> Outcome {
        let Some(variable) = variable else { return Ok(()) };
        let span = failure.span.expect("every failure in a block has a place");
        let (line, _) = self.sources[span.file].line_and_column(span.start);
        let caught = failure.error.into_caught(line).map_err(|error| Failure::at(span, error))?;
        *self.slot(variable) = Some(caught);
        Ok(())
    }
}
