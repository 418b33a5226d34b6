//! A basis of the units of F outside the factor base, modulo squares, from short elements of ideals.

use super::base::{Base, Role};
use super::embedding::{Image, in_units, log_length};
use super::prime::Prime;
use crate::arith::field::ln;
use crate::arith::modular::product;
use crate::arith::random::Random;
use crate::quartics::Integral;
use crate::question::Deadline;
use ecint_check::arith::matrix::{Matrix, Vector, combine, identity};
use ecint_check::descent::Span;
use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow};
use malachite::base::num::logic::traits::{BitConvertible, SignificantBits};
use malachite::{Integer, Natural};
use std::collections::BTreeSet;
use std::f64::consts::LN_2;

/// The samples of one lattice, in dimension 4. They cost about as much as its reduction.
const SAMPLES: u32 = 200;
/// A search for one relation ends after this many lattices, or this many that are nothing new.
const LATTICES: usize = 40;
const MISSES: usize = 6;
/// More from one lattice would mostly repeat these, up to numbers of a subfield.
const FROM_ONE_LATTICE: usize = 2;
/// The base grows after this many rounds in a row with no gain, and at most so many times.
const IDLE_ROUNDS: usize = 2;
const MOST_GROWTH: usize = 6;
/// A lattice is multiplied by at most this many more primes to level it.
const MOST_SALTS: usize = 12;

pub struct Relation {
    pub element: Vector,
    /// At each prime of the base.
    pub valuations: Vec<u32>,
    pub character: Natural,
}

impl Relation {
    /// `None` unless the element is a unit outside the base.
    fn new(base: &Base, element: Vector) -> Option<Relation> {
        let norm = Some(base.order.norm(&element)).filter(|norm| *norm != 0u32)?;
        let (mut valuations, mut explained) = (Vec::new(), Natural::from(1u32));
        let mut character = Natural::from(base.signs(&element));
        for block in &base.blocks {
            let p = block.place.below.unsigned_abs_ref();
            let divides = (&norm).divisible_by(p);
            let class = block.pack(|prime| {
                let valuation = if divides { prime.valuation(&element) } else { 0 };
                valuations.push(valuation);
                if valuation > 0 {
                    explained *= p.pow(u64::from(valuation) * prime.degree as u64);
                }
                if block.role == Role::Plain { valuation } else { prime.class(&element) }
            });
            character |= Natural::from(class) << block.offset;
        }
        (explained == norm).then_some(Relation { element, valuations, character })
    }
}

#[derive(Default)]
struct Found {
    relations: Vec<Relation>,
    characters: Span,
    parities: Span,
}

impl Found {
    /// Whether it was new.
    fn offer(&mut self, relation: Relation) -> bool {
        let is_new = self.characters.insert(relation.character.clone());
        if is_new {
            let parities = relation.valuations.iter().map(|valuation| valuation % 2 == 1);
            self.parities.insert(Natural::from_bits_asc(parities));
            self.relations.push(relation);
        }
        is_new
    }

    /// Whether no product of the relations has this prime as its last odd one.
    fn lacks(&self, prime: usize) -> bool {
        self.parities.basis().all(|vector| vector.significant_bits() != prime as u64 + 1)
    }
}

/// An ideal, with log₂ of its norm.
#[derive(Clone)]
struct Ideal {
    basis: Matrix,
    size: f64,
}

impl Ideal {
    /// Its product with a prime that does not divide it.
    fn multiply(&mut self, prime: &Prime) {
        self.basis = product(&prime.within(&product(&self.basis, &prime.tau)), &self.basis);
        self.size += prime.degree as f64 * ln(prime.p.unsigned_abs_ref()) / LN_2;
    }
}

struct Sampler<'a> {
    base: &'a Base,
    random: Random,
    /// The primes of the base that fit in a word.
    trials: Vec<u64>,
    /// Primes of degree 1 by which an ideal is multiplied, to give another.
    salts: Vec<&'a Prime>,
    /// In an ideal whose size is less, some elements are so short that the others have large norms.
    skew: f64,
}

/// Independent units. One that is missing can only lose a point. `None` if the deadline passes.
///
/// The characters miss a unit where the base does not generate the class group modulo squares, so
/// a search that dries up goes on with more primes.
pub fn find(base: &mut Base, deadline: Deadline) -> Option<Vec<Relation>> {
    let mut relations = collect(base, Vec::new(), deadline)?;
    for _ in 0..MOST_GROWTH {
        if relations.len() == base.dimension() {
            break;
        }
        base.grow(deadline)?;
        relations = collect(base, relations, deadline)?;
    }
    Some(relations)
}

