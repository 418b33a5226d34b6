//! The images of the elements of L in C³, in floats, and bases that are reduced for their lengths.

use crate::arith::lll::{self, Row, Vector};

/// The real and imaginary parts of the three images of an element of L in C.
pub type Real = [f64; 6];

#[inline]
pub fn dot(x: &Real, y: &Real) -> f64 {
    (x[0] * y[0] + x[1] * y[1]) + (x[2] * y[2] + x[3] * y[3]) + (x[4] * y[4] + x[5] * y[5])
}

/// Σ coefficientᵢ·imageᵢ.
#[inline]
pub fn image(coefficients: impl Iterator<Item = f64>, images: &[Real]) -> Real {
    let add = |sum: Real, (c, image): (f64, &Real)| std::array::from_fn(|i| sum[i] + c * image[i]);
    coefficients.zip(images).fold([0.0; 6], add)
}

pub fn reduce<R: Row>(rows: &mut [R], embed: impl Fn(&R) -> Real) {
    lll::reduce_by(rows, |row| Vector { coordinates: embed(row).to_vec(), exponent: 0 });
}
