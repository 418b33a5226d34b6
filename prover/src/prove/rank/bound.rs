//! The upper bound on the rank, and what a list assumes beside it.

use super::gap;
use crate::descent::Descent;
use crate::question::{Error, Gap, RankBounds, RankPolicy};
use ecint_check::Hypothesis;

pub enum Bound {
    Proved(Box<Descent>),
    /// There is none, for this reason.
    Missing(Error),
}

impl Bound {
    /// What a list assumes, if its generators are the points that `bounds` counts.
    pub fn hypothesis(
        &self,
        bounds: RankBounds,
        stated: Option<usize>,
        policy: RankPolicy,
    ) -> Result<Hypothesis, Error> {
        let assumed = stated.map_or(Hypothesis::GuessedRank, |_| Hypothesis::Rank);
        let Bound::Proved(descent) = self else { return Ok(assumed) };
        let Some(gap) = bounds.gap else { return Ok(descent.hypothesis()) };
        let may_assume = stated.map_or(gap != Gap::Generator, |rank| rank == bounds.lower);
        if may_assume && policy != RankPolicy::Unconditional {
            return Ok(assumed);
        }
        Err(Error::Failed(gap::report(bounds, stated, policy)))
    }
}

impl Descent {
    pub fn hypothesis(&self) -> Hypothesis {
        if self.grh { Hypothesis::Grh } else { Hypothesis::Nothing }
    }
}
