//! The denominator sieve: 𝒟 = τ modulo other primes, until no mock root is left.

mod atoms;
mod forest;
mod plan;
mod planner;
mod run;
mod test;

pub use plan::{Plan, Start};
pub use planner::{Candidate, Planner};
pub use run::{UsedTest, Witnesses, sieve};
