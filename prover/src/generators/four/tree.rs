//! The search of a 4-covering, through one lattice for each choice of a disc at several primes.
//!
//! A point lies in one of these lattices. If it is shorter than their usual vectors, it is in the
//! reduced basis. Each level of the tree adds a prime to a basis that is reduced already.

use super::basis::Basis;
use super::discs::{Discs, Form};
use super::quadrics::Quadrics;
use crate::quartics::Integral;
use crate::question::Deadline;
use malachite::base::num::conversion::traits::WrappingFrom;
use rayon::prelude::*;

/// From this many lattices on, a branch is worth threads and a look at the clock.
const LARGE: u64 = 4096;
/// An odd number with no pattern, by which the two quadrics are mixed into one.
const MIXER: i64 = 0x1e37_79b9_7f4a_7c15;

/// A 4-covering, laid out for the search.
pub struct Search {
    pub quadrics: Quadrics,
    discs: Vec<Discs>,
}

impl Search {
    pub fn new(quadrics: Quadrics) -> Search {
        Search { discs: Discs::all(&quadrics), quadrics }
    }

    /// The (x, z) of a point of the 2-covering, if one shows in at most so many lattices and the
    /// deadline allows. The answer does not depend on earlier runs.
    pub fn run(&self, lattices: u64, deadline: Deadline) -> Option<[Integral; 2]> {
        let levels = Discs::choose(&self.discs, lattices);
        match self.quadrics.dimension() {
            4 => Tree::<4>::new(&self.quadrics, deadline).search(&levels),
            _ => Tree::<8>::new(&self.quadrics, deadline).search(&levels),
        }
    }
}

struct Tree<'a, const N: usize> {
    quadrics: &'a Quadrics,
    /// A quadratic form modulo 2⁶⁴ that vanishes at the points, as a lower triangle.
    test: [[i64; N]; N],
    deadline: Deadline,
}

impl<'a, const N: usize> Tree<'a, N> {
    fn new(quadrics: &'a Quadrics, deadline: Deadline) -> Self {
        let entry = |i: usize, j: usize| {
            let [first, second] = quadrics.forms(i, j).map(|x| i64::wrapping_from(&x.u));
            let mixed = first.wrapping_add(second.wrapping_mul(MIXER));
            mixed.wrapping_mul(if i == j { 1 } else { 2 })
        };
        let test = std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)));
        Tree { quadrics, test, deadline }
    }

    /// The first point in the order of the discs.
    fn search(&self, levels: &[&Discs]) -> Option<[Integral; 2]> {
        let rows = std::array::from_fn(|i| std::array::from_fn(|j| i64::from(i == j)));
        self.walk(&Basis::new(rows, &self.quadrics.images), levels)
    }

    fn walk(&self, basis: &Basis<N>, levels: &[&Discs]) -> Option<[Integral; 2]> {
        let Some((discs, rest)) = levels.split_first() else {
            let mut likely = basis.rows.iter().filter(|t| self.is_likely(t));
            return likely.find_map(|t| self.quadrics.point(t));
        };
        // Starting afresh from the exact rows keeps rounding errors from adding up.
        let basis = Basis::new(basis.rows, &self.quadrics.images);
        let residues = basis.rows.map(|row| row.map(|c| c % discs.q.pow(3)));
        let branch = |flag: &[Form; 3]| self.walk(&basis.within(discs, flag, &residues), rest);
        if levels.iter().map(|discs| discs.flags.len() as u64).product::<u64>() < LARGE {
            return discs.flags.iter().find_map(branch);
        }
        discs.flags.par_iter().filter(|_| !self.deadline.passed()).find_map_first(branch)
    }

    fn is_likely(&self, t: &[i64; N]) -> bool {
        let mut value = 0i64;
        for (i, row) in self.test.iter().enumerate() {
            let inner = (0..i + 1).fold(0i64, |sum, j| sum.wrapping_add(row[j].wrapping_mul(t[j])));
            value = value.wrapping_add(inner.wrapping_mul(t[i]));
        }
        value == 0
    }
}
