//! The verdicts on a claimed table: one line for each member, and a summary.

use crate::audit::{Comparison, Reading};
use crate::output::family::numbers::Numbers;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Right,
    Wrong,
    /// No fault was found, but the list is not proved complete.
    Unproved,
    Unjudged,
}

/// The verdict on one member.
pub struct Verdict {
    kind: Kind,
    /// Whether it is right only if a hypothesis is.
    is_conditional: bool,
    /// `None` for a member with no row that is rightly left out.
    words: Option<String>,
}

impl Verdict {
    /// `is_conditional` tells whether the member's theorem assumes anything.
    pub fn of(comparison: &Comparison, is_conditional: bool) -> Verdict {
        let (kind, mut words) = match &comparison.proviso {
            _ if comparison.is_wrong() => (Kind::Wrong, format!("WRONG: {}.", faults(comparison))),
            Some(proviso) => (Kind::Right, format!("right, {proviso}.")),
            None => (Kind::Unproved, "no fault was found, but it is NOT proved complete.".into()),
        };
        if comparison.reading == Reading::UpToSign {
            words += " It was read up to sign.";
        }
        words.extend(comparison.doubt.iter().map(|doubt| format!(" {doubt}")));
        Verdict { kind, is_conditional, words: Some(words) }
    }

    pub fn unjudged(why: &str) -> Verdict {
        let words = Some(format!("not judged: {why}."));
        Verdict { kind: Kind::Unjudged, is_conditional: false, words }
    }

    /// The same for a member that the table leaves out.
    pub fn without_row(self) -> Verdict {
        let is_plain = self.kind == Kind::Right && !self.is_conditional;
        let words = self.words.filter(|_| !is_plain).map(|words| words + " It has no row.");
        Verdict { words, ..self }
    }
}

fn faults(comparison: &Comparison) -> String {
    let numbers = Numbers::beside(&comparison.letters);
    let mut faults = Vec::new();
    if !comparison.missing.is_empty() {
        let missing: Vec<_> = comparison.missing.iter().map(|it| numbers.tuple(it)).collect();
        faults.push(format!("it misses {}", missing.join(", ")));
    }
    for entry in &comparison.spurious {
        let values = entry.values.iter().zip(&comparison.letters);
        let values = values.map(|(value, letter)| match value {
            Some(value) => numbers.write(value),
            None => letter.clone(),
        });
        faults.push(format!(
            "it lists ({}), which is {}",
            Vec::from_iter(values).join(", "),
            entry.why
        ));
    }
    faults.join("; ")
}

#[derive(Default)]
pub struct Verdicts {
    lines: String,
    counts: BTreeMap<Kind, usize>,
    conditional: usize,
    /// The members with no row and no solution.
    left_out: usize,
}

impl Verdicts {
    pub fn add(&mut self, label: &str, verdict: Option<Verdict>) {
        let Some(Verdict { kind, is_conditional, words }) = verdict else { return };
        *self.counts.entry(kind).or_default() += 1;
        self.conditional += usize::from(is_conditional && kind == Kind::Right);
        match words {
            Some(words) => self.lines += &format!("  {label}: {words}\n"),
            None => self.left_out += 1,
        }
    }

    pub fn text(&self, letters: &[String]) -> String {
        let order = letters.join(", ");
        let mut text =
            format!("\nThe claimed table, with each solution as ({order}):\n\n{}", self.lines);
        if self.left_out > 0 {
            text += &format!("  {} with no row: right, as they have no solution.\n", self.left_out);
        }
        let has = |kind| self.counts.contains_key(&kind);
        let verdict = match self.conditional {
            _ if has(Kind::Wrong) => "The table is WRONG.".to_string(),
            _ if has(Kind::Unproved) || !has(Kind::Right) => {
                "No fault was found in the table, but it is NOT proved complete.".to_string()
            }
            0 if has(Kind::Unjudged) => "The table is right where it was judged.".to_string(),
            0 => "The table is right, with no hypothesis.".to_string(),
            count => format!(
                "The table is right{}, under the hypotheses named above for {count} of its members.",
                if has(Kind::Unjudged) { " where it was judged" } else { "" }
            ),
        };
        let counts = self.counts.iter().map(|(kind, count)| match kind {
            Kind::Right => format!("{count} right"),
            Kind::Wrong => format!("{count} WRONG"),
            Kind::Unproved => format!("{count} not proved"),
            Kind::Unjudged => format!("{count} not judged"),
        });
        format!("{text}\n{verdict} Members: {}.\n", Vec::from_iter(counts).join(", "))
    }
}
