//! Where a parameter may stand, and what is refused.

use crate::{Desk, MORDELL};
use serde_json::json;

#[test]
fn a_line_of_json_has_the_keys_of_prove() {
    let run = Desk::new().family(MORDELL, "--for k=0,-2 --json").exits(0);
    assert_eq!(run.column("status"), json!(["proved", "singular"]));
    assert_eq!(run.column("parameters"), json!([{ "k": "-2" }, { "k": "0" }]));
    let points = json!([[["3", "0"], ["-5", "0"]], [["3", "0"], ["5", "0"]]]);
    assert_eq!(run.column("points"), json!([points, null]));
    assert_eq!(run.column("rank"), json!([1, null]));
}

#[test]
fn the_checkers_line_has_the_ring_the_conditions_and_the_assumed_rank() {
    let desk = Desk::new();
    desk.family(MORDELL, "--for k=17 --primes 2 --where x>k --assume-rank --out own").exits(0);
    let run = desk.program("ecint-check", &["own", "--json"]).exits(0);
    let found = ["conductor", "primes", "where"].map(|key| run.column(key));
    assert_eq!(found, [json!([1]), json!([[2]]), json!(["x > k"])]);
    assert_eq!(run.column("assumed_ranks")[0][0]["rank"], 2);
}

/// 1 − 2 = i², and 0 − 2 = (√−2)². The ring Z[√−4] lacks i.
#[test]
fn a_parameter_in_the_field() {
    let desk = Desk::new();
    let run = desk.family(MORDELL, "--field Q(sqrt(-d)) --for d=1,2 --for k=-2 --out fields");
    run.exits(0)
        .says("1 | -2 | (3, ±5), (-1 - i, ±(1 - i)), (-1 + i, ±(1 + i)), (1, ±i)")
        .says("(0, ±sqrt(-2))");
    desk.check("fields").exits(0).says("K = Q(sqrt(-d))");
    let order = desk.family("y^2 = x^3 - 2", "--field Z[sqrt(-d)] --for d=4").exits(0);
    assert!(order.output.contains("4 | (3, ±5)\n"), "{}", order.output);
}

#[test]
fn a_parameter_is_not_taken_for_the_generator() {
    let run = Desk::new().family("y^2 = x^3 - 5^a * 11^b", "--for a=0..1 --for b=0").exits(0);
    assert!(!run.messages.contains("generator"), "{}", run.messages);
}

#[test]
fn a_member_that_is_proved_by_itself_joins_at_a_negative_value() {
    let desk = Desk::new();
    let options = "--for k=-2 --primes 5 --assume-rank --out own";
    desk.family(MORDELL, options).exits(0).says("guessed");
    let member = ["prove", "y^2 = x^3 + (-2)", "--primes=5", "--assume-rank", "--rank=1"];
    desk.ecint(&[&member[..], &["-o", "own/k=-2.cert"]].concat()).exits(0);
    desk.family(MORDELL, options).exits(0).says("1 assuming a stated rank");
}

/// 4² + 11 = 3³ and 58² + 11 = 15³, as Cangül, Demirci, Soydan and Tzanakis list them.
#[test]
fn parameters_in_exponents_with_primes() {
    let desk = Desk::new();
    let run =
        desk.family("x^2 + 5^a * 11^b = y^3", "--for a=0 --for b=0,1 --primes 5,11 --out out");
    run.exits(0).says("in Z[1/5, 1/11]").says("(±4, 3)").says("(±58, 15)").says("0 | 0 | (0, 1)");
    desk.check("out").exits(0).says("2 verified with no assumption");
}

/// Avanesov's theorem: 1, 10, 120, 1540 and 7140 are the triangular numbers that are tetrahedral.
#[test]
fn a_parameter_in_a_binomial_and_in_a_condition() {
    let desk = Desk::new();
    let options = ["--for", "l=3", "--for", "c=3,9", "--where", "m >= c, n >= 2", "--out", "out"];
    let run = desk.ecint(&[&["family", r"\binom{n}{2} = \binom{m}{l}"], &options[..]].concat());
    let run = run.exits(0).says("3 | 3 | (3, 2), (5, 5), (10, 16), (22, 56), (36, 120)");
    run.says("3 | 9 | (10, 16), (22, 56), (36, 120)");
    desk.check("out").exits(0).says("binomial(n, 2) = binomial(m, l)");
}

/// 18² + 19² + ⋯ + 28² = 77², and 1² + ⋯ + 24² = 70².
#[test]
fn letters_side_by_side_are_a_product() {
    let sum = "t^2 = nk^2 + kn(n - 1) + n(n - 1)(2n - 1)/6";
    Desk::new().family(sum, "--for k=1,18").exits(0).says("(24, ±70)").says("(11, ±77)");
}

#[test]
fn a_member_that_is_no_question_costs_only_itself() {
    let desk = Desk::new();
    let run = desk.family("y^2 = x^3 + 6/k", "--for k=-1..0 --out out").exits(2);
    run.says("k=0 is NOT proved: a divisor is 0").says("No solution for k = -1");
    desk.check("out").exits(0).says("1 OPEN, with no theorem: k=0");
}

#[test]
fn what_would_change_the_question_is_refused() {
    let desk = Desk::new();
    for (equation, options, words) in [
        (MORDELL, "--for k", "expected a name and its values"),
        (MORDELL, "--for k=5..1", "the range 5..1 is empty"),
        (MORDELL, "--for k=1..", "a range needs both of its ends"),
        (MORDELL, "--for k=1..10,000", "no thousands separator"),
        (MORDELL, "--for k=1.5", "expected an integer"),
        (MORDELL, "--for k=1 --for k=2", "--for names k twice"),
        (MORDELL, "--for k=0..250000", "250001 members, and the limit is 250000"),
        (MORDELL, "--for n=1..3", "`k` is not a known number"),
        (MORDELL, "--for k=1 --for n=1..3", "the parameter n is not in the equation"),
        (MORDELL, "--for k=1..3 --where k>1", "a condition has no unknown"),
        (MORDELL, "--for k=1..3 --where k|x", "expected a modulus"),
        (MORDELL, "--for k=1..3 --field Z[2*sqrt(-k)]", "a field with a parameter is written as"),
        (MORDELL, "--for k=1..3 --field Q(sqrt(k))", "no small imaginary quadratic field"),
        (MORDELL, "--for k=1..3 --shard 1/2", "--shard needs --out or --json"),
        ("y^2 = x^3 + k, k = 2", "--for k=1..3", "a parameter has its values from --for"),
        ("y^2 = x^3 + sqrt(k)", "--for k=1,4", "a parameter stands under a root only in --field"),
        ("y^2 = x^3 + QQ(k)", "--for k=1,4", "in a family, a formula has only"),
        ("y^2 = x^3 + m, m = 2k", "--for k=1,4", "the parameter `k` cannot stand here"),
        ("[0, k]", "--for k=1,4", "write a family as an equation"),
    ] {
        desk.family(equation, options).exits(2).says(words);
    }
}
