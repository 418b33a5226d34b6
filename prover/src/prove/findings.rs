//! What has been learnt on the way, for the report of a failure.

use crate::curve::points::{is_integral, with_negatives};
use crate::curve::small_sums;
use crate::question::{Error, Problem, RankBounds, Unsolved};
use ecint_check::curve::{Curve, Point};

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
        let given = problem.generators.iter().filter(|_| problem.validate().is_ok());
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
