//! Group: the generators lie on the curve, and the listed torsion points form a group.

use super::{Curve, Point, proof};
use crate::{Checked, limits, numbers, work};

/// Γ, the group of the points T + v·P.
#[derive(Clone)]
pub struct Group {
    curve: Curve,
    generators: Vec<Point>,
    torsion: Vec<Point>,
    /// The addition table of the torsion, by index.
    sums: Vec<Vec<usize>>,
}

impl Group {
    pub(crate) fn read(curve: &Curve, rank: usize, listed: &proof::Group) -> Checked<Group> {
        ensure!(rank <= limits::GENERATORS, Limits, "the rank {rank} is too large");
        let curve = curve.clone();
        let read = |kind: &str, (i, point)| {
            let point = numbers::point(curve.field, point)?;
            ensure!(curve.contains(&point), Group, "{kind} {i} is not on the curve");
            Ok(point)
        };
        let count = listed.generators.len();
        ensure!(count == rank, Group, "{count} generators for rank {rank}");
        let generators = (1..).zip(&listed.generators).map(|entry| read("generator", entry));
        let generators = generators.collect::<Checked<_>>()?;
        let torsion = (1..).zip(&listed.torsion).map(|entry| read("torsion point", entry));
        let torsion: Vec<_> =
            [Ok(Point::Origin)].into_iter().chain(torsion).collect::<Checked<_>>()?;
        ensure!(torsion.is_sorted_by(|s, t| s < t), Group, "the torsion points are out of order");

        let mut group = Group { curve, generators, torsion, sums: Vec::new() };
        for (i, first) in group.torsion.iter().enumerate() {
            let mut row = Vec::new();
            for (j, second) in group.torsion.iter().enumerate() {
                let index = group.torsion.binary_search(&group.add(first, second)?).ok();
                row.push(require!(index, Group, "torsion points {i} and {j} have no listed sum"));
            }
            group.sums.push(row);
        }
        Ok(group)
    }

    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    pub fn rank(&self) -> usize {
        self.generators.len()
    }

    pub fn generators(&self) -> &[Point] {
        &self.generators
    }

    /// The origin comes first.
    pub fn torsion(&self) -> &[Point] {
        &self.torsion
    }

    /// The indices of O, T, 2T and so on, until they repeat.
    pub fn multiples(&self, torsion: usize) -> Vec<usize> {
        let next = |&last: &usize| Some(self.sums[last][torsion]).filter(|&sum| sum != 0);
        std::iter::successors(Some(0), next).collect()
    }

    /// The least n that kills the torsion.
    #[doc(hidden)]
    pub fn exponent(&self) -> usize {
        (0..self.torsion.len()).map(|torsion| self.multiples(torsion).len()).max().unwrap_or(1)
    }

    /// The index of n·T.
    pub fn multiple(&self, torsion: usize, n: i64) -> usize {
        let multiples = self.multiples(torsion);
        multiples[n.rem_euclid(multiples.len() as i64) as usize]
    }

    pub(crate) fn add(&self, first: &Point, second: &Point) -> Checked<Point> {
        // Points grow, so the sum is paid for before it is taken.
        work::spend(8, work::exact(first.bits() + second.bits()))?;
        Ok(self.curve.add(first, second))
    }

    /// T + v·P, exactly.
    #[doc(hidden)]
    pub fn combination(&self, torsion: usize, v: &[i64]) -> Checked<Point> {
        let (mut total, all) = (Point::Origin, v.iter().fold(0, |all, n| all | n.unsigned_abs()));
        for bit in (0..u64::BITS - all.leading_zeros()).rev() {
            total = self.add(&total, &total)?;
            for (generator, n) in self.generators.iter().zip(v) {
                total = match (n.unsigned_abs() >> bit & 1, n.is_negative()) {
                    (0, _) => total,
                    (_, false) => self.add(&total, generator)?,
                    (_, true) => self.add(&total, &self.curve.negative(generator))?,
                };
            }
        }
        self.add(&total, &self.torsion[torsion])
    }
}
