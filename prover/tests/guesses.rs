//! What a guessed rank rests on where the descent is out of reach. The root numbers are PARI's.

use ecint::input::{Hints, read_curve};
use ecint::{Deadline, Hypothesis, Options, RankPolicy, Solved, Unsolved};
use std::time::Duration;

fn solve(text: &str, rank: Option<usize>, options: &Options) -> Result<Solved, Unsolved> {
    let problem = read_curve(text, &Hints { rank, ..Hints::default() }).unwrap().problem;
    ecint::solve(&problem.into(), options)
}

fn has_x(solved: &Solved, x: &str) -> bool {
    solved.theorem.points().unwrap().iter().any(|point| point.x().unwrap().to_string() == x)
}

/// So that a slow machine gives the same verdict.
fn patient() -> Options<'static> {
    let mut options = Options::default();
    options.deadline = Deadline::after(Duration::from_secs(600));
    options
}

fn without_descent() -> Options<'static> {
    let mut options = patient();
    options.rank = RankPolicy::Assume;
    options
}

#[test]
fn a_large_integral_point_is_found_before_a_guess() {
    let solved = solve("y^2 = x^3 + x + 252060545959900834", None, &patient()).unwrap();
    assert!(has_x(&solved, "116677057"));
    assert_eq!(solved.theorem.hypothesis(), Hypothesis::GuessedRank);
    assert_eq!(solved.bounds.root_number, Some(-1));
    assert!(solved.skipped_descent.unwrap().contains("out of reach"));
}

/// The constant is (10¹³ + 1)³ + 5², so the point lies at the real root, far from 0.
#[test]
fn an_integral_point_with_a_small_y_is_found_however_large_its_x() {
    let solved = solve("y^2 = x^3 + (10^13 + 1)^3 + 25", Some(1), &without_descent()).unwrap();
    assert!(has_x(&solved, "-10000000000001"));
}

/// Its generator has the height 41, and x = 872809704454873948.
#[test]
fn a_guess_that_the_parity_refutes_is_no_theorem() {
    let mut options = without_descent();
    options.deadline = Deadline::after(Duration::from_secs(2));
    let failure = solve("[-307105782, 220929260402568300]", None, &options).unwrap_err();
    assert!(failure.to_string().contains("the root number is -1"), "{failure}");
    assert_eq!((failure.bounds.lower, failure.bounds.root_number), (0, Some(-1)));
    assert_eq!(failure.skipped_descent.as_deref(), Some("no descent was asked for"));
}

#[test]
fn a_descent_that_ran_is_not_called_skipped() {
    assert_eq!(solve("y^2 = x^3 + 17", None, &Options::default()).unwrap().skipped_descent, None);
}

/// Bremner, Stroeker and Tzanakis's sums of 75 consecutive squares. The usual rounds miss a generator.
#[test]
fn a_missing_generator_gets_the_rest_of_the_time() {
    let text = "t^2 = n*75^2 + 75*n(n-1) + n(n-1)(2n-1)/6";
    let task = ecint::input::read_task(text, &Hints::default()).unwrap().task;
    let theorem = ecint::solve(&task, &patient()).unwrap().theorem;
    assert_eq!((theorem.hypothesis(), theorem.rank_bounds()), (Hypothesis::Nothing, [2, 2]));
}
