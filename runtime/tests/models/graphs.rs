//! The cycle collector against a search of the same graph.

use proptest::collection::vec;
use snask_hir::Builtin;
use snask_runtime::{Dict, List, Value, heap};

use crate::{apply, check};

const NODES: usize = 12;

/// Even nodes are lists and odd ones dicts. Each has its name at 0, and its edges after that.
fn node(number: usize) -> Value {
    let node = if number.is_multiple_of(2) {
        List::new().unwrap().into()
    } else {
        Dict::new().unwrap().into()
    };
    add(&node, format!("node {number}").as_str().into());
    node
}

fn add(node: &Value, item: Value) {
    match node.as_dict() {
        Some(dict) => dict.insert(&Value::from_count(dict.len()), item).unwrap(),
        None => node.as_list().unwrap().push(item).unwrap(),
    }
}

/// Follows every edge from this node, and checks that it leads where it did.
fn visit(node: &Value, number: usize, edges: &[(usize, usize)], seen: &mut [bool; NODES]) {
    let item = |at| apply(Builtin::Index, [node, &Value::from_count(at)]);
    assert_eq!(item(0).as_str().unwrap().to_string(), format!("node {number}"));
    if !std::mem::replace(&mut seen[number], true) {
        for (at, &(_, to)) in edges.iter().filter(|(from, _)| *from == number).enumerate() {
            visit(&item(at + 1), to, edges, seen);
        }
    }
}

#[test]
fn what_can_be_reached_is_kept_and_the_rest_is_freed() {
    check(
        || (vec((0..NODES, 0..NODES), 0..24), vec(0..NODES, 0..3)),
        |(edges, roots)| {
            let nodes: Vec<Value> = (0..NODES).map(node).collect();
            edges.iter().for_each(|&(from, to)| add(&nodes[from], nodes[to].clone()));
            let kept: Vec<Value> = roots.iter().map(|&root| nodes[root].clone()).collect();
            drop(nodes);
            heap::collect_cycles();
            assert_eq!(heap::collect_cycles(), 0);
            let mut seen = [false; NODES];
            kept.iter().zip(roots).for_each(|(node, root)| visit(node, root, &edges, &mut seen));
            drop(kept);
            assert!(heap::collect_cycles() <= seen.iter().filter(|&&seen| seen).count());
        },
    );
}
