//! What every proof of the list starts from.

use super::points::{coordinates, is_integral, with_negatives};
use super::{Auxiliaries, BadReduction, Span, Torsion};
use crate::arith::field::number;
use crate::question::Error;
use ecint_check::certificate;
use ecint_check::curve::{Curve, Group, Point, Statement};

/// The group Γ as far as it is known. A proof enlarges it when it meets a point outside.
pub struct MordellWeil<'a> {
    pub curve: &'a Curve,
    pub bad: &'a BadReduction,
    pub torsion: &'a Torsion,
    pub auxiliaries: &'a mut Auxiliaries,
    pub span: &'a mut Span<'a>,
    /// The points met so far. They are reported if there is no proof.
    pub found: &'a mut Vec<Point>,
}

/// The end of a step that needs Γ to be saturated.
pub enum Attempt<T> {
    Done(T),
    /// This point lies outside Γ, and a multiple of it inside.
    Outside(Box<Point>),
}

/// The integral points, sorted and with both signs, and the proof that they are all.
pub struct Listing<Proof> {
    pub points: Vec<Point>,
    pub proof: Proof,
}

impl MordellWeil<'_> {
    /// Γ, as the checker accepts it.
    pub fn group(&self) -> Result<Group, Error> {
        checked_group(self.curve, self.span.basis(), &self.torsion.points)
    }

    /// Repeats a step on an ever larger Γ until it is done.
    pub fn until_saturated<T>(
        &mut self,
        mut step: impl FnMut(&mut Self) -> Result<Attempt<T>, Error>,
    ) -> Result<T, Error> {
        loop {
            match step(self)? {
                Attempt::Done(outcome) => return Ok(outcome),
                Attempt::Outside(point) => self.span.insert(&point),
            }
        }
    }

    /// The integral ones among some points, with both signs. Every one met so far must be there.
    pub fn whole_list(&self, points: &[Point]) -> Result<Vec<Point>, Error> {
        let points = with_negatives(self.curve, points.iter().filter(|p| is_integral(p)).cloned());
        match self.found.iter().find(|point| is_integral(point) && !points.contains(point)) {
            Some(point) => Err(Error::Failed(format!("the proof misses the point {point}"))),
            None => Ok(points),
        }
    }
}

/// The group that these points span, as the checker accepts it.
pub fn checked_group(
    curve: &Curve,
    generators: &[Point],
    torsion: &[Point],
) -> Result<Group, Error> {
    let claim = Statement::of_any_rank(&certificate::Statement {
        disc: curve.field.disc(),
        ainvs: curve.a.each_ref().map(number),
        rank: generators.len() as u32,
        points: Vec::new(),
    })?;
    Ok(Group::check(&claim, &listed_group(generators, torsion))?)
}

/// Γ, as a certificate gives it.
pub fn listed_group(generators: &[Point], torsion: &[Point]) -> certificate::Group {
    let list = |points: &[Point]| points.iter().filter_map(coordinates).collect();
    certificate::Group { generators: list(generators), torsion: list(torsion) }
}
