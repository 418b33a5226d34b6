//! What the user asks about.

use super::Error;
use ecint_check::Equation;
use ecint_check::arith::Element;
use ecint_check::curve::{Curve, Point};

/// A message quotes a point only below this size, where it fits on a line or two.
const SHOWN_BITS: u64 = 200;

/// A curve, with what the user knows of its Mordell–Weil group.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// A name for the curve. It is any text, and plays no part in the proof.
    pub label: Option<String>,
    pub curve: Curve,
    /// The assumed bound on the rank. Without it, the number of generators is the bound.
    pub rank: Option<usize>,
    /// Independent points of infinite order. There may be fewer than the rank.
    pub generators: Vec<Point>,
}

impl Problem {
    /// A curve about which nothing else is known.
    pub fn new(curve: Curve) -> Problem {
        Problem { label: None, curve, rank: None, generators: Vec::new() }
    }

    /// The bound on the rank that the user has stated, outright or by giving generators.
    pub fn stated_rank(&self) -> Option<usize> {
        self.rank.or(Some(self.generators.len()).filter(|&count| count > 0))
    }

    /// Refuses a curve that is not integral or not elliptic, and generators that do not fit it.
    pub fn validate(&self) -> Result<(), Error> {
        let invalid = |reason: String| Err(Error::Invalid(reason));
        let names = ["a1", "a2", "a3", "a4", "a6"];
        let fractional = |(_, a): &(_, &Element)| !a.is_integral();
        if let Some((name, a)) = names.iter().zip(&self.curve.a).find(fractional) {
            return invalid(format!("the coefficient {name} = {a} is not integral"));
        }
        if self.curve.discriminant.is_zero() {
            return invalid("the curve is singular: its discriminant is 0".to_string());
        }
        for (i, point) in (1..).zip(&self.generators) {
            if !self.curve.contains(point) {
                let shown =
                    if point.bits() < SHOWN_BITS { format!(", {point},") } else { String::new() };
                return invalid(format!("generator {i}{shown} is not on the curve"));
            }
        }
        let count = self.generators.len();
        match self.rank {
            Some(rank) if rank < count => {
                invalid(format!("{count} generators are given, but the stated rank is {rank}"))
            }
            _ => Ok(()),
        }
    }
}

/// A problem, with the equation and the ring in which the user put it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Task {
    pub problem: Problem,
    /// `None` for the curve's own equation in x and y, over the maximal order.
    pub equation: Option<Equation>,
    /// Points of the curve that the input names. Unlike generators, they state no rank.
    pub points: Vec<Point>,
}

impl Task {
    /// The curve of the problem must be that of the equation.
    pub fn new(problem: Problem, equation: Option<Equation>) -> Task {
        Task { problem, equation, points: Vec::new() }
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        if self.equation.as_ref().is_some_and(|equation| *equation.curve() != self.problem.curve) {
            return Err(Error::Invalid("the equation gives another curve".to_string()));
        }
        self.problem.validate()
    }
}

impl From<Problem> for Task {
    fn from(problem: Problem) -> Task {
        Task::new(problem, None)
    }
}
