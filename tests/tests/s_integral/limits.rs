//! What the prover refuses, and how it reports its progress.

use crate::asking::{curve, options, question};
use ecint::{Deadline, Error, Method};
use malachite::base::num::factorization::traits::Primes;
use std::cell::RefCell;
use std::sync::atomic::{AtomicBool, Ordering};

#[test]
fn too_many_primes_are_refused_with_the_limit() {
    let primes: Vec<_> = u32::primes().take(400).collect();
    let failure = ecint::answer(&question(&curve(1, [0, 0, 1, -1, 0]), &primes), &options());
    let Error::OutOfScope(reason) = failure.unwrap_err().error else { panic!("another failure") };
    assert!(reason.contains("in rank 1 the limit for this curve is the first 291 of these 400"));
    // Rank 0 needs no logarithm.
    let torsion = ecint::answer(&question(&curve(1, [1, 0, 1, -36, -70]), &primes), &options());
    assert_eq!(torsion.unwrap().statement().solutions.len(), 5);
}

#[test]
fn chabauty_is_refused_by_name() {
    let mut options = options();
    options.method = Some(Method::Chabauty);
    let failure = ecint::answer(&question(&curve(-4, [0, 0, 0, 0, 7]), &[3]), &options);
    assert!(matches!(failure.unwrap_err().error, Error::OutOfScope(it) if it.contains("Chabauty")));
}

#[test]
fn each_prime_is_reported_and_can_be_stopped() {
    static STOP: AtomicBool = AtomicBool::new(false);
    let stages = RefCell::new(Vec::new());
    let progress = |stage: &str| {
        stages.borrow_mut().push(stage.to_string());
        STOP.fetch_or(stage == "logarithms at prime 2 of 3", Ordering::Relaxed);
    };
    let mut options = options();
    options.deadline = Deadline::or_when(options.deadline, &STOP);
    options.progress = Some(&progress);
    let failure = ecint::answer(&question(&curve(1, [0, 0, 1, -1, 0]), &[2, 3, 5]), &options);
    assert!(failure.unwrap_err().error.to_string().contains("ran out while"));
    assert_eq!(stages.borrow().last().unwrap(), "logarithms at prime 2 of 3");
}
