//! Leaves: each leaf of a witness fails a test of the sieve, or lies in a ball.

use super::cover::Coset;
use super::{Balls, Periods};
use crate::certificate::Label;
use crate::{Budget, Checked};

/// The two ways in which a coset can hold no unlisted point of a label.
pub struct Leaves<'a> {
    pub periods: &'a Periods<'a>,
    pub balls: &'a Balls,
}

impl Leaves<'_> {
    pub(super) fn exclude(
        &self,
        step: usize,
        index: u32,
        (torsion, &Coset { centre, lattice, .. }): (usize, &Coset),
        label: &Label,
        budget: &Budget,
    ) -> Checked<()> {
        let test = self.periods.0.get(index as usize);
        let test = require!(test, Leaves, "step {step}: there is no test {index}");
        let prime = test.reduced.ladder.ring.prime();
        let fits = test.lattice.contains(&lattice);
        ensure!(fits, Leaves, "step {step}: the period of the prime {prime} does not fit");
        let excluded = test.excludes(torsion, centre, label, budget)?;
        ensure!(excluded, Leaves, "step {step}: {prime} does not exclude the coset {centre:?}");
        Ok(())
    }

    pub(super) fn close(
        &self,
        step: usize,
        index: u32,
        (torsion, &Coset { centre, lattice, .. }): (usize, &Coset),
        label: &Label,
    ) -> Checked<()> {
        let ball = self.balls.0.get(index as usize);
        let ball = require!(ball, Leaves, "step {step}: there is no ball {index}");
        ensure!(ball.label == *label, Leaves, "step {step}: ball {index} has another label");
        let inside = ball.torsion == torsion
            && ball.lattice.contains(&lattice)
            && ball.lattice.reduce(centre) == ball.lattice.reduce(ball.centre);
        ensure!(inside, Leaves, "step {step}: the coset {centre:?} is not inside ball {index}");
        Ok(())
    }
}