fn collect(base: &Base, known: Vec<Relation>, deadline: Deadline) -> Option<Vec<Relation>> {
    let (mut found, mut sampler) = (Found::default(), Sampler::new(base));
    let below: BTreeSet<Integer> = base.primes().map(|prime| prime.p.clone()).collect();
    let rational = below.into_iter().chain([Integer::from(-1)]);
    let rational = rational.map(|n| base.order.scalar(&Integral::new(base.order.field(), n, 0)));
    for element in rational.chain(known.into_iter().map(|relation| relation.element)) {
        found.offer(Relation::new(base, element).filter(|_| !deadline.passed())?);
    }
    let (primes, dimension): (Vec<_>, _) = (base.primes().collect(), base.dimension());
    let mut idle = 0;
    while found.relations.len() < dimension && idle < IDLE_ROUNDS {
        // Sample the primes that lack a relation, and the whole order for whatever else is missing.
        let before = found.relations.len();
        for (i, prime) in primes.iter().enumerate().rev() {
            if found.relations.len() < dimension && found.lacks(i) {
                sampler.search(Some(prime), &mut found, deadline)?;
            }
        }
        while found.relations.len() < dimension && sampler.search(None, &mut found, deadline)? {}
        idle = if found.relations.len() == before { idle + 1 } else { 0 };
    }
    Some(found.relations)
}

impl<'a> Sampler<'a> {
    fn new(base: &'a Base) -> Sampler<'a> {
        let word = |prime: &Prime| u64::try_from(&prime.p).ok();
        let mut trials: Vec<u64> = base.primes().filter_map(word).collect();
        trials.dedup();
        let salts = base.primes().filter(|prime| prime.degree == 1 && word(prime).is_some());
        let vectors = base.embedding.reduce(&mut identity(base.order.dimension()));
        let lengths: Vec<f64> = vectors.iter().map(log_length).collect();
        let longest = lengths.iter().fold(f64::MIN, |longest, &length| longest.max(length));
        let skew = lengths.iter().map(|length| longest - length).sum();
        Sampler { base, random: Random(0), trials, salts: salts.collect(), skew }
    }

    /// Looks in a prime for a new relation, and tells whether it found one.
    fn search(
        &mut self,
        prime: Option<&Prime>,
        found: &mut Found,
        deadline: Deadline,
    ) -> Option<bool> {
        let mut misses = 0;
        for _ in 0..LATTICES {
            if deadline.passed() {
                return None;
            }
            let ideal = self.salted(prime);
            for element in self.smooth(ideal) {
                if Relation::new(self.base, element).is_some_and(|relation| found.offer(relation)) {
                    return Some(true);
                }
                misses += 1;
            }
            if misses >= MISSES {
                break;
            }
        }
        Some(false)
    }

    /// The product of a prime with others: one or two, and more until it is not skew.
    fn salted(&mut self, prime: Option<&Prime>) -> Ideal {
        let mut ideal = Ideal { basis: identity(self.base.order.dimension()), size: 0.0 };
        let mut factors: Vec<&Prime> = prime.into_iter().collect();
        factors.iter().for_each(|prime| ideal.multiply(prime));
        let least = 1 + self.random.below(2);
        for count in 0..MOST_SALTS {
            if count >= least && ideal.size >= self.skew {
                break;
            }
            let Some(&salt) = self.random.pick(&self.salts) else { break };
            if !factors.iter().any(|&factor| std::ptr::eq(factor, salt)) {
                ideal.multiply(salt);
                factors.push(salt);
            }
        }
        ideal
    }

    /// The first short elements whose norm seems to be smooth.
    fn smooth(&mut self, mut ideal: Ideal) -> Matrix {
        let n = self.base.order.dimension();
        let vectors = self.base.embedding.reduce(&mut ideal.basis);
        let images: Vec<Image> =
            vectors.iter().map(|z| in_units(z, ideal.size / n as f64)).collect();
        let mut chosen: Vec<[i64; 8]> = Vec::new();
        for sample in 0..SAMPLES * (n * n / 16) as u32 {
            // A sum of a few vectors of the basis, and of more as the short sums run out.
            let (mut coefficients, mut image) = ([0; 8], Image::default());
            let terms = (2 + sample / (n * n) as u32).ilog2() * 8 / n as u32 + 1;
            for _ in 0..terms + sample % 2 {
                let draw = self.random.below(2 * n);
                let sign = if draw < n { 1 } else { -1 };
                coefficients[draw % n] += sign;
                image.iter_mut().zip(&images[draw % n]).for_each(|(x, y)| *x += sign as f64 * y);
            }
            let square: f64 = image.chunks(2).map(|z| z[0] * z[0] + z[1] * z[1]).product();
            let cofactor = if n == 4 { square.sqrt() } else { square };
            if self.is_smooth((cofactor + 0.5) as u64)
                && !chosen.iter().any(|c| *c == coefficients || c.map(|c| -c) == coefficients)
            {
                chosen.push(coefficients);
                if chosen.len() == FROM_ONE_LATTICE {
                    break;
                }
            }
        }
        chosen.iter().map(|c| combine(&c.map(Integer::from), &ideal.basis)).collect()
    }

    fn is_smooth(&self, mut n: u64) -> bool {
        for &p in &self.trials {
            while n > 1 && n.is_multiple_of(p) {
                n /= p;
            }
        }
        n == 1
    }
}
