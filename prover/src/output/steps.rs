//! The records in the steps of a file that the checker has accepted.

use ecint_check::curve::proof::{Model, Pocklington, Subgroup};
use ecint_check::document::{Claim, Document, ListProof, LogarithmsProof, RankProof};
use ecint_check::list::proof::List;
use ecint_check::proof::records::{self, Record, Step};
use ecint_check::{Conclusion, Judged, chabauty, descent, file};

/// The steps of a file of any format version.
pub struct Steps(Vec<Step>);

impl Steps {
    pub fn of(bytes: &[u8]) -> Judged<Steps> {
        Ok(Steps(file::proof(bytes)?.steps))
    }

    /// The record of each step with this rule, in order.
    pub fn records<T: Record>(&self, rule: &str) -> impl Iterator<Item = T> {
        self.0.iter().filter(move |step| step.rule == rule).map(record)
    }

    /// The record of the first step with this rule.
    pub fn record<T: Record>(&self, rule: &str) -> Option<T> {
        self.records(rule).next()
    }

    /// The record of that premise of a step which has this rule.
    fn premise<T: Record>(&self, step: &Step, rule: &str) -> Option<T> {
        let mut premises = step.premises.iter().map(|&premise| &self.0[premise as usize]);
        premises.find(|premise| premise.rule == rule).map(record)
    }

    /// The steps of a theorem on one curve, as the parts of a document. It has no pairing.
    pub fn document(&self, theorem: &Conclusion) -> Document {
        let find = |rule: &&str| self.0.iter().find(|step| step.rule == *rule);
        let user = ["chabauty", "basis", "independence"].iter().find_map(find);
        let user = user.expect("some step uses the subgroup");
        let Subgroup { group, .. } = self.premise(user, "subgroup").expect("it is a premise");

        let chabauty = self.record("chabauty").map(|data: chabauty::proof::Data| data.proof);
        let logarithms = self.record("basis").zip(self.record("logarithms"));
        let logarithms = logarithms.map(|(basis, rest)| LogarithmsProof::joined(basis, rest));
        let lists = [
            chabauty.map(|proof| ListProof::Chabauty(Box::new(proof))),
            logarithms.map(|proof| ListProof::Logarithms(Box::new(proof))),
        ];
        let descent = self.record("descent").map(|data: descent::proof::Data| data.proof);

        let (Model { disc, ainvs }, hypothesis) =
            (Model::of(theorem.curve()), theorem.hypothesis());
        let [lower, rank] = theorem.rank_bounds().map(|bound| bound as u32);
        let (points, equation) =
            self.record("list").map(|it: List| (it.points, it.equation)).unzip();
        let equation = equation.flatten();
        Document {
            statement: Claim { disc, ainvs, lower, rank, hypothesis, points, equation },
            primality: self.records::<Vec<Pocklington>>("primality").flatten().collect(),
            bad_primes: self.premise(user, "bad-primes").unwrap_or_default(),
            group,
            lists: lists.into_iter().flatten().collect(),
            independence: self.record("independence").flatten(),
            rank: descent.map(|proof| RankProof::Descent(Box::new(proof))),
        }
    }
}

fn record<T: Record>(step: &Step) -> T {
    records::decode(&step.data).expect("the checker has read this record")
}
