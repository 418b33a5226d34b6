//! One question from its reading to its result. Every command and the Python package go this way.

use super::claim::Claim;
use super::outcome::Outcome;
use crate::audit::Comparison;
use crate::input::{Asked, QuestionReading};
use crate::output::{Accepted, plain};
use crate::question::{Error, Options, RankPolicy};
use ecint_check::theorem::{Allowed, Proved};
use serde_json::Value;
use std::time::Instant;

/// How to look for a proof, and what it may assume.
#[derive(Clone)]
pub struct Plan<'a> {
    pub options: Options<'a>,
    pub allowed: Allowed,
}

impl<'a> Plan<'a> {
    pub fn new(options: Options<'a>) -> Plan<'a> {
        Plan { options, allowed: Allowed::ALL }
    }
}

/// The result for one question.
pub struct Attempt<'a> {
    reading: &'a QuestionReading,
    outcome: Outcome<'a>,
    comparison: Option<Comparison>,
    /// As `--json` prints it.
    pub report: Value,
}

impl<'a> Attempt<'a> {
    /// Runs the prover, and judges the claim. A fault in the prover is a failure like any other.
    pub fn prove(reading: &'a QuestionReading, claim: Option<&Claim>, plan: &Plan) -> Attempt<'a> {
        let start = Instant::now();
        let run = |rank| {
            let options = Options { rank, ..plan.options.clone() };
            Outcome::prove(&reading.asked, claim.map(|claim| &claim.sorted), &options)
        };
        let mut outcome = run(plan.options.rank);
        // GRH only saves work, so there may be a proof without it.
        if outcome.exceeds(plan.allowed) == Some("GRH") {
            let may_assume = plan.allowed.rank && outcome.stated_rank().is_some();
            let second =
                run(if may_assume { RankPolicy::Assume } else { RankPolicy::Unconditional });
            if second.certificate().is_some() && second.exceeds(plan.allowed).is_none() {
                outcome = second;
            }
        }
        Attempt::new(reading, outcome.within(plan.allowed), claim, &plan.options, start)
    }

    /// The same from a certificate, which is verified within this many times the standard work.
    /// `None` unless it answers this very question in a way that the plan and the claim permit.
    pub fn recall(
        reading: &'a QuestionReading,
        claim: Option<&Claim>,
        plan: &Plan,
        bytes: &[u8],
        work: u32,
    ) -> Option<Attempt<'a>> {
        let start = Instant::now();
        let accepted = Accepted::within(bytes, work).ok()?;
        let outcome = Outcome::recall(&reading.asked, &accepted, &plan.options)?;
        let is_refuted = claim.is_some_and(|claim| outcome.lacks(&claim.sorted));
        (outcome.exceeds(plan.allowed).is_none() && !is_refuted)
            .then(|| Attempt::new(reading, outcome, claim, &plan.options, start))
    }

    /// Bounds the rank.
    pub fn rank(reading: &'a QuestionReading, options: &Options) -> Result<Attempt<'a>, Error> {
        let start = Instant::now();
        let Asked::Task(task) = &reading.asked else {
            let reason = "only the rank of an elliptic curve is asked for: give a Weierstrass \
                          equation, with no primes and no conditions";
            return Err(Error::Invalid(reason.to_string()));
        };
        Ok(Attempt::new(reading, Outcome::rank(task, options), None, options, start))
    }

    fn new(
        reading: &'a QuestionReading,
        outcome: Outcome<'a>,
        claim: Option<&Claim>,
        options: &Options,
        start: Instant,
    ) -> Attempt<'a> {
        let mut report = outcome.report(reading.label.as_deref(), start.elapsed().as_secs_f64());
        let mut notes = reading.notes.clone();
        notes.extend(claim.iter().flat_map(|claim| claim.notes.clone()));
        if reading.claim.is_some() && reading.claim.as_ref() != claim.map(|claim| &claim.text) {
            notes.push("The record's own claim was not judged; `ecint batch` judges it.".into());
        }
        notes.extend(outcome.rank_note());
        for note in notes {
            add_note(&mut report, &note);
        }
        let comparison = claim.map(|claim| outcome.compare(claim, reading, options));
        if let Some(comparison) = &comparison {
            comparison.add_to(&mut report);
        }
        Attempt { reading, outcome, comparison, report }
    }

    pub fn certificate(&self) -> Option<&[u8]> {
        self.outcome.certificate()
    }

    pub(super) fn theorem(&self) -> Option<&Proved> {
        self.outcome.theorem()
    }

    pub(super) fn comparison(&self) -> Option<&Comparison> {
        self.comparison.as_ref()
    }

    /// The least value of `--work` that verifies the certificate.
    pub fn work(&self) -> u32 {
        self.report["work"].as_u64().map_or(1, |work| work as u32)
    }

    /// Adds a sentence to the JSON and to the text.
    pub fn note(&mut self, note: &str) {
        add_note(&mut self.report, note);
    }

    /// The theorem, or why there is none.
    pub fn text(&self) -> String {
        let label = self.reading.label.iter().map(|label| format!("Curve {}\n", plain(label)));
        let notes = notes(&self.report).map(|note| format!("{note}\n"));
        self.outcome.text(&label.chain(notes).collect::<Vec<_>>())
    }

    /// The theorem as a fragment of HTML.
    pub fn html(&self) -> Option<String> {
        self.outcome.html()
    }

    /// The verdict on the claim.
    pub fn findings(&self) -> Option<String> {
        self.comparison.as_ref().map(Comparison::text)
    }

    /// The message for input that turned out to be wrong, with how it was read.
    pub(super) fn complaint(&self) -> String {
        let error = format!("error: {}", self.report["reason"].as_str().unwrap_or_default());
        let remarks = notes(&self.report).chain(self.report["other_reading"].as_str());
        remarks.fold(error, |text, remark| format!("{text}\n{remark}"))
    }
}

/// The sentences under the key `notes`.
pub fn notes(report: &Value) -> impl Iterator<Item = &str> {
    report["notes"].as_array().into_iter().flatten().filter_map(Value::as_str)
}

pub fn add_note(report: &mut Value, note: &str) {
    match report["notes"].as_array_mut() {
        Some(notes) => notes.push(note.into()),
        None => report["notes"] = Value::from(&[note][..]),
    }
}

/// The sentence on a file that a run with no proof has left as it was.
pub fn earlier_certificate(name: &str, bytes: &[u8]) -> String {
    let theorem = Accepted::within(bytes, 1).map(|accepted| accepted.proviso());
    let theorem = theorem.map(|proviso| format!(" Its theorem holds {proviso}."));
    let (name, theorem) = (plain(name), theorem.unwrap_or_default());
    format!("The file {name} is from an earlier run, and was left as it is.{theorem}")
}
