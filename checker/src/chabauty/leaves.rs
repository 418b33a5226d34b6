//! Leaves: each leaf of a witness fails a test of the sieve, or lies in a ball.

use super::cover::Coset;
use super::proof::Label;
use super::{Balls, Periods};
use crate::Checked;

/// The two ways in which a coset can hold no unlisted point of a label.
pub struct Leaves<'a> {
    pub periods: &'a Periods<'a>,
    pub balls: &'a Balls,
}

impl Leaves<'_> {
    /// (𝒟/τ)^e ≠ 1 on all of the coset. That includes the origin, where 𝒟 is 0.
    pub(super) fn exclude(&self, index: u32, coset: &Coset, label: &Label) -> Checked<()> {
        let test = require!(self.periods.0.get(index as usize), Leaves, "no test {index}");
        let Coset { torsion, centre, lattice, .. } = *coset;
        let (ladder, ring) = (&test.reduced.ladder, &test.reduced.ladder.ring);
        let prime = ring.prime();
        ensure!(test.lattice.contains(&lattice), Leaves, "the period at {prime} does not fit");
        let point = test.reduced.at(torsion, test.lattice.reduce(centre))?;
        let ratio = ring.mul(ladder.normalised(point.z, point.c), ladder.inverse_tau(label));
        let excluded = ring.pow(ratio, test.exponent) != ring.pair(1, 0);
        ensure!(excluded, Leaves, "the prime {prime} does not exclude the coset {centre:?}");
        Ok(())
    }

    /// The coset lies in a ball around a listed point with this label.
    pub(super) fn close(&self, index: u32, coset: &Coset, label: &Label) -> Checked<()> {
        let (ball, own) = require!(self.balls.0.get(index as usize), Leaves, "no ball {index}");
        ensure!(own == label, Leaves, "ball {index} has another label");
        let inside = ball.torsion == coset.torsion
            && ball.lattice.contains(&coset.lattice)
            && ball.lattice.reduce(coset.centre) == ball.lattice.reduce(ball.centre);
        ensure!(inside, Leaves, "the coset {:?} is not inside ball {index}", coset.centre);
        Ok(())
    }
}
