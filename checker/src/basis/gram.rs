//! Gram: the given matrix is next to the height pairing of the generators, and positive definite.

use super::Heights;
use crate::Judged;
use crate::arith::Interval;
use crate::arith::matrix::{Matrix, determinant};
use crate::curve::Group;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Integer, Rational};

/// Two positive definite forms with low ≤ 2^UNIT·G ≤ high.
#[derive(Debug)]
pub struct Gram {
    pub low: Matrix,
    pub high: Matrix,
    /// At least det G.
    pub(super) regulator: Rational,
    /// At most the least eigenvalue of G.
    pub least: Rational,
}

impl Gram {
    /// A listed entry is in units of 2^−UNIT.
    pub const UNIT: u64 = 20;

    /// Bounds on the entries of 2^UNIT·G, by rows up to the diagonal.
    pub fn bounds(group: &Group, heights: &Heights) -> Judged<Vec<Vec<Interval>>> {
        let points = group.generators();
        let diagonal =
            points.iter().map(|point| heights.of(point)).collect::<Result<Vec<_>, _>>()?;
        let entry = |i: usize, j: usize| {
            if i == j {
                return Ok(diagonal[i].shifted(Gram::UNIT as i64));
            }
            // 2·⟨P, Q⟩ = ĥ(P + Q) − ĥ(P) − ĥ(Q)
            let sum = heights.of(&group.add(&points[i], &points[j])?)?;
            let twice = sum.minus(&diagonal[i]).minus(&diagonal[j]);
            Ok(twice.shifted(Gram::UNIT as i64 - 1))
        };
        (0..points.len()).map(|i| (0..=i).map(|j| entry(i, j)).collect()).collect()
    }

    pub(super) fn check(group: &Group, heights: &Heights, listed: &[Vec<i64>]) -> Judged<Gram> {
        let triangular = listed.iter().map(Vec::len).eq(1..=group.rank());
        ensure!(triangular, Gram, "row i must have i entries, for i up to the rank");
        for (i, row) in Gram::bounds(group, heights)?.into_iter().enumerate() {
            for (j, Interval { low, high }) in row.into_iter().enumerate() {
                let entry = Rational::from(listed[i][j]);
                let near = &entry - low <= 1 && high - entry <= 1;
                ensure!(near, Gram, "entry ({i}, {j}) is not within 1 unit of the pairing");
            }
        }
        Gram::around(listed)
    }

    /// The bounds that follow if each entry is within 1 unit.
    pub fn around(listed: &[Vec<i64>]) -> Judged<Gram> {
        let rank = listed.len();
        // The matrix of errors has no eigenvalue beyond ±r.
        let corner = |size: usize, sign: i64| -> Matrix {
            let margin = |i, j| Integer::from(if i == j { sign * rank as i64 } else { 0 });
            let entry =
                |i: usize, j: usize| Integer::from(listed[i.max(j)][i.min(j)]) + margin(i, j);
            (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect()
        };
        for size in 1..=rank {
            let positive = determinant(corner(size, -1))? > 0;
            ensure!(positive, Gram, "the first {size} generators are not shown to be independent");
        }
        let (low, high) = (corner(rank, -1), corner(rank, 1));
        let trace: Integer = (0..rank).map(|i| &low[i][i]).sum();
        let least = Rational::from_integers(determinant(low.clone())?, trace.pow(rank as u64 - 1));
        let regulator = Rational::from(determinant(high.clone())?) >> (Gram::UNIT * rank as u64);
        Ok(Gram { low, high, regulator, least: least >> Gram::UNIT })
    }
}
