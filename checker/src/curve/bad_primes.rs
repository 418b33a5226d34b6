//! BadPrimes: the listed primes are all those that divide the discriminant.

use super::proof::BadPrime;
use super::{Curve, Primality};
use crate::arith::Prime;
use crate::{Checked, numbers};
use malachite::base::num::arithmetic::traits::Pow;

pub struct BadPrimes(pub(super) Vec<Prime>);

impl BadPrimes {
    pub fn check(curve: &Curve, primality: &Primality, listed: &[BadPrime]) -> Checked<BadPrimes> {
        let mut rest = curve.discriminant.absolute_norm().into_numerator();
        let mut primes = Vec::new();
        for (i, entry) in listed.iter().enumerate() {
            let below = numbers::natural(&entry.below)?;
            let root = entry.root.as_deref().map(numbers::natural).transpose()?;
            ensure!(primality.covers(&below), BadPrimes, "bad prime {i} is not proved prime");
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
}
