//! Factoring integers, and proving their factors prime.

use super::siqs::remainder;
use super::{ecm, large, siqs};
use crate::question::{Deadline, Error};
use ecint_check::certificate::Pocklington;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{CoprimeWith, Gcd, Pow};
use malachite::base::num::factorization::traits::{Primes, RemovePower};
use malachite::base::num::logic::traits::SignificantBits;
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
/// Past this size no prime can be proved within the checker's work, and one curve takes seconds.
const MOST_BITS: u64 = 1 << 16;
/// A message quotes a number of up to this many digits.
const SHOWN_DIGITS: usize = 1000;
/// The bases that are tried in a proof of primality.
const BASES: std::ops::Range<u64> = 2..1 << 16;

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
            } else if let Some(root) = large::root(&n, TRIAL_BOUND, self.deadline) {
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
        let late = || {
            self.deadline
                .error(&format!("factoring {}; give its factors with --factors", describe(n)))
        };
        if n.significant_bits() > MOST_BITS {
            let reason = "has no small factor, and is too long; give its factors with --factors";
            let too_long =
                || Error::OutOfScope(format!("{} must be factored, but it {reason}", describe(n)));
            // A test for powers that was cut short may have missed one.
            return Err(if self.deadline.passed() { late() } else { too_long() });
        } else if large::is_probable_prime(n, self.deadline).ok_or_else(late)? {
            return Ok(None);
        }
        // The work is counted in curves, never in seconds, so the divisor depends on n alone.
        let doublings = (n.significant_bits() as f64 - ONE_CURVE_BITS) / DOUBLING_BITS;
        let curves = libm::exp2(doublings) as u64;
        let divisor = ecm::divisor(n, 0..curves, self.deadline)
            .or_else(|| siqs::divisor(n, self.deadline))
            .or_else(|| ecm::divisor(n, curves..u64::MAX, self.deadline));
        divisor.map(Some).ok_or_else(late)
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
            let power = |factor| large::power(base, &(&order / factor), prime, self.deadline);
            let is_full = |power: Natural| (power + &order).coprime_with(prime);
            factors.iter().all(|factor| power(factor).is_some_and(is_full))
        };
        let in_time = |_: &u64| !self.deadline.passed();
        let Some(base) = BASES.take_while(in_time).find(works) else {
            self.deadline.check(&format!("proving that {} is prime", describe(prime)))?;
            return Err(Error::Failed(format!("{} is not proved prime", describe(prime))));
        };
        let factors = factors.iter().map(Natural::to_string).collect();
        proofs.push(Pocklington { prime: text, base, factors });
        Ok(())
    }
}

/// The number itself, unless it would fill a screen.
fn describe(n: &Natural) -> String {
    let digits = n.to_string();
    if digits.len() <= SHOWN_DIGITS {
        digits
    } else {
        format!("a number of {} digits", digits.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_prime::nt_funcs::prev_prime;

    /// num-prime multiplies its argument by small numbers, which must not overflow at any size.
    #[test]
    fn products_of_two_primes_split_at_every_size_of_a_word() {
        let mut seed = 1u64;
        let mut prime = |bits: u32| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            prev_prime(&((seed | 1 << 63) >> (64 - bits)), None).unwrap()
        };
        for bits in 30..=64 {
            for low in 13..=bits / 2 {
                let primes = BTreeSet::from([prime(low), prime(bits - low)]);
                let found = factorize64(primes.iter().product());
                assert_eq!(found.into_keys().collect::<BTreeSet<_>>(), primes);
            }
        }
    }

    /// PARI's `precprime` and `nextprime` give the distances.
    #[test]
    fn primes_at_the_ends_of_words_are_recognised() {
        let factorer = Factorer { hints: &[], deadline: Deadline::never() };
        for (bits, below, above) in
            [(63u32, 25u32, 29u32), (64, 59, 13), (127, 1, 29), (128, 159, 51)]
        {
            let power = Natural::from(1u32) << bits;
            for prime in [&power - Natural::from(below), power + Natural::from(above)] {
                assert_eq!(factorer.primes(vec![prime.clone()]).unwrap(), BTreeSet::from([prime]));
            }
        }
    }
}
