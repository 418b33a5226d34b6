//! A document as steps, in the order in which its conditions were always checked.
//!
//! A fault here cannot prove a false theorem, since the loop words the theorem that it derives.

use super::Hypothesis;
use super::document::{Document, Geometry, ListProof, LogarithmsProof, RankProof};
use crate::curve::proof::{Model, Subgroup};
use crate::list::proof::{Goal, List};
use crate::logarithms::proof::Reduction;
use crate::proof::records::{Named, Proof, Step};
use crate::theorem::{Assumption, RankAssumption, RankRecord};
use crate::{Checked, Judged, basis, chabauty, descent, limits, numbers};
use serde::Serialize;

/// The steps so far.
struct Steps(Vec<Step>);

impl Steps {
    /// Adds a step, and gives its index.
    fn push(&mut self, rule: &str, premises: &[u32], record: &impl Serialize) -> Checked<u32> {
        self.0.push(Step::new(rule, premises, record)?);
        Ok(self.0.len() as u32 - 1)
    }

    /// The bound on the rank, from the model and the large primes.
    fn rank_bound(&mut self, premises: [u32; 2], proof: RankProof, grh: bool) -> Checked<u32> {
        let RankProof::Descent(proof) = proof;
        let selmer =
            self.push("descent", &premises, &descent::proof::Data { grh, proof: *proof })?;
        self.push("rank-bound", &[selmer], &())
    }

    /// One proof of the list, from the steps for the list, the bad primes and the subgroup.
    fn whole(&mut self, premises: [u32; 3], proof: ListProof, guessed: bool) -> Checked<u32> {
        let [list, bad_primes, group] = premises;
        match proof {
            ListProof::Chabauty(proof) => {
                self.push("chabauty", &premises, &chabauty::proof::Data { guessed, proof: *proof })
            }
            ListProof::Logarithms(proof) => {
                let (basis, reduction) = proof.halves(guessed);
                let basis = self.push("basis", &[bad_primes, group], &basis)?;
                self.push("logarithms", &[list, basis], &reduction)
            }
        }
    }
}

impl Document {
    pub fn into_steps(self) -> Judged<Proof> {
        self.join()?;
        let (claim, mut steps) = (self.statement, Steps(Vec::new()));
        let (lower, upper) = (claim.lower, claim.rank);
        numbers::field(claim.disc)?;
        ensure!(lower as usize <= limits::GENERATORS, Limits, "the rank {lower} is too large");
        let model = Model { disc: claim.disc, ainvs: claim.ainvs };
        let subgroup = Subgroup { rank: lower, group: self.group };
        let grh = claim.hypothesis == Hypothesis::Grh;
        let guessed = claim.hypothesis == Hypothesis::GuessedRank;
        let assumes = match claim.hypothesis {
            Hypothesis::Nothing => vec![],
            Hypothesis::Grh => vec![Assumption::Grh.named()?],
            Hypothesis::Rank | Hypothesis::GuessedRank => {
                let assumed = RankAssumption { model: model.clone(), bound: upper, guessed };
                vec![Named::new(Assumption::RANK, &assumed)?]
            }
        };

        let curve = steps.push("model", &[], &model)?;
        let Some(points) = claim.points else {
            let primes = steps.push("primality", &[], &self.primality)?;
            let group = steps.push("subgroup", &[curve], &subgroup)?;
            let independent = steps.push("independence", &[group], &self.independence)?;
            let proof = require!(self.rank, Join, "neither a list nor a rank is proved");
            let bound = steps.rank_bound([curve, primes], proof, grh)?;
            steps.push("rank", &[independent, bound], &())?;
            let goal = Named::new(RankRecord::NAME, &RankRecord { model, lower, upper })?;
            return Ok(Proof { goal, assumes, steps: steps.0 });
        };

        let list = List { points, equation: claim.equation };
        let listed = steps.push("list", &[curve], &list)?;
        let primes = steps.push("primality", &[], &self.primality)?;
        let bad_primes = steps.push("bad-primes", &[curve, primes], &self.bad_primes)?;
        let group = steps.push("subgroup", &[curve], &subgroup)?;
        let whole = |proof| steps.whole([listed, bad_primes, group], proof, guessed);
        let proofs = self.lists.into_iter().map(whole).collect::<Checked<Vec<_>>>()?;
        let whole = match proofs[..] {
            [only] => only,
            _ => steps.push("both", &proofs, &())?,
        };
        if let Some(proof) = self.rank {
            let bound = steps.rank_bound([curve, primes], proof, grh)?;
            steps.push("discharge", &[whole, bound], &())?;
        }
        let goal = Named::new(Goal::NAME, &Goal { model, rank: lower, list })?;
        Ok(Proof { goal, assumes, steps: steps.0 })
    }
}

impl LogarithmsProof {
    /// The records of the rules `basis` and `logarithms`.
    pub fn halves(self, guessed: bool) -> (basis::proof::Proof, Option<Reduction>) {
        let LogarithmsProof { reductions, torsion_witnesses, saturation, geometry } = self;
        let split = |whole: Geometry| {
            let Geometry { precision, periods, logarithms, gram, index, top, shells } = whole;
            let geometry = basis::proof::Geometry { precision, periods, logarithms, gram, index };
            (geometry, Reduction { top, shells })
        };
        let (geometry, reduction) = geometry.map(split).unzip();
        let basis =
            basis::proof::Proof { guessed, reductions, torsion_witnesses, saturation, geometry };
        (basis, reduction)
    }

    /// The inverse of [`LogarithmsProof::halves`].
    pub fn joined(basis: basis::proof::Proof, reduction: Option<Reduction>) -> LogarithmsProof {
        let basis::proof::Proof { reductions, torsion_witnesses, saturation, geometry, .. } = basis;
        let geometry = geometry.zip(reduction).map(|(half, Reduction { top, shells })| {
            let basis::proof::Geometry { precision, periods, logarithms, gram, index } = half;
            Geometry { precision, periods, logarithms, gram, index, top, shells }
        });
        LogarithmsProof { reductions, torsion_witnesses, saturation, geometry }
    }
}
