//! A proof in format 3, step by step.

use super::group::Settled;
use crate::descent::Descent;
use crate::question::Error;
use ecint_check::curve::proof::{Independence, Model, Subgroup};
use ecint_check::document::ListProof;
use ecint_check::list::proof::List;
use ecint_check::proof::records::{Named, Proof, Step};
use ecint_check::theorem::Assumption;
use ecint_check::{Hypothesis, basis, chabauty, descent, file};
use serde::Serialize;
use std::collections::BTreeSet;

/// The steps so far, and what the last one assumes.
#[derive(Default)]
pub struct Draft {
    steps: Vec<Step>,
    assumes: BTreeSet<Assumption>,
}

/// The steps that every proof on a curve starts with.
struct Ground {
    model: u32,
    primality: u32,
    group: u32,
}

impl Draft {
    /// Adds a step, and gives its index.
    pub fn push(
        &mut self,
        rule: &str,
        premises: &[u32],
        record: &impl Serialize,
    ) -> Result<u32, Error> {
        self.steps.push(Step::new(rule, premises, record)?);
        Ok(self.last())
    }

    /// Adds the steps of another draft, and gives the index of its last.
    pub fn append(&mut self, other: Draft) -> u32 {
        let offset = self.steps.len() as u32;
        for mut step in other.steps {
            step.premises.iter_mut().for_each(|premise| *premise += offset);
            self.steps.push(step);
        }
        self.assumes.extend(other.assumes);
        self.last()
    }

    fn last(&self) -> u32 {
        self.steps.len() as u32 - 1
    }

    /// The steps up to all integral points of the curve.
    pub fn list(
        &mut self,
        settled: Settled,
        list: &List,
        proofs: Vec<ListProof>,
    ) -> Result<u32, Error> {
        let (ground, guessed) = (self.ground(&settled)?, is_guessed(&settled));
        let bad_primes = self.bad_primes(&settled, &ground)?;
        let list = self.push("list", &[ground.model], list)?;
        let mut wholes = Vec::new();
        for proof in proofs {
            wholes.push(match proof {
                ListProof::Chabauty(proof) => {
                    let data = chabauty::proof::Data { guessed, proof: *proof };
                    self.push("chabauty", &[list, bad_primes, ground.group], &data)?
                }
                ListProof::Logarithms(proof) => {
                    let (basis, reduction) = proof.halves(guessed);
                    let basis = self.push("basis", &[bad_primes, ground.group], &basis)?;
                    self.push("logarithms", &[list, basis], &reduction)?
                }
            });
        }
        if wholes.len() > 1 {
            self.push("both", &wholes, &())?;
        }
        self.discharge(settled, &ground)
    }

    /// The steps up to a basis of E(K).
    pub fn basis(&mut self, settled: Settled, record: basis::proof::Proof) -> Result<u32, Error> {
        let ground = self.ground(&settled)?;
        let bad_primes = self.bad_primes(&settled, &ground)?;
        let record = basis::proof::Proof { guessed: is_guessed(&settled), ..record };
        self.push("basis", &[bad_primes, ground.group], &record)?;
        self.discharge(settled, &ground)
    }

    /// The steps up to two bounds on the rank.
    pub fn rank(&mut self, settled: Settled, witness: &Option<Independence>) -> Result<u32, Error> {
        let ground = self.ground(&settled)?;
        let independent = self.push("independence", &[ground.group], witness)?;
        let descent = settled.descent.expect("a theorem on the rank has a descent");
        let bound = self.rank_bound(descent, &ground)?;
        self.push("rank", &[independent, bound], &())
    }

    /// The file in which these steps prove the goal.
    pub fn seal(self, name: &str, goal: &impl Serialize) -> Result<Vec<u8>, Error> {
        let assumes = self.assumes.iter().map(Assumption::named);
        let assumes = Vec::from_iter(assumes.collect::<Result<BTreeSet<_>, _>>()?);
        let proof = Proof { goal: Named::new(name, goal)?, assumes, steps: self.steps };
        Ok(file::seal(file::STEPS_VERSION, &proof)?)
    }

    fn ground(&mut self, settled: &Settled) -> Result<Ground, Error> {
        let model = self.push("model", &[], &Model::of(&settled.curve))?;
        let primality = self.push("primality", &[], &settled.primality)?;
        let subgroup = Subgroup { rank: settled.rank(), group: settled.group.clone() };
        Ok(Ground { model, primality, group: self.push("subgroup", &[model], &subgroup)? })
    }

    fn bad_primes(&mut self, settled: &Settled, ground: &Ground) -> Result<u32, Error> {
        self.push("bad-primes", &[ground.model, ground.primality], &settled.bad_primes)
    }

    /// Frees the last step of its assumed rank, if the descent proves that.
    fn discharge(&mut self, settled: Settled, ground: &Ground) -> Result<u32, Error> {
        let (conditional, rank) = (self.last(), settled.rank() as usize);
        let assumed = Assumption::rank_at_most(&settled.curve, rank, is_guessed(&settled));
        let Some(descent) = settled.descent else {
            self.assumes.insert(assumed);
            return Ok(conditional);
        };
        let bound = self.rank_bound(descent, ground)?;
        self.push("discharge", &[conditional, bound], &())
    }

    fn rank_bound(&mut self, descent: Descent, ground: &Ground) -> Result<u32, Error> {
        let Descent { grh, proof, pairings, .. } = descent;
        self.assumes.extend(grh.then_some(Assumption::Grh));
        let data = descent::proof::Data { grh, proof };
        let selmer = self.push("descent", &[ground.model, ground.primality], &data)?;
        match pairings.iter().any(Option::is_some) {
            true => self.push("pairing", &[selmer, ground.primality], &pairings),
            false => self.push("rank-bound", &[selmer], &()),
        }
    }
}

fn is_guessed(settled: &Settled) -> bool {
    settled.hypothesis == Hypothesis::GuessedRank
}
