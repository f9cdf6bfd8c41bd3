//! A long run of anything makes a tree no deeper than a short one, so no later stage recurses on it.

use snask_hir::{Expr, ExprKind, walk_block};

use crate::fixture;

const LONG: usize = 5_000;

fn depth(expr: &Expr) -> usize {
    let parts: Vec<&Expr> = match &expr.kind {
        ExprKind::Constant(_) | ExprKind::Read(_) | ExprKind::IsSet(_) | ExprKind::Craft(_) => {
            Vec::new()
        }
        ExprKind::Call(_, parts)
        | ExprKind::Apply(_, parts)
        | ExprKind::All(parts)
        | ExprKind::Any(parts) => parts.iter().collect(),
        ExprKind::Chain(first, links) => {
            links.iter().flat_map(|link| &link.operands).chain([&**first]).collect()
        }
        ExprKind::Choose(parts) => parts.iter().collect(),
    };
    1 + parts.into_iter().map(depth).max().unwrap_or(0)
}

#[test]
fn long_runs_stay_flat() {
    let runs = [
        ("shoo x", " + x", ""),
        ("shoo x", " ** -x", ""),
        ("shoo x", " and x", ""),
        ("shoo x", "[0].pop(x).y", ""),
        ("shoo ", "- ", "x"),
        ("shoo ", "not ", "x"),
        ("set x", "[x]", " = 1"),
        ("when x: x()\n", "whenn x: x()\n", ""),
    ];
    for (start, piece, end) in runs {
        let text = format!("make x = 1\ncraft x: back\n{start}{}{end}", piece.repeat(LONG));
        let program = fixture::analyse(&text).checked.program.expect(piece);
        for function in program.functions.values() {
            walk_block(&function.body, &mut |expr| assert!(depth(expr) <= 5, "{piece}"));
        }
    }
}

#[test]
fn the_deepest_nesting_is_checked() {
    fixture::on_modest_stack(|| {
        let limit = snask_syntax::MAX_NESTING;
        let [open, close] = ["[x or x and not x is x + x * -x ** ", "]"].map(|it| it.repeat(limit));
        let blocks = ["when x {", "}"].map(|it| it.repeat(limit));
        let text = format!("make x = 1\n{} shoo {open}x{close} {}", blocks[0], blocks[1]);
        let diagnostics = fixture::analyse(&text).checked.diagnostics;
        // Each list but the outermost is an exponent.
        assert_eq!(diagnostics.len(), limit - 1);
    });
}

#[test]
fn a_long_chain_of_libraries_is_loaded() {
    let library = |number| format!("#### lib{number}.snask\nto use lib{}\n", (number + 1) % LONG);
    let text = format!("to use lib0\n{}", (0..LONG).map(library).collect::<String>());
    let analysed = fixture::analyse(&text);
    assert_eq!(analysed.checked.diagnostics, []);
    assert_eq!(analysed.sources.files().len(), LONG + 1);
}

#[test]
fn every_one_of_many_unknown_names_is_reported() {
    let text: String =
        (0..LONG).map(|number| format!("make name{number} = nmae{number}\n")).collect();
    assert_eq!(fixture::analyse(&text).checked.diagnostics.len(), LONG);
}
