//! The result for one question among many: recalled from the folder, or proved and kept there.

use super::attempt::{Attempt, Plan, add_note, earlier_certificate};
use super::claim::Claim;
use super::effort::{Approach, Effort};
use super::journal::{self, Journal, Key};
use super::threads::guarded;
use crate::input::QuestionReading;
use crate::output::report;
use crate::question::{Error, RankPolicy};
use serde_json::{Value, json};

/// The keys whose value only a certificate can give.
const THEOREM: [&str; 10] = [
    "assumes",
    "guessed",
    "rank",
    "method",
    "points",
    "variables",
    "solutions",
    "equation",
    "primes",
    "where",
];
/// A log gets a new line for a question only if one of these has changed, or one of those above.
const NEWS: [&str; 6] =
    ["status", "reason", "sha256", "missing", "spurious", "earlier_certificate"];

pub struct Clerk<'a> {
    pub(super) approach: &'a Approach,
    pub(super) effort: &'a Effort,
    pub(super) journal: Option<Journal>,
}

/// The JSON of a result, and its certificate if that is new.
type Found = (Value, Option<Vec<u8>>);

impl Clerk<'_> {
    /// The JSON of `prove`, or of `audit` if the reading has a claim, with the keys of its `place`
    /// added. A fault costs this result alone. Only a folder that cannot be written is an error.
    pub fn result(
        &self,
        label: Option<&str>,
        reading: &Result<QuestionReading, Error>,
        place: &[(&str, Value)],
    ) -> Result<Value, Error> {
        let mut plan = Plan::new(self.effort.options());
        self.approach.apply(&mut plan);
        let key = journal::key(label, reading);
        let kept = self.journal.as_ref().and_then(|journal| journal.last_line(key));
        let found = guarded(|| {
            let reading = reading.as_ref().map_err(Error::clone)?;
            let claim = reading.claim.as_ref().map(|text| Claim::read(text, reading)).transpose();
            let claim = claim.map_err(|error| Error::Invalid(format!("the claim: {error}")))?;
            Ok(self.settle(reading, claim.as_ref(), &plan, kept.as_ref()))
        });
        let (mut report, certificate) =
            found.unwrap_or_else(|error: Error| (report::refusal(&error, label, 0.0), None));
        for (name, value) in place {
            report[*name] = value.clone();
        }
        if let Some(journal) = &self.journal {
            keep(journal, key, &plan, &mut report, certificate, kept.as_ref())?;
        }
        Ok(report)
    }

    fn settle(
        &self,
        reading: &QuestionReading,
        claim: Option<&Claim>,
        plan: &Plan,
        kept: Option<&Value>,
    ) -> Found {
        if let Some(report) = kept.and_then(|kept| self.recall(reading, claim, plan, kept)) {
            return (report, None);
        }
        let attempt = Attempt::prove(reading, claim, plan);
        let certificate = attempt.certificate().map(<[u8]>::to_vec);
        (attempt.report, certificate)
    }

    /// An earlier theorem that still stands. The log's line says where to look and whether another
    /// try could do better. The theorem comes from the certificate, which is verified again.
    fn recall(
        &self,
        reading: &QuestionReading,
        claim: Option<&Claim>,
        plan: &Plan,
        kept: &Value,
    ) -> Option<Value> {
        let name = kept["certificate"].as_str()?;
        let bytes = self.journal.as_ref()?.certificate(name)?;
        let work = kept["work"].as_u64().and_then(|work| work.try_into().ok()).unwrap_or(1);
        let mut report = Attempt::recall(reading, claim, plan, &bytes, work)?.report;

        let runs_descent = plan.options.rank != RankPolicy::Assume;
        let is_best = report["assumes"] == json!([]) && runs_descent;
        // A line with no such key is from a release that guessed on too little evidence.
        let is_stale = report["guessed"] == true && runs_descent && kept["guessed"].is_null();
        let is_as_asked = kept["approach"] == journal::approach(&plan.options) && !is_stale;
        if report["sha256"] != kept["sha256"] || !(is_best || is_as_asked) {
            return None;
        }
        report["seconds"] = kept["seconds"].as_f64().unwrap_or_default().into();
        report["certificate"] = name.into();
        if THEOREM.iter().any(|key| kept.get(key).is_some_and(|value| *value != report[key])) {
            add_note(&mut report, "The log disagreed with the certificate, which alone counts.");
        }
        Some(report)
    }
}

/// Writes a new certificate, and then the line that names it.
fn keep(
    journal: &Journal,
    key: Key,
    plan: &Plan,
    report: &mut Value,
    certificate: Option<Vec<u8>>,
    kept: Option<&Value>,
) -> Result<(), Error> {
    report["key"] = key.to_string().into();
    report["approach"] = journal::approach(&plan.options);
    let name = journal::certificate_name(report["label"].as_str(), key);
    if let Some(bytes) = &certificate {
        journal.write_certificate(&name, bytes)?;
        report["certificate"] = name.into();
    } else if report["status"] != "proved"
        && let Some(bytes) = journal.certificate(&name)
    {
        add_note(report, &earlier_certificate(&name, &bytes));
        report["earlier_certificate"] = name.into();
    }
    let is_known = kept.is_some_and(|kept| {
        let agrees = |key: &&str| kept.get(key).is_none_or(|value| *value == report[key]);
        THEOREM.iter().all(agrees) && NEWS.iter().all(|key| kept[key] == report[key])
    });
    if certificate.is_none() && is_known { Ok(()) } else { journal.append(report) }
}
