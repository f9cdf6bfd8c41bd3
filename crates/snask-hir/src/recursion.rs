//! Which calls are recursive, and how deep they may go.
//!
//! Depth is counted, not measured in stack bytes, so that every way of running a program fails
//! at the same call. Only recursive calls count: all others cost nothing.

use cranelift_entity::EntityRef;

use crate::{ExprKind, FunctionId, Program, walk_block};

/// A call that is not recursive starts its callee at depth 0, and a recursive one at its caller's
/// depth plus 1. A call that would reach this depth is `too-deep`.
pub const MAX_CALL_DEPTH: i64 = 250_000;

/// The cycles of a program's call graph.
pub struct Recursion {
    component: Vec<usize>,
    on_cycle: Vec<bool>,
}

impl Recursion {
    pub fn of(program: &Program) -> Recursion {
        let mut callees = vec![Vec::new(); program.functions.len()];
        for (id, function) in &program.functions {
            walk_block(&function.body, &mut |expr| {
                if let ExprKind::Call(callee, _) = expr.kind {
                    callees[id.index()].push(callee.index());
                }
            });
        }
        let component = component_numbers(&callees);
        let on_cycle = (callees.iter().zip(&component))
            .map(|(callees, &own)| callees.iter().any(|&callee| component[callee] == own))
            .collect();
        Recursion { component, on_cycle }
    }

    /// Whether a call from `caller` to `callee` can lead back to `caller`.
    pub fn is_recursive_call(&self, caller: FunctionId, callee: FunctionId) -> bool {
        self.component[caller.index()] == self.component[callee.index()]
    }

    pub fn is_recursive(&self, function: FunctionId) -> bool {
        self.on_cycle[function.index()]
    }
}

/// For each node of a graph, the number of its strongly connected component.
pub fn component_numbers(edges: &[Vec<usize>]) -> Vec<usize> {
    let mut numbers = vec![0; edges.len()];
    for (number, members) in strongly_connected(edges).into_iter().enumerate() {
        members.into_iter().for_each(|member| numbers[member] = number);
    }
    numbers
}

/// The strongly connected components of a graph, each after all that it has edges to.
/// This is Tarjan's algorithm, with its own stack because a call chain can be any length.
pub fn strongly_connected(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const UNSEEN: usize = 0;
    const FINISHED: usize = usize::MAX;
    let mut lowest = vec![UNSEEN; edges.len()];
    let (mut components, mut open) = (Vec::new(), Vec::new());
    for root in 0..edges.len() {
        if lowest[root] != UNSEEN {
            continue;
        }
        open.push(root);
        lowest[root] = open.len();
        let mut path = vec![(root, open.len(), edges[root].iter())];
        while let Some((node, height, successors)) = path.last_mut() {
            let (node, height) = (*node, *height);
            match successors.next() {
                Some(&next) if lowest[next] == UNSEEN => {
                    open.push(next);
                    lowest[next] = open.len();
                    path.push((next, open.len(), edges[next].iter()));
                }
                Some(&next) => lowest[node] = lowest[node].min(lowest[next]),
                None => {
                    path.pop();
                    if lowest[node] == height {
                        let members = open.split_off(height - 1);
                        members.iter().for_each(|&member| lowest[member] = FINISHED);
                        components.push(members);
                    } else if let Some(&(parent, ..)) = path.last() {
                        lowest[parent] = lowest[parent].min(lowest[node]);
                    }
                }
            }
        }
    }
    components
}

#[cfg(test)]
mod tests {
    use super::strongly_connected;

    #[test]
    fn components_come_after_those_they_reach() {
        let edges = [vec![1, 4], vec![2], vec![1, 3], vec![], vec![0, 3]];
        assert_eq!(strongly_connected(&edges), [vec![3], vec![1, 2], vec![0, 4]]);
    }
}
