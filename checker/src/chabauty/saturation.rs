//! Saturation: the generators are independent, and no prime that the proof uses divides the index.

use super::proof::SaturationWitness;
use super::{Discs, Periods, Reduced, Reductions, Vector};
use crate::arith::prime_factors;
use crate::curve::{Group, TSets, Torsion};
use crate::{Checked, work};
use std::collections::BTreeSet;

/// The point T + v·P, by the index of T.
type Class = (usize, Vector);

/// Every point of E(K) has multiples in Γ that no test of the proof can tell from it.
pub struct Saturation(());

impl Saturation {
    /// The set S of primes at which Γ must be saturated.
    pub fn primes(
        t_sets: &TSets,
        torsion: &Torsion,
        discs: &Discs,
        periods: &Periods,
    ) -> BTreeSet<u32> {
        let components = t_sets.local_data().iter().map(|local| local.components());
        let orders = components.chain(discs.needs_saturation()).chain(periods.needs_saturation());
        let orders: BTreeSet<_> = orders.chain(torsion.0.clone()).collect();
        orders.into_iter().flat_map(prime_factors).collect()
    }

    pub fn check(
        group: &Group,
        reductions: &Reductions,
        primes: &BTreeSet<u32>,
        witnesses: &[SaturationWitness],
    ) -> Checked<Saturation> {
        let answered = witnesses.iter().map(|witness| &witness.prime).eq(primes);
        ensure!(answered, Saturation, "witnesses are needed for exactly the primes {primes:?}");
        for SaturationWitness { prime, reductions: used } in witnesses {
            let mut doubtful = Saturation::classes(group, *prime)?;
            for &index in used {
                work::spend(1, 10)?;
                let reduced = reductions.0.get(index as usize);
                let reduced = require!(reduced, Saturation, "at {prime}: no reduction {index}");
                doubtful = divisible(reduced, *prime, doubtful)?;
            }
            ensure!(doubtful.is_empty(), Saturation, "{prime} may divide {:?}", doubtful[0]);
        }
        Ok(Saturation(()))
    }

    /// Points T + v·P that meet every line of Γ/ℓΓ.
    pub fn classes(group: &Group, prime: u32) -> Checked<Vec<Class>> {
        let (prime, size) = (i64::from(prime), group.torsion().len());
        let lines = [0, 1, prime as usize + 1][group.rank()];
        // This also pays for the memory.
        work::spend((size * (lines + size)) as u64, 50)?;
        let multiples: Vec<_> = (0..size).map(|torsion| group.multiple(torsion, prime)).collect();
        let finite = (0..size).filter(|torsion| !multiples.contains(torsion));
        // If ℓ does not divide the order of the torsion, each torsion point is 0 in Γ/ℓΓ.
        let shifts = if size as i64 % prime == 0 { size } else { 1 };
        let directions = (0..prime).map(|s| [1, s]).chain([[0, 1]]).take(lines);
        let free = directions.flat_map(|v| (0..shifts).map(move |torsion| (torsion, v)));
        Ok(finite.map(|torsion| (torsion, [0, 0])).chain(free).collect())
    }
}

/// Those of the classes that are multiples of ℓ in a reduction.
fn divisible(reduced: &Reduced, prime: u32, classes: Vec<Class>) -> Checked<Vec<Class>> {
    let mut multiples = vec![None];
    for &x in &reduced.abscissas {
        // This also pays for the memory and the sorting.
        work::spend(1, 40)?;
        multiples.push(reduced.x(reduced.ladder.multiple(x, prime)));
    }
    multiples.sort_unstable();
    let mut left = Vec::new();
    for (torsion, v) in classes {
        if multiples.binary_search(&reduced.x(reduced.at(torsion, v)?)).is_ok() {
            left.push((torsion, v));
        }
    }
    Ok(left)
}
