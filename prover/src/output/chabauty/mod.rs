//! The account of a proof by Chabauty.

mod account;
mod roots;
mod tally;

pub use tally::Tally;

use super::leg::Leg;
use super::position::Place;
use super::words;
use ecint_check::certificate::Reduction;
use ecint_check::chabauty::Proof;

/// The proof by Chabauty in a certificate.
#[derive(Clone, Copy)]
pub(super) struct Chabauty<'a> {
    pub leg: &'a Leg,
    pub proof: &'a Proof,
}

impl Leg {
    pub(super) fn chabauty(&self) -> Option<Chabauty<'_>> {
        self.chabauty.as_ref().map(|proof| Chabauty { leg: self, proof })
    }
}

impl Chabauty<'_> {
    /// Up to sign, each integral point is the centre of a ball.
    pub fn centres(&self) -> impl Iterator<Item = Place> {
        self.proof.balls.iter().map(|ball| Place::new(ball.torsion, &ball.centre))
    }

    /// The name of one of the proof's good primes.
    pub fn reduction(&self, index: usize) -> String {
        let Reduction { prime, root } = self.proof.reductions[index];
        let ideal = words::prime_ideal(&prime.to_string(), Some(&root.to_string()));
        self.leg.subject().write(ideal)
    }

    fn rank(&self) -> usize {
        self.leg.generators().len()
    }
}
