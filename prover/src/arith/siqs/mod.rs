//! The self-initialising quadratic sieve, with one large prime.
//!
//! It collects numbers y such that y² − kn has only small factors, for a small multiplier k. Some
//! products of these are squares, and each x² ≡ z² (mod n) may give a divisor gcd(x − z, n). The
//! cost depends on the size of n alone, and the divisor on nothing but n.

mod base;
mod interval;
mod kernel;
mod polynomial;
mod relations;
mod sizes;

use crate::question::Deadline;
use base::Base;
pub(super) use base::remainder;
use interval::Interval;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::DivisibleBy;
use malachite::base::num::logic::traits::SignificantBits;
use polynomial::Families;
use relations::Relations;
use sizes::Sizes;

/// A relation may have one more prime, up to this multiple of the base's last. The time
/// depends little on it. It keeps that prime below the last one's square.
const LARGE_MULTIPLE: u64 = 200;

/// A proper divisor of an odd composite that is no power. There is none if n is outside the range
/// of `Sizes`, if the deadline comes first, or in the rare case that every square is trivial.
pub(super) fn divisor(n: &Natural, deadline: Deadline) -> Option<Natural> {
    let sizes = Sizes::new(n.significant_bits() as usize)?;
    let base = Base::new(n, sizes.primes);
    let mut small = base.primes.iter().map(|&prime| Natural::from(prime));
    if let Some(prime) = small.find(|prime| n.divisible_by(prime)) {
        return Some(prime);
    }
    let large_bound = LARGE_MULTIPLE * u64::from(base.primes[sizes.primes - 1]);
    let mut relations = Relations::new(&base, large_bound);
    let mut families = Families::new(&base, sizes.length);
    let mut interval = Interval::new(&base, sizes, large_bound);
    let mut polynomial = families.next()?;
    while !relations.suffice() {
        if deadline.passed() {
            return None;
        }
        interval.sieve(&polynomial);
        for place in interval.promising(&polynomial) {
            relations.consider(polynomial.y(place), polynomial.suspects(place));
        }
        if !polynomial.advance() {
            polynomial = families.next()?;
        }
    }
    relations.divisor(n, deadline)
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_prime::nt_funcs::next_prime;
    use std::time::Duration;

    /// The sieve alone, where no curve can make up for a failure.
    #[test]
    fn it_splits_products_of_two_primes_of_every_size() {
        for bits in (82..=140).step_by(2) {
            let [p, q] =
                [5u128, 7].map(|lead| next_prime(&(lead << (bits / 2 - 3)), None).unwrap());
            let primes = [p, q].map(Natural::from);
            let n = &primes[0] * &primes[1];
            let found = divisor(&n, Deadline::after(Duration::MAX));
            assert!(found.is_some_and(|found| primes.contains(&found)), "{p} * {q}");
        }
    }

    #[test]
    fn it_leaves_other_sizes_alone_and_heeds_the_deadline() {
        let fermat = |index: u32| (Natural::from(1u32) << (1u32 << index)) + Natural::from(1u32);
        for (index, time) in [(6, Duration::MAX), (9, Duration::MAX), (7, Duration::ZERO)] {
            assert_eq!(divisor(&fermat(index), Deadline::after(time)), None, "F{index}");
        }
    }
}
