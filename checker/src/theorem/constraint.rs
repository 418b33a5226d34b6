//! A condition on the solutions, such as m ≥ 3.

use super::{Formula, Ring};
use crate::Judged;
use crate::arith::{Element, Field};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Gcd;
use serde::{Deserialize, Serialize};

/// `left` stands in the relation to `right`. Numbers are of the type N, as in a formula.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Constraint<N = Element> {
    pub left: Formula<N>,
    pub relation: Relation,
    pub right: Formula<N>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    /// The difference is this modulus times a member of the ring.
    Congruent(u64),
    Incongruent(u64),
    /// The two generate O as an ideal.
    Coprime,
}

impl<N> Constraint<N> {
    /// The same relation between the images of the two sides.
    pub(crate) fn map<M>(&self, side: impl Fn(&Formula<N>) -> Formula<M>) -> Constraint<M> {
        Constraint { left: side(&self.left), relation: self.relation, right: side(&self.right) }
    }
}

impl Relation {
    /// Refuses a relation that has no meaning in the ring, or more than one.
    pub(super) fn fits(self, ring: &Ring) -> Judged<()> {
        use Relation::*;
        match self {
            Equal | Unequal => {}
            Less | AtMost | Greater | AtLeast => {
                ensure!(ring.field() == Field::RATIONAL, Equation, "only Q has an order relation")
            }
            Congruent(modulus) | Incongruent(modulus) => {
                ensure!(modulus > 0, Equation, "a congruence has the modulus 0");
                let inverted = ring.primes().iter().any(|&p| modulus.is_multiple_of(p.into()));
                ensure!(!inverted, Equation, "a prime of the modulus {modulus} is inverted");
            }
            Coprime => {
                let maximal = *ring == Ring::maximal(ring.field());
                ensure!(maximal, Equation, "a gcd is not taken in S-integers or in a smaller order")
            }
        }
        Ok(())
    }

    /// The relation must fit the ring. `None` for a congruence or a gcd with a side outside it,
    /// since authors differ on whether 1/2 ≡ 2 (mod 3).
    pub(super) fn holds(self, ring: &Ring, left: &Element, right: &Element) -> Option<bool> {
        let in_ring = || ring.contains(left) && ring.contains(right);
        let divides = |modulus| {
            ring.contains(&(left - right).scaled(Rational::from_unsigneds(1u64, modulus)))
        };
        match self {
            Relation::Less => Some(left.u < right.u),
            Relation::AtMost => Some(left.u <= right.u),
            Relation::Greater => Some(left.u > right.u),
            Relation::AtLeast => Some(left.u >= right.u),
            Relation::Equal => Some(left == right),
            Relation::Unequal => Some(left != right),
            Relation::Congruent(modulus) => in_ring().then(|| divides(modulus)),
            Relation::Incongruent(modulus) => in_ring().then(|| !divides(modulus)),
            Relation::Coprime => in_ring().then(|| coprime(left, right)),
        }
    }
}

/// By Gauss's lemma, the norm of the ideal (x, y) is the gcd of N(x), N(y) and Tr(x·ȳ).
fn coprime(x: &Element, y: &Element) -> bool {
    let mixed = x * y.conjugate();
    let trace = (mixed.conjugate() + mixed).u;
    x.norm().into_numerator().gcd(y.norm().into_numerator()).gcd(trace.into_numerator()) == 1u32
}
