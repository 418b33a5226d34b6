//! The summary of many results.

use super::status::Status;
use serde_json::Value;
use std::collections::BTreeMap;

/// The results so far: by their status, the theorems by what they assume, and the claims.
#[derive(Default)]
pub struct Tally {
    worst: Status,
    statuses: BTreeMap<String, u64>,
    /// In the order of `HYPOTHESES`.
    theorems: [u64; 4],
    /// In the order of `VERDICTS`.
    claims: [u64; 3],
    /// The failures beside which a certificate of an earlier run remains.
    earlier: u64,
}

const HYPOTHESES: [&str; 4] =
    ["with no hypothesis", "assuming GRH", "assuming a stated rank", "assuming a guessed rank"];
const VERDICTS: [&str; 3] = ["right", "WRONG", "with no fault found but not proved"];

impl Tally {
    pub fn add(&mut self, report: &Value) {
        let status = report["status"].as_str().unwrap_or_default();
        *self.statuses.entry(status.to_string()).or_default() += 1;
        self.worst = self.worst.max(Status::of(report));
        if status == "proved" {
            // A theorem counts under its least certain hypothesis.
            let last = report["assumes"].as_array().and_then(|words| words.last());
            self.theorems[match last.and_then(Value::as_str) {
                _ if report["guessed"] == true => 3,
                None => 0,
                Some("GRH") => 1,
                Some(_) => 2,
            }] += 1;
        }
        if report["verdict"].is_string() {
            self.claims[match Status::of(report) {
                Status::Success => 0,
                Status::WrongClaim => 1,
                _ => 2,
            }] += 1;
        }
        self.earlier += u64::from(report["earlier_certificate"].is_string());
    }

    /// The highest among the results.
    pub fn status(&self) -> Status {
        self.worst
    }

    pub fn total(&self) -> u64 {
        self.statuses.values().sum()
    }

    /// `noun` is what was counted, in the plural.
    pub fn summary(&self, noun: &str) -> String {
        let counts = self.statuses.iter().map(|(status, count)| format!(", {count} {status}"));
        let mut lines = vec![format!("{} {noun}{}", self.total(), counts.collect::<String>())];
        lines.extend(line("Theorems", &self.theorems, &HYPOTHESES));
        lines.extend(line("Claims", &self.claims, &VERDICTS));
        if self.earlier > 0 {
            lines.push(format!(
                "For {} of those not proved, the folder still holds a certificate of an earlier \
                 run. Their notes say what it assumes.",
                self.earlier
            ));
        }
        lines.join("\n")
    }
}

fn line(title: &str, counts: &[u64], kinds: &[&str]) -> Option<String> {
    let counted = counts.iter().zip(kinds).filter(|(count, _)| **count > 0);
    let counted: Vec<_> = counted.map(|(count, kind)| format!("{count} {kind}")).collect();
    (!counted.is_empty()).then(|| format!("{title}: {}", counted.join(", ")))
}
