//! Makes a failing program small, by changes that keep it from running for ever.

use crate::grammar::Grammar;
use crate::tree::{BLOCK, Node};

/// What a node might become.
type Changes<'a> = &'a dyn Fn(&Node) -> Vec<Node>;

/// The smallest program found that `still_fails`. Statements go first, since each takes many
/// expressions with it.
pub fn shrink(
    grammar: &Grammar,
    mut program: Node,
    mut still_fails: impl FnMut(&Node) -> bool,
) -> Node {
    loop {
        let before = program.clone();
        for changes in [&fewer_statements as Changes, &|node| simpler_values(grammar, node)] {
            shrink_at(&mut program, &mut Vec::new(), changes, &mut still_fails);
        }
        if program == before {
            return program;
        }
    }
}

fn shrink_at(
    program: &mut Node,
    path: &mut Vec<usize>,
    changes: Changes,
    still_fails: &mut impl FnMut(&Node) -> bool,
) {
    let mut tried = 0;
    while let Some(change) = changes(at(program, path)).into_iter().nth(tried) {
        let original = std::mem::replace(at(program, path), change);
        if !still_fails(program) {
            *at(program, path) = original;
            tried += 1;
        }
    }
    for child in (0..at(program, path).children.len()).rev() {
        path.push(child);
        shrink_at(program, path, changes, still_fails);
        path.pop();
    }
}

fn at<'n>(root: &'n mut Node, path: &[usize]) -> &'n mut Node {
    path.iter().fold(root, |node, &child| &mut node.children[child])
}

/// A block without one statement, or with one replaced by a block inside it. Later statements
/// come first: they are the ones that need the earlier ones' variables.
fn fewer_statements(node: &Node) -> Vec<Node> {
    if node.kind != BLOCK {
        return Vec::new();
    }
    let replaced = |position: usize, statements: &[Node]| {
        let mut block = node.clone();
        block.children.splice(position..=position, statements.iter().cloned());
        block
    };
    let statements = || node.children.iter().enumerate().rev();
    let unwrapped = statements().filter(|(_, statement)| statement.kind != "craft").flat_map(
        |(position, statement)| {
            outermost(statement, BLOCK)
                .into_iter()
                .map(move |inner| replaced(position, &inner.children))
        },
    );
    statements().map(|(position, _)| replaced(position, &[])).chain(unwrapped).collect()
}

/// The simplest value of the same kind, then the parts that are of that kind.
fn simpler_values(grammar: &Grammar, node: &Node) -> Vec<Node> {
    if matches!(node.kind, BLOCK | "statement" | "loop" | "craft") {
        return Vec::new();
    }
    let least =
        grammar.simplest(node.kind).filter(|least| least.source().len() < node.source().len());
    least.into_iter().chain(outermost(node, node.kind).into_iter().cloned()).collect()
}

/// The nodes of this kind inside `node` that are not inside another such.
fn outermost<'n>(node: &'n Node, kind: &str) -> Vec<&'n Node> {
    let within =
        |child: &'n Node| if child.kind == kind { vec![child] } else { outermost(child, kind) };
    node.children.iter().flat_map(within).collect()
}

#[cfg(test)]
mod tests {
    use super::shrink;
    use crate::generate::program;
    use crate::language::Language::Snask;
    use crate::style::Topics;
    use crate::tree::Node;

    #[test]
    fn only_what_the_failure_needs_is_left() {
        let divides = |program: &Node| program.source().contains("intdiv(");
        for large in (0..40).map(|seed| program(Snask, seed, &Topics::default())).filter(divides) {
            let small = shrink(Snask.grammar(), large.clone(), divides);
            assert!(divides(&small));
            assert!(small.source().lines().count() <= 20, "{}", small.source());
            assert!(small.source().len() < large.source().len());
        }
    }
}
