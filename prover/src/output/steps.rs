//! The records in the steps of a file that the checker has accepted.

use ecint_check::proof::records::{self, Record, Step};
use ecint_check::{Judged, file};
use std::collections::BTreeSet;

/// The steps of a file of any format version.
#[derive(Clone)]
pub struct Steps(Vec<Step>);

impl Steps {
    pub fn of(bytes: &[u8]) -> Judged<Steps> {
        Ok(Steps(file::proof(bytes)?.steps))
    }

    /// The record of each step with this rule, in order.
    pub fn records<T: Record>(&self, rule: &str) -> impl Iterator<Item = T> {
        self.0.iter().filter(move |step| step.rule == rule).map(record)
    }

    /// The record of the first step with this rule.
    pub fn record<T: Record>(&self, rule: &str) -> Option<T> {
        self.records(rule).next()
    }

    /// The record of the premise with this rule, of the first step that has one of the rules `users`.
    pub fn premise<T: Record>(&self, users: &[&str], rule: &str) -> Option<T> {
        let user = users.iter().find_map(|user| self.0.iter().find(|step| step.rule == *user))?;
        let mut premises = user.premises.iter().map(|&premise| &self.0[premise as usize]);
        premises.find(|premise| premise.rule == rule).map(record)
    }

    /// For each premise of the last step, the steps that lead to it.
    pub fn branches(&self) -> Vec<Steps> {
        let premises = self.0.last().into_iter().flat_map(|step| &step.premises);
        premises.map(|&premise| self.leading_to(premise)).collect()
    }

    fn leading_to(&self, last: u32) -> Steps {
        // Premises point backwards, so one pass finds them all.
        let mut used = BTreeSet::from([last]);
        for index in (0..=last).rev() {
            if used.contains(&index) {
                used.extend(&self.0[index as usize].premises);
            }
        }
        let renumbered = |&index: &u32| {
            let mut step = self.0[index as usize].clone();
            step.premises.iter_mut().for_each(|it| *it = used.range(..*it).count() as u32);
            step
        };
        Steps(used.iter().map(renumbered).collect())
    }
}

fn record<T: Record>(step: &Step) -> T {
    records::decode(&step.data).expect("the checker has read this record")
}
