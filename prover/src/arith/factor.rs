//! Factoring integers, and proving their factors prime.

use super::siqs::remainder;
use super::{ecm, siqs};
use crate::question::{Deadline, Error};
use ecint_check::certificate::Pocklington;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{CoprimeWith, Gcd, ModPow, Pow};
use malachite::base::num::factorization::traits::{ExpressAsPower, Primes, RemovePower};
use malachite::base::num::logic::traits::SignificantBits;
use num_bigint::BigUint;
use num_prime::PrimalityUtils;
use num_prime::nt_funcs::factorize64;
use std::collections::BTreeSet;
use std::sync::LazyLock;

/// Factors below this are found by trial division.
const TRIAL_BOUND: u64 = 1 << 12;
/// Numbers below this go to num-prime, which is quickest on them. On a full word its methods can
/// take over 30 ms, where the curves take 3 at most.
const WORD_BOUND: u64 = 1 << 48;
/// One curve is tried before the sieve on a number of this many bits, and twice as many for each
/// `DOUBLING_BITS` more. By timing, the curves then take about a quarter of the sieve's time.
const ONE_CURVE_BITS: f64 = 56.0;
const DOUBLING_BITS: f64 = 23.0;

static SMALL_PRIMES: LazyLock<Vec<u64>> =
    LazyLock::new(|| u64::primes_less_than(&TRIAL_BOUND).collect());

/// Finds prime factors, helped by any divisors that the user knows.
#[derive(Clone, Copy)]
pub struct Factorer<'a> {
    pub hints: &'a [Natural],
    pub deadline: Deadline,
}

impl Factorer<'_> {
    /// The distinct prime factors of a product of positive numbers.
    pub fn primes(&self, numbers: Vec<Natural>) -> Result<BTreeSet<Natural>, Error> {
        self.primes_until(numbers, |_| false)
    }

    /// Prime factors, easiest first, until there are `enough` or no more.
    fn primes_until(
        &self,
        mut open: Vec<Natural>,
        enough: impl Fn(&BTreeSet<Natural>) -> bool,
    ) -> Result<BTreeSet<Natural>, Error> {
        let mut primes = BTreeSet::new();
        while !enough(&primes) {
            open.sort_by(|m, n| n.cmp(m));
            let Some(n) = open.pop() else { break };
            let n = primes.iter().fold(n, |n, prime| n.remove_power(prime).0);
            if let Ok(word @ ..WORD_BOUND) = u64::try_from(&n) {
                primes.extend(factorize64(word).into_keys().map(Natural::from));
                continue;
            }
            let small = SMALL_PRIMES.iter().filter(|&&prime| remainder(&n, prime) == 0);
            let small: Vec<_> = small.map(|&prime| Natural::from(prime)).collect();
            if !small.is_empty() {
                primes.extend(small);
                open.push(n);
            } else if let Some((root, _)) = n.express_as_power() {
                open.push(root);
            } else if let Some(divisor) = self.divisor(&n)? {
                open.extend([n / &divisor, divisor]);
            } else {
                primes.insert(n);
            }
        }
        Ok(primes)
    }

    /// A proper divisor of a large number, or `None` if it is probably prime.
    fn divisor(&self, n: &Natural) -> Result<Option<Natural>, Error> {
        let mut common = self.hints.iter().map(|hint| hint.gcd(n));
        if let Some(divisor) = common.find(|divisor| *divisor != 1u32 && divisor != n) {
            return Ok(Some(divisor));
        }
        if is_probable_prime(n) {
            return Ok(None);
        }
        // The work is counted in curves, never in seconds, so the divisor depends on n alone.
        let doublings = (n.significant_bits() as f64 - ONE_CURVE_BITS) / DOUBLING_BITS;
        let curves = libm::exp2(doublings) as u64;
        let divisor = ecm::divisor(n, 0..curves, self.deadline)
            .or_else(|| siqs::divisor(n, self.deadline))
            .or_else(|| ecm::divisor(n, curves..u64::MAX, self.deadline));
        let doing = || format!("factoring {n}; give its factors with --factors");
        divisor.map(Some).ok_or_else(|| self.deadline.error(&doing()))
    }

    /// Appends a proof that a probable prime is prime, after the proofs that it rests on.
    pub fn certify(&self, prime: &Natural, proofs: &mut Vec<Pocklington>) -> Result<(), Error> {
        let text = prime.to_string();
        if u32::try_from(prime).is_ok() || proofs.iter().any(|proof| proof.prime == text) {
            return Ok(());
        }
        let order = prime - Natural::from(1u32);
        let enough = |factors: &BTreeSet<Natural>| {
            let rest = factors.iter().fold(order.clone(), |n, factor| n.remove_power(factor).0);
            (&order / rest).pow(2) > *prime
        };
        let factors = self.primes_until(vec![order.clone()], enough)?;
        factors.iter().try_for_each(|factor| self.certify(factor, proofs))?;
        let works = |&base: &u64| {
            let power = |factor| Natural::from(base).mod_pow(&order / factor, prime);
            factors.iter().all(|factor| (power(factor) + &order).coprime_with(prime))
        };
        let base = (2..1 << 16).find(works);
        let base = base.ok_or_else(|| Error::Failed(format!("{prime} is not proved prime")))?;
        let factors = factors.iter().map(Natural::to_string).collect();
        proofs.push(Pocklington { prime: text, base, factors });
        Ok(())
    }
}

/// The test of Baillie, Pomerance, Selfridge and Wagstaff, for an odd n.
fn is_probable_prime(n: &Natural) -> bool {
    if let Ok(n) = u128::try_from(n) {
        return n.is_sprp(2) && n.is_slprp(None, None);
    }
    let n: BigUint = n.to_string().parse().expect("decimal digits");
    n.is_sprp(2u32.into()) && n.is_slprp(None, None)
}
