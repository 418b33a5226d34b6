//! What a theorem of any kind assumes, and the words for that.

use ecint_check::Hypothesis;
use ecint_check::theorem::{Allowed, Assumption, Proved};

/// The sentence that opens every output. `upper` is the theorem's upper bound on the rank.
pub fn assumption(hypothesis: Hypothesis, upper: usize) -> String {
    match hypothesis {
        Hypothesis::Nothing => "This theorem assumes nothing: it is unconditional.".to_string(),
        Hypothesis::Grh => {
            "This theorem assumes GRH, the generalised Riemann hypothesis.".to_string()
        }
        Hypothesis::GuessedRank => format!(
            "Warning: this theorem assumes that the rank is at most {upper}, which is only a guess."
        ),
        _ => format!("This theorem assumes that the rank is at most {upper}, which is not proved."),
    }
}

/// The hypothesis as the end of a sentence, such as "with no hypothesis" or "assuming GRH".
pub fn proviso(hypothesis: Hypothesis, upper: usize) -> String {
    match hypothesis {
        Hypothesis::Nothing => "with no hypothesis".to_string(),
        Hypothesis::Grh => "assuming GRH".to_string(),
        Hypothesis::GuessedRank => {
            format!("assuming that the rank is at most {upper}, which is only a guess")
        }
        _ => format!("assuming that the rank is at most {upper}"),
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Assumed {
    pub grh: bool,
    /// One for each curve whose rank is not proved.
    pub ranks: Vec<AssumedRank>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct AssumedRank {
    pub bound: usize,
    pub guessed: bool,
}

impl Assumed {
    pub fn of(theorem: &Proved) -> Assumed {
        let rank = |assumption: &Assumption| match *assumption {
            Assumption::RankAtMost { bound, guessed, .. } => Some(AssumedRank { bound, guessed }),
            _ => None,
        };
        let assumptions = theorem.assumptions();
        let ranks = assumptions.iter().filter_map(rank).collect();
        Assumed { grh: assumptions.contains(&Assumption::Grh), ranks }
    }

    /// For a theorem on one curve, whose upper bound on the rank is `bound`.
    pub fn of_curve(hypothesis: Hypothesis, bound: usize) -> Assumed {
        let rank = AssumedRank { bound, guessed: hypothesis == Hypothesis::GuessedRank };
        let ranks = Vec::from_iter((!hypothesis.proves_rank()).then_some(rank));
        Assumed { grh: hypothesis == Hypothesis::Grh, ranks }
    }

    pub fn is_nothing(&self) -> bool {
        !self.grh && self.ranks.is_empty()
    }

    pub fn guessed(&self) -> bool {
        self.ranks.iter().any(|rank| rank.guessed)
    }

    /// The word of `--allow` that is needed and missing. A rank comes before GRH.
    pub fn exceeds(&self, allowed: Allowed) -> Option<&'static str> {
        let rank = self.ranks.iter().find_map(|rank| match rank.guessed {
            true => (!allowed.guess).then_some("guess"),
            false => (!allowed.rank).then_some("rank"),
        });
        rank.or((self.grh && !allowed.grh).then_some("GRH"))
    }

    /// The sentence that opens every output.
    pub fn sentence(&self) -> String {
        match self.single() {
            Some((hypothesis, bound)) => assumption(hypothesis, bound),
            None if self.guessed() => format!("Warning: this theorem assumes {}.", self.several()),
            None => format!("This theorem assumes {}.", self.several()),
        }
    }

    /// The same as the end of a sentence.
    pub fn proviso(&self) -> String {
        match self.single() {
            Some((hypothesis, bound)) => proviso(hypothesis, bound),
            None => format!("assuming {}", self.several()),
        }
    }

    fn single(&self) -> Option<(Hypothesis, usize)> {
        Some(match (self.grh, &self.ranks[..]) {
            (false, []) => (Hypothesis::Nothing, 0),
            (true, []) => (Hypothesis::Grh, 0),
            (false, [rank]) if rank.guessed => (Hypothesis::GuessedRank, rank.bound),
            (false, [rank]) => (Hypothesis::Rank, rank.bound),
            _ => return None,
        })
    }

    fn several(&self) -> String {
        let ranks = match (self.ranks.len(), self.guessed()) {
            (1, true) => "a bound on a rank, which is only a guess",
            (1, false) => "a bound on a rank, which is not proved",
            (_, true) => "bounds on ranks, of which one at least is only a guess",
            (_, false) => "bounds on ranks, which are not proved",
        };
        format!("{}{ranks}", if self.grh { "GRH, and " } else { "" })
    }
}
