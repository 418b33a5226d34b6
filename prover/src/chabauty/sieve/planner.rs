//! How hard to look for a plan: more primes and a wider beam, for as long as that pays.

use super::atoms::{Atom, Kernels, atoms, strip};
use super::plan::{ATOMS, LEAST_PROSPECT, Plan, Start, search};
use crate::chabauty::ChabautyPrime;
use crate::chabauty::Setting;
use crate::chabauty::lattice::{index, meet};
use crate::curve::Auxiliaries;
use crate::question::{Deadline, Error};
use ecint_check::arith::Lattice;

/// One level of the search for a plan.
struct Effort {
    /// The number of auxiliary primes to look at.
    pool: usize,
    /// The width of the beam.
    width: usize,
    /// The expected cost in nodes above which the next effort is worth its time.
    enough: f64,
}

const EFFORTS: [Effort; 6] = [
    Effort { pool: 60, width: 1, enough: 1e3 },
    Effort { pool: 300, width: 2, enough: 8e3 },
    Effort { pool: 1200, width: 4, enough: 4e4 },
    Effort { pool: 4000, width: 10, enough: 1.5e5 },
    Effort { pool: 12_000, width: 30, enough: 5e5 },
    Effort { pool: 40_000, width: 100, enough: f64::INFINITY },
];
/// A smaller pool says too little of a candidate to drop it.
const TELLING_POOL: usize = 300;
/// After each later effort the worse half of the candidates is dropped, down to this many.
const FINALISTS: usize = 2;
/// A test costs this many nodes to set up, and more for each torsion point, at whose base points
/// the checker tries its periods.
const TEST_COST: f64 = 15.0;
const TEST_COST_PER_TORSION: f64 = 20.0;
/// Growth over gain is compared in steps of one over this, so that the key is an integer.
const RESOLUTION: u128 = 64;

/// A prime p that competes for the cheapest proof.
pub struct Candidate<'a> {
    pub prime: &'a ChabautyPrime,
    pub start: Start,
    /// Its cost apart from the sieve, in nodes.
    pub overhead: f64,
}

pub struct Planner<'a> {
    setting: &'a Setting,
    pub auxiliaries: &'a mut Auxiliaries,
    /// How many of the levels of effort it may spend.
    pub efforts: usize,
    kernels: Kernels,
    deadline: Deadline,
}

impl<'a> Planner<'a> {
    pub fn new(
        setting: &'a Setting,
        auxiliaries: &'a mut Auxiliaries,
        deadline: Deadline,
    ) -> Planner<'a> {
        Planner {
            setting,
            kernels: Kernels::new(setting, auxiliaries),
            auxiliaries,
            efforts: EFFORTS.len(),
            deadline,
        }
    }

    pub fn kernel(&mut self, auxiliary: usize) -> Lattice {
        self.kernels.get(self.auxiliaries, auxiliary)
    }

    /// The cheapest plan among several candidates, with the index of its candidate.
    pub fn best(&mut self, candidates: &[Candidate]) -> Result<Option<(usize, Plan)>, Error> {
        let (mut best, mut open): (Option<(f64, usize, Plan)>, Vec<_>) =
            (None, (0..candidates.len()).collect());
        for Effort { pool, width, enough } in EFFORTS.into_iter().take(self.efforts) {
            let mut costs = Vec::new();
            for &candidate in &open {
                let Candidate { prime, start, overhead } = &candidates[candidate];
                let hopeless = best
                    .as_ref()
                    .is_some_and(|best| best.0 < overhead + LEAST_PROSPECT * start.survivors);
                self.deadline.check("planning the sieve")?;
                let plan = if hopeless { None } else { self.plan(prime, start, pool, width)? };
                let cost = plan.as_ref().map_or(f64::INFINITY, |plan| plan.cost + overhead);
                if let Some(plan) = plan.filter(|_| best.as_ref().is_none_or(|best| cost < best.0))
                {
                    best = Some((cost, candidate, plan));
                }
                costs.push((cost, candidate));
            }
            if best.as_ref().is_some_and(|best| best.2.cost <= enough) {
                break;
            }
            costs.sort_by(|x, y| x.0.total_cmp(&y.0));
            let keep = if pool < TELLING_POOL {
                costs.len()
            } else {
                costs.len().div_ceil(2).max(FINALISTS)
            };
            open = costs.into_iter().take(keep).map(|(_, candidate)| candidate).collect();
        }
        Ok(best.map(|(_, candidate, plan)| (candidate, plan)))
    }

    fn plan(
        &mut self,
        prime: &ChabautyPrime,
        start: &Start,
        pool: usize,
        width: usize,
    ) -> Result<Option<Plan>, Error> {
        let mut atoms =
            atoms(self.setting, prime, self.auxiliaries, &mut self.kernels, pool, self.deadline)?;
        let spent = |atom: &Atom| {
            let made = |(auxiliary, period): &(_, Lattice)| {
                *auxiliary == atom.auxiliary && atom.period.contains(period)
            };
            start.made.iter().any(made)
        };
        atoms.retain(|atom| !spent(atom));
        if atoms.len() > ATOMS {
            // Keep those that need the least splitting for what they gain.
            atoms.sort_by_cached_key(|atom| {
                let growth = |both| strip(index(&both) / index(&start.lattice), [prime.p]);
                meet(&atom.period, &start.lattice)
                    .map_or(u128::MAX, |both| RESOLUTION * growth(both) / u128::from(atom.gain))
            });
            atoms.truncate(ATOMS);
        }
        let fixed = TEST_COST + TEST_COST_PER_TORSION * self.setting.group.torsion().len() as f64;
        search(&atoms, start, prime.p, fixed, width, self.deadline)
    }
}
