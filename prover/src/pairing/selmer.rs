//! What the pairing needs to know of a descent.

use crate::quartics::Jacobian;
use ecint_check::arith::Element;
use ecint_check::descent::Cubic;
use malachite::Natural;

/// The 2-Selmer group of Y² = f(X). A class is its coordinates on a basis, as bits.
pub struct Selmer<'a> {
    pub cubic: &'a Cubic,
    pub jacobian: Jacobian,
    /// They hold 2 and the primes of the discriminant.
    pub primes: &'a [Natural],
    /// A class as α₀ + α₁θ + α₂θ², which is a unit outside those primes.
    pub representative: &'a dyn Fn(&Natural) -> [Element; 3],
}
