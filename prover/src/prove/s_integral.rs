//! The S-integral points of a curve.

use super::case::Case;
use super::draft::Draft;
use crate::question::Error;
use ecint_check::curve::{Curve, Point};

/// All of them, and the index of the step of the draft that proves it.
pub fn points(
    _: &mut Case,
    _: &mut Draft,
    _: &Curve,
    _: &[Point],
) -> Result<(Vec<Point>, u32), Error> {
    Err(Error::OutOfScope("primes in denominators are not served".to_string()))
}
