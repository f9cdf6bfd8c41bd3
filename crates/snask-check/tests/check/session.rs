//! Checking one entry after another.

use snask_check::Session;
use snask_source::SourceMap;

use crate::fixture::Files;

/// For each entry, the codes that it draws and then its program.
fn outcomes<const N: usize>(entries: [&str; N]) -> [String; N] {
    let (_, mut files) = Files::of("#### greeter.snask\nshoo \"hello\"\n");
    let (mut session, mut sources) = (Session::default(), SourceMap::default());
    entries.map(|entry| {
        let entry = sources.add("entry".into(), entry.into());
        let checked = session.check(&mut sources, entry, &mut files);
        let codes = checked.diagnostics.iter().map(|it| format!("[{}]", it.code.unwrap().name()));
        codes.chain(checked.program.map(|program| program.to_string())).collect()
    })
}

#[test]
fn an_entry_sees_the_globals_so_far_and_returns_its_last_expression() {
    let [_, second] = outcomes(["make x = 1", "x + 1"]);
    assert_eq!(second, "entry top#0()\n  return Add(@x, 1)\n");
}

#[test]
fn a_rejected_entry_is_forgotten() {
    let [first, second] = outcomes(["make x = 1; shoo nobody", "x"]);
    assert_eq!([first, second], ["[unknown-name]"; 2]);
}

#[test]
fn a_craft_can_be_defined_again_and_older_callers_follow() {
    let [.., last] = outcomes(["craft f: back 1\ncraft g: back f", "craft f: back 2", "g"]);
    let crafts = "function f#0()\n  return 2\nfunction g#1()\n  return f#0()\n";
    assert_eq!(last, format!("{crafts}entry top#2()\n  return g#1()\n"));
}

#[test]
fn a_library_runs_once_and_a_warning_is_given_once() {
    let entry = "to use greeter\ncraft f(): make idle = 1";
    let [first, second] = outcomes([entry, "to use greeter"]);
    assert!(first.starts_with("[unused-variable]") && first.contains("hello"), "{first}");
    assert!(!second.contains("[unused-variable]") && !second.contains("hello"), "{second}");
}

#[test]
fn a_craft_may_name_what_a_later_entry_declares() {
    let [first, second] = outcomes(["craft f(): set n = g()", "make n = 0; f(); craft g: back 1"]);
    assert!(first.starts_with("[unknown-name][unknown-name]function f#0()\n  Fail("), "{first}");
    assert!(second.starts_with("function g#0()") && second.contains("g#0(), "), "{second}");
}

#[test]
fn an_entry_holds_only_what_it_can_reach() {
    let (_, mut files) = Files::of("");
    let (mut session, mut sources) = (Session::default(), SourceMap::default());
    let mut size_of = |text: String| {
        let entry = sources.add("entry".into(), text);
        let program = session.check(&mut sources, entry, &mut files).program.unwrap();
        (program.functions.len(), program.globals.len())
    };
    size_of("make v0 = 0; craft f0(): back v0".into());
    let sizes = (1..500).map(|n| {
        let last = n - 1;
        [
            size_of(format!("make v{n} = v{last} + 1")),
            size_of(format!("craft f{n}(): back f{last}() + v{n}")),
        ]
    });
    let sizes: Vec<_> = sizes.collect();
    assert_eq!(sizes.first(), sizes.last());
    assert_eq!(size_of("f2()".into()).0, 4);
}

#[test]
fn a_misspelt_name_is_mended_from_earlier_entries() {
    let (_, mut files) = Files::of("");
    let (mut session, mut sources) = (Session::default(), SourceMap::default());
    let [_, checked] = ["make total = 1", "totla"].map(|text| {
        let entry = sources.add("entry".into(), text.into());
        session.check(&mut sources, entry, &mut files)
    });
    assert_eq!(checked.diagnostics[0].fix[0].text, "total");
}
