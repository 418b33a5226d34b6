//! The Selmer group χU ∩ W, with an element of L for each class.

use super::base::Base;
use super::local;
use super::units::Unit;
use ecint_check::arith::Element;
use ecint_check::arith::matrix::{Vector, quotient};
use ecint_check::descent::{Signs, Span, character};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::PowerOf2;
use malachite::base::num::logic::traits::{BitAccess, CountOnes, SignificantBits};

pub struct Selmer {
    base: Base,
    units: Vec<Unit>,
    /// Each class of a basis, as the set of the units whose product it is.
    basis: Vec<Natural>,
}

/// The vectors, each followed by `width` bits that say which it is.
fn tagged(vectors: impl Iterator<Item = Natural>, width: usize) -> impl Iterator<Item = Natural> {
    (0..).zip(vectors).map(move |(i, vector)| vector << width | Natural::power_of_2(i))
}

impl Selmer {
    /// `points` has those of each prime number of the base.
    pub fn new(base: Base, units: Vec<Unit>, points: &[Vec<local::Point>]) -> Selmer {
        let (width, mut span, mut before) = (units.len(), Span::default(), 0);
        if base.maximal.algebra.is_totally_real() {
            span.insert(character(Signs::OF_POINT, Vec::new()) << width);
        }
        for (splitting, points) in base.primes.iter().zip(points) {
            for point in points {
                span.insert(character(0, [&vec![0; before][..], &point.classes].concat()) << width);
            }
            before += splitting.ideals.len();
        }
        for vector in tagged(units.iter().map(|unit| unit.character.clone()), width) {
            span.insert(vector);
        }
        let in_w = span.basis().filter(|vector| vector.significant_bits() <= width as u64);
        let mut basis: Vec<Natural> = in_w.cloned().collect();
        // Fewer factors make a smaller element.
        for i in 0..basis.len() {
            let sums = basis[..i].iter().map(|earlier| earlier ^ &basis[i]);
            let lightest = sums.chain([basis[i].clone()]).min_by_key(|set| set.count_ones());
            basis[i] = lightest.expect("there is a candidate");
        }
        Selmer { base, units, basis }
    }

    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    fn factors(&self, set: &Natural) -> impl Iterator<Item = &Unit> {
        (0..).zip(&self.units).filter(|(i, _)| set.get_bit(*i)).map(|(_, unit)| unit)
    }

    /// The class with these coordinates on the basis, as a unit outside P on 1, θ, θ².
    pub fn element(&self, class: &[bool]) -> [Element; 3] {
        let chosen = self.basis.iter().zip(class).filter(|(_, chosen)| **chosen);
        let set = chosen.fold(Natural::from(0u32), |sum, (set, _)| sum ^ set);
        let order = &self.base.maximal.order;
        let times = |z: Vector, unit: &Unit| order.ring().times(&unit.element, &z);
        let mut z = self.factors(&set).fold(order.one().clone(), times);
        for p in self.base.primes.iter().map(|splitting| &splitting.above.p) {
            while let Some(smaller) = quotient(z.clone(), &(p * p)) {
                z = smaller;
            }
        }
        self.base.maximal.on_powers(&z)
    }

    /// The coordinates of the class of X − θ, if that is in the group.
    pub fn class_of(&self, x: &Element) -> Option<Vec<bool>> {
        let (cubic, order) = (self.base.maximal.algebra.cubic(), &self.base.maximal.order);
        let one = x.field.element(1, 0);
        let z = if cubic.at(x).is_zero() {
            // At a point of order 2, add f(θ)/(θ − X), which is 0 wherever X − θ is not.
            let middle = x + &cubic.0[2];
            order.element(&[x + &middle * x + &cubic.0[1], middle - &one, one])
        } else {
            let square = one.scaled(x.denominator()).pow(2);
            order.element(&[x * &square, square.scaled(-1)])
        };
        let (width, mut span) = (self.dimension(), Span::default());
        let character =
            |set| self.factors(set).fold(Natural::from(0u32), |sum, u| sum ^ &u.character);
        for vector in tagged(self.basis.iter().map(character), width) {
            span.insert(vector);
        }
        let rest = span.reduce(self.base.character(&z, self.base.classes(&z)) << width);
        let bits = 0..width as u64;
        (rest.significant_bits() <= bits.end).then(|| bits.map(|i| rest.get_bit(i)).collect())
    }
}
