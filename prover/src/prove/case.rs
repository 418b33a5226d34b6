//! One case of a system: polynomials whose common zeros in a ring are wanted.

use super::draft::Draft;
use super::findings::Findings;
use super::group::{Settled, with_group};
use super::{certify, list};
use crate::curve::MordellWeil;
use crate::question::{Error, Options, Problem, Question};
use ecint_check::arith::{Element, Polynomial};
use ecint_check::curve::{Curve, Point};
use ecint_check::theorem::Ring;

pub struct Case<'a> {
    pub question: &'a Question,
    /// One polynomial in two unknowns, or two in three.
    pub polynomials: &'a [Polynomial],
    pub options: &'a Options<'a>,
    /// What is learnt of the last curve.
    pub findings: &'a mut Findings,
    /// Values of the unknowns that have been met. If there is no proof, those that are solutions
    /// are reported. The user's known solutions are here from the start.
    pub met: &'a mut Vec<Vec<Element>>,
}

/// Steps whose last fact is that these are all the zeros in the ring.
pub struct Derivation {
    pub draft: Draft,
    pub zeros: Vec<Vec<Element>>,
}

impl Case<'_> {
    pub fn ring(&self) -> &Ring {
        self.question.system.ring()
    }

    /// Runs a job on the group of a curve, with the user's rank and generators for it.
    ///
    /// `points` may lie on the curve. Those that do are used like the search's own.
    pub fn with_group<T>(
        &mut self,
        curve: &Curve,
        points: &[Point],
        job: impl FnOnce(&mut MordellWeil) -> Result<T, Error>,
    ) -> Result<(T, Settled), Error> {
        let Question { rank, generators, .. } = self.question.clone();
        let problem = Problem { rank, generators, ..Problem::new(curve.clone()) };
        with_group(&problem, points, self.options, self.findings, job)
    }

    /// All integral points of a curve, and the index of the step of the draft that proves it.
    pub fn integral_points(
        &mut self,
        draft: &mut Draft,
        curve: &Curve,
        points: &[Point],
    ) -> Result<(Vec<Point>, u32), Error> {
        let options = self.options;
        let (listing, settled) = self.with_group(curve, points, |it| list::prove(it, options))?;
        let step = draft.list(settled, &certify::listed(&listing.points, None), listing.proof)?;
        Ok((listing.points, step))
    }
}
