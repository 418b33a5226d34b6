//! How hard a descent is, and how much is spent on it. All of it depends on the curve alone.

use crate::arith::complex::to_float;
use crate::question::Error;
use ecint_check::descent::{Order, class_bound};
use ecint_check::limits;
use rayon::prelude::*;

/// Up to this M no descent uses a hypothesis. Above it, only one that the proof needs goes without.
const PLAIN_BOUND: f64 = 1e5;
/// Past this M, smooth norms are so rare that the search would take minutes.
const HARDEST: f64 = 1e16;
/// Past this M, a descent is not worth running only to lower a bound that is known already.
const HARDEST_RETRY: f64 = 1e11;
/// Past these M, for a field and for a cubic with a root, a descent may take most of a minute. It is
/// not risked where a stated rank gives a theorem anyway.
const HARDEST_OPTIONAL: [f64; 2] = [1e13, 1e10];
/// From this M on, the work outweighs the cost of sharing it among threads.
const THREADS_FROM: f64 = 3000.0;
/// The cofactor of a short element is about this many times M.
const SPREAD: f64 = 20.0;
/// P starts with the primes up to this power of M, within the two bounds that follow.
const SMOOTHNESS_EXPONENT: f64 = 0.24;
const LEAST_SMOOTHNESS: u64 = 5;
/// The check takes time quadratic in the size of P, and a second or two at this bound.
const MOST_SMOOTHNESS: f64 = 2500.0;
/// A search gives up after this many lattices, and this fraction of the samples that one smooth
/// norm is expected to take. With a hundred samples to a lattice, that is ten times the mean.
const LEAST_LATTICES: f64 = 6.0;
const LATTICES_PER_SAMPLE: f64 = 0.1;
/// Where f has a root, about this many samples of a lattice agree in the largest factor of L.
const REPEATS: f64 = 6.0;

/// What the caller allows a descent.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub grh: bool,
    /// The proof must end with no hypothesis, at any cost. So M must be within the checker's limit.
    pub insist: bool,
    /// Another descent has given a bound already.
    pub retry: bool,
    /// There is a theorem without it.
    pub optional: bool,
}

#[derive(Clone, Copy)]
pub struct Effort {
    pub grh: bool,
    /// M.
    pub bound: u64,
    /// M without GRH.
    pub plain: f64,
    /// P starts with the primes up to this.
    pub smoothness: u64,
    /// The lattices that the search for one element may sample.
    pub lattices: u64,
    pub threads: bool,
}

impl Effort {
    pub fn new(order: &Order, is_field: bool, allowance: Allowance) -> Result<Effort, Error> {
        let plain = to_float(&class_bound(order, is_field, false), 0);
        let grh = plain > PLAIN_BOUND && allowance.grh;
        let (most, how) = match (grh, allowance) {
            (_, Allowance { insist: true, .. }) => (limits::CLASS_BOUND as f64, "without GRH"),
            (true, Allowance { optional: true, retry: false, .. }) => {
                (HARDEST_OPTIONAL[usize::from(!is_field)], "beside a stated rank")
            }
            (true, Allowance { retry: true, .. }) => (HARDEST_RETRY, "even under GRH"),
            (true, _) => (HARDEST, "even under GRH"),
            (false, _) => (PLAIN_BOUND, "without GRH"),
        };
        if plain > most {
            return Err(Error::Failed(format!(
                "the class group of the 2-descent is out of reach {how}: its generators may have \
                 norms up to {plain:.1e}, and the limit is {most:.1e}"
            )));
        }
        let bound =
            u64::try_from(&class_bound(order, is_field, grh)).expect("it is within the limit");
        let wanted = libm::pow(plain, SMOOTHNESS_EXPONENT).min(MOST_SMOOTHNESS) as u64;
        let smoothness = bound.isqrt().max(wanted).max(LEAST_SMOOTHNESS);
        // One number in about uᵘ is smooth, where u is the ratio of the logarithms.
        let u = libm::log(SPREAD * plain.max(1.0)) / libm::log(smoothness as f64);
        let samples = libm::pow(u, u) * if is_field { 1.0 } else { REPEATS };
        let lattices = (LEAST_LATTICES + LATTICES_PER_SAMPLE * samples) as u64;
        Ok(Effort { grh, bound, plain, smoothness, lattices, threads: plain >= THREADS_FROM })
    }

    /// The results in order, found on many threads if the descent is hard.
    pub fn map<T: Sync, U: Send>(
        &self,
        items: &[T],
        job: impl Fn(&T) -> U + Sync + Send,
    ) -> Vec<U> {
        if self.threads {
            items.par_iter().map(job).collect()
        } else {
            items.iter().map(job).collect()
        }
    }
}
