//! A commutative ring that is free over Z, by its multiplication table.

use crate::arith::matrix::{Matrix, Vector, combine, small_determinant};
use malachite::Integer;

/// Row i has the coordinates of ωᵢω₀, ωᵢω₁, … one after another.
#[derive(Clone, Debug)]
pub struct Ring(pub Matrix);

impl Ring {
    pub(super) fn new(dimension: usize, product: impl Fn(usize, usize) -> Vector) -> Ring {
        let row = |i| (0..dimension).flat_map(|j| product(i, j)).collect();
        Ring((0..dimension).map(row).collect())
    }

    pub fn dimension(&self) -> usize {
        self.0.len()
    }

    /// The matrix of multiplication by z.
    pub fn matrix(&self, z: &[Integer]) -> Matrix {
        combine(z, &self.0).chunks(self.dimension()).map(<[_]>::to_vec).collect()
    }

    pub fn times(&self, x: &[Integer], y: &[Integer]) -> Vector {
        combine(y, combine(x, &self.0).chunks(self.dimension()))
    }

    pub fn norm(&self, z: &[Integer]) -> Integer {
        small_determinant(combine(z, &self.0).chunks(self.dimension()))
    }
}
