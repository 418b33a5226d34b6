//! Index: a bound on [E(K) : Γ], by Blichfeldt's theorem. Saturation: no prime below it divides it.

use super::proof::Index;
use super::{Gram, Heights, Lattice};
use crate::curve::{Group, ShortGroup, Torsion, Witness};
use crate::{Judged, work};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::factorization::traits::Primes;
use std::collections::BTreeSet;

pub(super) fn check(
    group: &Group,
    heights: &Heights,
    lattice: &Lattice,
    gram: &Gram,
    listed: &Index,
) -> Judged<u32> {
    let square = index_bound(group, heights, lattice, gram, listed)?;
    let above = Rational::from(listed.bound).pow(2u64) > square;
    ensure!(above, Index, "the index is not shown to be below {}", listed.bound);
    Ok(listed.bound)
}

/// At least the square of the index.
pub fn index_bound(
    group: &Group,
    heights: &Heights,
    lattice: &Lattice,
    gram: &Gram,
    Index { reach, merged, .. }: &Index,
) -> Judged<Rational> {
    let count = heights.singular.len();
    ensure!(merged.len() == count, Index, "{count} primes must be merged or not");
    work::spend(count as u64 + 10, work::exact((*reach).into()))?;
    // Two points of one class whose difference has ĥ ≤ s have λ ≤ reach there.
    let (mut classes, mut s) = (Rational::from(1), Rational::from(*reach));
    for (prime, &merged) in heights.singular.iter().zip(merged) {
        classes *= Rational::from(if merged { 1 } else { prime.local.component_count() });
        // Within one component, t of a difference is at most that of the scaling alone.
        let t = if merged { prime.largest_t.clone() } else { (2 * prime.local.scale).into() };
        s -= t * &prime.weight.high;
    }
    ensure!(s > 0, Index, "the reach {reach} is too small");

    // So their logarithms are at least δ apart. Only so many such fit into C/Λ, or into E(R).
    let delta_squared = (Rational::from_signeds(1, 3) >> *reach).min(&lattice.shortest >> 2u32);
    // Below π, which only makes the bound larger.
    let pi = Rational::from_signeds(157, 50);
    let packed_squared = match group.curve().field.degree() {
        1 => (&lattice.width << 2u32).pow(2u64) / delta_squared,
        _ => ((&lattice.area << 2u32) / (&pi * delta_squared)).pow(2u64),
    };

    // Some ball of squared radius s/4 holds at least index·#𝒯·V_r·(s/4)^(r/2)/√det G points.
    let rank = group.rank() as u64;
    let factors = (2..=rank).rev().step_by(2).map(|n| (&pi << 1u32) / Rational::from(n));
    let volume = factors.product::<Rational>() << (rank % 2);
    let ratio = classes / (volume * Rational::from(group.torsion().len()));
    Ok(ratio.pow(2u64) * packed_squared * &gram.regulator / (s >> 2u32).pow(rank))
}

/// Γ is saturated at each prime below the bound, and wherever torsion may be missing.
pub(super) fn saturated(
    group: &ShortGroup,
    torsion: &Torsion,
    bound: u32,
    witnesses: &[Witness],
) -> Judged<()> {
    work::spend(bound.into(), 10)?;
    let primes: BTreeSet<_> = u32::primes_less_than(&bound).chain(torsion.0.clone()).collect();
    for (i, prime) in primes.iter().enumerate() {
        let witness = witnesses.get(i).filter(|witness| witness.prime == *prime);
        group.saturated(require!(
            witness,
            Saturation,
            "witness {i} must be for the prime {prime}"
        ))?;
    }
    ensure!(witnesses.len() == primes.len(), Saturation, "a witness is left over");
    Ok(())
}
