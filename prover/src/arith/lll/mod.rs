//! Lattice reduction on exact rows, steered by floats.
//!
//! Floats hold the triangular factor of the basis, each row with an exponent of its own. [`reduce`]
//! runs once on given floats. [`reduce_by`] takes them afresh whenever they have lost too many bits.

mod floats;
mod rows;
#[cfg(test)]
mod tests;

pub use floats::{Vector, Wide, cholesky, dot};
pub use rows::{Row, identity};

use floats::{rotate, scaled, triangular};
use malachite::Integer;
use rows::{Basis, Batched};

/// Lovász's constant.
const DELTA: f64 = 0.9;
/// A coefficient is rounded away only if that gains something, so that ties cannot cycle.
const HALF: f64 = 0.51;
/// A row's component along an earlier one is left alone below this share of its own length.
const NEGLIGIBLE: f64 = 1e-7;
/// A coordinate below this share of the numbers that it was computed from may be rounding error.
const NOISE: f64 = 1e-15;
/// A row is taken afresh once it is this much shorter than the numbers that it was computed from.
const WORN: f64 = 1e9;
/// The bits of a multiple that are taken from a float.
const MULTIPLE_BITS: i64 = 50;
/// Rounding errors could make the swaps cycle. Honest work takes fewer than this many for each n².
const SWAPS: usize = 400;
/// Far more runs than vectors of 10,000 bits take. It only ends a cycle that rounding caused.
const RUNS: usize = 20_000;

/// Reduces rows that stand for these independent vectors, and gives log₂ of each Gram–Schmidt
/// length. The floats must be able to tell the result: it may be shorter by some 2³⁰.
pub fn reduce(rows: &mut [Vec<Integer>], vectors: Vec<Vector>) -> Vec<f64> {
    let mut basis = Batched::new(rows);
    let mut run = Run { sources: vec![0.0; vectors.len()], factor: triangular(vectors) };
    run.reduce(&mut basis);
    basis.flush();
    let length =
        |(i, row): (usize, &Vector)| libm::log2(row.coordinates[i].abs()) + row.exponent as f64;
    run.factor.iter().enumerate().map(length).collect()
}

/// Reduces independent rows for the length of their images under a linear map, however much shorter
/// the result is. Each image must be right to the last few bits of its largest coordinate.
pub fn reduce_by<R: Row>(rows: &mut [R], image: impl Fn(&R) -> Vector) {
    for _ in 0..RUNS {
        let vectors: Vec<_> = rows.iter().map(&image).collect();
        let sources = vectors.iter().map(Vector::largest).collect();
        if (Run { sources, factor: triangular(vectors) }).reduce(rows) == End::Reduced {
            return;
        }
    }
}

#[derive(PartialEq)]
enum End {
    Reduced,
    Worn,
}

/// The algorithm of Lenstra, Lenstra and Lovász, on one set of floats.
struct Run {
    factor: Vec<Vector>,
    /// For each row, in its units, the size that its rounding error is relative to. With 0 it never wears.
    sources: Vec<f64>,
}

impl Run {
    fn reduce(&mut self, basis: &mut (impl Basis + ?Sized)) -> End {
        let size = self.factor.len();
        let (mut k, mut swaps) = (1, 0);
        while k < size && swaps < SWAPS * size * size {
            let mut has_changed = false;
            for j in (0..k).rev() {
                if let Some((multiple, shift)) = self.shorten(k, j) {
                    basis.subtract(k, j, multiple, shift);
                    has_changed = true;
                }
            }
            if has_changed && self.sources[k] > WORN * self.factor[k].largest() {
                return End::Worn;
            }
            if self.swap_helps(k) {
                basis.exchange(k);
                self.factor.swap(k - 1, k);
                self.sources.swap(k - 1, k);
                rotate(&mut self.factor[k - 1..], k - 1, k);
                (k, swaps) = ((k - 1).max(1), swaps + 1);
            } else {
                k += 1;
            }
        }
        End::Reduced
    }

    /// Subtracts from row k the nearest multiple of row j, and gives it as multiple·2^shift.
    #[inline]
    fn shorten(&mut self, k: usize, j: usize) -> Option<(i64, u64)> {
        let (earlier, later) = self.factor.split_at_mut(k);
        let (base, row) = (&earlier[j], &mut later[0]);
        let (ratio, gap) = (row.coordinates[j] / base.coordinates[j], row.exponent - base.exponent);
        let quotient = scaled(ratio, gap);
        let least = (NEGLIGIBLE * row.coordinates[k].abs()).max(NOISE * self.sources[k]);
        if quotient.abs() < HALF || row.coordinates[j].abs() < least || !ratio.is_finite() {
            return None;
        }
        let is_short = quotient.abs() < (1u64 << MULTIPLE_BITS) as f64;
        let shift = if is_short { 0 } else { gap + i64::from(libm::ilogb(ratio)) - MULTIPLE_BITS };
        let multiple = scaled(ratio, gap - shift).round();
        let step = scaled(multiple, shift - gap);
        row.coordinates.iter_mut().zip(&base.coordinates[..=j]).for_each(|(x, y)| *x -= step * y);
        // Independent errors add like the sides of a right triangle, and this is near its hypotenuse.
        let (own, inherited) = (self.sources[k], step.abs() * self.sources[j]);
        self.sources[k] = own.max(inherited) + 0.4 * own.min(inherited);
        Some((multiple as i64, shift.unsigned_abs()))
    }

    fn swap_helps(&self, k: usize) -> bool {
        let (before, row) = (&self.factor[k - 1], &self.factor[k]);
        let relative = |i: usize| {
            scaled(row.coordinates[i] / before.coordinates[k - 1], row.exponent - before.exponent)
        };
        relative(k - 1).powi(2) + relative(k).powi(2) < DELTA
    }
}
