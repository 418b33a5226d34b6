//! The 4-coverings above a 2-covering that have points everywhere locally.

use super::base::{Base, Block};
use super::embedding::{Embedding, bits};
use super::local::Coset;
use super::prime::Prime;
use super::quadrics::Quadrics;
use super::relations::{self, Relation};
use crate::arith::factor::Factorer;
use crate::arith::modular::product;
use crate::quartics::{Integral, Model};
use crate::question::Deadline;
use ecint_check::arith::matrix::{Matrix, identity, quotient};
use ecint_check::descent::Span;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::PowerOf2;
use malachite::base::num::logic::traits::{BitAccess, SignificantBits};

/// An ideal is reduced again after it has been multiplied by so many bits of primes.
const GROWTH_BITS: u64 = 24;

/// Each ξ is a set of relations, whose product it is.
pub struct Lifts {
    base: Base,
    relations: Vec<Relation>,
    /// The (x, z) of a minimal model, which over K need not be all of O².
    lattice: Vec<[Integral; 2]>,
    /// One ξ, if there is any.
    first: Option<Natural>,
    /// The others are its products with these, which are independent modulo k*.
    others: Vec<Natural>,
}

impl Lifts {
    /// `None` if the algebra of the quartic is out of reach, or if the deadline passes.
    pub fn new(model: &Model, factorer: Factorer) -> Option<Lifts> {
        let mut base = Base::new(model.integral(), factorer)?;
        let relations = relations::find(&mut base, factorer.deadline)?;
        let mut cosets = vec![(0, Coset::real(&base)?)];
        for block in &base.blocks {
            cosets.push((block.offset, Coset::at(&base.order, block, factorer.deadline)?));
        }

        // A character is followed by the set of the relations that went into it.
        let width = relations.len() as u64;
        let (mut allowed, mut scalars) = (Span::default(), Span::default());
        let mut target = Natural::from(0u32);
        for (offset, coset) in &cosets {
            target |= Natural::from(coset.start) << (offset + width);
            for &class in coset.directions.iter().chain(&coset.scalars) {
                allowed.insert(Natural::from(class) << (offset + width));
            }
            for &class in &coset.scalars {
                scalars.insert(Natural::from(class) << *offset);
            }
        }
        for (i, relation) in (0..).zip(&relations) {
            allowed.insert((&relation.character << width) | Natural::power_of_2(i));
        }
        let is_set = |vector: &Natural| vector.significant_bits() <= width;
        let first = Some(allowed.reduce(target)).filter(is_set);
        let character = |set: &Natural| {
            factors(&relations, set).fold(Natural::from(0u32), |sum, unit| sum ^ &unit.character)
        };
        let others = allowed.basis().filter(|set| is_set(set) && scalars.insert(character(set)));
        let others = others.cloned().collect();
        Some(Lifts { base, relations, lattice: model.lattice.basis.clone(), first, others })
    }

    /// A covering and its negative count as one.
    pub fn count(&self) -> usize {
        if self.first.is_some() { 2usize.saturating_pow(self.others.len() as u32) } else { 0 }
    }

    /// The covering with this number. `None` if the deadline passes.
    pub fn quadrics(&self, number: usize, deadline: Deadline) -> Option<Quadrics> {
        let chosen = self.others.iter().zip(0..usize::BITS).filter(|(_, i)| number >> i & 1 == 1);
        let set = chosen.fold(self.first.clone()?, |set, (other, _)| set ^ other);
        let order = &self.base.order;
        let mut xi = order.one().clone();
        let mut valuations = vec![0; self.base.primes().count()];
        for relation in factors(&self.relations, &set) {
            xi = order.times(&relation.element, &xi);
            valuations.iter_mut().zip(&relation.valuations).for_each(|(sum, v)| *sum += v);
        }

        let (mut ideal, mut valuations) = (identity(order.dimension()), valuations.into_iter());
        for block in &self.base.blocks {
            let here: Vec<u32> = valuations.by_ref().take(block.primes.len()).collect();
            for (prime, exponent) in block.primes.iter().zip(self.exponents(block, &here)) {
                self.multiply(&mut ideal, prime, exponent, deadline)?;
            }
        }
        // Σ |t²/ξ|/√|g′(ρ)| is the form that the 4-torsion of the curve preserves.
        let embedding = Embedding::new(order, bits(&xi) * 3 / 2, deadline)?;
        let (sizes, slopes) = (embedding.sizes(&xi), embedding.slopes());
        let weights = std::array::from_fn(|i| -sizes[i] / 2.0 - slopes[i] / 4.0);
        let vectors = embedding.reweigh(&mut ideal, &weights);
        Some(Quadrics::new(order, &xi, &ideal, &vectors))
    }

    /// The valuations that t must have above one prime of k, given those of ξ.
    ///
    /// t² is λξ·(x − ρz), for a λ in k. Its valuation is taken even or odd, whichever loses less
    /// in rounding up. A point with the other parity is still in the lattice, only farther out.
    fn exponents(&self, block: &Block, of_xi: &[u32]) -> Vec<u32> {
        let order = &self.base.order;
        let uniformiser = order.scalar(&block.place.uniformiser());
        let values = self.lattice.iter().filter(|y| !order.quartic.at(y).is_zero());
        let values: Matrix = values.map(|y| order.linear(y)).collect();
        let local = |(prime, of_xi): (&Prime, &u32)| {
            let least = values.iter().map(|z| prime.valuation(z)).min().unwrap_or(0);
            (of_xi + least, prime.valuation(&uniformiser), prime.degree as u32)
        };
        let locals: Vec<(u32, u32, u32)> = block.primes.iter().zip(of_xi).map(local).collect();
        let loss =
            |parity: u32| locals.iter().map(|(v, e, f)| (v + parity * e) % 2 * f).sum::<u32>();
        let parity = u32::from(loss(0) > loss(1));
        let halves = locals.iter().map(|&(v, e, _)| ((v + parity * e).div_ceil(2), e));
        // A factor that is an ideal of k changes nothing.
        let common = halves.clone().map(|(half, e)| half / e).min().unwrap_or(0);
        halves.map(|(half, e)| half - common * e).collect()
    }

    /// Multiplies a reduced ideal by a power of a prime that does not divide it.
    fn multiply(
        &self,
        ideal: &mut Matrix,
        prime: &Prime,
        exponent: u32,
        deadline: Deadline,
    ) -> Option<()> {
        // The companion is the ideal times (τ/p)ⁱ, which the prime never divides.
        let (mut companion, n) = (ideal.clone(), ideal.len());
        let period = (GROWTH_BITS / prime.p.significant_bits()).max(1) as u32;
        for step in 1..=exponent {
            let products = product(&companion, &prime.tau);
            let rows = prime.within(&products);
            let lowered = |z| quotient(z, &prime.p).expect("it lies in the prime");
            companion = product(&rows, &products).into_iter().map(lowered).collect();
            *ideal = product(&rows, ideal);
            if step % period == 0 || step == exponent {
                if deadline.passed() {
                    return None;
                }
                // The reduction looks at the first n entries of a row, and carries the rest along.
                ideal.iter_mut().zip(companion).for_each(|(row, other)| row.extend(other));
                self.base.embedding.reduce(ideal);
                companion = ideal.iter_mut().map(|row| row.split_off(n)).collect();
            }
        }
        Some(())
    }
}

fn factors<'a>(relations: &'a [Relation], set: &'a Natural) -> impl Iterator<Item = &'a Relation> {
    (0..).zip(relations).filter(|(i, _)| set.get_bit(*i)).map(|(_, relation)| relation)
}
