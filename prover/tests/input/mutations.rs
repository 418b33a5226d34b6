//! Damaged and spliced texts of every form make no reader panic.

use crate::claims::CLAIMS;
use crate::downloads::layouts;
use crate::equations::EQUATIONS;
use crate::fields::RINGS;
use crate::scripts::SCRIPTS;
use crate::task;
use ecint::audit::Audit;
use ecint::input::{Asked, Given, read_claim, read_points, read_question, read_solutions};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::sync::LazyLock;

const NOISE: &str = r#"([-+*/^=,;:.!#%&|$_"'\\\n\t 0-9aiwxyEKQZ±∓²₁√ζω∈\[\](){}]|\[\]|\(\)|sqrt|\\\\| in | and |\PC){0,3}"#;

const QUESTIONS: [&str; 8] = [
    "x^3 + x^2y + 3xy^2 - y^3 = ±1, gcd(x, y) = 1",
    "3x^2 - 2 = y^2, 8x^2 - 7 = z^2 with 0 < x <= 100 and y odd",
    r"\binom{n}{2} = C(m, 4) - \frac{m}{2}, n \equiv 1 \pmod{4}",
    "y^2 = -(1 + i)x^4/2 + 2^-1 x - sqrt(-4) in Z[i][1/6]",
    "Find all positive integers x, y such that x(x+1)(x+2) = 2y(y+1)(y+2)",
    "Q := [2, 0, 0, 0, -1]; S := [2, 3]; SIntegralQuarticPoints(Q, S);",
    r#"{"equation": "y^2 = x^4 + 1", "primes": [2], "where": "3 | x", "claim": [[0, 1]]}"#,
    "(z, x, y) = (±1, 1, ±1), (31, 11, 19), up to sign",
];

static SEEDS: LazyLock<Vec<Vec<char>>> = LazyLock::new(|| {
    let tables = layouts(&[0, 2, 3, 5]);
    let rings = RINGS.iter().flat_map(|(_, spellings)| spellings.iter().copied());
    let texts = CLAIMS
        .iter()
        .chain(&SCRIPTS)
        .map(|(text, _)| *text)
        .chain(rings)
        .chain(QUESTIONS.into_iter().cycle().take(100));
    let texts =
        texts.chain(EQUATIONS.map(|(text, ..)| text)).chain(tables.iter().map(String::as_str));
    texts.map(|text| text.chars().collect()).collect()
});

/// A seed in which a few stretches are replaced by noise or by a stretch of another seed.
fn damaged() -> impl Strategy<Value = String> {
    let seed = || 0..SEEDS.len();
    let edit =
        (any::<usize>(), 0..5usize, NOISE, prop::option::of((seed(), any::<usize>(), 0..40usize)));
    (seed(), prop::collection::vec(edit, 1..4)).prop_map(|(seed, edits)| {
        let mut text = SEEDS[seed].clone();
        for (place, length, noise, graft) in edits {
            let start = place % (text.len() + 1);
            let inserted: Vec<char> = match graft {
                Some((other, from, count)) => SEEDS[other]
                    .iter()
                    .skip(from % SEEDS[other].len())
                    .take(count)
                    .copied()
                    .collect(),
                None => noise.chars().collect(),
            };
            text.splice(start..text.len().min(start + length), inserted);
        }
        String::from_iter(text)
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: ProptestConfig::default().cases.max(3000),
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_question_reads_back_as_the_theorem_states_it(text in damaged()) {
        let mut given = Given::default();
        match read_question(&text, &given).map(|reading| reading.asked) {
            Ok(Asked::Question(question)) => {
                let system = question.system;
                given.hints.field = Some(system.ring().field().disc().to_string());
                given.conditions = Some(system.constraint_texts().join(", "));
                let again = read_question(&system.equation_texts().join(", "), &given);
                // The generator has another name beside an unknown `a`, and a task has no system.
                match again.map(|reading| reading.asked) {
                    _ if system.letters().iter().any(|letter| letter.len() > 1 || "aw".contains(letter)) => {}
                    Ok(Asked::Question(again)) => prop_assert_eq!(again.system.cases(), system.cases()),
                    again => prop_assert!(again.is_ok(), "{again:?}"),
                }
            }
            Err(error) => prop_assert!(!error.to_string().contains("no single meaning")),
            Ok(Asked::Task(_)) => {}
        }
        for question in &QUESTIONS[..2] {
            let reading = read_question(question, &Given::default()).unwrap();
            _ = read_solutions(&text, &reading.notation);
        }
    }

    #[test]
    fn what_is_read_is_a_valid_task(text in damaged()) {
        let appended = format!("y^2 = x^3 + w over {text}");
        let scripted = format!("E = EllipticCurve([0, -2]); gens = [E(3, 5)]; {text}");
        for (curve, field) in [(&text[..], ""), (&text, "Z[2i]"), ("[0, 1]", &text), (&appended, ""), (&scripted, "")] {
            let Ok(reading) = task(curve, field) else { continue };
            let (problem, equation) = (&reading.task.problem, &reading.task.equation);
            prop_assert!(problem.validate().is_ok());
            prop_assert!(equation.as_ref().is_none_or(|equation| *equation.curve() == problem.curve));
            prop_assert!(problem.curve.field.degree() == 2 || problem.curve.a.iter().all(|a| a.v == 0));
        }
        for (curve, field) in [("y^2 = x^3 - 2", "Q(i)"), ("2x^2 + 2 = y^3", "")] {
            let reading = task(curve, field).unwrap();
            _ = read_points(&text, &reading.notation);
            if let Ok(claim) = read_claim(&text, &reading.notation) {
                let named = Audit::of_task(&reading.task, &claim).named;
                prop_assert!(named.iter().all(|point| reading.task.problem.curve.contains(point)));
            }
        }
    }
}
