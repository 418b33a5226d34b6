//! A theorem of any kind in words, which each format lays out in its own way.
//!
//! Sentences hold their formulas between dollar signs.

use super::citations::{self, Citation};
use super::words::enumerate;

pub(super) struct Statement {
    /// The sentence that opens every output.
    pub assumption: String,
    /// Whether it assumes a rank.
    pub is_doubtful: bool,
    pub cites: Vec<&'static str>,
    /// The words that lead up to the equations.
    pub setting: String,
    pub equations: Vec<String>,
    /// What follows the equations. It has no full stop, because the lists may follow it.
    pub conclusion: String,
    /// None is empty.
    pub lists: Vec<List>,
    /// What must be said beside the theorem.
    pub remarks: Vec<String>,
}

/// Solutions or points, in rows.
pub(super) struct List {
    /// The words that set it apart, if the theorem has several kinds of solution.
    pub heading: Option<String>,
    pub rows: Vec<Vec<String>>,
}

/// A theorem, with the file that proves it.
pub(super) struct Writeup {
    pub statement: Statement,
    pub version: u32,
    pub sha256: String,
    /// The least value of `--work` that verifies the file.
    pub work: u32,
}

impl Statement {
    pub fn citations(&self) -> Vec<Citation> {
        self.cites.iter().copied().map(citations::find).collect()
    }

    /// The sentence that names the cited theorems. `mark` writes the reference to one.
    pub fn reliance(&self, mark: fn(&Citation) -> String) -> Option<String> {
        let name = |citation: &Citation| format!("{} {}", citation.result, mark(citation));
        let names = enumerate(self.citations().iter().map(name));
        (!names.is_empty()).then(|| format!("Its proof relies on {names}."))
    }

    /// The mark that ends the conclusion.
    pub fn stop(&self) -> char {
        if self.lists.first().is_some_and(|list| list.heading.is_none()) { ':' } else { '.' }
    }
}

/// The sentence on a certificate that needs this many times the checker's standard work.
pub fn work(times: u32) -> Option<String> {
    (times > 1).then(|| {
        format!("It takes long to verify: ecint-check and ecint show need --work {times}.")
    })
}
