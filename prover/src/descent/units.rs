//! A basis of the units outside P, modulo squares.
//!
//! Dirichlet's theorem gives its size, so no fundamental unit or class number is ever computed.

use super::base::Base;
use super::sampling::Ideal;
use crate::arith::random::Random;
use crate::question::Error;
use ecint_check::arith::matrix::Vector;
use ecint_check::descent::Span;
use malachite::base::num::logic::traits::{BitConvertible, SignificantBits};
use malachite::{Integer, Natural};
use std::collections::BTreeSet;

/// One search ends after this many smooth elements that are nothing new.
const MISSES: usize = 6;
/// More from one lattice would mostly repeat these, up to numbers of k.
const FROM_ONE_LATTICE: usize = 2;
/// P grows after this many rounds in a row with no gain.
const IDLE_ROUNDS: usize = 4;
/// The searches that run side by side in a hard descent.
const BATCH: usize = 8;

pub struct Unit {
    pub element: Vector,
    pub character: Natural,
    /// The parities of its valuations.
    parities: Natural,
}

impl Unit {
    fn new(base: &Base, element: Vector) -> Unit {
        let classes = base.classes(&element);
        let parities = Natural::from_bits_asc(classes.iter().map(|class| class % 2 == 1));
        Unit { character: base.character(&element, classes), parities, element }
    }
}

#[derive(Default)]
struct Found {
    units: Vec<Unit>,
    characters: Span,
    parities: Span,
}

impl Found {
    fn offer(&mut self, unit: Unit) {
        if self.characters.insert(unit.character.clone()) {
            self.parities.insert(unit.parities.clone());
            self.units.push(unit);
        }
    }

    /// The primes, by their number, that are not yet the last odd one of any product of the units.
    fn lacking(&self, count: usize) -> Vec<usize> {
        let last = self.parities.basis().map(|vector| vector.significant_bits() as usize - 1);
        let last: BTreeSet<usize> = last.collect();
        (0..count).rev().filter(|i| !last.contains(i)).collect()
    }
}

/// The primes above P must generate the class group: χ is then injective.
pub fn find(base: &mut Base) -> Result<Vec<Unit>, Error> {
    let mut known = Vec::new();
    loop {
        let dimension = base.places().count() + base.maximal.algebra.infinite_places();
        let units = collect(base, known, dimension)?;
        if units.len() == dimension {
            return Ok(units);
        }
        known = units.into_iter().map(|unit| unit.element).collect();
        base.grow()?;
    }
}

/// Independent units, until there are enough or the search dries up.
fn collect(base: &Base, known: Vec<Vector>, dimension: usize) -> Result<Vec<Unit>, Error> {
    let (order, mut found) = (&base.maximal.order, Found::default());
    let rational = base.primes.iter().map(|splitting| splitting.above.p.clone());
    let rational = [(-1).into()].into_iter().chain(rational);
    let rational = rational.map(|n: Integer| order.element(&[order.field().element(n, 0)]));
    let given: Vec<Vector> = rational.chain(known).collect();
    base.effort
        .map(&given, |z| Unit::new(base, z.clone()))
        .into_iter()
        .for_each(|u| found.offer(u));

    let ideals: Vec<&Ideal> = base.primes.iter().flat_map(|splitting| &splitting.ideals).collect();
    let (mut round, mut idle, mut seed) = (0, 0, 0);
    while found.units.len() < dimension && idle < IDLE_ROUNDS {
        // Sample the primes that lack a relation, and O for whatever else is missing.
        let before = found.units.len();
        let lacking = found.lacking(ideals.len()).into_iter().map(|i| ideals[i]);
        let more = std::iter::repeat_n(
            &base.whole,
            (dimension - before).saturating_sub(lacking.len()) + 1,
        );
        let searches: Vec<(u64, &Ideal)> = (seed..).zip(lacking.chain(more)).collect();
        for batch in searches.chunks(if base.effort.threads { BATCH } else { 1 }) {
            let search = |&(seed, ideal): &(u64, &Ideal)| {
                let attempts = round..round + base.effort.lattices;
                let smooth = base.smooth(ideal.lattice(), 1, attempts, Random(seed));
                let smooth = (round..).zip(smooth).flat_map(|(attempt, elements)| {
                    let useful = move |z: &Vector| attempt == 0 || !base.is_trivial(z);
                    elements.filter(useful).take(FROM_ONE_LATTICE)
                });
                let mut units = smooth.take(MISSES).map(|z| Unit::new(base, z));
                units.find(|unit| found.characters.reduce(unit.character.clone()) != 0u32)
            };
            base.effort.map(batch, search).into_iter().flatten().for_each(|unit| found.offer(unit));
            base.deadline.check("finding the units of the 2-descent")?;
            if found.units.len() == dimension {
                break;
            }
        }
        idle = if found.units.len() == before { idle + 1 } else { 0 };
        (round, seed) = (round + 1, seed + searches.len() as u64);
    }
    Ok(found.units)
}
