//! Compares the pure built-ins with CPython, on the seeded calls that `cases.py` prints.
//!
//! `SNASK_ORACLE_ROUNDS` and `SNASK_ORACLE_SEED` ask for more calls, or for others.

use std::env;

use snask_hir::{Builtin, Constant, Effect};
use snask_runtime::{List, Value, call, heap};
use snask_testing::Launch;

fn read<'a>(words: &mut impl Iterator<Item = &'a str>) -> Value {
    let (kind, text) = words.next().unwrap().split_at(1);
    match kind {
        "b" => (text == "true").into(),
        "i" => Value::from_constant(&Constant::BigInt(text.into())),
        "f" => text.parse::<f64>().unwrap().into(),
        "s" => {
            let codes = text.split_terminator(',').map(|code| code.parse().unwrap());
            codes.map(|code| char::from_u32(code).unwrap()).collect::<String>().as_str().into()
        }
        _ => {
            let elements: Vec<Value> = (0..text.parse().unwrap()).map(|_| read(words)).collect();
            List::from_values(&elements).unwrap().into()
        }
    }
}

/// A description of the case on this line, if its outcome is not CPython's.
fn disagreement(line: &str) -> Option<String> {
    let mut words = line.split(' ').peekable();
    let symbol = format!("snask_{}", words.next().unwrap());
    let builtin = *Builtin::ALL.iter().find(|builtin| builtin.symbol() == symbol).unwrap();
    let operands: Vec<Value> = read(&mut words).as_list().unwrap().iter().collect();
    let expected = words.next_if(|word| word.starts_with('!')).map(str::to_owned);
    // The text of a value tells its type too, and the sign of a zero.
    let expected = expected.unwrap_or_else(|| format!("{:?}", read(&mut words)));
    let shown = format!("{builtin:?}{operands:?}");
    let actual = match call(builtin, &operands) {
        Ok(_) if builtin.effect() == Effect::Mutates => format!("{:?}", operands[0]),
        Ok(result) => format!("{result:?}"),
        Err(error) => format!("!{}", error.code().unwrap().name()),
    };
    (actual != expected).then(|| format!("{shown} gave {actual}, not {expected}"))
}

#[test]
fn built_ins_give_the_results_of_cpython_and_free_all_they_take() {
    heap::check_every_block();
    let setting = |name, usual: &str| env::var(name).unwrap_or(usual.to_owned());
    let python = snask_testing::command(setting("SNASK_PYTHON", "python3"))
        .arg("-B")
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cpython/cases.py"))
        .args([setting("SNASK_ORACLE_SEED", "1"), setting("SNASK_ORACLE_ROUNDS", "200")])
        .finish();
    let Ok(python) = python else { return eprintln!("skipped: Python is not installed") };
    assert!(python.status.success(), "{}", String::from_utf8_lossy(&python.stderr));
    let cases = String::from_utf8(python.stdout).unwrap();
    let wrong: Vec<String> = cases.lines().filter_map(disagreement).collect();
    assert!(wrong.is_empty(), "{} cases disagree:\n{}", wrong.len(), wrong.join("\n"));
    assert_eq!(heap::live_blocks(), Some(0));
}
