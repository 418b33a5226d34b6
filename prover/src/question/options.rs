//! How a proof is looked for.

use super::Deadline;
use ecint_check::Method;
use ecint_check::curve::Point;
use malachite::Natural;
use std::time::Duration;

/// The stages of a proof by Chabauty, in order. It may go back to an earlier one.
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

/// What to do about the rank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RankPolicy {
    /// Prove it where a descent can, under GRH if that saves much, and otherwise assume it.
    #[default]
    Descend,
    /// Prove it with no hypothesis, or fail.
    Unconditional,
    /// Run no descent.
    Assume,
}

/// Start from `Options::default()` and set what is wanted.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options<'a> {
    /// By default Chabauty where it applies and its certificate is small, and else logarithms.
    pub method: Option<Method>,
    pub rank: RankPolicy,
    /// The Chabauty prime, if the prover is not to choose it.
    pub prime: Option<u32>,
    /// Numbers with which to take gcds when a factorisation is hard.
    pub factors: &'a [Natural],
    /// Points that may lie on the curve. Those that do are used like the search's own.
    pub points: &'a [Point],
    pub deadline: Deadline,
    /// Called as each stage begins.
    pub observer: Option<&'a dyn Fn(Stage)>,
    /// Called with a few words on each stage of any proof as it begins.
    pub progress: Option<&'a dyn Fn(&str)>,
}

impl Options<'_> {
    /// The time that a curve gets unless the deadline is set.
    pub const TIMEOUT: Duration = Duration::from_secs(60);

    pub(crate) fn enter(&self, stage: Stage) {
        self.observer.inspect(|observer| observer(stage));
        self.report(stage);
    }

    pub(crate) fn report(&self, doing: impl std::fmt::Display) {
        self.progress.inspect(|progress| progress(&doing.to_string()));
    }
}

impl Default for Options<'_> {
    fn default() -> Self {
        Options {
            method: None,
            rank: RankPolicy::default(),
            prime: None,
            factors: &[],
            points: &[],
            deadline: Deadline::after(Options::TIMEOUT),
            observer: None,
            progress: None,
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
