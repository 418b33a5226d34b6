//! Closing in on the rank: descents from above, and points from below.

use crate::curve::{BadReduction, Span, root_number};
use crate::descent::{Descent, Descents};
use crate::generators::{Finder, Hunt, test_stated_rank};
use crate::question::{Deadline, Error, Options, RankBounds, RankPolicy};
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
    /// Why the search went on without a descent, if it did.
    pub skipped_descent: &'a mut Option<String>,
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
            let reason = Error::OutOfScope("no descent was asked for".to_string());
            return self.search_blindly(aim, reason);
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
            Err(error) => return self.search_blindly(aim, error),
        }
        self.search_coverings(aim, &mut descents)?;
        Ok(Bound::Proved(Box::new(descents.finish()?)))
    }

    /// Searches with no descent, for the given reason. Only the root number can then judge a guess.
    fn search_blindly(&mut self, aim: Aim, reason: Error) -> Result<Bound, Error> {
        *self.skipped_descent = Some(reason.to_string());
        self.options.report("search for points");
        let (span, deadline) = (&mut *self.span, self.options.deadline);
        let sign = root_number(span.curve(), span.bad_primes());
        self.bounds.root_number = sign;
        let refutes = |rank: usize| sign.is_some_and(|sign| (sign == 1) != rank.is_multiple_of(2));
        let mut outcome = self.finder.search_blindly(span, aim.stated(), deadline);
        while matches!(aim, Aim::List { stated: None }) && refutes(span.rank()) {
            let lower = span.rank();
            if outcome.is_ok() {
                outcome = self.finder.search_until(span, lower + 1, deadline);
            }
            if span.rank() == lower {
                return Err(against_parity(lower, deadline));
            }
        }
        outcome.map(|()| Bound::Missing(reason))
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
        let grh = self.bounds.grh;
        let mut use_the_time = |span: &mut Span, wanted: usize| {
            hunt.run(span, wanted, Hunt::OPEN_ENDED, options)
                .map_err(|error| missing_generator(&error, span.rank(), upper, grh))
        };
        if insist || stated.is_some() {
            return use_the_time(span, wanted);
        }
        if let Aim::List { .. } = aim {
            // The coverings take only a sample of many classes, so a guess needs this search too.
            self.finder.search_before_guessing(span, upper, options.deadline).map_err(|_| {
                let error = options.deadline.error("searching for points");
                missing_generator(&error, span.rank(), upper, grh)
            })?;
            // If Sha is finite, an odd gap holds a point. No rank is guessed while one is left.
            if span.rank() < upper && !(upper - span.rank()).is_multiple_of(2) {
                use_the_time(span, span.rank() + 1)?;
            }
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
            _ => "a generator is probably missing; give it with --gens",
        };
        Err(Error::Failed(format!("{}: {advice}", gap(lower, descent.upper, descent.grh))))
    }
}

impl Descent {
    pub fn hypothesis(&self) -> Hypothesis {
        if self.grh { Hypothesis::Grh } else { Hypothesis::Nothing }
    }
}

/// The end of a search that left the points below the descent's bound.
fn missing_generator(cause: &Error, lower: usize, upper: usize, grh: bool) -> Error {
    let is_odd = !upper.abs_diff(lower).is_multiple_of(2);
    let verdict = if is_odd { ", so a generator is probably missing" } else { "" };
    let advice = "give generators with --gens, or more time with --timeout";
    Error::Failed(format!("{cause}: {}{verdict}; {advice}", gap(lower, upper, grh)))
}

/// The end of a search that left the points with a rank of the wrong parity.
fn against_parity(lower: usize, deadline: Deadline) -> Error {
    let cause = deadline.error("searching for points");
    let (sign, parity) = if lower.is_multiple_of(2) { ("-1", "odd") } else { ("+1", "even") };
    Error::Failed(format!(
        "{cause}: the points found span rank {lower}, but the root number is {sign}, so the rank \
         should be {parity} and a generator is probably missing; give it with --gens"
    ))
}

fn gap(lower: usize, upper: usize, grh: bool) -> String {
    let tier = if grh { " under GRH" } else { "" };
    format!("the points found span rank {lower}, and the descent's bound is {upper}{tier}")
}
