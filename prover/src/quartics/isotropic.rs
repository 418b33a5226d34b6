//! A zero of a ternary form, on a line through two short vectors of a reduced lattice.

use super::integral::{Integral, dot};
use super::lattice::{Lattice, Vector};
use super::reduction::{Image, RANK, inner};
use super::ternary::Ternary;
use crate::question::Deadline;
use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

/// The most vectors to join by lines. Over Q a few are enough. Over K the lines that meet the conic
/// thin out as |D| grows, and all of these take a second or two.
const VECTORS: usize = 2000;

/// `images` are those of the basis, under a majorant of the form.
pub fn isotropic(
    form: &Ternary,
    lattice: &Lattice<3>,
    images: &[Image],
    deadline: Deadline,
) -> Option<Vector<3>> {
    let mut earlier: Vec<(Vector<3>, Integral)> = Vec::new();
    for coefficients in ShortVectors::new(images).take(VECTORS) {
        let x = lattice.combination(&coefficients);
        let polar = form.polar(&x);
        let value = dot(&polar, &x);
        if value.is_zero() {
            return Some(x);
        } else if deadline.passed() {
            return None;
        }
        for (y, other_value) in &earlier {
            // Q(t·x + y) = Q(x)·t² + 2B(x, y)·t + Q(y)
            let pairing = dot(&polar, y);
            let Some(root) = (&pairing * &pairing - &value * other_value).sqrt() else { continue };
            let t = root - pairing;
            let zero = [0, 1, 2].map(|i| &t * &x[i] + &value * &y[i]);
            if !zero.iter().all(Integral::is_zero) {
                return Some(zero);
            }
        }
        earlier.push((x, value));
    }
    None
}

/// The coefficients of the non-zero vectors of a reduced lattice, up to sign, roughly by length.
struct ShortVectors {
    basis: Vec<[f64; RANK]>,
    /// Neighbours of the vectors so far, each after the bits of its length, which sort as it does.
    open: BinaryHeap<Reverse<(u64, [i64; RANK])>>,
    seen: BTreeSet<[i64; RANK]>,
    last: [i64; RANK],
}

impl ShortVectors {
    fn new(images: &[Image]) -> ShortVectors {
        let basis = images.iter().map(|image| image.in_units(images[0].exponent)).collect();
        let last = [0; RANK];
        ShortVectors { basis, open: BinaryHeap::new(), seen: BTreeSet::from([last]), last }
    }

    fn length(&self, coefficients: &[i64; RANK]) -> f64 {
        let terms = self.basis.iter().zip(coefficients).filter(|(_, n)| **n != 0);
        let sum = terms.fold([0.0; RANK], |sum, (vector, &n)| {
            std::array::from_fn(|i| sum[i] + n as f64 * vector[i])
        });
        inner(&sum, &sum).min(f64::MAX)
    }
}

impl Iterator for ShortVectors {
    type Item = [i64; RANK];

    fn next(&mut self) -> Option<[i64; RANK]> {
        for (i, step) in (0..self.basis.len()).flat_map(|i| [(i, 1), (i, -1)]) {
            let mut neighbour = self.last;
            neighbour[i] += step;
            let neighbour = neighbour.max(neighbour.map(|n| -n));
            if self.seen.insert(neighbour) {
                self.open.push(Reverse((self.length(&neighbour).to_bits(), neighbour)));
            }
        }
        self.last = self.open.pop()?.0.1;
        Some(self.last)
    }
}
