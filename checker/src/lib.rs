//! Verifies that a list holds all integral points of an elliptic curve over an imaginary quadratic
//! field, given a bound on the rank.
//!
//! The function `check` is the outline of the proof. Its conditions are those of `docs/format.md`, under the
//! same names, and `docs/mathematics.md` proves that they are enough.

#[macro_use]
mod rejection;

pub mod arith;
pub mod certificate;
pub mod conditions;
pub mod file;
pub mod limits;
pub mod numbers;
pub mod work;

pub use certificate::Certificate;
pub use rejection::{Checked, Condition, Rejection};

use conditions::*;

/// If E(K) has rank at most the statement's bound, its integral points are the statement's.
pub struct Theorem(Statement);

impl Theorem {
    pub fn statement(&self) -> &Statement {
        &self.0
    }
}

/// Checks every condition.
fn check(cert: &Certificate) -> Checked<Theorem> {
    let statement = Statement::check(&cert.statement)?;
    let curve = statement.curve();

    // An integral point has 𝒟 = τ for one of finitely many labels.
    let primality = Primality::check(&cert.primality)?;
    let bad_primes = BadPrimes::check(curve, &primality, &cert.bad_primes)?;
    let t_sets = TSets::check(curve, &bad_primes, &cert.bad_primes)?;

    // 𝒟 can be evaluated on Γ, modulo any good prime.
    let group = Group::check(&statement, &cert.group)?;
    let ideals = Ideals::check(&group, &t_sets, &cert.ideals)?;
    let reductions = Reductions::check(&group, &ideals, &cert.reductions)?;
    let torsion = Torsion::check(&group, &reductions, &cert.torsion_witnesses)?;

    // The tools: logarithms at p, balls around the listed points, and the tests of the sieve.
    let discs = Discs::check(&group, &ideals, &cert.discs)?;
    let balls = Balls::check(&statement, &group, &ideals, &discs, &cert.balls)?;
    let periods = Periods::check(&group, &reductions, &cert.periods)?;

    // None of them can tell E(K) from Γ, and together they account for all of Γ.
    let primes = Saturation::primes(&t_sets, &torsion, &discs, &periods);
    let saturation = Saturation::check(&group, &reductions, &primes, &cert.saturation)?;
    let leaves = Leaves { periods: &periods, balls: &balls };
    Cover::check((&group, &saturation), &ideals, &discs, &leaves, cert)?;
    Ok(Theorem(statement))
}

/// Decodes a file and checks it within the standard limits.
pub fn verify(bytes: &[u8]) -> Checked<Theorem> {
    verify_within(&file::decode(bytes)?, limits::WORK).0
}

/// Checks a certificate within this much work, and gives the work that it took.
pub fn verify_within(cert: &Certificate, units: u64) -> (Checked<Theorem>, u64) {
    work::metered(units, || check(cert))
}
