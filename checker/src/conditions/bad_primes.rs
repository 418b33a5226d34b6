//! BadPrimes: the listed primes are all those that divide the discriminant.

use super::Primality;
use crate::arith::{Curve, Prime};
use crate::certificate::BadPrime;
use crate::{Budget, Checked, numbers};
use malachite::base::num::arithmetic::traits::Pow;

pub struct BadPrimes(Vec<Prime>);

impl BadPrimes {
    pub fn check(
        curve: &Curve,
        primality: &Primality,
        listed: &[BadPrime],
        budget: &Budget,
    ) -> Checked<BadPrimes> {
        let mut rest = curve.discriminant.norm().into_numerator();
        let mut primes = Vec::new();
        for (i, entry) in listed.iter().enumerate() {
            budget.exact(20, 2 * curve.discriminant.bits())?;
            let below = numbers::natural(&entry.below, budget)?;
            let root =
                entry.root.as_ref().map(|root| numbers::natural(root, budget)).transpose()?;
            let proved = primality.covers(&below, budget)?;
            ensure!(proved, BadPrimes, "bad prime {i}: {:.40} is not proved prime", entry.below);
            let prime = Prime::new(curve.field, below, root);
            let prime = require!(prime, BadPrimes, "bad prime {i} is not a prime of the field");
            ensure!(primes.last() < Some(&prime), BadPrimes, "{prime} is out of order");
            let valuation = prime.valuation(&curve.discriminant);
            ensure!(valuation > 0, BadPrimes, "{prime} does not divide the discriminant");
            rest /= prime.norm().pow(valuation.unsigned_abs());
            primes.push(prime);
        }
        ensure!(rest == 1u32, BadPrimes, "a prime that divides the discriminant is missing");
        Ok(BadPrimes(primes))
    }

    pub fn primes(&self) -> &[Prime] {
        &self.0
    }
}
