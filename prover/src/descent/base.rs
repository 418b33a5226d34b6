//! The factor base P, and the search for elements whose norm is smooth over it.

use super::effort::Effort;
use super::maximal::Maximal;
use super::sampling::{Form, Ideal, Lattice, combinations, odd_inverse};
use super::splitting::Splitting;
use crate::arith::random::Random;
use crate::question::{Deadline, Error};
use ecint_check::arith::matrix::Vector;
use ecint_check::descent::{Place, Signs, character};
use malachite::base::num::factorization::traits::Primes;
use malachite::{Integer, Natural};
use std::ops::Range;

/// The samples of one lattice. Later ones are longer, and a fresh lattice costs about ten.
const SAMPLES: usize = 116;
/// A lattice is multiplied by at most this many more primes to level it.
const MOST_SALTS: usize = 24;
/// Past this skew, the numbers of k are by far the shortest elements of O.
const VERY_SKEW: f64 = 100.0;
/// P may grow to this many times its first size, and this many primes more.
const MOST_GROWTH: usize = 3;
const SPARE_PRIMES: usize = 40;

/// An odd prime that divides by multiplying: p divides n just when n·inverse ≤ most, modulo 2¹²⁸.
struct Trial {
    inverse: u128,
    most: u128,
}

pub struct Base {
    pub maximal: Maximal,
    pub effort: Effort,
    pub deadline: Deadline,
    pub whole: Ideal,
    /// By increasing p.
    pub primes: Vec<Splitting>,
    signs: Option<Signs>,
    trials: Vec<Trial>,
    /// Small primes by which a lattice is multiplied, to give another.
    salts: Vec<Form>,
    /// Those of them that lie in the largest factor of L.
    levellers: Vec<Form>,
    /// In an ideal of smaller norm, 1 is so much shorter than the rest that norms are large.
    skew: f64,
    most: usize,
}

impl Base {
    /// The primes that the checker asks for, and enough small ones to make norms smooth.
    pub fn new(
        maximal: Maximal,
        effort: Effort,
        bad: &[Natural],
        deadline: Deadline,
    ) -> Result<Base, Error> {
        let small = u64::primes_less_than_or_equal_to(&effort.smoothness).map(Integer::from);
        let mut all: Vec<Integer> = small.chain(bad.iter().map(Integer::from)).collect();
        all.sort();
        all.dedup();
        let (whole, signs) = (Ideal::whole(&maximal), Signs::new(&maximal.algebra, &maximal.order));
        let mut base = Base {
            skew: maximal.skew(),
            maximal,
            effort,
            deadline,
            whole,
            primes: Vec::new(),
            signs,
            trials: Vec::new(),
            salts: Vec::new(),
            levellers: Vec::new(),
            most: MOST_GROWTH * all.len() + SPARE_PRIMES,
        };
        base.extend(&all)?;

        // By Chebotarev's theorem a good share of the primes show that L is a field, if it is one.
        let field = base.maximal.order.field();
        let mut shown = base.maximal.algebra.two_torsion() > 0
            || base.primes.iter().any(|splitting| splitting.above.shows_a_field(field));
        let mut later = u64::primes().skip_while(|&p| p <= effort.smoothness);
        while let Some(p) = later.next().filter(|_| !shown) {
            deadline.check("looking for a prime at which the cubic has no root")?;
            let splitting = Splitting::new(&base.maximal, &p.into())?;
            shown = splitting.above.shows_a_field(field);
            if shown {
                base.insert(splitting);
            }
        }
        Ok(base)
    }

    pub fn contains(&self, p: u64) -> bool {
        self.primes.binary_search_by(|splitting| splitting.above.p.cmp(&p.into())).is_ok()
    }

    /// Adds primes that are not in P yet.
    pub fn extend(&mut self, primes: &[Integer]) -> Result<(), Error> {
        if self.primes.len() + primes.len() > self.most {
            let most = self.most;
            return Err(Error::Failed(format!(
                "the 2-descent finds too few relations among {most} primes"
            )));
        }
        let split = |p: &Integer| {
            self.deadline.check("factoring primes for the 2-descent")?;
            Splitting::new(&self.maximal, p)
        };
        for splitting in self.effort.map(primes, split) {
            self.insert(splitting?);
        }
        Ok(())
    }

