//! Primality: Pocklington's criterion, down to numbers that trial division settles.

use super::proof::Pocklington;
use crate::arith::{is_small_prime, multiplicity};
use crate::{Checked, numbers, work};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{CoprimeWith, ModPow, Pow};
use malachite::base::num::logic::traits::SignificantBits;
use std::collections::BTreeSet;

/// The large numbers that are proved prime.
pub struct Primality(BTreeSet<Natural>);

impl Primality {
    pub fn check(proofs: &[Pocklington]) -> Checked<Primality> {
        let mut proved = Primality(BTreeSet::new());
        for (i, proof) in proofs.iter().enumerate() {
            let n = numbers::natural(&proof.prime)?;
            ensure!(n > proof.base && n > 2u32, Primality, "proof {i}: the number is too small");
            let (order, base) = (&n - Natural::from(1u32), Natural::from(proof.base));
            let bits = n.significant_bits();
            // Each power takes a product modulo n for each bit.
            work::spend(bits * (proof.factors.len() as u64 + 1), work::exact(bits) / 6)?;
            let fermat = (&base).mod_pow(&order, &n) == 1u32;
            ensure!(fermat, Primality, "proof {i}: Fermat's test fails");

            // Each prime factor of n is 1 modulo the part of n − 1 that these factors make up.
            let mut rest = order.clone();
            for (j, factor) in proof.factors.iter().enumerate() {
                let factor = numbers::natural(factor)?;
                ensure!(
                    proved.covers(&factor),
                    Primality,
                    "proof {i}: factor {j} is not proved prime"
                );
                let times = multiplicity(&rest, &factor).unsigned_abs();
                ensure!(times > 0, Primality, "proof {i}: factor {j} does not divide n - 1");
                let power = (&base).mod_pow(&order / &factor, &n);
                let full = (power + &order).coprime_with(&n);
                ensure!(full, Primality, "proof {i}: the base fails at factor {j}");
                rest /= factor.pow(times);
            }
            ensure!((order / rest).pow(2) > n, Primality, "proof {i}: too few factors of n - 1");
            proved.0.insert(n);
        }
        Ok(proved)
    }

    /// Whether n is known to be prime.
    pub fn covers(&self, n: &Natural) -> bool {
        u32::try_from(n).map_or_else(|_| self.0.contains(n), is_small_prime)
    }
}
