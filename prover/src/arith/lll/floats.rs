//! Floats with an exponent of their own, and the linear algebra on them.

use malachite::Integer;
use malachite::base::num::conversion::traits::SciMantissaAndExponent;

/// The number mantissa·2^exponent.
#[derive(Clone, Copy)]
pub struct Wide {
    pub mantissa: f64,
    pub exponent: i64,
}

impl From<&Integer> for Wide {
    fn from(n: &Integer) -> Wide {
        if *n == 0 {
            return Wide { mantissa: 0.0, exponent: i64::from(i32::MIN) };
        }
        let (mantissa, exponent): (f64, u64) = n.unsigned_abs_ref().sci_mantissa_and_exponent();
        Wide { mantissa: if *n < 0 { -mantissa } else { mantissa }, exponent: exponent as i64 }
    }
}

/// x·2^exponent, which may be 0 or infinite.
pub fn scaled(x: f64, exponent: i64) -> f64 {
    if exponent == 0 { x } else { libm::scalbn(x, exponent.clamp(-4000, 4000) as i32) }
}

/// The vector coordinates·2^exponent.
pub struct Vector {
    pub coordinates: Vec<f64>,
    pub exponent: i64,
}

impl Vector {
    pub fn new(entries: &[Wide]) -> Vector {
        let exponent = entries.iter().map(|entry| entry.exponent).max().unwrap_or(0);
        let coordinates = entries.iter().map(|x| scaled(x.mantissa, x.exponent - exponent));
        Vector { coordinates: coordinates.collect(), exponent }
    }

    /// The largest coordinate in size, without the exponent.
    pub(super) fn largest(&self) -> f64 {
        self.coordinates.iter().fold(0.0, |largest, x| x.abs().max(largest))
    }
}

/// The lower triangular L with L·Lᵀ = G, for a positive definite G.
pub fn cholesky(gram: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for (i, entries) in gram.iter().enumerate() {
        let mut row = vec![0.0; gram.len()];
        for j in 0..i {
            row[j] = (entries[j] - dot(&row, &rows[j])) / rows[j][j];
        }
        row[i] = (entries[i] - dot(&row, &row)).max(f64::MIN_POSITIVE).sqrt();
        rows.push(row);
    }
    rows
}

pub fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

/// The same vectors in coordinates that make them lower triangular, by Givens's rotations.
pub fn triangular(mut vectors: Vec<Vector>) -> Vec<Vector> {
    for i in 0..vectors.len() {
        (i + 1..vectors[i].coordinates.len()).for_each(|j| rotate(&mut vectors[i..], i, j));
    }
    vectors
}

/// Rotates the coordinates i and j until the first vector has 0 at j.
pub fn rotate(vectors: &mut [Vector], i: usize, j: usize) {
    let (x, y) = (vectors[0].coordinates[i], vectors[0].coordinates[j]);
    if y == 0.0 {
        return;
    }
    let larger = x.abs().max(y.abs());
    let length = larger * ((x / larger).powi(2) + (y / larger).powi(2)).sqrt();
    let (cosine, sine) = (x / length, y / length);
    for Vector { coordinates: row, .. } in vectors.iter_mut() {
        (row[i], row[j]) = (cosine * row[i] + sine * row[j], cosine * row[j] - sine * row[i]);
    }
    vectors[0].coordinates[j] = 0.0;
}
