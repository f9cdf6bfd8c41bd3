//! Property tests: the runtime's values against plain models of them.

mod dicts;
mod graphs;
mod lists;
mod numbers;
mod strs;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use snask_hir::Builtin;
use snask_runtime::{Value, call, heap};

/// Checks the same seeded cases with the usual allocator, and in checking mode for leaks.
/// `PROPTEST_CASES` asks for more of them.
fn check<S: Strategy>(strategy: impl Fn() -> S + Sync, property: impl Fn(S::Value) + Sync) {
    let run = || {
        let config = Config { failure_persistence: None, ..Config::default() };
        let rng = TestRng::deterministic_rng(RngAlgorithm::XorShift);
        let outcome = TestRunner::new_with_rng(config, rng).run(&strategy(), |case| {
            property(case);
            assert_eq!(heap::live_blocks().unwrap_or(0), 0);
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{failure}"));
    };
    std::thread::scope(|scope| {
        scope.spawn(run);
        scope.spawn(|| {
            heap::check_every_block();
            run();
        });
    });
}

fn apply<const N: usize>(builtin: Builtin, operands: [&Value; N]) -> Value {
    call(builtin, &operands.map(Value::clone)).unwrap()
}

/// Tells every two values apart, whatever their types.
fn text(value: &Value) -> String {
    format!("{value:?}")
}

/// A value that holds no other.
#[derive(Clone, Debug)]
enum Plain {
    None,
    Bool(bool),
    Int(i128),
    Float(f64),
    Str(String),
}

impl Plain {
    fn value(&self) -> Value {
        match self {
            Plain::None => Value::NONE,
            Plain::Bool(truth) => (*truth).into(),
            Plain::Int(int) => Value::from_wide(*int).unwrap(),
            Plain::Float(float) => (*float).into(),
            Plain::Str(text) => text.as_str().into(),
        }
    }

    fn whole(&self) -> Option<i128> {
        match *self {
            Plain::Bool(truth) => Some(truth.into()),
            Plain::Int(int) => Some(int),
            Plain::Float(float) if float.fract() == 0.0 => Some(float as i128),
            Plain::None | Plain::Float(_) | Plain::Str(_) => None,
        }
    }
}

/// The operator `is`.
impl PartialEq for Plain {
    fn eq(&self, other: &Plain) -> bool {
        match (self, other) {
            (Plain::None, Plain::None) => true,
            (Plain::Float(a), Plain::Float(b)) => a == b,
            (Plain::Str(a), Plain::Str(b)) => a == b,
            _ => self.whole().is_some() && self.whole() == other.whole(),
        }
    }
}

/// Values of one kind or of many, few enough that they repeat.
fn kinds() -> impl Strategy<Value = BoxedStrategy<Plain>> {
    let sparse = (-8..8i128, 0..70).prop_map(|(int, shift)| int << shift);
    let kinds = vec![
        any::<bool>().prop_map(Plain::Bool).boxed(),
        (-20..60i128).prop_map(Plain::Int).boxed(),
        sparse.clone().prop_map(Plain::Int).boxed(),
        sparse.prop_map(|int| Plain::Float(int as f64 / 2.0)).boxed(),
        "[aé€]{0,3}".prop_map(Plain::Str).boxed(),
        prop_oneof![Just(Plain::None), Just(Plain::Float(f64::NAN))].boxed(),
    ];
    let mixed = prop::strategy::Union::new(kinds.clone()).boxed();
    let mostly_ints = prop_oneof![30 => kinds[1].clone(), 1 => mixed.clone()].boxed();
    prop::sample::select([kinds, vec![mixed, mostly_ints]].concat())
}
