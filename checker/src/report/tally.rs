//! The count of many verdicts.

use crate::theorem::Assumption;
use std::collections::BTreeMap;

/// How one file or member stands. A theorem stands with its weakest assumption.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Unconditional,
    Grh,
    StatedRank,
    GuessedRank,
    Singular,
    Open,
    Unfinished,
    Rejected,
    Unreadable,
}

impl Standing {
    pub fn of<'a>(assumptions: impl IntoIterator<Item = &'a Assumption>) -> Standing {
        let standings = assumptions.into_iter().map(|assumption| match assumption {
            Assumption::Grh => Standing::Grh,
            Assumption::RankAtMost { guessed: false, .. } => Standing::StatedRank,
            Assumption::RankAtMost { guessed: true, .. } => Standing::GuessedRank,
        });
        standings.max().unwrap_or(Standing::Unconditional)
    }

    pub fn words(self) -> &'static str {
        match self {
            Standing::Unconditional => "verified with no assumption",
            Standing::Grh => "verified under GRH",
            Standing::StatedRank => "verified under a stated rank",
            Standing::GuessedRank => "verified under a GUESSED rank",
            Standing::Singular => "singular",
            Standing::Open => "OPEN, with no theorem",
            Standing::Unfinished => "not finished",
            Standing::Rejected => "REJECTED",
            Standing::Unreadable => "unreadable",
        }
    }

    /// The exit status.
    pub fn status(self) -> u8 {
        match self {
            Standing::Unreadable => 2,
            Standing::Unfinished | Standing::Rejected => 1,
            _ => 0,
        }
    }
}

/// For each standing: how many have it, and the names of the first few.
#[derive(Default)]
pub struct Tally(BTreeMap<Standing, (usize, Vec<String>)>);

impl Tally {
    /// So many names fit on a line or two.
    const NAMED: usize = 10;

    pub fn add(&mut self, standing: Standing, name: &str) {
        let (count, names) = self.0.entry(standing).or_default();
        *count += 1;
        names.extend((*count <= Tally::NAMED).then(|| name.to_string()));
    }

    pub fn total(&self) -> usize {
        self.0.values().map(|(count, _)| count).sum()
    }

    /// The exit status of the worst.
    pub fn status(&self) -> u8 {
        self.0.keys().map(|standing| standing.status()).max().unwrap_or(0)
    }

    /// The total of these things, and a line for each standing. It names what is not unconditional.
    pub fn lines(&self, things: &str) -> Vec<String> {
        let mut lines = vec![format!("Summary of {} {things}:", self.total())];
        for (standing, (count, names)) in &self.0 {
            let more = if *count > names.len() { "; and more" } else { "" };
            let names = match standing {
                Standing::Unconditional => String::new(),
                _ => format!(": {}{more}", names.join("; ")),
            };
            lines.push(format!("  {count} {}{names}", standing.words()));
        }
        lines
    }
}
