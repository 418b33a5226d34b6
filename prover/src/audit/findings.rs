//! What an audit has found, in the user's unknowns, as text and as JSON.

use super::{Audit, Doubt, Fault, Reading};
use crate::arith::field::number;
use crate::input::{Chart, Entry};
use crate::output::{Subject, hypothesis, proviso, report};
use crate::question::{Solved, Task, Unsolved};
use ecint_check::Hypothesis;
use ecint_check::arith::Element;
use ecint_check::curve::Point;
use serde_json::{Value, json};

/// A claim, compared with the points that are known.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Findings {
    pub reading: Reading,
    /// How many solutions the claim names.
    pub named: usize,
    /// The solutions that it leaves out, each in the alphabetical order of the unknowns.
    pub missing: Vec<[Element; 2]>,
    /// Its entries that are no solutions, in the same form. `None` is a value that is left open.
    pub spurious: Vec<([Option<Element>; 2], Fault)>,
    /// What the list assumes, and its bound on the rank. `None` if it is not proved complete.
    pub theorem: Option<(Hypothesis, usize)>,
    /// Another way to read the input, in which a wrong claim has no fault.
    pub doubt: Option<Doubt>,
}

impl Findings {
    /// `outcome` is what [`solve`](crate::solve) gave for the task.
    pub fn new(task: &Task, audit: &Audit, outcome: &Result<Solved, Unsolved>) -> Findings {
        let chart = Chart::of(task);
        let points = match outcome {
            Ok(solved) => solved.theorem.points().unwrap_or_default(),
            Err(unsolved) => &unsolved.points,
        };
        let mut missing: Vec<_> =
            audit.missing(points).iter().filter_map(|point| chart.solution(point)).collect();
        missing.sort();
        let spurious = audit.spurious.iter().filter_map(|(entry, fault)| match entry {
            Entry::Point(Point::Origin) => None,
            Entry::Point(Point::Affine(x, y)) => Some((chart.to_user(x, Some(y)), *fault)),
            Entry::Abscissa(x) => Some((chart.to_user(x, None), *fault)),
        });
        let theorem = outcome
            .as_ref()
            .ok()
            .map(|solved| (hypothesis(&task.problem, solved), solved.theorem.rank_bounds()[1]));
        let (reading, named) = (audit.reading, audit.named.len());
        Findings { reading, named, missing, spurious: spurious.collect(), theorem, doubt: None }
    }

    /// Whether a fault was found. A fault rests on no hypothesis.
    pub fn is_wrong(&self) -> bool {
        !self.missing.is_empty() || !self.spurious.is_empty()
    }

    /// Adds the keys of `audit` to the JSON of `prove`.
    pub fn add_to(&self, report: &mut Value) {
        let entry = |(pair, _): &([Option<Element>; 2], _)| {
            json!(pair.each_ref().map(|n| n.as_ref().map(number)))
        };
        report["missing"] = report::solutions(&self.missing);
        report["spurious"] = self.spurious.iter().map(entry).collect();
        report["faults"] = self.spurious.iter().map(|(_, fault)| fault.to_string()).collect();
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

    /// One sentence, which says what it rests on.
    pub fn verdict(&self) -> String {
        match (self.is_wrong(), self.theorem) {
            (true, _) if self.doubt.is_some() => "The claim is WRONG as it was read.".to_string(),
            (true, _) => "The claim is WRONG.".to_string(),
            (false, Some((assumed, upper))) => {
                format!("The claim is right, {}.", proviso(assumed, upper))
            }
            (false, None) => {
                "No fault was found in the claim, but it is NOT proved complete.".to_string()
            }
        }
    }

    /// The paragraphs that follow the theorem.
    pub fn text(&self, task: &Task) -> String {
        let subject = Subject::new(&task.problem.curve, task.equation.as_ref());
        let chart = Chart::of(task);
        let ([cubed, _], [first, second]) = (chart.letters(), subject.variables());
        let reading = match self.reading {
            Reading::Abscissas => {
                format!("by {cubed} alone, each {cubed} standing for the points above it")
            }
            reading => reading.to_string(),
        };
        let points = match (task.equation.is_some(), self.named) {
            (true, 1) => format!("1 solution ({first}, {second})"),
            (true, count) => format!("{count} solutions ({first}, {second})"),
            (false, 1) => "1 integral point".to_string(),
            (false, count) => format!("{count} integral points"),
        };
        let mut text =
            format!("The claim was read {reading}. It names {points}.\n{}\n", self.verdict());
        if let Some(doubt) = &self.doubt {
            text += &format!("{doubt}\n");
        }
        if !self.missing.is_empty() {
            text += "\nIt misses:\n\n";
            text.extend(self.missing.iter().map(|pair| format!("    {}\n", subject.pair(pair))));
        }
        if !self.spurious.is_empty() {
            text += "\nIt should not list:\n\n";
        }
        for (pair, fault) in &self.spurious {
            let values: Vec<_> = pair.iter().flatten().map(|value| subject.write(value)).collect();
            let is_in_integers = pair.iter().flatten().all(Element::is_integral);
            let fault = match fault {
                Fault::NotIntegral if is_in_integers && task.equation.is_some() => {
                    "not a solution in the ring".to_string()
                }
                fault => fault.to_string(),
            };
            text += &match &values[..] {
                [alone] => format!("    {cubed} = {alone}: {fault}\n"),
                both => format!("    ({}): {fault}\n", both.join(", ")),
            };
        }
        text
    }
}
