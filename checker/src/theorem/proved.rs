//! A theorem.

use super::{Assumption, Statement};
use std::collections::BTreeSet;

/// The statement is true if the assumptions are. Only a check can build one.
#[derive(Clone, Debug)]
pub struct Proved {
    statement: Statement,
    assumes: BTreeSet<Assumption>,
    cites: Vec<&'static str>,
}

impl Proved {
    /// For the loop over the steps alone.
    pub(crate) fn new(
        statement: Statement,
        assumes: BTreeSet<Assumption>,
        cites: BTreeSet<&'static str>,
    ) -> Proved {
        Proved { statement, assumes, cites: cites.into_iter().collect() }
    }

    pub fn statement(&self) -> &Statement {
        &self.statement
    }

    pub fn assumptions(&self) -> &BTreeSet<Assumption> {
        &self.assumes
    }

    /// The value of the JSON key `assumes`: some of `GRH` and `rank`.
    pub fn assumes(&self) -> Vec<&'static str> {
        let mut words: Vec<_> = self.assumes.iter().map(Assumption::word).collect();
        words.dedup();
        words
    }

    /// Whether an assumed rank is only a guess.
    pub fn guessed(&self) -> bool {
        self.assumes.iter().any(|it| matches!(it, Assumption::RankAtMost { guessed: true, .. }))
    }

    /// The published theorems that the proof uses beyond the textbooks, such as `David 1995`.
    pub fn cites(&self) -> &[&'static str] {
        &self.cites
    }
}
