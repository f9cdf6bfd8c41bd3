//! Which loops a pass can afford to copy.

use snask_ir::Function;
use snask_ir::analysis::{Loop, Loops};

/// Both limits count instructions.
pub struct CopyBudget {
    pub largest_loop: usize,
    /// For all the copies in one function together, which keeps compile time linear.
    pub total: usize,
}

impl CopyBudget {
    /// The innermost loops that have a plan, until the budget is spent. A plan comes with the number of
    /// copies that it is charged for.
    pub fn choose<'l, Plan>(
        &self,
        function: &Function,
        loops: &'l Loops,
        plan: impl Fn(&Loop) -> Option<(Plan, usize)>,
    ) -> Vec<(&'l Loop, Plan)> {
        let (mut chosen, mut spent) = (Vec::new(), 0);
        for each in loops.all.iter().filter(|it| it.is_innermost && !function[it.header].cold) {
            let size = each.size(function);
            if size <= self.largest_loop
                && let Some((plan, copies)) = plan(each)
            {
                spent += size * copies;
                if spent > self.total {
                    break;
                }
                chosen.push((each, plan));
            }
        }
        chosen
    }
}
