//! Verifies that a list holds all integral points of an elliptic curve over an imaginary quadratic
//! field, given a bound on the rank.
//!
//! [`check`] is the outline of the proof. Its conditions are those of `docs/format.md`, under the
//! same names, and `docs/mathematics.md` proves that they are enough.

#[macro_use]
mod rejection;

pub mod arith;
pub mod certificate;
pub mod conditions;
pub mod file;
pub mod limits;
pub mod numbers;

pub use certificate::Certificate;
pub use limits::Budget;
pub use rejection::{Checked, Condition, Rejection};

use conditions::*;

/// If E(K) has rank at most the statement's bound, its integral points are the statement's.
pub struct Theorem(Statement);

impl Theorem {
    pub fn statement(&self) -> &Statement {
        &self.0
    }
}

/// Checks every condition within a budget of work.
pub fn check(cert: &Certificate, budget: &Budget) -> Checked<Theorem> {
    let statement = Statement::check(&cert.statement, budget)?;
    let curve = statement.curve();

    // An integral point has 𝒟 = τ for one of finitely many labels.
    let primality = Primality::check(&cert.primality, budget)?;
    let bad_primes = BadPrimes::check(curve, &primality, &cert.bad_primes, budget)?;
    let t_sets = TSets::check(curve, &bad_primes, &cert.bad_primes, budget)?;

    // 𝒟 can be evaluated on Γ, modulo any good prime.
    let group = Group::check(&statement, &cert.group, budget)?;
    let ideals = Ideals::check(&group, &t_sets, &cert.ideals, budget)?;
    let reductions = Reductions::check(&group, &ideals, &cert.reductions, budget)?;
    let torsion = Torsion::check(&group, &reductions, &cert.torsion_witnesses, budget)?;

    // The tools: logarithms at p, balls around the listed points, and the tests of the sieve.
    let discs = Discs::check(&group, &ideals, &cert.discs, budget)?;
    let balls = Balls::check(&statement, &group, &ideals, &discs, &cert.balls, budget)?;
    let periods = Periods::check(&group, &reductions, &cert.periods, budget)?;

    // None of them can tell E(K) from Γ, and together they account for all of Γ.
    let primes = Saturation::primes(&t_sets, &torsion, &discs, &periods);
    let saturation = Saturation::check(&group, &reductions, &primes, &cert.saturation, budget)?;
    let leaves = Leaves { periods: &periods, balls: &balls };
    Cover::check((&group, &saturation), &ideals, &discs, &leaves, cert, budget)?;
    Ok(Theorem(statement))
}

/// Decodes a file and checks it within the standard limits.
pub fn verify(bytes: &[u8]) -> Checked<Theorem> {
    check(&file::decode(bytes)?, &Budget::new(limits::WORK))
}
