//! What all the coverings of one curve Y² = f(X) share.

use super::covariant::Resolvent;
use super::integral::Integral;
use super::place::Place;
use ecint_check::arith::{Element, Field};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::DivisibleBy;

pub struct Jacobian {
    pub field: Field,
    /// a₀, a₁ and a₂ of f = X³ + a₂X² + a₁X + a₀.
    pub(super) coefficients: [Integral; 3],
    /// I and J of the quartic z⁴·f(x/z).
    pub(super) invariants: [Integral; 2],
    pub(super) resolvent: Resolvent,
    primes: Vec<Natural>,
}

impl Jacobian {
    /// `coefficients` are a₀, a₁ and a₂, in O. `primes` must hold 2 and those of the discriminant,
    /// and outside them each class must be given by a unit.
    pub fn new(coefficients: &[Element; 3], primes: Vec<Natural>) -> Jacobian {
        let (field, coefficients) = (coefficients[0].field, Integral::cleared(coefficients));
        let [a0, a1, a2] = &coefficients;
        let j = (a1.scaled(9) - (a2 * a2).scaled(2)) * a2 - a0.scaled(27);
        let invariants = [a2 * a2 - a1.scaled(3), j];
        let resolvent = Resolvent::new(&invariants);
        Jacobian { field, coefficients, invariants, resolvent, primes }
    }

    /// The discriminant of f.
    pub fn discriminant(&self) -> Integral {
        let [i, j] = &self.invariants;
        ((i * i * i).scaled(4) - j * j).divided(&27.into())
    }

    /// The places above those of the primes that divide the norm of x.
    pub fn places_dividing(&self, x: &Integral) -> Vec<Place> {
        let norm = x.reciprocal().1;
        let below = self.primes.iter().filter(|&prime| norm.unsigned_abs_ref().divisible_by(prime));
        below.flat_map(|prime| Place::above(self.field, prime)).collect()
    }
}
