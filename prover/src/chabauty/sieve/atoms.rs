//! What each auxiliary prime could tell the sieve, and how fine a lattice that takes.

use crate::chabauty::ChabautyPrime;
use crate::chabauty::Setting;
use crate::chabauty::lattice::{index, meet, primary};
use crate::curve::Auxiliaries;
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Lattice, prime_factors};
use malachite::base::num::arithmetic::traits::Lcm;
use std::collections::BTreeMap;

/// The primes along which the sieve splits. Along p it refines, which is far cheaper.
pub const SPLITS: [u32; 6] = [2, 3, 5, 7, 11, 13];

/// One prime factor ℓ of what a test sees. On the cosets of `period`, one in ℓ survives it.
#[derive(Clone, Debug)]
pub struct Atom {
    pub auxiliary: usize,
    pub characteristic: u64,
    pub gain: u32,
    pub period: Lattice,
    /// The depth of root that the period needs.
    pub depth: u32,
}

/// The kernels of reduction at the auxiliary primes, found on demand.
pub struct Kernels {
    generators: Vec<Option<[Element; 2]>>,
    known: BTreeMap<usize, Lattice>,
}

impl Kernels {
    pub fn new(setting: &Setting, auxiliaries: &Auxiliaries) -> Kernels {
        let generators =
            setting.group.generators().iter().map(|point| auxiliaries.model.point(point));
        Kernels { generators: generators.collect(), known: BTreeMap::new() }
    }

    pub fn get(&mut self, auxiliaries: &mut Auxiliaries, index: usize) -> Lattice {
        *self.known.entry(index).or_insert_with(|| {
            let curve = auxiliaries.get(index);
            curve
                .kernel(&self.generators.iter().map(|point| curve.point(point)).collect::<Vec<_>>())
        })
    }
}

/// n without its factors in `primes`.
pub fn strip(mut n: u128, primes: impl IntoIterator<Item = u32>) -> u128 {
    for prime in primes.into_iter().map(u128::from) {
        while n.is_multiple_of(prime) {
            n /= prime;
        }
    }
    n
}

fn order(n: u64, prime: u32) -> u32 {
    (n / strip(n.into(), [prime]) as u64).ilog(prime.into())
}

/// The atoms of the first `pool` auxiliary primes that splitting and refining can reach.
pub fn atoms(
    setting: &Setting,
    prime: &ChabautyPrime,
    auxiliaries: &mut Auxiliaries,
    kernels: &mut Kernels,
    pool: usize,
    deadline: Deadline,
) -> Result<Vec<Atom>, Error> {
    let listed = &setting.listed_ideals;
    // 𝒟/τ is a 2N-th power up to units and ideal classes, so those digits say nothing.
    let blind = (2 * u64::from(listed.exponent)).lcm(setting.group.curve().field.units().into());
    let classes = listed.denominators.iter().fold(1, |all, entry| u64::from(entry.power).lcm(all));
    let mut reachable: Vec<_> = SPLITS.into_iter().chain([prime.p]).collect();
    reachable.sort_unstable();
    reachable.dedup();
    let [a, _, c] = prime.cells.entries().map(|n| prime_factors(u32::try_from(n).unwrap_or(1)));
    let smooth = [reachable.clone(), a, c].concat();

    let mut atoms = Vec::new();
    for auxiliary in 0..pool {
        deadline.check("planning the sieve")?;
        let curve = auxiliaries.get(auxiliary);
        let characteristic = curve.characteristic;
        if strip(curve.order.into(), smooth.iter().copied()) > 1 {
            continue;
        }
        for &gain in &reachable {
            let digits = order(characteristic - 1, gain).saturating_sub(order(blind, gain));
            let atom = |digit: u32| {
                let mut kernel = kernels.get(auxiliaries, auxiliary);
                if blind.is_multiple_of(gain.into()) {
                    kernel = meet(&kernel, &primary(&setting.components, gain))?;
                }
                let period =
                    kernel.scaled(i64::from(gain).checked_pow(digit + order(classes, gain))?)?;
                let growth = index(&meet(&period, &prime.cells)?) / index(&prime.cells);
                let needs = primary(&period, prime.p);
                let deep = |&depth: &u32| {
                    prime.at_depth(&prime.cells, depth).is_some_and(|l| needs.contains(&l))
                };
                let depth = (0..=prime.deepest()).find(deep)?;
                let within_reach = strip(growth, reachable.iter().copied()) == 1;
                within_reach.then_some(Atom { auxiliary, characteristic, gain, period, depth })
            };
            atoms.extend((1..=digits).map_while(atom));
        }
    }
    Ok(atoms)
}
