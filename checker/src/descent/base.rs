//! Base: P holds the primes that it must, and the class group is generated in norm up to M.

use super::limits;
use super::primes::Primes;
use super::{Algebra, Order};
use crate::Judged;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::FloorSqrt;
use malachite::base::num::factorization::traits::Primes as _;
use malachite::base::num::logic::traits::SignificantBits;

pub struct Base {
    bound: u64,
}

impl Base {
    pub fn check(algebra: &Algebra, order: &Order, primes: &Primes, grh: bool) -> Judged<Base> {
        let missing = primes.outside(&algebra.discriminant_norm())?;
        ensure!(missing == 1u32, Base, "a prime of the cubic's discriminant is not listed");
        let is_field = primes.all().iter().any(|above| above.shows_a_field(algebra.field()));
        let known = is_field || algebra.two_torsion() > 0;
        ensure!(known, Base, "no root is listed, and no prime shows that there is none");

        let bound = u64::try_from(&class_bound(order, is_field, grh)).unwrap_or(u64::MAX);
        let most = limits::CLASS_BOUND;
        ensure!(bound <= most, Limits, "the bound on the class group's generators is over {most}");
        for p in u64::primes_less_than_or_equal_to(&bound.isqrt().max(3)) {
            ensure!(primes.contains(p), Base, "the small prime {p} is not listed");
        }
        Ok(Base { bound })
    }

    /// M.
    pub fn bound(&self) -> u64 {
        self.bound
    }
}

/// For a maximal order, the primes of norm up to this or 2 generate the class group.
pub fn class_bound(order: &Order, is_field: bool, grh: bool) -> Integer {
    // (γₘ/m)ᵐ for Hermite's constant γₘ, where m is the greatest degree that a factor may have.
    let (d, field) = (order.discriminant(), order.field());
    let (numerator, denominator) = match (field.degree(), is_field) {
        (1, false) => (1, 3),
        (1, true) => (2, 27),
        (_, false) => (1, 64 * field.disc().abs()),
        (_, true) => (1, 2187),
    };
    let hermite = (d * Integer::from(numerator) / Integer::from(denominator)).floor_sqrt();
    // Bach's bound is 12·log²d, and 12·log²2 < 6.
    let bach = Integer::from(6 * d.significant_bits().pow(2));
    if grh { hermite.min(bach) } else { hermite }
}
