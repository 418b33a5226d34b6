//! Closing in on the rank: descents from above, and points from below.

use crate::curve::{BadReduction, Span};
use crate::descent::{Descent, Descents};
use crate::generators::{Finder, Hunt, test_stated_rank};
use crate::question::{Error, Options, RankBounds, RankPolicy};
use ecint_check::Hypothesis;

/// The rounds of the plain search that back up the coverings. They try some 10⁶ values of x.
const BACKUP: u32 = 6;

/// What the rank is wanted for.
#[derive(Clone, Copy)]
pub enum Aim {
    /// For itself. Any two bounds are a theorem.
    Bounds,
    /// For a list, which needs a generator for each unit of the rank: proved, stated or guessed.
    List { stated: Option<usize> },
}

impl Aim {
    pub fn stated(self) -> Option<usize> {
        match self {
            Aim::Bounds => None,
            Aim::List { stated } => stated,
        }
    }
}

/// The search for generators on one curve.
pub struct Quest<'a, 'b> {
    pub bad: &'a BadReduction,
    pub finder: Finder<'a>,
    pub span: &'a mut Span<'b>,
    /// Kept up to date, for the report of a failure.
    pub bounds: &'a mut RankBounds,
    pub options: &'a Options<'a>,
}

impl Quest<'_, '_> {
    /// Fills the span, and gives the best descent or the reason why there is none.
    pub fn run(&mut self, aim: Aim) -> Result<Bound, Error> {
        let outcome = self.search(aim);
        self.bounds.lower = self.span.rank();
        test_stated_rank(self.span, aim.stated()).and(outcome)
    }

    fn search(&mut self, aim: Aim) -> Result<Bound, Error> {
        let unconditional = self.options.rank == RankPolicy::Unconditional;
        if self.options.rank == RankPolicy::Assume {
            self.search_blindly(aim)?;
            return Ok(Bound::Missing(Error::OutOfScope("no descent was asked for".to_string())));
        }
        self.options.report("descent");
        let mut descents = Descents::new(self.span.curve(), self.bad, unconditional, self.options);
        descents.optional = aim.stated().is_some();
        match descents.first() {
            Ok(upper) => self.bounds.upper = Some(upper),
            Err(error) if unconditional => return Err(error),
            Err(error) if self.options.deadline.passed() => {
                let advice = aim.stated().map_or("", |_| "; --assume-rank skips the descent");
                return Err(Error::Failed(format!("{error}{advice}")));
            }
            Err(error) => {
                self.search_blindly(aim)?;
                return Ok(Bound::Missing(error));
            }
        }
        self.search_coverings(aim, &mut descents)?;
        Ok(Bound::Proved(Box::new(descents.finish()?)))
    }

    fn search_blindly(&mut self, aim: Aim) -> Result<(), Error> {
        self.options.report("search for points");
        self.finder.search_blindly(self.span, aim.stated(), self.options.deadline)
    }

    /// The cheapest steps come first, and each ends as soon as the points meet the bound.
    fn search_coverings(&mut self, aim: Aim, descents: &mut Descents) -> Result<(), Error> {
        let (span, options) = (&mut *self.span, self.options);
        let (curve, upper) = (span.curve(), descents.first()?);
        self.bounds.grh = descents.best_leaves().iter().any(|leaf| leaf.grh);
        self.finder.insert_known(span, upper);
        let stated = aim.stated();
        options.report("2-coverings");
        if stated != Some(span.rank()) {
            Hunt::new(curve, descents.leaves()).run(span, upper, Hunt::BRIEF, options)?;
        }
        let upper = descents.improve(span.rank())?;
        self.bounds.upper = Some(upper);
        self.bounds.grh = descents.best_leaves().iter().any(|leaf| leaf.grh);

        let mut hunt = Hunt::new(curve, descents.leaves());
        hunt.run(span, upper, Hunt::BRIEF, options)?;
        let insist = options.rank == RankPolicy::Unconditional && matches!(aim, Aim::List { .. });
        let wanted = stated.filter(|_| !insist).map_or(upper, |stated| stated.min(upper));
        self.finder.search(span, upper, 1, options.deadline)?;
        hunt.run(span, wanted, Hunt::default_rounds(curve.field), options)?;
        self.finder.search(span, wanted, BACKUP, options.deadline)?;
        // A point of the curve over Q plus one of its twist may be twice a point over K. That half
        // has a quarter of the height, and only the coverings over K see it.
        let is_missing = span.rank() < wanted && !(upper - span.rank()).is_multiple_of(2);
        if let Some(leaf) = is_missing.then(|| descents.unsplit()).flatten() {
            let rounds = Hunt::default_rounds(curve.field);
            Hunt::new(curve, &[leaf]).run(span, wanted, rounds, options)?;
        }
        if insist || stated.is_some() {
            hunt.run(span, wanted, Hunt::OPEN_ENDED, options).map_err(|error| {
                let gap = gap(span.rank(), upper, self.bounds.grh);
                Error::Failed(format!("{error}: {gap}; give generators with --gens"))
            })?;
        }
        Ok(())
    }
}

/// The upper bound on the rank.
pub enum Bound {
    Proved(Box<Descent>),
    /// There is none, for this reason.
    Missing(Error),
}

impl Bound {
    /// What a list from this many generators assumes.
    pub fn hypothesis(
        &self,
        lower: usize,
        stated: Option<usize>,
        policy: RankPolicy,
    ) -> Result<Hypothesis, Error> {
        let assumed = stated.map_or(Hypothesis::GuessedRank, |_| Hypothesis::Rank);
        let Bound::Proved(descent) = self else { return Ok(assumed) };
        let advice = match stated {
            _ if descent.upper == lower => return Ok(descent.hypothesis()),
            _ if policy == RankPolicy::Unconditional => "give the missing generators with --gens",
            Some(rank) if rank == lower => return Ok(assumed),
            None if (descent.upper + lower).is_multiple_of(2) => return Ok(assumed),
            _ => {
                "a generator is probably missing; give it with --gens, or state the rank with --rank to search for longer"
            }
        };
        Err(Error::Failed(format!("{}: {advice}", gap(lower, descent.upper, descent.grh))))
    }
}

impl Descent {
    pub fn hypothesis(&self) -> Hypothesis {
        if self.grh { Hypothesis::Grh } else { Hypothesis::Nothing }
    }
}

fn gap(lower: usize, upper: usize, grh: bool) -> String {
    let tier = if grh { " under GRH" } else { "" };
    format!("the points found span rank {lower}, and the descent's bound is {upper}{tier}")
}
