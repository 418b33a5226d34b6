//! Sublattices of Z^r for r ≤ 2, and their cosets.

use super::proof::Basis;
use crate::{Checked, limits};

/// Coordinates on the generators. Those beyond the rank are 0.
pub type Vector = [i64; 2];

/// The unit square. Corner e has the bits of e as coordinates.
pub const CORNERS: [Vector; 4] = [[0, 0], [1, 0], [0, 1], [1, 1]];

pub fn sum(v: Vector, w: Vector) -> Vector {
    [v[0] + w[0], v[1] + w[1]]
}

/// The lattice with basis (a, b), (0, c), where 0 ≤ b < c. Beyond the rank, a and c are 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lattice {
    a: i64,
    b: i64,
    c: i64,
    rank: usize,
}

impl Lattice {
    pub fn new([a, b, c]: [i64; 3], rank: usize) -> Option<Lattice> {
        let most = |needs| if rank >= needs { limits::LATTICE_ENTRY } else { 1 };
        let valid = (1..=most(1)).contains(&a) && (0..c).contains(&b) && c <= most(2);
        valid.then_some(Lattice { a, b, c, rank })
    }

    /// A lattice of a certificate.
    pub(crate) fn read(basis: Basis, rank: usize) -> Checked<Lattice> {
        let small = basis.iter().all(|&entry| entry <= limits::LATTICE_ENTRY);
        ensure!(small, Limits, "the lattice {basis:?} is too large");
        let lattice = Lattice::new(basis, rank);
        Ok(require!(lattice, Format, "{basis:?} is not a lattice in Hermite form"))
    }

    /// All of Z^r.
    pub fn whole(rank: usize) -> Lattice {
        Lattice { a: 1, b: 0, c: 1, rank }
    }

    pub fn entries(&self) -> [i64; 3] {
        [self.a, self.b, self.c]
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    pub fn basis(&self) -> impl Iterator<Item = Vector> + use<> {
        [[self.a, self.b], [0, self.c]].into_iter().take(self.rank)
    }

    /// `None` if the result is too large.
    pub fn scaled(&self, factor: i64) -> Option<Lattice> {
        let scale =
            |n: i64, needs| if self.rank >= needs { n.checked_mul(factor) } else { Some(n) };
        Lattice::new([scale(self.a, 1)?, scale(self.b, 2)?, scale(self.c, 2)?], self.rank)
    }

    /// The vector with coordinates u, which must keep it within a few times the limit.
    pub fn vector(&self, u: Vector) -> Vector {
        [u[0] * self.a, u[0] * self.b + u[1] * self.c]
    }

    /// Coordinates u and a remainder in [0, a) × [0, c), with v = vector(u) + remainder.
    pub fn divide(&self, v: Vector) -> ([i128; 2], Vector) {
        let first = i128::from(v[0].div_euclid(self.a));
        let (rest, c) = (i128::from(v[1]) - first * i128::from(self.b), i128::from(self.c));
        let second = rest.div_euclid(c);
        ([first, second], [v[0].rem_euclid(self.a), (rest - second * c) as i64])
    }

    /// The representative of the coset of v.
    pub fn reduce(&self, v: Vector) -> Vector {
        self.divide(v).1
    }

    pub fn contains(&self, other: &Lattice) -> bool {
        other.basis().all(|v| self.reduce(v) == [0, 0])
    }

    /// The u in [0, ratios[0]) × [0, ratios[1]) give one vector in each coset of a sublattice.
    pub fn ratios(&self, finer: &Lattice) -> Vector {
        [finer.a / self.a, finer.c / self.c]
    }

    /// The index of a sublattice, saturating.
    pub fn index(&self, finer: &Lattice) -> u64 {
        let [rows, columns] = self.ratios(finer);
        (rows as u64).saturating_mul(columns as u64)
    }

    /// The cosets of a sublattice that make up v + self, by their u in lexicographic order.
    pub fn cosets(self, v: Vector, finer: Lattice) -> impl Iterator<Item = Vector> {
        let [rows, columns] = self.ratios(&finer);
        (0..rows).flat_map(move |i| (0..columns).map(move |j| self.coset(v, [i, j], &finer)))
    }

    /// The coset of a sublattice that holds v + vector(u), for u within the ratios.
    pub fn coset(&self, v: Vector, u: Vector, finer: &Lattice) -> Vector {
        let skew = (i128::from(u[0]) * i128::from(self.b) % i128::from(finer.c)) as i64;
        finer.reduce(sum(v, [u[0] * self.a, skew + u[1] * self.c]))
    }
}
