//! A prover for ranks 0 and 1 that believes what it is told, and does all the rest honestly.

use crate::never;
use ecint::arith::factor::Factorer;
use ecint::arith::points::with_negatives;
use ecint::auxiliary::Auxiliaries;
use ecint::chabauty::{ChabautyPrime, Known, Root, Roots};
use ecint::group::{Saturated, Saturator, Torsion};
use ecint::local::BadReduction;
use ecint::setting::{self, Setting};
use ecint::{Curve, Point};
use ecint_check::arith::{Vector, is_small_prime, prime_factors};
use ecint_check::certificate::{self, Certificate, SaturationWitness, Step};
use ecint_check::conditions::{BadPrimes, Primality, TSets};
use malachite::base::num::arithmetic::traits::Gcd;
use std::collections::BTreeSet;

/// The least number of reductions that a certificate lists.
const REDUCTIONS: usize = 20;

#[derive(Clone)]
pub struct Story {
    pub curve: Curve,
    pub generators: Vec<Point>,
    /// In order from the origin.
    pub torsion: Vec<Point>,
    /// How many of the largest bad primes are left out.
    pub dropped: usize,
    /// A prime at which Γ is only said to be saturated.
    pub unsaturated: Option<u32>,
}

impl Story {
    /// A certificate at the least p for which refinement alone settles every root.
    pub fn certify(&self) -> Certificate {
        let curve = &self.curve;
        let mut bad = BadReduction::new(curve, Factorer { hints: &[], deadline: never() }).unwrap();
        let primality = Primality::check(&bad.primality).unwrap();
        let primes = BadPrimes::check(curve, &primality, &bad.bad_primes).unwrap();
        bad.bad_primes.truncate(bad.bad_primes.len() - self.dropped);
        bad.t_sets = TSets::check(curve, &primes, &bad.bad_primes).unwrap();
        let group = setting::group(curve, &self.generators, &self.torsion).unwrap();
        let setting = Setting::new(group, &bad.t_sets, never()).unwrap();
        let mut primes = (5..200).filter(|&p| is_small_prime(p));
        primes.find_map(|p| self.certify_at(&setting, &bad, p)).unwrap()
    }

    fn certify_at(&self, setting: &Setting, bad: &BadReduction, p: u32) -> Option<Certificate> {
        let auxiliaries = &mut Auxiliaries::new(&self.curve);
        let prime = ChabautyPrime::new(setting, &auxiliaries.model, p)?;
        let roots = Roots::new(setting, &prime, 1000, never()).ok()?;
        let listed = roots.roots.iter().map(|root| {
            let witness = witness(&roots, root, root.centre, Roots::DEPTH)?;
            let (torsion, label) = (root.torsion as u32, root.label as u32);
            Some(certificate::Root { torsion, centre: root.centre, label, witness })
        });
        let listed = listed.collect::<Option<_>>()?;

        let bound = (0..REDUCTIONS).fold(0, |bound, i| auxiliaries.get(i).order.gcd(bound));
        let spare = bound / self.torsion.len() as u32;
        let mut torsion_witnesses = Torsion::new(&self.curve, auxiliaries, never()).ok()?.witnesses;
        torsion_witnesses.retain(|witness| spare.is_multiple_of(witness.order));

        let components = bad.t_sets.local_data().iter().map(|local| local.components());
        let orders = prime.above.iter().map(|above| above.order).chain(components);
        let primes: BTreeSet<_> = orders.chain([p, spare]).flat_map(prime_factors).collect();
        let mut saturator = Saturator::new(&setting.group, auxiliaries);
        let (mut saturation, mut count) = (Vec::new(), REDUCTIONS);
        for prime in primes {
            let used = match self.unsaturated == Some(prime) {
                true => Saturated::Yes((0..REDUCTIONS).collect()),
                false => saturator.at(prime, auxiliaries, never()).unwrap(),
            };
            let Saturated::Yes(used) = used else { panic!("{prime} divides the index") };
            count = used.iter().map(|index| index + 1).fold(count, Ord::max);
            let reductions = used.iter().map(|&index| index as u32).collect();
            saturation.push(SaturationWitness { prime, reductions });
        }

        let points = with_negatives(&self.curve, roots.known.iter().map(|it| it.point.clone()));
        Some(Certificate {
            statement: setting::statement(&self.curve, self.generators.len(), &points),
            primality: bad.primality.clone(),
            bad_primes: bad.bad_primes.clone(),
            group: setting::listed_group(&self.generators, &self.torsion),
            ideals: setting.listed_ideals.clone(),
            reductions: (0..count).map(|index| auxiliaries.reduction(index)).collect(),
            torsion_witnesses,
            saturation,
            discs: Roots::describe(&prime, prime.precision),
            balls: roots.known.iter().map(|known| known.ball.entry.clone()).collect(),
            periods: vec![],
            lattices: vec![],
            labels: roots.labels.iter().map(|(label, _)| label.clone()).collect(),
            roots: listed,
        })
    }
}

/// Refines a coset until each part is in a ball or gone. `None` if the precision runs out.
fn witness(roots: &Roots, root: &Root, centre: Vector, depth: u32) -> Option<Vec<Step>> {
    let lattice = roots.lattice(&roots.prime.cells, depth).ok()?;
    let closes = |Known { label, ball, .. }: &Known| {
        (*label, ball.torsion) == (root.label, root.torsion) && ball.contains(centre, &lattice)
    };
    if let Some(ball) = roots.known.iter().position(closes) {
        return Some(vec![Step::Close(ball as u32)]);
    }
    let mut steps = vec![Step::Refine];
    for child in roots.refine(root, centre, &roots.prime.cells, depth).ok()? {
        steps.extend(witness(roots, root, child, depth + 1)?);
    }
    Some(steps)
}
