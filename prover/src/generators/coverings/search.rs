//! The search of one model for a vector at which its quartic is a square.

use super::filter::SmallPrime;
use super::intervals::intervals;
use super::region::{Job, Region};
use super::sieve::Sieve;
use super::table::WORD;
use crate::quartics::Jacobian;
use crate::quartics::Model;
use crate::quartics::Quartic;
use crate::quartics::covariant::Covariant;
use crate::quartics::lattice::{Lattice, Vector};
use crate::question::Deadline;
use ecint_check::arith::{Element, Field};
use malachite::Integer;
use rayon::prelude::*;

/// A height of the covariant at which reduction puts the vectors with z = 0 first.
const STEEP: f64 = 100.0;
/// From this many candidates on, a search is worth threads and a look at the clock.
const LARGE: f64 = 3e7;
/// The jobs that threads share at a time. After a hit, at most these are wasted.
const BATCH: usize = 64;

/// A reduced model, laid out for the sieve.
pub struct Search {
    pub model: Model,
    covariant: Covariant,
    /// g times a square, with little content.
    quartic: Quartic,
    /// Four vectors that span the lattice, of which the first two have z = 0.
    axes: Lattice<2>,
    intervals: Vec<[f64; 2]>,
    small_primes: Vec<SmallPrime>,
}

impl Search {
    pub fn new(model: Model, jacobian: &Jacobian) -> Option<Search> {
        let (model, covariant) = model.reduced(jacobian)?;
        let small_primes = SmallPrime::all(jacobian.field);
        let quartic = without_squares(model.integral(), &small_primes);
        let (mut axes, mut real) = (model.lattice.clone(), Vec::new());
        if jacobian.field == Field::RATIONAL {
            let multiple = |n: i64| model.lattice.combination(&[n]);
            axes.basis.insert(1, multiple(WORD));
            axes.basis.push(multiple(0));
            real = intervals(&quartic);
        } else {
            axes.reduce(|y| Covariant { log2_height: STEEP, ..covariant }.image(y));
        }
        Some(Search { model, covariant, quartic, axes, intervals: real, small_primes })
    }

    /// The X of a point from a region of about `size` candidates.
    pub fn run(&self, jacobian: &Jacobian, size: f64, deadline: Deadline) -> Option<Element> {
        let point =
            |y: &Vector<2>| self.quartic.at(y).sqrt().and_then(|_| self.model.image(jacobian, y));
        if let Some(x) = point(&self.axes.basis[0]) {
            return Some(x);
        }
        let region = Region::new(&self.axes.basis, self.covariant, &self.intervals, size);
        let sieve = Sieve::new(&self.quartic, &self.axes.basis, &self.small_primes, size);
        let is_point = |n: [i64; 4]| {
            let value = self.quartic.at(&self.axes.combination(&n));
            !value.is_zero() && value.sqrt().is_some()
        };
        let shortest = |jobs: &[Job]| {
            let (mut best, mut least, mut pass) = (None, f64::INFINITY, sieve.pass());
            let rows =
                jobs.iter().flat_map(|job| job.third.clone().map(|third| (third, job.fourth)));
            for (third, fourth) in rows {
                if region.least_length(third, fourth) >= least || !pass.enter([third, fourth]) {
                    continue;
                }
                let mut visit = |n| {
                    if region.length(n) < least && is_point(n) {
                        (best, least) = (Some(n), region.length(n));
                    }
                };
                region.strips(third, fourth, |strip| pass.run(strip, &mut visit));
            }
            best
        };
        let jobs = region.jobs();
        let found = if size < LARGE {
            shortest(&jobs)
        } else {
            let in_time =
                |job| if deadline.passed() { Some(None) } else { shortest(job).map(Some) };
            jobs.par_chunks(1).by_uniform_blocks(BATCH).find_map_first(in_time).flatten()
        };
        point(&self.axes.combination(&found?))
    }
}

/// Divides a quartic by the squares of 2 and of the sieve's primes, which would hide it from them.
fn without_squares(mut quartic: Quartic, primes: &[SmallPrime]) -> Quartic {
    for prime in [2].into_iter().chain(primes.iter().map(SmallPrime::below)) {
        let square = Integer::from(prime * prime);
        while quartic.0.iter().all(|x| x.is_multiple_of(&square)) {
            quartic.0 = quartic.0.map(|x| x.divided(&square));
        }
    }
    quartic
}
