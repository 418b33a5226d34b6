//! Order: the basis spans a ring O that holds a and θ.

use super::algebra::coordinates;
use super::ring::Ring;
use super::{Algebra, read};
use crate::arith::matrix::{Matrix, Vector, combine, inverse, quotient, reduce};
use crate::arith::{Element, Field};
use crate::{Checked, Judged, work};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::logic::traits::{BitIterable, SignificantBits};

#[derive(Clone, Debug)]
pub struct Order {
    field: Field,
    ring: Ring,
    /// The coordinates of the aⁱθʲ.
    powers: Matrix,
    discriminant: Integer,
}

impl Order {
    pub fn check(algebra: &Algebra, powers: Matrix) -> Judged<Order> {
        let (field, n) = (algebra.field(), algebra.powers.dimension());
        ensure!(powers.len() == n, Order, "the order has dimension {}, not {n}", powers.len());
        // Row i of `basis` is index·ωᵢ, on the aⁱθʲ.
        let (index, basis) = require!(inverse(&powers), Order, "the matrix is singular");
        let (square, mut table) = (&index * &index, Matrix::new());
        for (i, omega) in basis.iter().enumerate() {
            work::spend(1, 1)?;
            let matrix = algebra.powers.matrix(omega);
            let products =
                basis.iter().flat_map(|other| combine(&combine(other, &matrix), &powers));
            let row = quotient(products.collect(), &square);
            let row = require!(row, Order, "a product with basis element {i} is not in the order");
            row.iter().try_for_each(|entry| read::fits(entry.significant_bits()))?;
            table.push(row);
        }
        let tower = Integer::from(field.disc().abs()).pow(3) * algebra.discriminant_norm();
        Ok(Order { field, ring: Ring(table), powers, discriminant: tower / square })
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    pub fn dimension(&self) -> usize {
        self.ring.dimension()
    }

    pub fn powers(&self) -> &Matrix {
        &self.powers
    }

    /// Over Z, and without its sign.
    pub fn discriminant(&self) -> &Integer {
        &self.discriminant
    }

    pub fn one(&self) -> &Vector {
        &self.powers[0]
    }

    /// z₀ + z₁·θ + z₂·θ², for up to three integers of k.
    pub fn element(&self, z: &[Element]) -> Vector {
        combine(&coordinates(z), &self.powers)
    }

    /// z^exponent modulo p, for an exponent that is not negative.
    pub fn power(&self, z: &[Integer], exponent: &Integer, p: &Integer) -> Checked<Vector> {
        let (matrix, mut power) = (self.ring.matrix(z), self.one().clone());
        for bit in exponent.unsigned_abs_ref().bits().rev() {
            work::spend(1, 1)?;
            let square = self.ring.times(&power, &power);
            power = reduce(if bit { combine(&square, &matrix) } else { square }, p);
        }
        Ok(power)
    }
}