    /// Adds the least missing primes, to make P a quarter larger.
    pub fn grow(&mut self) -> Result<(), Error> {
        let missing = u64::primes().filter(|&p| !self.contains(p)).map(Integer::from);
        self.extend(&missing.take(self.primes.len() / 4 + 1).collect::<Vec<_>>())
    }

    fn insert(&mut self, splitting: Splitting) {
        let p = &splitting.above.p;
        if let Ok(p) = u64::try_from(p).map(u128::from)
            && p != 2
        {
            self.trials.push(Trial { inverse: odd_inverse(p), most: u128::MAX / p });
        }
        for (place, form) in splitting.forms(self.maximal.order.dimension()) {
            self.salts.push(form);
            if self.maximal.lone_root.as_ref().is_none_or(|z| !place.contains(z)) {
                self.levellers.push(form);
            }
        }
        let position = self.primes.partition_point(|other| other.above.p < *p);
        self.primes.insert(position, splitting);
    }

    pub fn places(&self) -> impl Iterator<Item = &Place> {
        self.primes.iter().flat_map(|splitting| &splitting.above.places)
    }

    /// The class of z at each prime above P. N(z) must not be 0.
    pub fn classes(&self, z: &[Integer]) -> Vec<u8> {
        self.places()
            .map(|place| place.class(z).expect("the prover's work is not metered"))
            .collect()
    }

    /// χ(z), given its classes at the primes.
    pub fn character(&self, z: &[Integer], classes: Vec<u8>) -> Natural {
        character(
            self.signs.as_ref().map_or(0, |signs| signs.class(&self.maximal.order, z)),
            classes,
        )
    }

    /// n > 0 with the primes of P that fit in a word divided out.
    fn rough_part(&self, n: u128) -> u128 {
        let (mut n, mut trials) = (n >> n.trailing_zeros(), self.trials.iter());
        while n > u128::from(u64::MAX) {
            let Some(Trial { inverse, most }) = trials.next() else { return n };
            while n.wrapping_mul(*inverse) <= *most {
                n = n.wrapping_mul(*inverse);
            }
        }
        let mut n = n as u64;
        for Trial { inverse, most } in trials {
            while n.wrapping_mul(*inverse as u64) <= (most >> 64) as u64 {
                n = n.wrapping_mul(*inverse as u64);
            }
        }
        n.into()
    }

    /// The product of a lattice with small primes: one or two, and more until it is not skew.
    fn salted<'a>(&self, mut lattice: Lattice<'a>, random: &mut Random) -> Lattice<'a> {
        for _ in 0..1 + random.below(2) {
            lattice = random.pick(&self.salts).map_or(lattice, |salt| lattice.within(salt));
        }
        for _ in 0..MOST_SALTS {
            let Some(salt) = random.pick(&self.levellers) else { break };
            if lattice.size() >= self.skew {
                break;
            }
            lattice = lattice.within(salt);
        }
        lattice
    }

    /// Whether z lies in k in each factor of a skew L, where the first of the basis span those.
    /// Such elements are smooth for no good reason, and would crowd out the rare relations.
    pub fn is_trivial(&self, z: &[Integer]) -> bool {
        let factors = 1 + self.maximal.algebra.two_torsion();
        let rest = &z[factors * z.len() / 3..];
        self.skew > VERY_SKEW && !rest.is_empty() && rest.iter().all(|c| *c == 0)
    }

    /// For each attempt, the elements whose cofactor is at most `rough` once P is divided out.
    ///
    /// Attempt 0 samples the lattice itself, and the others its products with small primes.
    pub fn smooth<'a>(
        &'a self,
        lattice: Lattice<'a>,
        rough: u64,
        attempts: Range<u64>,
        mut random: Random,
    ) -> impl Iterator<Item = impl Iterator<Item = Vector>> + 'a {
        let all = combinations(self.maximal.order.dimension());
        let samples = &all[..SAMPLES.min(all.len())];
        attempts.take_while(|_| !self.deadline.passed()).map(move |attempt| {
            let (lattice, start) = match attempt {
                0 => (lattice, 0),
                _ => (self.salted(lattice, &mut random), random.below(samples.len())),
            };
            samples[start..].iter().chain(&samples[..start]).filter_map(move |coefficients| {
                let cofactor = lattice.cofactor(&self.maximal, coefficients);
                let smooth = cofactor != 0 && self.rough_part(cofactor) <= u128::from(rough);
                smooth.then(|| lattice.element(coefficients))
            })
        })
    }
}
