//! The verdict on a claim about any question, as text and as JSON.

use super::{Doubt, Reading};
use crate::arith::field::number;
use crate::output::report;
use ecint_check::arith::Element;
use ecint_check::theorem::wording::Pen;
use serde_json::{Value, json};

/// An entry of a claim that is no solution.
#[derive(Clone)]
pub struct Spurious {
    /// One for each unknown. `None` is a value that the entry leaves open.
    pub values: Vec<Option<Element>>,
    /// Its entry under the key `faults`.
    pub fault: &'static str,
    /// The same in the words of this question.
    pub why: String,
}

/// A claim, compared with the solutions that are known.
pub struct Comparison {
    pub letters: Vec<String>,
    pub reading: Reading,
    /// It completes "The claim was read".
    pub manner: String,
    /// It completes "It names".
    pub named: String,
    pub missing: Vec<Vec<Element>>,
    pub spurious: Vec<Spurious>,
    /// What the list assumes, as the end of a sentence. `None` if it is not proved complete.
    pub proviso: Option<String>,
    pub doubt: Option<Doubt>,
}

/// One sentence, which says what it rests on.
pub fn verdict(is_wrong: bool, is_in_doubt: bool, proviso: Option<&str>) -> String {
    match proviso {
        _ if is_wrong && is_in_doubt => "The claim is WRONG as it was read.".to_string(),
        _ if is_wrong => "The claim is WRONG.".to_string(),
        Some(proviso) => format!("The claim is right, {proviso}."),
        None => "No fault was found in the claim, but it is NOT proved complete.".to_string(),
    }
}

impl Comparison {
    pub fn is_wrong(&self) -> bool {
        !self.missing.is_empty() || !self.spurious.is_empty()
    }

    fn verdict(&self) -> String {
        verdict(self.is_wrong(), self.doubt.is_some(), self.proviso.as_deref())
    }

    /// Adds the keys of `audit` to the JSON of `prove`.
    pub fn add_to(&self, report: &mut Value) {
        let entry = |entry: &Spurious| -> Value {
            entry.values.iter().map(|value| json!(value.as_ref().map(number))).collect()
        };
        report["missing"] = report::tuples(&self.missing);
        report["spurious"] = self.spurious.iter().map(entry).collect();
        report["faults"] = self.spurious.iter().map(|entry| entry.fault).collect();
        report["reading"] = json!(match self.reading {
            Reading::Literal => "literal",
            Reading::UpToSign => "up_to_sign",
            Reading::Abscissas => "x_only",
        });
        report["verdict"] = json!(self.verdict());
        if let Some(doubt) = &self.doubt {
            report["other_reading"] = json!(doubt.to_string());
        }
    }

    /// The paragraphs that follow the theorem.
    pub fn text(&self) -> String {
        let (pen, manner, named) = (Pen::beside(&self.letters), &self.manner, &self.named);
        let mut text = format!("The claim was read {manner}. It names {named}.\n");
        text += &format!("{}\n", self.verdict());
        text.extend(self.doubt.iter().map(|doubt| format!("{doubt}\n")));
        if !self.missing.is_empty() {
            text += "\nIt misses:\n\n";
            text.extend(self.missing.iter().map(|values| format!("    {}\n", pen.tuple(values))));
        }
        if !self.spurious.is_empty() {
            text += "\nIt should not list:\n\n";
        }
        for Spurious { values, why, .. } in &self.spurious {
            let alone = |(letter, value): (_, &Option<Element>)| {
                Some(format!("{letter} = {}", pen.write(value.as_ref()?)))
            };
            let entry = match values.iter().cloned().collect::<Option<Vec<_>>>() {
                Some(whole) => pen.tuple(&whole),
                None => self.letters.iter().zip(values).filter_map(alone).collect(),
            };
            text += &format!("    {entry}: {why}\n");
        }
        text
    }
}
