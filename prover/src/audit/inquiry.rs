//! Whether a claim that is wrong as it was read is right in another reading of its text.

use super::doubt::Doubt;
use super::system::SystemAudit;
use super::{Audit, Findings};
use crate::input::{Chart, Claim, Hints, Meaning, TaskReading, read_claim, read_task};
use crate::input::{Notation, read_solutions};
use crate::question::{Solved, Task, Unsolved};
use ecint_check::arith::Element;
use ecint_check::curve::Point;
use ecint_check::theorem::System;

/// The texts of an audit, and what has been made of them.
#[derive(Clone, Copy)]
pub struct Inquiry<'a> {
    pub curve: &'a str,
    pub hints: &'a Hints,
    pub claim: &'a str,
    pub reading: &'a TaskReading,
    pub outcome: &'a Result<Solved, Unsolved>,
}

impl Inquiry<'_> {
    /// Tries the other meanings. `solve` gets a curve, with the claim's points on it, only if the
    /// curve reads differently and every entry then lies on it.
    pub fn doubt(
        &self,
        solve: impl Fn(&Task, &[Point]) -> Result<Solved, Unsolved>,
    ) -> Option<Doubt> {
        let meanings = self.reading.notation.other_meanings();
        let on_same_curve = meanings.iter().find_map(|meaning| self.in_claim(meaning));
        on_same_curve
            .or_else(|| self.in_pairs())
            .or_else(|| meanings.iter().find_map(|meaning| self.throughout(meaning, &solve)))
    }

    fn in_claim(&self, meaning: &Meaning) -> Option<Doubt> {
        let task = &self.reading.task;
        let audit = Audit::of_task(task, &read_claim(self.claim, &meaning.notation).ok()?);
        if Findings::new(task, &audit, self.outcome).is_wrong() {
            return None;
        }
        let keeps_curve = self.reread(meaning).is_some_and(|other| other.task == *task);
        Some(Doubt {
            condition: meaning.condition.clone(),
            field: meaning.field.clone().filter(|_| keeps_curve),
            changes_curve: false,
            is_proved: self.outcome.is_ok(),
        })
    }

    /// `3, 5` is read as two values, but may be one point.
    fn in_pairs(&self) -> Option<Doubt> {
        let TaskReading { task, notation, .. } = self.reading;
        let audit = Audit::of_task(task, &Claim::in_pairs(self.claim, notation)?);
        let chart = Chart::of(task);
        let letters = chart.in_order(chart.letters()).join(", ");
        (!Findings::new(task, &audit, self.outcome).is_wrong()).then(|| Doubt {
            condition: format!("its numbers are pairs ({letters})"),
            field: None,
            changes_curve: false,
            is_proved: self.outcome.is_ok(),
        })
    }

    fn throughout(
        &self,
        meaning: &Meaning,
        solve: impl Fn(&Task, &[Point]) -> Result<Solved, Unsolved>,
    ) -> Option<Doubt> {
        let other = self.reread(meaning).filter(|other| other.task != self.reading.task)?;
        let audit = Audit::of_task(&other.task, &read_claim(self.claim, &other.notation).ok()?);
        if !audit.spurious.is_empty() || audit.named.is_empty() {
            return None;
        }
        let outcome = solve(&other.task, &audit.named);
        (!Findings::new(&other.task, &audit, &outcome).is_wrong()).then(|| Doubt {
            condition: meaning.condition.clone(),
            field: meaning.field.clone(),
            changes_curve: true,
            is_proved: outcome.is_ok(),
        })
    }

    fn reread(&self, meaning: &Meaning) -> Option<TaskReading> {
        read_task(self.curve, &Hints { field: Some(meaning.field.clone()?), ..self.hints.clone() })
            .ok()
    }
}

impl SystemAudit {
    /// The first other meaning of a claim's letters under which it has no fault.
    pub fn doubt(
        system: &System,
        claim: &str,
        notation: &Notation,
        known: &[Vec<Element>],
        is_proved: bool,
    ) -> Option<Doubt> {
        let is_right = |meaning: &Meaning| {
            let entries = read_solutions(claim, &meaning.notation);
            let audit = entries.and_then(|(entries, _)| SystemAudit::new(system, &entries));
            audit.is_ok_and(|audit| !audit.compare(system, known, None).is_wrong())
        };
        let Meaning { condition, .. } = notation.other_meanings().into_iter().find(is_right)?;
        Some(Doubt { condition, field: None, changes_curve: false, is_proved })
    }
}
