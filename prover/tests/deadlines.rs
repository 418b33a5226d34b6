//! Each stage heeds the deadline on long numbers, or refuses them for their true reason.
//!
//! A flag ends the time as a stage begins, and the failure must name the work that noticed it.

use ecint::arith::factor::Factorer;
use ecint::arith::points::multiply;
use ecint::input::{Hints, read_curve};
use ecint::local::BadReduction;
use ecint::{Deadline, Error, Field, Method, Options, Point, Problem, RankPolicy, Stage};
use ecint_check::certificate::Kodaira;
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

fn problem(text: &str) -> Problem {
    read_curve(text, &Hints::default()).unwrap().problem
}

fn failure(text: &str) -> Error {
    ecint::solve(&problem(text).into(), &Options::default()).unwrap_err().error
}

/// What was being done, if the time runs out as a stage begins for the nth time.
fn stopped_at(stage: Stage, nth: usize, problem: Problem, method: Option<Method>) -> String {
    let stop: &AtomicBool = Box::leak(Box::default());
    let count = Cell::new(0);
    let observer = |begun| {
        count.set(count.get() + usize::from(begun == stage));
        stop.store(count.get() >= nth, Ordering::Relaxed);
    };
    let mut options = Options::default();
    options.deadline = Deadline::after(Duration::MAX).or_when(stop);
    options.observer = Some(&observer);
    options.rank = RankPolicy::Assume;
    options.method = method;
    let message = ecint::solve(&problem.into(), &options).unwrap_err().to_string();
    message.split_once("ran out while ").expect(&message).1.to_string()
}

#[test]
fn a_long_discriminant_is_left_and_not_quoted() {
    let doing = stopped_at(Stage::BadPrimes, 1, problem("y^2 = x^3 + x + 7^3000"), None);
    assert!(doing.starts_with("factoring a number of 50"), "{doing}");
}

#[test]
fn a_high_valuation_is_left() {
    let doing = stopped_at(Stage::BadPrimes, 1, problem("y^2 = (x + 1)^3 + 3^9001"), None);
    assert_eq!(doing, "running Tate's algorithm");
}

#[test]
fn a_long_generator_is_left() {
    let mut problem = problem("y^2 = x^3 - 2");
    let [x, y] = [3, 5].map(|n| Field::RATIONAL.element(n, 0));
    problem.generators = vec![multiply(&problem.curve, &Point::Affine(x, y), 47)];
    assert_eq!(stopped_at(Stage::Generators, 2, problem, None), "computing the heights of points");
}

#[test]
fn each_stage_of_chabauty_is_left() {
    let cases = [
        (Stage::Torsion, "y^2 = x^3 + 1 over Q(i)", 0, "finding the torsion"),
        (Stage::Saturation, "y^2 = x^3 - 2 over Q(i)", 2, "saturating the generators"),
        (Stage::Plan, "y^2 = x^3 - 2 over Q(i)", 2, "planning the sieve"),
        (Stage::Roots, "y^2 = x^3 - 2 over Q(i)", 2, "expanding the series"),
    ];
    for (stage, text, rank, doing) in cases {
        let problem = Problem { rank: Some(rank), ..problem(text) };
        assert_eq!(stopped_at(stage, 1, problem, Some(Method::Chabauty)), doing);
    }
}

#[test]
fn what_no_time_would_settle_is_refused() {
    let cases = [
        ("y^2 = x^3 + x + 7^12000", "too long; give its factors with --factors"),
        ("y^2 = x^3 + 100^17000", "a coefficient has 34001 digits"),
    ];
    for (text, reason) in cases {
        let error = failure(text);
        assert!(matches!(&error, Error::OutOfScope(why) if why.contains(reason)), "{error}");
    }
}

/// PARI's `elllocalred` gives the type II and u = 3¹⁵⁰⁰.
#[test]
fn a_large_scaling_is_found() {
    let factorer = Factorer { hints: &[], deadline: Options::default().deadline };
    let bad = BadReduction::new(&problem("y^2 = x^3 + 3^9001").curve, factorer).unwrap();
    let at_3 = bad.bad_primes.iter().find(|prime| prime.below == "3").unwrap();
    assert_eq!((at_3.kodaira, at_3.scale), (Kodaira::II, 1500));
}
