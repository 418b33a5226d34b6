//! Closing in on the rank: descents from above, and points from below.
//!
//! `bounded` is the search under a descent's bound, `gap` judges what that leaves, and `bound` says
//! what a list then assumes.

mod bound;
mod bounded;
mod gap;

pub use bound::Bound;

use crate::curve::{BadReduction, CanonicalHeight, Span, root_number};
use crate::descent::Descents;
use crate::generators::{Finder, test_stated_rank};
use crate::question::{Deadline, Error, Options, RankBounds, RankPolicy};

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
    pub height: &'a CanonicalHeight<'a>,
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
        self.search_under(&mut descents, aim)?;
        // A list leaves out a descent that does not settle the rank, so its hypothesis is no matter.
        let is_used = matches!(aim, Aim::Bounds) || self.bounds.gap.is_none();
        let descent = if is_used { descents.finish()? } else { descents.finish_as_it_is()? };
        self.bounds.grh = descent.grh;
        self.bounds.cost_of_grh = descent.cost.filter(|_| is_used);
        Ok(Bound::Proved(Box::new(descent)))
    }

    /// Searches with no descent, for the given reason. Only the root number can then judge a guess.
    fn search_blindly(&mut self, aim: Aim, reason: Error) -> Result<Bound, Error> {
        *self.skipped_descent = Some(reason.to_string());
        self.options.report("search for points");
        let (span, deadline) = (&mut *self.span, self.options.deadline);
        let sign = root_number(span.curve(), span.bad_primes(), deadline)?;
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
