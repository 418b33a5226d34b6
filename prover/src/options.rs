//! How a proof is looked for.

use crate::{Deadline, Point};
use malachite::Natural;
use std::time::Duration;

/// The stages of the prover, in order. It may go back to an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    BadPrimes,
    Generators,
    Torsion,
    Saturation,
    Ideals,
    Plan,
    Roots,
    Sieve,
    Check,
}

/// Start from `Options::default()` and set what is wanted.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options<'a> {
    /// The Chabauty prime, if the prover is not to choose it.
    pub prime: Option<u32>,
    /// Numbers with which to take gcds when a factorisation is hard.
    pub factors: &'a [Natural],
    /// Points that may lie on the curve. Those that do are used like the search's own.
    pub points: &'a [Point],
    pub deadline: Deadline,
    /// Called as each stage begins.
    pub observer: Option<&'a dyn Fn(Stage)>,
}

impl Options<'_> {
    /// The time that a curve gets unless the deadline is set.
    pub const TIMEOUT: Duration = Duration::from_secs(60);

    pub(crate) fn enter(&self, stage: Stage) {
        self.observer.inspect(|observer| observer(stage));
    }
}

impl Default for Options<'_> {
    fn default() -> Self {
        Options {
            prime: None,
            factors: &[],
            points: &[],
            deadline: Deadline::after(Options::TIMEOUT),
            observer: None,
        }
    }
}

impl std::fmt::Display for Stage {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.pad(match self {
            Stage::BadPrimes => "bad primes",
            Stage::Generators => "generators",
            Stage::Torsion => "torsion",
            Stage::Saturation => "saturation",
            Stage::Ideals => "ideals",
            Stage::Plan => "plan",
            Stage::Roots => "p-adic roots",
            Stage::Sieve => "sieve",
            Stage::Check => "own check",
        })
    }
}
