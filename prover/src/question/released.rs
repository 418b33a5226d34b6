//! What the prover of release 0.1.0 returned.

use super::Error;
use ecint_check::Certificate;
use ecint_check::curve::Point;

/// A theorem that the checker has verified: if the rank is at most `rank`, these are all the points.
#[derive(Clone, Debug)]
pub struct Proof {
    pub rank: usize,
    /// Sorted, with both signs.
    pub points: Vec<Point>,
    pub certificate: Certificate,
    /// The certificate's file, in format version 1.
    pub bytes: Vec<u8>,
}

/// No theorem, with the reason and the integral points met on the way.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{error}")]
pub struct NotProved {
    pub error: Error,
    /// Sorted, with both signs. There may be more.
    pub points: Vec<Point>,
}
