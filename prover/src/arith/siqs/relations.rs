//! Congruences y² ≡ a product of small primes (mod n), and the squares that they make up.

use super::base::{Base, remainder};
use super::kernel::kernel;
use crate::question::Deadline;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{AbsDiff, DivExactAssign, Gcd, ModPow, Square};
use std::collections::BTreeMap;

/// Relations beyond the number of factors. Each gives a square, and half of those split n.
const SURPLUS: usize = 32;
/// The factors are numbered: −1, then 2, then the primes of the base.
const SIGN: u32 = 0;
const TWO: u32 = 1;
const FIRST_ODD: u32 = 2;

/// The product of the factors, with repetition, and of `large`², is y² modulo n.
struct Relation {
    factors: Vec<u32>,
    large: u64,
}

pub(super) struct Relations<'a> {
    base: &'a Base,
    large_bound: u64,
    /// By y, so that one found twice counts once.
    full: BTreeMap<Natural, Relation>,
    /// By large prime: y and the other factors of the first value that had it.
    partial: BTreeMap<u64, (Natural, Box<[u32]>)>,
}

impl<'a> Relations<'a> {
    pub fn new(base: &'a Base, large_bound: u64) -> Self {
        Relations { base, large_bound, full: BTreeMap::new(), partial: BTreeMap::new() }
    }

    fn factor_count(&self) -> usize {
        FIRST_ODD as usize + self.base.primes.len()
    }

    pub fn suffice(&self) -> bool {
        self.full.len() >= self.factor_count() + SURPLUS
    }

    /// Keeps y if y² − kn is a product of 2, the suspected primes and at most one large prime.
    pub fn consider(&mut self, y: Natural, suspects: Vec<usize>) {
        let square = (&y).square();
        let mut factors = if square < self.base.kn { vec![SIGN] } else { Vec::new() };
        let mut rest = square.abs_diff(&self.base.kn);
        let Some(twos) = rest.trailing_zeros() else { return };
        rest >>= twos;
        factors.extend((0..twos).map(|_| TWO));
        for index in suspects {
            let prime = u64::from(self.base.primes[index]);
            while remainder(&rest, prime) == 0 {
                rest.div_exact_assign(Natural::from(prime));
                factors.push(FIRST_ODD + index as u32);
            }
        }
        let Some(large) = u64::try_from(&rest).ok().filter(|&rest| rest < self.large_bound) else {
            return;
        };
        if large == 1 {
            self.full.insert(y, Relation { factors, large });
        } else if let Some((other, more)) = self.partial.get(&large) {
            if *other != y {
                factors.extend(more);
                self.full.insert(y * other, Relation { factors, large });
            }
        } else {
            self.partial.insert(large, (y, factors.into()));
        }
    }

    /// A proper divisor gcd(x − z, n), from a product of relations x² ≡ z².
    pub fn divisor(mut self, n: &Natural, deadline: Deadline) -> Option<Natural> {
        self.partial.clear();
        let columns: Vec<_> = self.full.values().map(|relation| &relation.factors[..]).collect();
        let choices = kernel(&columns, self.factor_count(), deadline)?;
        (0..u64::BITS).find_map(|bit| {
            let (mut x, mut z) = (Natural::from(1u32), Natural::from(1u32));
            let mut exponents = vec![0u32; self.factor_count()];
            let chosen = self.full.iter().zip(&choices).filter(|(_, word)| *word >> bit & 1 == 1);
            for ((y, relation), _) in chosen {
                x = x * y % n;
                z = z * Natural::from(relation.large) % n;
                relation.factors.iter().for_each(|&factor| exponents[factor as usize] += 1);
            }
            let primes = [2].iter().chain(&self.base.primes);
            for (&prime, exponent) in primes.zip(&exponents[TWO as usize..]) {
                z = z * Natural::from(prime).mod_pow(Natural::from(exponent / 2), n) % n;
            }
            Some(x.abs_diff(z).gcd(n)).filter(|divisor| *divisor != 1u32 && divisor != n)
        })
    }
}
