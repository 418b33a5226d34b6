//! What the prover returns.

use super::{Cost, Error, Gap};
use ecint_check::Conclusion;
use ecint_check::curve::Point;

/// What is known of the rank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RankBounds {
    /// The number of independent points found.
    pub lower: usize,
    /// The bound of the descent, if there was one.
    pub upper: Option<usize>,
    /// Whether `upper` rests on the generalised Riemann hypothesis.
    pub grh: bool,
    /// The sign of the functional equation, +1 or −1, if it was computed. By the parity conjecture it
    /// is −1 to the power of the rank. No certificate holds it.
    pub root_number: Option<i8>,
    /// The likely reason why `upper` is above `lower`, once the searches are over.
    pub gap: Option<Gap>,
    /// What it would take to drop GRH from the certificate, if it assumes that.
    pub cost_of_grh: Option<Cost>,
}

/// A theorem that the checker has verified, with its certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solved {
    pub theorem: Conclusion,
    /// An upper bound above the rank that a list assumes is not in the certificate.
    pub bounds: RankBounds,
    /// The certificate's file.
    pub bytes: Vec<u8>,
    /// The least value of `ecint-check --work` that verifies it. Nearly always it is 1.
    pub work: u32,
    /// Why no descent bounds the rank, if none does. It completes "the descent was skipped:".
    pub skipped_descent: Option<String>,
}

/// No theorem, with the reason and what was learnt on the way.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{error}")]
#[non_exhaustive]
pub struct Unsolved {
    pub error: Error,
    /// Integral points of the curve, sorted and with both signs. There may be more.
    pub points: Vec<Point>,
    pub bounds: RankBounds,
    /// Why the search for points went on without a descent, if it did.
    pub skipped_descent: Option<String>,
}

impl From<Error> for Unsolved {
    fn from(error: Error) -> Unsolved {
        Unsolved { error, points: Vec::new(), bounds: RankBounds::default(), skipped_descent: None }
    }
}
