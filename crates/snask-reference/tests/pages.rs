//! Both library pages describe every built-in and statement, and nothing that does not exist.

use snask_hir::{Builtin, Spelling};
use snask_reference::{describe, entries, parameters};
use snask_source::Lang;
use snask_syntax::token::STATEMENT_WORDS;

const LANGUAGES: [Lang; 2] = [Lang::English, Lang::Portuguese];
const UNRESERVED_STATEMENTS: [&str; 2] = ["try", "catch"];
const DATA: [&str; 4] = ["math.pi", "math.e", "math.inf", "sys.argv"];

fn called() -> impl Iterator<Item = Builtin> {
    let is_called =
        |it: &Builtin| matches!(it.spelling(), Spelling::Named(_) | Spelling::Member(..));
    Builtin::ALL.iter().copied().filter(is_called)
}

#[test]
fn the_pages_describe_exactly_what_exists() {
    let words = [STATEMENT_WORDS, &UNRESERVED_STATEMENTS, &DATA].concat();
    let names: Vec<_> =
        called().map(Builtin::name).chain(words.into_iter().map(String::from)).collect();
    for lang in LANGUAGES {
        for name in &names {
            assert!(
                describe(name, lang).next().is_some(),
                "the {lang:?} library page has no row for `{name}`"
            );
        }
        for entry in entries(lang) {
            assert!(names.iter().any(|name| name == entry.name), "{entry:?} does not exist");
            assert!(
                entry.forms.iter().all(|form| form.starts_with(entry.name)),
                "{entry:?} is about two names"
            );
        }
    }
}

#[test]
fn the_forms_have_the_numbers_of_arguments_that_the_built_ins_take() {
    for (builtin, lang) in called().flat_map(|builtin| LANGUAGES.map(|lang| (builtin, lang))) {
        let name = builtin.name();
        let forms: Vec<_> =
            describe(&name, lang).flat_map(|it| &it.forms).map(|it| parameters(it)).collect();
        for count in 0..6 {
            let is_shown = forms.iter().any(|form| match &form[..] {
                [fixed @ .., "…"] => count >= fixed.len(),
                all => count == all.len(),
            });
            let is_taken = builtin.signatures().iter().any(|signature| signature.takes(count));
            assert_eq!(is_shown, is_taken, "`{name}` with {count} arguments, in {lang:?}");
        }
    }
}

#[test]
fn both_pages_have_the_same_rows_and_no_link_is_left_in_one() {
    let rows = |lang| Vec::from_iter(entries(lang).iter().map(|it| (it.name, it.forms.len())));
    assert_eq!(rows(Lang::English), rows(Lang::Portuguese));
    let mut all = LANGUAGES.into_iter().flat_map(entries);
    assert!(all.all(|entry| !entry.meaning.contains("](") && !entry.meaning.contains("\\|")));
}
