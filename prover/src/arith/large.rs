//! Tests for primes and powers that heed a deadline, since on long numbers each takes minutes.

use super::siqs::remainder;
use crate::question::Deadline;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{CheckedRoot, ModPow, Square};
use malachite::base::num::factorization::traits::Primes;
use malachite::base::num::logic::traits::{BitIterable, SignificantBits};
use num_bigint::BigUint;
use num_prime::PrimalityUtils;
use num_prime::nt_funcs::is_prime64;

/// Up to this size a modular power takes a few milliseconds, and runs without a look at the clock.
const QUICK_BITS: u64 = 2048;
/// The bases of Fermat's test on a longer number. Base 2 would pass every 2^p − 1.
const BASES: [u64; 2] = [3, 5];
/// A k-th root is taken only of a number that is a k-th power modulo so many primes.
const RESIDUE_TESTS: usize = 4;

/// base^exponent modulo n, for a base below n. `None` if the deadline comes first.
pub fn power(base: u64, exponent: &Natural, n: &Natural, deadline: Deadline) -> Option<Natural> {
    let base = Natural::from(base);
    if n.significant_bits() <= QUICK_BITS {
        return Some(base.mod_pow(exponent, n));
    }
    exponent.bits().rev().try_fold(Natural::from(1u32), |power, bit| {
        let square = power.square();
        (!deadline.passed()).then(|| if bit { square * &base % n } else { square % n })
    })
}

/// Whether an odd n seems prime. `None` if the deadline comes first.
///
/// It is the test of Baillie, Pomerance, Selfridge and Wagstaff, and on a long number Fermat's.
pub fn is_probable_prime(n: &Natural, deadline: Deadline) -> Option<bool> {
    if let Ok(n) = u128::try_from(n) {
        return Some(n.is_sprp(2) && n.is_slprp(None, None));
    } else if n.significant_bits() <= QUICK_BITS {
        let n: BigUint = n.to_string().parse().expect("decimal digits");
        return Some(n.is_sprp(2u32.into()) && n.is_slprp(None, None));
    }
    let order = n - Natural::from(1u32);
    for base in BASES {
        if power(base, &order, n, deadline)? != 1u32 {
            return Some(false);
        }
    }
    Some(true)
}

/// A number of which n is a proper power, if there is one and the deadline leaves time to find it.
/// No prime below `least_factor` may divide n.
pub fn root(n: &Natural, least_factor: u64, deadline: Deadline) -> Option<Natural> {
    let highest = n.significant_bits() / u64::from(least_factor.ilog2());
    let may_be_power = |&k: &u64| {
        let mut moduli =
            (1..).map(|i| 2 * i * k + 1).filter(|&q| is_prime64(q)).take(RESIDUE_TESTS);
        moduli.all(|q| q >> 32 != 0 || remainder(n, q).mod_pow((q - 1) / k, q) <= 1)
    };
    let exponents = u64::primes_less_than_or_equal_to(&highest);
    // A short number is not worth the look, which could only change a finished answer into none.
    let in_time = |_: &u64| n.significant_bits() <= QUICK_BITS || !deadline.passed();
    exponents.take_while(in_time).filter(may_be_power).find_map(|k| n.checked_root(k))
}

#[cfg(test)]
mod tests {
    use super::*;
    use malachite::base::num::arithmetic::traits::Pow;
    use std::time::Duration;

    fn mersenne(exponent: u32) -> Natural {
        (Natural::from(1u32) << exponent) - Natural::from(1u32)
    }

    #[test]
    fn long_mersenne_numbers_are_told_apart_unless_the_time_is_up() {
        for (exponent, is_prime) in [(2203, true), (2207, false), (2281, true)] {
            assert_eq!(is_probable_prime(&mersenne(exponent), Deadline::never()), Some(is_prime));
        }
        assert_eq!(is_probable_prime(&mersenne(2203), Deadline::after(Duration::ZERO)), None);
    }

    #[test]
    fn powers_of_every_prime_exponent_are_found_unless_the_time_is_up() {
        let base = Natural::from(4099u32);
        for k in [2, 3, 5, 211, 1009] {
            let n = (&base).pow(k);
            assert_eq!(root(&n, 4096, Deadline::never()).as_ref(), Some(&base));
            assert_eq!(root(&(n * Natural::from(4111u32)), 4096, Deadline::never()), None);
        }
        assert_eq!(root(&base.pow(1009), 4096, Deadline::after(Duration::ZERO)), None);
    }
}
