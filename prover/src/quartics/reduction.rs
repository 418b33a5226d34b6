//! Reduced bases of a lattice, for lengths that are given in floats with an exponent of their own.

use super::lattice::{Lattice, Vector, subtract};
use crate::arith::lll;
use malachite::Integer;
use num_complex::Complex64;

/// The largest rank over Z: that of a conic's lattice over K.
pub const RANK: usize = 6;

/// A vector in orthonormal coordinates: `entries`·2^`exponent`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Image {
    pub entries: [f64; RANK],
    pub exponent: i64,
}

impl Image {
    pub fn new<const N: usize>(coordinates: [Complex64; N], exponent: i64) -> Image {
        let mut entries = [0.0; RANK];
        for (pair, z) in entries.chunks_exact_mut(2).zip(coordinates) {
            pair.copy_from_slice(&[z.re, z.im]);
        }
        let largest = entries.iter().fold(0.0, |largest: f64, x| largest.max(x.abs()));
        let excess = libm::frexp(largest).1;
        let scale = libm::scalbn(1.0, -excess);
        Image { entries: entries.map(|x| x * scale), exponent: exponent + i64::from(excess) }
    }

    /// The entries, in units of 2^exponent.
    pub fn in_units(&self, exponent: i64) -> [f64; RANK] {
        self.entries.map(|x| libm::scalbn(x, (self.exponent - exponent) as i32))
    }
}

pub fn inner(x: &[f64; RANK], y: &[f64; RANK]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

impl<const N: usize> lll::Row for Vector<N> {
    fn subtract(&mut self, multiple: i64, shift: u64, other: &Self) {
        subtract(self, &(Integer::from(multiple) << shift), other);
    }
}

impl<const N: usize> Lattice<N> {
    /// Reduces the basis for the length of `image`, and returns the images of the new basis.
    pub fn reduce(&mut self, image: impl Fn(&Vector<N>) -> Image) -> Vec<Image> {
        lll::reduce_by(&mut self.basis, |vector| {
            let Image { entries, exponent } = image(vector);
            lll::Vector { coordinates: entries.to_vec(), exponent }
        });
        self.basis.iter().map(image).collect()
    }
}
