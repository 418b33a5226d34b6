//! The ring in which an equation is solved.

use crate::arith::{Element, Field, is_small_prime};
use crate::{Judged, work};
use malachite::base::num::factorization::traits::RemovePower;
use malachite::{Natural, Rational};

/// Z + conductor·O, with the `primes` inverted. One with primes has the conductor 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ring {
    field: Field,
    conductor: u64,
    primes: Vec<u32>,
}

impl Ring {
    /// The most primes that a ring may invert.
    pub const PRIMES: usize = 1 << 10;

    /// The primes must increase.
    pub fn new(field: Field, conductor: u64, primes: Vec<u32>) -> Judged<Ring> {
        let is_order = conductor == 1 || conductor > 1 && field.degree() == 2;
        ensure!(is_order, Equation, "no order of the field has the conductor {conductor}");
        ensure!(primes.len() <= Ring::PRIMES, Limits, "more than {} primes", Ring::PRIMES);
        for &prime in &primes {
            work::spend(1, 1)?;
            ensure!(is_small_prime(prime), Equation, "{prime} is not a prime");
        }
        ensure!(primes.is_sorted_by(|p, q| p < q), Equation, "the primes do not increase");
        let maximal = conductor == 1 || primes.is_empty();
        ensure!(maximal, Equation, "primes are not inverted in an order that is not maximal");
        Ok(Ring { field, conductor, primes })
    }

    /// O itself.
    pub fn maximal(field: Field) -> Ring {
        Ring { field, conductor: 1, primes: Vec::new() }
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn conductor(&self) -> u64 {
        self.conductor
    }

    /// The prime numbers that may divide a denominator.
    pub fn primes(&self) -> &[u32] {
        &self.primes
    }

    pub fn contains(&self, x: &Element) -> bool {
        // The ring has the basis 1, conductor·a over Z[1/primes].
        let coordinates = self.field.element(x.u.clone(), &x.v / Rational::from(self.conductor));
        work::record(work::exact(x.bits()) * (1 + self.primes.len() as u64 / 8));
        let without = |rest: Natural, &prime: &u32| rest.remove_power(Natural::from(prime)).0;
        self.primes.iter().fold(coordinates.denominator(), without) == 1u32
    }
}
