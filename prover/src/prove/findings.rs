//! What has been learnt on the way, for the report of a failure.

use crate::curve::points::{is_integral, with_negatives};
use crate::curve::small_sums;
use crate::question::{Error, Problem, RankBounds, Unsolved};
use ecint_check::curve::{Curve, Point};

/// A longer generator is left out of the report, which must be quick once the time is up.
const SUMMED_BITS: u64 = 400;

#[derive(Default)]
pub struct Findings {
    pub curve: Option<Curve>,
    /// Points of the curve, integral or not.
    pub points: Vec<Point>,
    pub bounds: RankBounds,
    pub skipped_descent: Option<String>,
}

impl Findings {
    /// The failure, with the integral points among the small sums of what is known.
    pub fn unsolved(&self, error: Error, problem: &Problem) -> Unsolved {
        let is_elliptic = Problem::new(problem.curve.clone()).validate().is_ok();
        let given = problem.generators.iter().filter(|point| point.bits() <= SUMMED_BITS);
        let given = given.filter(|point| is_elliptic && problem.curve.contains(point));
        let known: Vec<_> = given.chain(&self.points).cloned().collect();
        let points = small_sums(&problem.curve, &known).into_iter().filter(is_integral);
        Unsolved {
            error,
            points: with_negatives(&problem.curve, points),
            bounds: self.bounds,
            skipped_descent: self.skipped_descent.clone(),
        }
    }
}
