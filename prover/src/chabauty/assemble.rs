//! Putting a proof together, once Γ is saturated at every prime that the proof has used.

use super::sieve::UsedTest;
use super::strategy::Search;
use super::{Saturated, Saturator, Setting};
use crate::curve::{Attempt, Listing, MordellWeil};
use crate::question::{Deadline, Error};
use ecint_check::arith::prime_factors;
use ecint_check::certificate::{Period, SaturationWitness};
use ecint_check::chabauty::Proof;
use malachite::base::num::arithmetic::traits::Gcd;
use std::collections::BTreeSet;

/// The auxiliary primes that a certificate lists, in order of first use.
#[derive(Default)]
struct Listed(Vec<usize>);

impl Listed {
    fn position(&mut self, auxiliary: usize) -> u32 {
        let position = self.0.iter().position(|&other| other == auxiliary);
        position.unwrap_or_else(|| {
            self.0.push(auxiliary);
            self.0.len() - 1
        }) as u32
    }
}

/// The proof of a search's list.
pub fn assemble(
    known: &mut MordellWeil,
    setting: &Setting,
    search: Search,
    saturator: &mut Saturator,
    deadline: Deadline,
) -> Result<Attempt<Listing<Proof>>, Error> {
    let points = known.whole_list(&search.points)?;
    let (bad, torsion, auxiliaries) = (known.bad, known.torsion, &mut *known.auxiliaries);
    let (group, mut listed) = (&setting.group, Listed::default());
    let mut orders = [search.orders, vec![search.discs.prime]].concat();
    orders.extend(bad.t_sets.local_data().iter().map(|local| local.components()));
    let periods = search.witnesses.tests.iter().map(|&UsedTest { auxiliary, exponent, period }| {
        let curve = auxiliaries.get(auxiliary);
        orders.extend([curve.order, (curve.characteristic as u32 - 1) / exponent]);
        Period { reduction: listed.position(auxiliary), exponent, lattice: period.entries() }
    });
    let periods = periods.collect();
    torsion.reductions.iter().for_each(|&auxiliary| _ = listed.position(auxiliary));

    // Each reduction that saturation adds can lower the bound on the torsion, and so what is needed.
    let (mut saturation, mut doubtful) = (Vec::new(), None);
    loop {
        let bound = listed
            .0
            .iter()
            .fold(0, |bound, &auxiliary| auxiliaries.get(auxiliary).order.gcd(bound));
        let spare = bound / group.torsion().len() as u32;
        if doubtful.replace(prime_factors(spare)) == doubtful {
            break;
        }
        let primes: BTreeSet<_> =
            orders.iter().chain([&spare]).flat_map(|&n| prime_factors(n)).collect();
        saturation.clear();
        for prime in primes {
            let reductions = match saturator.at(prime, auxiliaries, deadline)? {
                Saturated::Yes(used) => {
                    used.into_iter().map(|auxiliary| listed.position(auxiliary))
                }
                Saturated::No(point) => return Ok(Attempt::Outside(point)),
            };
            saturation.push(SaturationWitness { prime, reductions: reductions.collect() });
        }
    }
    let doubtful = doubtful.unwrap_or_default();
    let torsion_witnesses =
        torsion.witnesses.iter().filter(|witness| doubtful.contains(&witness.order));
    let proof = Proof {
        ideals: setting.listed_ideals.clone(),
        reductions: listed.0.iter().map(|&auxiliary| auxiliaries.reduction(auxiliary)).collect(),
        torsion_witnesses: torsion_witnesses.cloned().collect(),
        saturation,
        discs: search.discs,
        balls: search.balls,
        periods,
        lattices: search.witnesses.lattices.iter().map(|lattice| lattice.entries()).collect(),
        labels: search.labels,
        roots: search.roots,
    };
    Ok(Attempt::Done(Listing { points, proof }))
}
