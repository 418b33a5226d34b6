//! What a theorem may assume, and which of that a reader permits.

use super::Proved;
use crate::Checked;
use crate::curve::Curve;
use crate::curve::proof::Model;
use crate::proof::records::Named;
use serde::{Deserialize, Serialize};
use std::str::FromStr;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Assumption {
    /// The generalised Riemann hypothesis.
    Grh,
    /// rank E(K) ≤ `bound`. If it is `guessed`, that is only the rank of the points that a search
    /// found. If not, the user stated it.
    RankAtMost { curve: Box<Curve>, bound: usize, guessed: bool },
}

/// The record of [`Assumption::RankAtMost`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RankAssumption {
    pub model: Model,
    pub bound: u32,
    pub guessed: bool,
}

impl Assumption {
    pub(crate) const GRH: &str = "grh";
    pub(crate) const RANK: &str = "rank-at-most";

    #[doc(hidden)]
    pub fn rank_at_most(curve: &Curve, bound: usize, guessed: bool) -> Assumption {
        Assumption::RankAtMost { curve: Box::new(curve.clone()), bound, guessed }
    }

    /// As a file states it.
    #[doc(hidden)]
    pub fn named(&self) -> Checked<Named> {
        match self {
            Assumption::Grh => Named::new(Assumption::GRH, &()),
            Assumption::RankAtMost { curve, bound, guessed } => {
                let (model, bound) = (Model::of(curve), *bound as u32);
                Named::new(Assumption::RANK, &RankAssumption { model, bound, guessed: *guessed })
            }
        }
    }

    /// Its entry under the JSON key `assumes`.
    pub(crate) fn word(&self) -> &'static str {
        match self {
            Assumption::Grh => "GRH",
            Assumption::RankAtMost { .. } => "rank",
        }
    }
}

/// The assumptions that a theorem may have, as `--allow` lists them. By default it may have all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Allowed {
    pub grh: bool,
    /// A rank that the user stated.
    pub rank: bool,
    pub guess: bool,
}

impl Allowed {
    pub const NOTHING: Allowed = Allowed { grh: false, rank: false, guess: false };
    pub const ALL: Allowed = Allowed { grh: true, rank: true, guess: true };

    /// The first assumption of a theorem that is not allowed, by its word in the list.
    pub fn exceeded_by(self, theorem: &Proved) -> Option<&'static str> {
        theorem.assumptions().iter().find_map(|assumption| match assumption {
            Assumption::Grh => (!self.grh).then_some("GRH"),
            Assumption::RankAtMost { guessed: false, .. } => (!self.rank).then_some("rank"),
            Assumption::RankAtMost { guessed: true, .. } => (!self.guess).then_some("guess"),
        })
    }
}

impl Default for Allowed {
    fn default() -> Allowed {
        Allowed::ALL
    }
}

impl FromStr for Allowed {
    type Err = String;

    fn from_str(list: &str) -> Result<Allowed, String> {
        let mut allowed = Allowed::NOTHING;
        for word in list.split(',').map(str::trim) {
            match word.to_ascii_lowercase().as_str() {
                "nothing" if !list.contains(',') => {}
                "grh" => allowed.grh = true,
                "rank" => allowed.rank = true,
                "guess" => allowed.guess = true,
                _ => Err(format!("at {word:?}: expected nothing, or some of GRH, rank and guess"))?,
            }
        }
        Ok(allowed)
    }
}
