//! Ints around the edges of 64 bits against `i128`, and floats against their own text.

use proptest::prelude::*;
use snask_hir::Builtin;
use snask_runtime::{Value, View};

use crate::{apply, check, text};

fn near_an_edge() -> impl Strategy<Value = i128> {
    let edges = prop::sample::select(vec![0, 1 << 31, 1 << 32, 3_037_000_500, 1 << 53, 1 << 63]);
    (edges, -2..=2i128, any::<bool>())
        .prop_map(|(edge, step, is_negative)| if is_negative { -edge } else { edge } + step)
}

#[test]
fn int_arithmetic_is_exact_and_unboxed_whenever_it_fits() {
    check(
        || (near_an_edge(), near_an_edge()),
        |(a, b)| {
            let mut expected =
                vec![(Builtin::Add, a + b), (Builtin::Subtract, a - b), (Builtin::Multiply, a * b)];
            if b != 0 {
                let remainder = (a % b + b) % b;
                expected.push((Builtin::Modulo, remainder));
                expected.push((Builtin::FloorDivide, (a - remainder) / b));
            }
            let [a, b] = [a, b].map(|int| Value::from_wide(int).unwrap());
            for (operator, int) in expected {
                let result = apply(operator, [&a, &b]);
                assert_eq!(text(&result), int.to_string(), "{operator:?}");
                assert_eq!(result.as_int(), i64::try_from(int).ok(), "{operator:?}");
            }
        },
    );
}

#[test]
fn the_text_of_a_float_reads_back_as_the_same_bits() {
    let floats = || prop_oneof![any::<u64>().prop_map(f64::from_bits), -1e17..1e17, -1e-3..1e-3];
    check(floats, |float| {
        let read = apply(Builtin::ToFloat, [&apply(Builtin::ToStr, [&float.into()])]);
        let View::Float(read) = read.view() else { panic!("it is not a float") };
        assert!(read.to_bits() == float.to_bits() || (read.is_nan() && float.is_nan()));
    });
}
