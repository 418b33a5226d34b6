//! The kept proofs, and ways to edit and judge them.
//!
//! `selmer --proofs` of the test crate makes `valid.jsonl` again from itself, with `--own` for the
//! curve over Q(√−87). Each `rank` is from PARI's `ellrank` or from Cremona's ecnf-data.

use ecint_check::arith::Field;
use ecint_check::certificate::{Number, Pocklington};
use ecint_check::curve::{Curve, Primality};
use ecint_check::descent::proof::{Branch, Leaf, Proof};
use ecint_check::{Judged, descent, limits, numbers, work};
use serde::Deserialize;

#[derive(Clone, Deserialize)]
pub struct Case {
    pub label: String,
    pub disc: i64,
    pub ainvs: [Number; 5],
    pub rank: usize,
    pub grh: bool,
    pub primality: Vec<Pocklington>,
    pub proof: Proof,
    #[serde(default)]
    work: u64,
}

fn lines(text: &str) -> impl Iterator<Item = Case> {
    text.lines().map(|line| serde_json::from_str(line).unwrap())
}

pub fn valid(label: &str) -> Case {
    lines(include_str!("valid.jsonl")).find(|case| case.label == label).expect(label)
}

/// A proof whose units were made anew, with PARI, for too small a set of primes.
pub fn forged(label: &str) -> Case {
    lines(include_str!("forged.jsonl")).find(|case| case.label == label).expect(label)
}

pub fn number(u: impl ToString, v: impl ToString) -> Number {
    [u.to_string(), v.to_string()]
}

impl Case {
    pub fn field(&self) -> Field {
        Field::with_disc(self.disc).unwrap()
    }

    pub fn curve(&self) -> Curve {
        Curve::new(self.ainvs.each_ref().map(|a| numbers::element(self.field(), a).unwrap()))
    }

    /// The verdict within this much work, and the work that it took.
    pub fn within(&self, units: u64) -> (Judged<usize>, u64) {
        let (curve, primality) = (self.curve(), Primality::check(&self.primality).unwrap());
        work::metered(units, || descent::check(&curve, &primality, self.grh, &self.proof))
    }

    pub fn check(&self) -> Judged<usize> {
        self.within(limits::WORK).0
    }

    /// The only branch, or that of the twist.
    pub fn branch(&mut self) -> &mut Branch {
        let (Proof::Whole(branch) | Proof::Split { twist: branch, .. }) = &mut self.proof;
        branch
    }

    pub fn leaf(&mut self) -> &mut Leaf {
        &mut self.branch().leaf
    }

    pub fn with(&self, edit: impl FnOnce(&mut Leaf)) -> Case {
        let mut case = self.clone();
        edit(case.leaf());
        case
    }

    /// The rejection starts with the name of the condition, and holds the detail.
    #[track_caller]
    pub fn fails(&self, condition: &str, detail: &str) {
        let text = self.check().expect_err("it is accepted").to_string();
        assert!(text.starts_with(&format!("{condition}: ")) && text.contains(detail), "{text}");
    }
}

#[test]
fn each_kept_proof_gives_the_known_rank() {
    for case in lines(include_str!("valid.jsonl")) {
        assert_eq!(case.check(), Ok(case.rank), "{}", case.label);
    }
}

#[test]
fn each_takes_the_recorded_work_and_stops_without_it() {
    let cases = Vec::from_iter(lines(include_str!("valid.jsonl")));
    let taken = Vec::from_iter(cases.iter().map(|case| case.within(limits::WORK).1));
    assert_eq!(taken, Vec::from_iter(cases.iter().map(|case| case.work)));
    for case in cases {
        let stopped = case.within(case.work * 9 / 10).0.expect_err(&case.label);
        assert!(stopped.to_string().starts_with("Limits: "), "{stopped}");
    }
}
