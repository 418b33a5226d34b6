//! The words of a theorem, which every format takes from here.

use super::statement::{List, Statement};
use super::words::{count, how_many};
use super::{Assumed, Subject};
use crate::question::{Problem, Solved};
use ecint_check::{Conclusion, Hypothesis};

/// What a new theorem assumes. A file of version 1 cannot tell that its rank was a guess.
pub fn hypothesis(problem: &Problem, solved: &Solved) -> Hypothesis {
    match (solved.theorem.hypothesis(), problem.stated_rank()) {
        (Hypothesis::Rank, None) => Hypothesis::GuessedRank,
        (hypothesis, _) => hypothesis,
    }
}

/// A theorem in words.
#[derive(Clone, Copy)]
pub(super) struct Wording<'a> {
    pub theorem: &'a Conclusion,
    pub hypothesis: Hypothesis,
    pub subject: Subject<'a>,
}

impl<'a> Wording<'a> {
    pub fn new(theorem: &'a Conclusion) -> Wording<'a> {
        let subject = Subject::new(theorem.curve(), theorem.equation());
        Wording { theorem, hypothesis: theorem.hypothesis(), subject }
    }

    pub fn statement(&self) -> Statement {
        let rows = self.rows();
        Statement {
            assumption: Assumed::of_curve(self.hypothesis, self.theorem.rank_bounds()[1])
                .sentence(),
            is_doubtful: !self.hypothesis.proves_rank(),
            cites: self.theorem.cites().to_vec(),
            setting: self.subject.setting(),
            equations: vec![self.subject.equation()],
            conclusion: self.conclusion(),
            lists: Vec::from_iter((!rows.is_empty()).then_some(List { heading: None, rows })),
            remarks: self.model().into_iter().chain(self.caveat()).collect(),
        }
    }

    fn conclusion(&self) -> String {
        let ([lower, upper], group) = (self.theorem.rank_bounds(), self.subject.group());
        let rank = match lower == upper {
            true => format!("${group}$ has rank {upper}"),
            false => format!("${group}$ has rank at least {lower} and at most {upper}"),
        };
        let (opening, link) = match self.hypothesis {
            Hypothesis::Nothing => (format!("Then {rank}"), ", and"),
            Hypothesis::Grh => (format!("If GRH holds, then {rank}"), ", and"),
            _ => (format!("If ${group}$ has rank at most {upper}"), ", then"),
        };
        let ([first, second], ring) = (self.subject.variables(), self.subject.ring());
        let pair = match self.subject.has_own_equation() {
            true => format!(" $({first}, {second})$"),
            false => String::new(),
        };
        match (self.theorem.solutions(), lower) {
            (Some(solutions), _) => {
                let points = how_many(solutions.len(), "point");
                format!(
                    "{opening}{link} $E$ has {points}{pair} with ${first}$ and ${second}$ in ${ring}$"
                )
            }
            (None, 0) => opening,
            (None, 1) => format!("{opening}. This point{pair} has infinite order"),
            (None, _) => format!("{opening}. These points{pair} are independent"),
        }
    }

    /// The solutions or, in a theorem on the rank alone, the independent points.
    fn rows(&self) -> Vec<Vec<String>> {
        if let Some(solutions) = self.theorem.solutions() {
            return self.subject.rows(&solutions);
        }
        let generators = self.theorem.generators().iter();
        let generators = generators.filter_map(|point| self.subject.solution(point));
        generators.map(|generator| vec![self.subject.pair(&generator)]).collect()
    }

    /// How the user's equation is related to the model that the proof speaks of.
    fn model(&self) -> Option<String> {
        let substitution = self.subject.substitution()?;
        let Some(points) = self.theorem.points() else { return Some(substitution) };
        let (points, integers) = (count(points.len(), "point"), self.subject.names().integers());
        Some(format!(
            "{substitution} The proof uses this model, which then has {points} over ${integers}$."
        ))
    }

    /// What the reader should know of the rank beyond the theorem.
    fn caveat(&self) -> Option<String> {
        let [lower, upper] = self.theorem.rank_bounds();
        match self.hypothesis {
            Hypothesis::GuessedRank => Some(format!(
                "The rank is NOT proved: a search found {}. If the rank is higher, the list may \
                 miss points.",
                count(lower, "independent point")
            )),
            _ => (lower < upper).then(|| gap(lower, upper)),
        }
    }
}

/// Why two bounds on the rank may differ, and what would help.
pub(super) fn gap(lower: usize, upper: usize) -> String {
    // A finite Tate–Shafarevich group has a 2-torsion subgroup of even dimension.
    let cause = match upper.abs_diff(lower) % 2 {
        1 => {
            "They differ by an odd number, so a generator is probably missing. More independent \
             points would raise the lower bound."
        }
        _ => {
            "Either generators are missing, or the Tate-Shafarevich group has elements that this \
             descent cannot tell from points. More independent points would raise the lower \
             bound; only a higher descent could lower the upper one."
        }
    };
    format!("The bounds {lower} and {upper} on the rank do not meet. {cause}")
}
