//! A question on any system of equations, and what comes back.

use super::{Error, RankBounds};
use ecint_check::Proved;
use ecint_check::arith::Element;
use ecint_check::curve::{Curve, Point};
use ecint_check::theorem::{Solutions, Statement, System};

/// A system as the user typed it, with what the user knows of the curve that it leads to.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Question {
    pub system: System,
    /// A name for the question. It is any text, and plays no part in the proof.
    pub label: Option<String>,
    /// The assumed bound on the rank of the curve. Without it, the number of generators is the bound.
    pub rank: Option<usize>,
    /// Independent points of infinite order on the curve. A failure names that curve.
    pub generators: Vec<Point>,
    /// Values of the unknowns that may solve the equations. Those that do help the search.
    pub known: Vec<Vec<Element>>,
}

impl Question {
    /// The bound on the rank that the user has stated, outright or by giving generators.
    pub fn stated_rank(&self) -> Option<usize> {
        self.rank.or(Some(self.generators.len()).filter(|&count| count > 0))
    }
}

impl From<System> for Question {
    fn from(system: System) -> Question {
        Question { system, label: None, rank: None, generators: Vec::new(), known: Vec::new() }
    }
}

/// A theorem on a system that the checker has verified, with its certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answered {
    pub theorem: Proved,
    /// The last curve that the proof uses, if it uses one. `bounds` are on its rank.
    pub curve: Option<Curve>,
    pub bounds: RankBounds,
    /// Why no descent bounds the rank, if none does. It completes "the descent was skipped:".
    pub skipped_descent: Option<String>,
    /// The certificate's file.
    pub bytes: Vec<u8>,
    /// The least value of `ecint-check --work` that verifies it. Nearly always it is 1.
    pub work: u32,
}

impl Answered {
    /// The statement of the theorem.
    pub fn statement(&self) -> &Solutions {
        match self.theorem.statement() {
            Statement::Solutions(solutions) => solutions,
            _ => unreachable!("the goal of the certificate is of this kind"),
        }
    }
}

/// No theorem on a system, with the reason and what was learnt on the way.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{error}")]
#[non_exhaustive]
pub struct Unanswered {
    pub error: Error,
    /// Solutions that meet the conditions, sorted. There may be more.
    pub solutions: Vec<Vec<Element>>,
    /// The curve that the equations led to, if they did. `bounds` are on its rank.
    pub curve: Option<Box<Curve>>,
    pub bounds: RankBounds,
    /// Why the search for points went on without a descent, if it did.
    pub skipped_descent: Option<String>,
}

impl From<Error> for Unanswered {
    fn from(error: Error) -> Unanswered {
        let bounds = RankBounds::default();
        Unanswered { error, solutions: Vec::new(), curve: None, bounds, skipped_descent: None }
    }
}
