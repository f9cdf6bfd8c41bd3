//! What editors are told about names.

use snask_check::Symbol;

use crate::fixture::{self, Analysed};

const PROGRAM: &str = "\
to use shapes
make total: int = 0
craft add(step: float) -> int:
    shoo total
    make total = step + nobody
    back lenof(total)
set total = add(shapes.SIDES)
#### shapes.snask
keep SIDES = 4
craft area: back 1
";

fn offset(text: &str) -> u32 {
    PROGRAM.find(text).unwrap() as u32
}

/// The signature of the name that starts this text, and the lines on which it stands.
fn lookup(Analysed { sources, main, index, .. }: &Analysed, text: &str) -> (String, Vec<u32>) {
    let (_, symbol) = index.at(*main, offset(text)).unwrap();
    let lines = index.references(symbol).map(|at| sources[at.file].line_and_column(at.start).0);
    (index.symbols[symbol].signature.clone(), lines.collect())
}

#[test]
fn names_are_resolved_despite_errors() {
    let analysed = fixture::analyse(PROGRAM);
    assert!(analysed.checked.program.is_none());
    let lookup = |text| lookup(&analysed, text);
    assert_eq!(lookup("total: int"), ("make total: int".into(), vec![2, 4, 7]));
    assert_eq!(lookup("total = step"), ("make total: any".into(), vec![5, 6]));
    assert_eq!(lookup("step +"), ("step: float".into(), vec![3, 5]));
    assert_eq!(lookup("add(shapes"), ("craft add(step: float) -> int".into(), vec![3, 7]));
    assert_eq!(lookup("lenof"), ("lenof(str|list|dict) -> int".into(), vec![6]));
    assert_eq!(lookup("SIDES"), ("keep SIDES: any".into(), vec![7, 1]));
    assert_eq!(analysed.index.at(analysed.main, offset("nobody")), None);
}

#[test]
fn a_local_is_offered_only_in_its_craft() {
    let Analysed { main, index, .. } = fixture::analyse(PROGRAM);
    let offers = |text, name| index.visible(main, offset(text)).any(|symbol| symbol.name == name);
    assert!(offers("back", "step") && offers("back", "area") && offers("back", "lenof"));
    assert!(!offers("add(shapes", "step") && !offers("back", "sqrt"));
}

#[test]
fn modules_list_their_members() {
    let index = fixture::analyse(PROGRAM).index;
    let names = |module| index.members(module).map(|it: &Symbol| &it.name).collect::<Vec<_>>();
    assert_eq!(names("shapes"), ["area", "SIDES"]);
    assert_eq!(names("sys"), ["exit", "argv"]);
}
