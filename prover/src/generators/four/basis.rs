//! A lattice of fixed small dimension in machine words, for the inner loop of the search.
//!
//! It keeps the Gram–Schmidt data from step to step, and never allocates.

use super::discs::{Discs, Form};
use super::embedding::Image;

/// Lovász's constant.
const DELTA: f64 = 0.9;
/// Far more steps than one level takes. It only ends a cycle that rounding caused.
const STEPS: usize = 5000;
/// Adding this and taking it away rounds a float of less than 51 bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[derive(Clone, Copy)]
pub struct Basis<const N: usize> {
    /// The coordinates, modulo 2⁶⁴. Those of a reduced basis are exact.
    pub rows: [[i64; N]; N],
    /// The coefficients of each row on the earlier orthogonal vectors. The other entries are 0.
    mu: [[f64; N]; N],
    /// The squares of the lengths of the orthogonal vectors.
    lengths: [f64; N],
}

impl<const N: usize> Basis<N> {
    /// A reduced basis of the span of these rows, which are coordinates on the images.
    pub fn new(rows: [[i64; N]; N], images: &[Image]) -> Self {
        let dot = |x: &Image, y: &Image| x.iter().zip(y).map(|(x, y)| x * y).sum::<f64>();
        let mut basis = Basis { rows, mu: [[0.0; N]; N], lengths: [0.0; N] };
        let mut orthogonal = [Image::default(); N];
        for (i, row) in rows.iter().enumerate() {
            let entry = |k: usize| row.iter().zip(images).map(|(&c, z)| c as f64 * z[k]).sum();
            let mut vector: Image = std::array::from_fn(entry);
            for (j, earlier) in orthogonal[..i].iter().enumerate() {
                basis.mu[i][j] = dot(&vector, earlier) / basis.lengths[j];
                vector.iter_mut().zip(earlier).for_each(|(x, y)| *x -= basis.mu[i][j] * y);
            }
            (orthogonal[i], basis.lengths[i]) = (vector, dot(&vector, &vector));
        }
        basis.reduce();
        basis
    }

    /// The reduced sublattice of a disc. `residues` are the rows modulo q³.
    pub fn within(mut self, discs: &Discs, flag: &[Form; 3], residues: &[[i64; N]; N]) -> Self {
        let (q, mut values) = (discs.q, [[0; N]; 3]);
        for (form, values) in flag.iter().zip(&mut values) {
            for (row, value) in residues.iter().zip(values) {
                *value = (0..N).fold(0, |sum, k| sum + form[k] * row[k]) % (q * q * q);
            }
        }
        // Each step makes one more digit of a form vanish. With the first row that it does not
        // vanish on as the pivot, the orthogonal vectors keep their directions.
        for form in [0, 0, 0, 1, 1, 2] {
            if let Some(pivot) = values[form].iter().position(|value| value % q != 0) {
                let inverse = discs.inverses[values[form][pivot].rem_euclid(q) as usize];
                for i in pivot + 1..N {
                    let factor = values[form][i] % q * inverse % q;
                    self.subtract(i, factor as f64, pivot);
                    values.iter_mut().for_each(|values| values[i] -= factor * values[pivot]);
                }
                self.stretch(pivot, q);
                values.iter_mut().for_each(|values| values[pivot] *= q);
            }
            values[form].iter_mut().for_each(|value| *value /= q);
        }
        self.reduce();
        self
    }

    /// Takes an integer multiple of row j from the later row i.
    #[inline]
    fn subtract(&mut self, i: usize, factor: f64, j: usize) {
        let (row, mu, whole) = (self.rows[j], self.mu[j], factor as i64);
        for k in 0..N {
            self.rows[i][k] = self.rows[i][k].wrapping_sub(whole.wrapping_mul(row[k]));
            self.mu[i][k] -= factor * mu[k];
        }
        self.mu[i][j] -= factor;
    }

    fn stretch(&mut self, j: usize, q: i64) {
        let factor = q as f64;
        for k in 0..N {
            self.rows[j][k] = self.rows[j][k].wrapping_mul(q);
            self.mu[j][k] *= factor;
            self.mu[k][j] /= factor;
        }
        self.lengths[j] *= factor * factor;
    }

    #[inline]
    fn shorten(&mut self, i: usize, j: usize) {
        let factor = (self.mu[i][j] + ROUNDER) - ROUNDER;
        if factor != 0.0 {
            self.subtract(i, factor, j);
        }
    }

    fn reduce(&mut self) {
        let mut k = 1;
        for _ in 0..STEPS {
            if k == N {
                return;
            }
            self.shorten(k, k - 1);
            let mu = self.mu[k][k - 1];
            let length = self.lengths[k] + mu * mu * self.lengths[k - 1];
            if length < DELTA * self.lengths[k - 1] {
                self.swap(k, length);
                k = (k - 1).max(1);
            } else {
                (0..k - 1).rev().for_each(|j| self.shorten(k, j));
                k += 1;
            }
        }
    }

    /// Swaps the rows k − 1 and k. `length` is the new square length at k − 1.
    #[inline]
    fn swap(&mut self, k: usize, length: f64) {
        let (old, ratio) = (self.mu[k][k - 1], self.lengths[k - 1] / length);
        let new = old * ratio;
        (self.lengths[k - 1], self.lengths[k]) = (length, self.lengths[k] * ratio);
        self.rows.swap(k - 1, k);
        self.mu.swap(k - 1, k);
        (self.mu[k - 1][k - 1], self.mu[k][k - 1]) = (0.0, new);
        for mu in &mut self.mu[k + 1..] {
            let second = mu[k - 1] - old * mu[k];
            (mu[k - 1], mu[k]) = (mu[k] + new * second, second);
        }
    }
}
