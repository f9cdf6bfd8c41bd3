//! The example that needs a server, and that the library's page leaves nothing out.

use snask_hir::{Builtin, Spelling};

use crate::sandbox::Runnable;
use crate::server::{answer, serve};
use crate::way::both_ways_with;

const REPORT: &str = "\
City       Units  Takings
São Paulo    320  2030.00
Belém         55   770.00
Recife         8   263.20
Total        383  3063.20
";

#[test]
fn the_sales_example_writes_its_report() {
    let url = serve(|_, stream| {
        answer(stream, "200 OK", include_str!("../../../../examples/sales.json"))
    });
    let library = ("libs/tables.snask", include_str!("../../../../examples/libs/tables.snask"));
    both_ways_with(&[library], include_str!("../../../../examples/sales_report.snask"), |way| {
        way.program(&[&url, "report.txt"]).run().prints("5 sales in 3 cities: see report.txt\n");
        assert_eq!(String::from_utf8(way.read("report.txt")).unwrap(), REPORT);
    });
}

#[test]
fn every_built_in_and_member_has_an_example() {
    let blocks = include_str!("../../../../docs/library.md").split("```");
    let examples: String = blocks.filter(|block| block.starts_with("snask\n")).collect();
    for builtin in Builtin::ALL {
        let call = match builtin.spelling() {
            Spelling::Named(name) => format!("{name}("),
            Spelling::Member(module, name) => format!("{module}.{name}("),
            Spelling::Syntax(_) | Spelling::Internal => continue,
        };
        assert!(examples.contains(&call), "no example calls `{call}`");
    }
}
