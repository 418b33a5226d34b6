//! No text makes a reader panic, and a curve that is read survives being written out and read again.

#![no_main]

use ecint::input::{Hints, decode, read_claim, read_curve, read_points};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    let over = |field: i64| Hints { field: Some(field.to_string()), ..Hints::default() };
    for hints in [Hints::default(), over(-4)] {
        let Ok(reading) = read_curve(&text, &hints) else { continue };
        let curve = reading.problem.curve;
        if curve.a.iter().all(|a| a.bits() < 1000) {
            let again = read_curve(&ecint::show::equation(&curve), &over(curve.field.disc()));
            assert_eq!(again.unwrap().problem.curve, curve);
        }
    }
    _ = read_curve("[0, 1]", &Hints { field: Some(text.clone()), ..Hints::default() });
    let notation = read_curve("[1, 0, 1, 0, 1]", &over(-3)).unwrap().notation;
    _ = read_points(&text, &notation);
    _ = read_claim(&text, &notation);
});
