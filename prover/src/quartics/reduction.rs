//! LLL on exact vectors, steered by floats that each carry their own exponent.

use super::lattice::{Lattice, Vector, subtract};
use malachite::Integer;
use num_complex::Complex64;

/// The largest rank over Z: that of a conic's lattice over K.
pub const RANK: usize = 6;
/// Lovász's constant.
const LOVASZ: f64 = 0.9;
/// A coefficient is rounded away only if that gains something, so that ties cannot cycle.
const HALF: f64 = 0.51;
/// A projection that is smaller than this, relative to the vector, may be rounding error.
const NOISE: f64 = 1e-7;
/// The bits of a multiplier that are taken from a float.
const MULTIPLIER_BITS: i64 = 50;
/// Far more steps than vectors of 10,000 bits take. It only ends a cycle that rounding caused.
const STEPS: usize = 200_000;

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

/// The Gram–Schmidt data of one vector, in the units of its image.
#[derive(Clone, Copy, Default)]
struct Row {
    image: Image,
    orthogonal: [f64; RANK],
    /// The square of the length of `orthogonal`.
    length: f64,
    /// The coefficients on the `orthogonal` of the earlier rows.
    coefficients: [f64; RANK],
}

impl Row {
    fn new(image: Image, earlier: &[Row]) -> Row {
        let (mut orthogonal, mut coefficients) = (image.entries, [0.0; RANK]);
        for (row, coefficient) in earlier.iter().zip(&mut coefficients) {
            *coefficient = inner(&orthogonal, &row.orthogonal) / row.length;
            orthogonal.iter_mut().zip(&row.orthogonal).for_each(|(x, y)| *x -= *coefficient * y);
        }
        Row { image, length: inner(&orthogonal, &orthogonal), orthogonal, coefficients }
    }
}

impl<const N: usize> Lattice<N> {
    /// Reduces the basis for the length of `image`, and returns the images of the new basis.
    pub fn reduce(&mut self, image: impl Fn(&Vector<N>) -> Image) -> Vec<Image> {
        let mut images: Vec<_> = self.basis.iter().map(&image).collect();
        let (mut rows, mut k) = ([Row::default(); RANK], 0);
        for _ in 0..STEPS {
            if k == images.len() {
                break;
            }
            rows[k] = Row::new(images[k], &rows[..k]);
            if self.shorten(rows[k], &rows[..k]) {
                images[k] = image(&self.basis[k]);
            } else if k > 0 && out_of_order(&rows[k - 1], &rows[k], k) {
                self.basis.swap(k - 1, k);
                images.swap(k - 1, k);
                k -= 1;
            } else {
                k += 1;
            }
        }
        images
    }

    /// Subtracts the earlier vectors from the next one, and tells whether it has changed.
    fn shorten(&mut self, mut row: Row, earlier: &[Row]) -> bool {
        let (before, after) = self.basis.split_at_mut(earlier.len());
        let mut changed = false;
        for (j, other) in earlier.iter().enumerate().rev() {
            let (coefficient, gap) =
                (row.coefficients[j], row.image.exponent - other.image.exponent);
            let significant = coefficient * coefficient * other.length > NOISE * NOISE;
            if !significant || libm::scalbn(coefficient.abs(), gap as i32) <= HALF {
                continue;
            }
            let shift = (i64::from(libm::frexp(coefficient).1) + gap - MULTIPLIER_BITS).max(0);
            let leading = libm::round(libm::scalbn(coefficient, (gap - shift) as i32));
            subtract(&mut after[0], &(Integer::from(leading as i64) << shift), &before[j]);
            let removed = libm::scalbn(leading, (shift - gap) as i32);
            (0..j).for_each(|i| row.coefficients[i] -= removed * other.coefficients[i]);
            changed = true;
        }
        changed
    }
}

/// Whether Lovász's condition fails at row k.
fn out_of_order(previous: &Row, row: &Row, k: usize) -> bool {
    let projected =
        row.length + row.coefficients[k - 1] * row.coefficients[k - 1] * previous.length;
    let gap = row.image.exponent - previous.image.exponent;
    libm::scalbn(projected, 2 * gap as i32) < LOVASZ * previous.length
}
