//! The factor base of F, and the characters that tell its units apart modulo squares.

use super::embedding::Embedding;
use super::order::{Order, absolute_norm, discriminant};
use super::prime::Prime;
use crate::arith::factor::Factorer;
use crate::arith::field::ln;
use crate::quartics::{Place, Quartic};
use crate::question::Deadline;
use ecint_check::arith::Field;
use ecint_check::arith::matrix::identity;
use malachite::base::num::factorization::traits::Primes;
use malachite::{Integer, Natural};
use std::collections::BTreeSet;

/// The good primes below this give characters, some forty in all. Few are needed.
const CHARACTERS: u64 = 50;
/// The base has the primes up to this power of √disc F, which is about the norm of a short element.
/// One norm in 200 is then smooth, and those cost about as much as factoring a prime.
const SMOOTHNESS_EXPONENT: f64 = 0.25;
/// Past this √disc F, floats no longer give a norm exactly.
const HARDEST: f64 = 1e15;
/// The primes that are added at a time when the base proves too small.
const GROWTH: usize = 16;
/// The first bits of a character are the signs at the real roots.
const SIGNS: u64 = 4;

/// What the points of the quartic say at a prime of k.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It divides 2·a·disc g. The classes of the points are found by sampling.
    Bad,
    /// The classes of the points are the unramified ones with the right norm.
    Good,
    /// It is good, and only the parities of the valuations are kept.
    Plain,
}

/// A prime of k, and those of F above it.
pub struct Block {
    pub place: Place,
    pub role: Role,
    pub primes: Vec<Prime>,
    /// Where its bits begin in a character.
    pub offset: u64,
}

impl Block {
    pub fn width(&self, prime: &Prime) -> u32 {
        if self.role == Role::Plain { 1 } else { prime.width() }
    }

    /// The classes of z at its primes, one after another.
    pub fn class(&self, z: &[Integer]) -> u64 {
        self.pack(|prime| prime.class(z))
    }

    pub fn pack(&self, mut class: impl FnMut(&Prime) -> u32) -> u64 {
        let (mut all, mut shift) = (0, 0);
        for prime in &self.primes {
            all |= u64::from(class(prime) % (1 << self.width(prime))) << shift;
            shift += self.width(prime);
        }
        all
    }
}

pub struct Base {
    pub order: Order,
    pub embedding: Embedding,
    /// The real images, by increasing aρ.
    pub real: Vec<usize>,
    pub blocks: Vec<Block>,
}

impl Base {
    /// `None` if a = 0, if F is out of reach, or if the deadline passes.
    pub fn new(mut quartic: Quartic, factorer: Factorer) -> Option<Base> {
        let (field, deadline) = (quartic.0[0].field, factorer.deadline);
        if quartic.0[0].is_zero() {
            return None;
        }
        let norms = [&quartic.0[0], &discriminant(&quartic)].map(absolute_norm);
        let bad: Vec<Natural> = factorer.primes(norms.to_vec()).ok()?.into_iter().collect();
        for square in bad.iter().map(|p| Integer::from(p * p)) {
            while quartic.0.iter().all(|x| x.is_multiple_of(&square)) {
                quartic.0 = quartic.0.map(|x| x.divided(&square));
            }
        }
        let mut order = Order::maximal(quartic, &bad, deadline)?;
        let size = libm::exp(ln(&order.discriminant()) / 2.0);
        if size > HARDEST {
            return None;
        }
        let mut rows = identity(order.dimension());
        Embedding::new(&order, 0, deadline)?.reduce(&mut rows);
        order.change(&rows, &1.into());
        let embedding = Embedding::new(&order, 0, deadline)?;
        let real = if field == Field::RATIONAL { embedding.real() } else { Vec::new() };

        let smoothness = CHARACTERS.max(libm::pow(size, SMOOTHNESS_EXPONENT) as u64);
        let mut base = Base { order, embedding, real, blocks: Vec::new() };
        let small = u64::primes_less_than(&smoothness).map(Natural::from);
        for p in small.chain(bad).collect::<BTreeSet<_>>() {
            base.add(&p, if p < CHARACTERS { Role::Good } else { Role::Plain }, deadline)?;
        }
        Some(base)
    }

    /// Adds the next primes, with their characters. `None` if the deadline passes.
    pub fn grow(&mut self, deadline: Deadline) -> Option<()> {
        let is_new = |p: &u64| self.blocks.iter().all(|block| block.place.below != *p);
        let next: Vec<u64> = u64::primes().filter(is_new).take(GROWTH).collect();
        next.into_iter().try_for_each(|p| self.add(&p.into(), Role::Good, deadline))
    }

    /// Adds the primes above p, with this role where they are good.
    fn add(&mut self, p: &Natural, good: Role, deadline: Deadline) -> Option<()> {
        if deadline.passed() {
            return None;
        }
        let badness = discriminant(&self.order.quartic).scaled(2) * &self.order.quartic.0[0];
        let mut rest = Prime::above(&self.order, &p.into());
        for place in Place::above(self.order.field(), p) {
            // Where p splits, τ lies in just one of its two primes.
            let (tau, is_inside) = (self.order.scalar(&place.tau), place.valuation(&place.tau) > 0);
            let lies_above = |prime: &mut Prime| (prime.valuation(&tau) > 0) == is_inside;
            let primes = rest.extract_if(.., lies_above).collect();
            let role = if place.residue(&badness).is_zero() { Role::Bad } else { good };
            let end = |last: &Block| {
                last.offset + u64::from(last.primes.iter().map(|q| last.width(q)).sum::<u32>())
            };
            let offset = self.blocks.last().map_or(SIGNS, end);
            self.blocks.push(Block { place, role, primes, offset });
        }
        Some(())
    }

    pub fn primes(&self) -> impl Iterator<Item = &Prime> {
        self.blocks.iter().flat_map(|block| &block.primes)
    }

    /// That of the units outside the base, modulo squares, by Dirichlet's theorem.
    pub fn dimension(&self) -> usize {
        self.primes().count() + (self.order.dimension() + self.real.len()) / 2
    }

    /// The signs of z, as the first bits of a character.
    pub fn signs(&self, z: &[Integer]) -> u64 {
        let negatives = self.embedding.negatives(z);
        self.real.iter().enumerate().map(|(bit, &i)| u64::from(negatives[i]) << bit).sum()
    }
}
