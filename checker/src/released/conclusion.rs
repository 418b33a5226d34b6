//! A theorem on the rank of one curve, or on all its integral points.

use crate::arith::Element;
use crate::curve::{Curve, Point};
use crate::theorem::{Assumption, IntegralPoints, Method, Proved, Statement};
use crate::{Equation, Judged, derive_within, limits};
use serde::{Deserialize, Serialize};

/// What a theorem assumes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Hypothesis {
    Nothing,
    /// The generalised Riemann hypothesis.
    Grh,
    /// The upper bound on the rank, which the user stated.
    Rank,
    /// The upper bound on the rank, which is only the rank of the points that a search found.
    GuessedRank,
}

impl Hypothesis {
    /// The value of the JSON key `assumes`.
    pub fn assumes(self) -> &'static [&'static str] {
        match self {
            Hypothesis::Nothing => &[],
            Hypothesis::Grh => &["GRH"],
            Hypothesis::Rank | Hypothesis::GuessedRank => &["rank"],
        }
    }

    /// Whether the upper bound on the rank is part of the conclusion.
    pub fn proves_rank(self) -> bool {
        matches!(self, Hypothesis::Nothing | Hypothesis::Grh)
    }
}

/// A theorem. Only a check can build one.
#[derive(Clone, Debug)]
pub struct Conclusion {
    proved: Proved,
    pub(super) statement: super::Statement,
    generators: Vec<Point>,
    upper: usize,
    hypothesis: Hypothesis,
}

/// Checks a file on the rank or the integral points of a curve, within the standard limits.
///
/// It refuses every other kind of theorem, which [`derive`](crate::derive()) gives.
pub fn check(bytes: &[u8]) -> Judged<Conclusion> {
    check_within(bytes, limits::WORK).0
}

/// Checks such a file within this much work, and gives the work that it took.
pub fn check_within(bytes: &[u8], units: u64) -> (Judged<Conclusion>, u64) {
    let (verdict, work) = derive_within(bytes, units);
    (verdict.and_then(|proved| Conclusion::of(&proved)), work)
}

impl Conclusion {
    /// The same theorem, unless it is on something else or has more than one assumption.
    pub fn of(proved: &Proved) -> Judged<Conclusion> {
        let (curve, generators, upper, list) = match proved.statement() {
            Statement::Rank(rank) => (&rank.curve, &rank.generators, rank.upper, None),
            Statement::IntegralPoints(list) => {
                (&list.curve, &list.generators, list.generators.len(), Some(list))
            }
            #[cfg(feature = "solutions")]
            _ => Err(rejection!(Statement, "the theorem is not on one curve's rank or points"))?,
        };
        let is_own = |assumed: &Curve, bound: usize| assumed == curve && bound == upper;
        let hypothesis = match Vec::from_iter(proved.assumptions())[..] {
            [] => Hypothesis::Nothing,
            [Assumption::Grh] => Hypothesis::Grh,
            [Assumption::RankAtMost { curve, bound, guessed }] if is_own(curve, *bound) => {
                if *guessed {
                    Hypothesis::GuessedRank
                } else {
                    Hypothesis::Rank
                }
            }
            _ => Err(rejection!(Statement, "the theorem has more than one assumption"))?,
        };
        let points = list.map_or(Vec::new(), |list| list.points.clone());
        Ok(Conclusion {
            proved: proved.clone(),
            statement: super::Statement { curve: curve.clone(), rank: generators.len(), points },
            generators: generators.clone(),
            upper,
            hypothesis,
        })
    }

    /// The same theorem in the form that serves every kind.
    pub fn proved(&self) -> &Proved {
        &self.proved
    }

    /// The published theorems that the proof uses beyond the textbooks, such as `David 1995`.
    pub fn cites(&self) -> &[&'static str] {
        self.proved.cites()
    }

    pub fn curve(&self) -> &Curve {
        self.statement.curve()
    }

    pub fn hypothesis(&self) -> Hypothesis {
        self.hypothesis
    }

    /// The lower bound holds outright, and the upper one under the hypothesis.
    pub fn rank_bounds(&self) -> [usize; 2] {
        [self.generators.len(), self.upper]
    }

    /// The independent points that give the lower bound.
    pub fn generators(&self) -> &[Point] {
        &self.generators
    }

    /// `None` if the theorem is on the rank alone. So it is with `points` and `solutions`.
    pub fn method(&self) -> Option<Method> {
        self.list().map(|list| list.method)
    }

    /// Under the hypothesis, all integral points of the curve, sorted.
    pub fn points(&self) -> Option<&[Point]> {
        self.list().map(|list| &list.points[..])
    }

    /// The user's equation, unless it is that of the curve in x and y over the maximal order.
    pub fn equation(&self) -> Option<&Equation> {
        self.list()?.equation.as_ref()
    }

    /// The names of the unknowns, in alphabetical order.
    pub fn variables(&self) -> [&str; 2] {
        self.list().map_or(["x", "y"], IntegralPoints::variables)
    }

    /// Under the hypothesis, all solutions of the user's equation in the user's ring, sorted.
    pub fn solutions(&self) -> Option<Vec<[Element; 2]>> {
        self.list().map(IntegralPoints::solutions)
    }

    fn list(&self) -> Option<&IntegralPoints> {
        match self.proved.statement() {
            Statement::IntegralPoints(list) => Some(list),
            _ => None,
        }
    }
}
