//! What an audit has found, in the user's unknowns, as text and as JSON.

use super::comparison::{self, Comparison, Spurious};
use super::{Audit, Doubt, Fault, Reading};
use crate::input::{Chart, Entry};
use crate::output::{Subject, hypothesis, proviso};
use crate::question::{Solved, Task, Unsolved};
use ecint_check::Hypothesis;
use ecint_check::arith::Element;
use ecint_check::curve::Point;
use serde_json::Value;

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
        self.unworded().add_to(report);
    }

    /// One sentence, which says what it rests on.
    pub fn verdict(&self) -> String {
        comparison::verdict(self.is_wrong(), self.doubt.is_some(), self.proviso().as_deref())
    }

    /// The paragraphs that follow the theorem.
    pub fn text(&self, task: &Task) -> String {
        self.comparison(task).text()
    }

    fn proviso(&self) -> Option<String> {
        self.theorem.map(|(assumed, upper)| proviso(assumed, upper))
    }

    /// The same findings in the form that serves every question, and in the user's letters.
    pub(crate) fn comparison(&self, task: &Task) -> Comparison {
        let subject = Subject::new(&task.problem.curve, task.equation.as_ref());
        let (chart, mut comparison) = (Chart::of(task), self.unworded());
        let ([cubed, _], [first, second]) = (chart.letters(), subject.variables());
        comparison.letters = vec![first.to_string(), second.to_string()];
        if self.reading == Reading::Abscissas {
            comparison.manner =
                format!("by {cubed} alone, each {cubed} standing for the points above it");
        }
        comparison.named = match (task.equation.is_some(), self.named) {
            (true, 1) => format!("1 solution ({first}, {second})"),
            (true, count) => format!("{count} solutions ({first}, {second})"),
            (false, 1) => "1 integral point".to_string(),
            (false, count) => format!("{count} integral points"),
        };
        for (entry, (pair, fault)) in comparison.spurious.iter_mut().zip(&self.spurious) {
            let is_in_integers = pair.iter().flatten().all(Element::is_integral);
            if *fault == Fault::NotIntegral && is_in_integers && task.equation.is_some() {
                entry.why = "not a solution in the ring".to_string();
            }
        }
        comparison
    }

    /// All that does not depend on the user's letters.
    fn unworded(&self) -> Comparison {
        let entry = |(pair, fault): &([Option<Element>; 2], Fault)| Spurious {
            values: pair.to_vec(),
            fault: fault.words(),
            why: fault.to_string(),
        };
        Comparison {
            letters: Vec::new(),
            reading: self.reading,
            manner: self.reading.to_string(),
            named: self.named.to_string(),
            missing: self.missing.iter().map(|pair| pair.to_vec()).collect(),
            spurious: self.spurious.iter().map(entry).collect(),
            proviso: self.proviso(),
            doubt: self.doubt.clone(),
        }
    }
}
