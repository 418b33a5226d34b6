//! The statement of format 1, checked: a curve, a number of generators, and integral points.

use super::certificate;
use crate::curve::proof::Model;
use crate::curve::{Curve, Group, Point};
use crate::{Checked, limits, list};

#[derive(Clone, Debug)]
pub struct Statement {
    pub(super) curve: Curve,
    pub(super) rank: usize,
    pub(super) points: Vec<Point>,
}

impl Statement {
    /// `claim.rank` is the number of generators that the proofs go on to use.
    #[doc(hidden)]
    pub fn of_any_rank(claim: &certificate::Statement) -> Checked<Statement> {
        let rank = claim.rank as usize;
        ensure!(rank <= limits::GENERATORS, Limits, "the rank {rank} is too large");
        let curve = Model { disc: claim.disc, ainvs: claim.ainvs.clone() }.read()?;
        let points = list::integral_points(&curve, &claim.points)?;
        Ok(Statement { curve, rank, points })
    }

    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    /// In increasing order.
    pub fn points(&self) -> &[Point] {
        &self.points
    }
}

impl Group {
    pub fn check(claim: &Statement, listed: &certificate::Group) -> Checked<Group> {
        Group::read(&claim.curve, claim.rank, listed)
    }
}
