//! No text makes a reader panic, and a curve that is read survives being written out and read again.

#![no_main]

use ecint::audit::Audit;
use ecint::input::{Given, Hints, decode, read_claim, read_curve, read_points};
use ecint::input::{read_question, read_solutions, read_task};

fn over(field: impl ToString) -> Hints {
    Hints { field: Some(field.to_string()), ..Hints::default() }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    // The reader of tasks also cuts the text as a batch would, to see whether it is a table.
    for hints in [Hints::default(), over(-4), over("Z[sqrt(-3)]")] {
        let Ok(reading) = read_task(&text, &hints) else { continue };
        let curve = reading.task.problem.curve;
        assert!(reading.task.equation.is_none_or(|equation| *equation.curve() == curve));
        if curve.a.iter().all(|a| a.bits() < 1000) {
            let again = read_curve(&ecint::show::equation(&curve), &over(curve.field.disc()));
            assert_eq!(again.unwrap().problem.curve, curve);
        }
    }
    _ = read_task("[0, 1]", &over(&text));
    _ = read_question(&text, &Given::default());
    let (mut primes, mut conditions) = (Given::default(), Given::default());
    (primes.primes, conditions.conditions) = (Some(text.clone()), Some(text.clone()));
    for system in ["x^2 + 1 = 2y^4", "3x^2 - 2 = y^2, 8x^2 - 7 = z^2"] {
        _ = [&primes, &conditions].map(|given| read_question(system, given));
        _ = read_solutions(&text, &read_question(system, &Given::default()).unwrap().notation);
    }
    for equation in ["[1, 0, 1, 0, 1]", "2m^2 + m = n^3 + 1"] {
        let reading = read_task(equation, &over(-3)).unwrap();
        _ = read_points(&text, &reading.notation);
        if let Ok(claim) = read_claim(&text, &reading.notation) {
            let named = Audit::of_task(&reading.task, &claim).named;
            assert!(named.iter().all(|point| reading.task.problem.curve.contains(point)));
        }
    }
});
