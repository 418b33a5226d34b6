//! Submodules of Oᴺ as lattices over Z, so that they need not be free.

use super::integral::{Integral, dot, make_primitive};
use super::place::{Congruence, Place};
use crate::arith::field::{centred, residue};
use ecint_check::arith::Field;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, ModInverse};

pub type Vector<const N: usize> = [Integral; N];

/// A lattice of full rank N·[k : Q].
#[derive(Clone, Debug)]
pub struct Lattice<const N: usize> {
    pub basis: Vec<Vector<N>>,
}

/// The vectors at which a linear form has this valuation at least.
#[derive(Clone, Debug)]
pub struct Condition<const N: usize> {
    pub form: Vector<N>,
    pub valuation: i64,
}

impl<const N: usize> Lattice<N> {
    /// Oᴺ.
    pub fn whole(field: Field) -> Self {
        let generators = [Integral::new(field, 1, 0), Integral::new(field, 0, 1)];
        let vector = |i: usize, x: &Integral| std::array::from_fn(|j| x.scaled(u8::from(i == j)));
        let generators = &generators[..field.degree() as usize];
        Lattice {
            basis: (0..N).flat_map(|i| generators.iter().map(move |x| vector(i, x))).collect(),
        }
    }

    /// The least integral multiple of the lattice of these vectors over `divisor`.
    pub fn over(mut basis: Vec<Vector<N>>, divisor: &Integral) -> Self {
        let cofactor = divisor.reciprocal().0;
        basis.as_flattened_mut().iter_mut().for_each(|x| *x = &*x * &cofactor);
        make_primitive(basis.as_flattened_mut());
        Lattice { basis }
    }

    /// Makes a basis of vectors that only span, by Euclid's algorithm on each coordinate.
    pub fn echelon(self) -> Self {
        let (mut rest, mut basis) = (self.basis, Vec::new());
        for column in 0..2 * N {
            let entry = |x: &Vector<N>| [&x[column / 2].u, &x[column / 2].v][column % 2].clone();
            let Some(first) = rest.iter().position(|x| entry(x) != 0) else { continue };
            let mut pivot = rest.remove(first);
            for other in &mut rest {
                while entry(other) != 0 {
                    let quotient = entry(&pivot) / entry(other);
                    subtract(&mut pivot, &quotient, other);
                    std::mem::swap(&mut pivot, other);
                }
            }
            basis.push(pivot);
        }
        Lattice { basis }
    }

    /// Passes to the sublattice where a condition holds at a prime.
    pub fn restrict(&mut self, place: &Place, condition: &Condition<N>) {
        if condition.valuation > 0 {
            for congruence in place.congruences(condition.valuation.unsigned_abs()) {
                self.solve(place, &condition.form, &congruence);
            }
        }
    }

    fn solve(&mut self, place: &Place, form: &Vector<N>, congruence: &Congruence) {
        let value = |vector| {
            let Integral { u, v, .. } = dot(form, vector);
            u * &congruence.factors[0] + v * &congruence.factors[1]
        };
        let values: Vec<Integer> = self.basis.iter().map(value).collect();
        let orders = values.iter().map(|value| place.order(value));
        let (order, index) = orders.zip(0..).min().expect("a basis is not empty");
        if order >= congruence.exponent as i64 {
            return;
        }
        let (common, step) = (place.power(order), place.power(congruence.exponent as i64 - order));
        let modulus = step.unsigned_abs_ref();
        let unit = residue(&(&values[index]).div_exact(&common), modulus);
        let inverse = Integer::from(unit.mod_inverse(modulus).expect("its order was least"));
        let pivot = self.basis[index].clone();
        for (vector, value) in self.basis.iter_mut().zip(values) {
            subtract(vector, &centred(&(value.div_exact(&common) * &inverse), modulus), &pivot);
        }
        self.basis[index] = pivot.map(|x| x.scaled(step.clone()));
    }

    /// Σ coefficientᵢ·basisᵢ.
    pub fn combination(&self, coefficients: &[i64]) -> Vector<N> {
        let mut sum = self.basis[0].each_ref().map(|x| x.scaled(coefficients[0]));
        for (vector, &coefficient) in self.basis.iter().zip(coefficients).skip(1) {
            subtract(&mut sum, &Integer::from(-coefficient), vector);
        }
        sum
    }
}

/// Subtracts factor·other from a vector.
pub fn subtract<const N: usize>(vector: &mut Vector<N>, factor: &Integer, other: &Vector<N>) {
    if *factor != 0 {
        vector.iter_mut().zip(other).for_each(|(x, y)| x.subtract(factor, y));
    }
}
