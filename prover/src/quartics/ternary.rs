//! Quadratic forms in three variables.

use super::integral::{Integral, dot};
use super::lattice::Vector;

/// A form, by its symmetric matrix.
#[derive(Clone, Debug)]
pub struct Ternary(pub [Vector<3>; 3]);

impl Ternary {
    /// The form whose entry (i, j) is `moments[i + j]`.
    pub fn hankel(moments: &[Integral]) -> Ternary {
        Ternary(std::array::from_fn(|i| std::array::from_fn(|j| moments[i + j].clone())))
    }

    /// The linear form B(z, ·).
    pub fn polar(&self, z: &Vector<3>) -> Vector<3> {
        self.0.each_ref().map(|row| dot(row, z))
    }

    /// The form on three other vectors.
    pub fn on(&self, vectors: [&Vector<3>; 3]) -> Ternary {
        let polars = vectors.map(|z| self.polar(z));
        let entry = |i: usize, j: usize| dot(&polars[i], vectors[j]);
        let [xy, xz, yz] = [entry(0, 1), entry(0, 2), entry(1, 2)];
        Ternary([
            [entry(0, 0), xy.clone(), xz.clone()],
            [xy, entry(1, 1), yz.clone()],
            [xz, yz, entry(2, 2)],
        ])
    }

    /// Adds basis vector `from` to basis vector `to`.
    pub fn shear(&mut self, from: usize, to: usize) {
        self.0[to] = std::array::from_fn(|j| &self.0[to][j] + &self.0[from][j]);
        self.0.iter_mut().for_each(|row| row[to] = &row[to] + &row[from]);
    }
}

/// The linear form det(x, y, ·).
pub fn cross(x: &Vector<3>, y: &Vector<3>) -> Vector<3> {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &x[i] * &y[j] - &x[j] * &y[i])
}
