//! The kept proofs, and the certificates that they make.
//!
//! The descents in `valid.jsonl` are the prover's. The pairings were computed in PARI/GP, and the
//! ranks are those of its `ellrank`, or over Q(√−23) that of two points and the descent.

use ecint_check::arith::{Element, Field};
use ecint_check::curve::proof::{Group, Model, Pocklington, Subgroup};
use ecint_check::numbers::{self, Number};
use ecint_check::pairing::Pairing;
use ecint_check::proof::records::{Named, Proof, Step};
use ecint_check::theorem::RankRecord;
use ecint_check::{Judged, Proved, descent, file};
use serde::{Deserialize, Serialize};

/// y² = x³ − 113 has rank 0, and the bound 2. It is the example of the specification.
pub const EXAMPLE: &str = "mordell-113";
/// y² = x³ − 7954 has rank 2, and the bound 4.
pub const PARTLY_SHA: &str = "mordell-7954";
/// y² = x³ − 34²x has rank 2, and the bound 2. The second quartic has A = 2·5·29.
pub const NO_SHA: &str = "congruent-34";
/// y² = x³ + 8 − 9a over Q(√−23) has rank 2, and the bound 2. There 2 splits.
pub const NO_SHA_OVER_K: &str = "quadratic";

#[derive(Clone, Deserialize)]
pub struct Case {
    label: String,
    pub model: Model,
    descent: descent::proof::Data,
    pub pairing: Pairing,
}

pub fn valid(label: &str) -> Case {
    let mut cases = include_str!("valid.jsonl").lines().map(|it| serde_json::from_str(it).unwrap());
    cases.find(|case: &Case| case.label == label).expect(label)
}

pub fn rational(text: impl ToString) -> Number {
    [text.to_string(), "0".to_string()]
}

pub fn step(rule: &str, premises: &[u32], record: &impl Serialize) -> Step {
    Step::new(rule, premises, record).unwrap()
}

impl Case {
    pub fn field(&self) -> Field {
        Field::with_disc(self.model.disc).unwrap()
    }

    pub fn read(&self, number: &Number) -> Element {
        numbers::element(self.field(), number).unwrap()
    }

    pub fn with(&self, edit: impl FnOnce(&mut Pairing)) -> Case {
        let mut case = self.clone();
        edit(&mut case.pairing);
        case
    }

    /// Over Q, with no trace of one prime.
    pub fn without(&self, p: u32) -> Case {
        self.with(|pairing| {
            let index = pairing.primes.iter().position(|it| it.below == p.to_string()).unwrap();
            pairing.primes.remove(index);
            for covering in &mut pairing.coverings {
                covering.points.remove(index);
            }
        })
    }

    /// With γ times a number.
    pub fn scaled(&self, factor: &Element) -> Case {
        let scale = self.read(&self.pairing.entries[0].scale) * factor;
        self.with(|pairing| pairing.entries[0].scale = numbers::text(&scale))
    }

    /// The certificate that the rank is at most `upper`. Steps 1 and 2 are `primality` and
    /// `descent`, and the last of `bounding` gives the bound.
    pub fn file_with(&self, bounding: &[Step], upper: u32) -> Vec<u8> {
        let mut steps = vec![
            step("model", &[], &self.model),
            step("primality", &[], &Vec::<Pocklington>::new()),
            step("descent", &[0, 1], &self.descent),
        ];
        steps.extend_from_slice(bounding);
        let bound = steps.len() as u32 - 1;
        let group = Group { generators: Vec::new(), torsion: Vec::new() };
        steps.push(step("subgroup", &[0], &Subgroup { rank: 0, group }));
        steps.push(step("independence", &[bound + 1], &None::<()>));
        steps.push(step("rank", &[bound + 2, bound], &()));
        let goal = RankRecord { model: self.model.clone(), lower: 0, upper };
        let goal = Named::new(RankRecord::NAME, &goal).unwrap();
        file::seal(file::STEPS_VERSION, &Proof { goal, assumes: Vec::new(), steps }).unwrap()
    }

    pub fn step(&self, premises: &[u32]) -> Step {
        step("pairing", premises, &vec![Some(&self.pairing)])
    }

    pub fn file(&self, upper: u32) -> Vec<u8> {
        self.file_with(&[self.step(&[2, 1])], upper)
    }

    pub fn proves(&self, upper: u32) -> Judged<Proved> {
        ecint_check::derive(&self.file(upper))
    }

    /// The certificate that the rank is 0 is rejected under this condition.
    #[track_caller]
    pub fn fails(&self, condition: &str, detail: &str) {
        is_rejected(self.proves(0), condition, detail);
    }
}

#[track_caller]
pub fn is_rejected(verdict: Judged<Proved>, condition: &str, detail: &str) {
    let text = verdict.expect_err("it is accepted").to_string();
    assert!(text.starts_with(&format!("{condition}: ")) && text.contains(detail), "{text}");
}

#[test]
fn each_kept_proof_gives_the_known_rank_and_no_less() {
    for (label, rank) in [(EXAMPLE, 0), (PARTLY_SHA, 2), (NO_SHA, 2), (NO_SHA_OVER_K, 2)] {
        let proved = valid(label).proves(rank).expect(label);
        assert!(proved.assumptions().is_empty());
        assert_eq!(proved.cites(), ["Cassels 1962", "Fisher 2022"]);
        if rank > 0 {
            valid(label).fails("Join", "another statement");
        }
    }
}

#[test]
fn a_branch_with_no_pairing_keeps_its_bound() {
    let file = valid(EXAMPLE).file_with(&[step("pairing", &[2, 1], &vec![None::<Pairing>])], 2);
    assert!(ecint_check::derive(&file).is_ok());
}

#[test]
fn either_prime_above_a_split_one_may_be_listed() {
    let swapped = valid(NO_SHA_OVER_K).with(|pairing| {
        pairing.primes[0].root = Some("1".to_string());
        pairing.coverings.iter_mut().for_each(|covering| covering.points.swap(0, 1));
    });
    assert!(swapped.proves(2).is_ok());
}
