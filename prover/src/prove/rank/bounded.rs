//! The search for generators under the bound of a descent. The cheapest steps come first, and each
//! ends as soon as the points meet the bound.

use super::{Aim, Quest, gap};
use crate::descent::Descents;
use crate::generators::Hunt;
use crate::question::{Error, Gap, RankPolicy};

/// The rounds of the plain search that back up the coverings. They try some 10⁶ values of x.
const BACKUP: u32 = 6;

impl Quest<'_, '_> {
    pub(super) fn search_under(&mut self, descents: &mut Descents, aim: Aim) -> Result<(), Error> {
        self.lower_the_bound(descents, aim)?;
        let (curve, options) = (self.span.curve(), self.options);
        let upper = self.note_bound(descents)?;
        let insist = options.rank == RankPolicy::Unconditional && matches!(aim, Aim::List { .. });
        let wanted = aim.stated().filter(|_| !insist).map_or(upper, |stated| stated.min(upper));

        let mut hunt = Hunt::new(curve, descents.leaves());
        self.finder.search(self.span, upper, 1, options.deadline)?;
        hunt.run(self.span, wanted, Hunt::default_rounds(curve.field), options)?;
        self.finder.search(self.span, wanted, BACKUP, options.deadline)?;

        // A point of the curve over Q plus one of its twist may be twice a point over K. That half
        // has a quarter of the height, and only the coverings over K see it.
        let is_missing =
            self.note_gap(descents) == Some(Gap::Generator) && self.span.rank() < wanted;
        if let Some(leaf) = is_missing.then(|| descents.unsplit()).flatten() {
            let rounds = Hunt::default_rounds(curve.field);
            Hunt::new(curve, &[leaf]).run(self.span, wanted, rounds, options)?;
        }
        let outcome = match aim {
            Aim::Bounds => Ok(()),
            Aim::List { stated } => self.persist(descents, &mut hunt, stated, wanted),
        };
        self.note_gap(descents);
        outcome.map_err(|_| {
            let cause = options.deadline.error("searching for generators");
            let report = gap::report(*self.bounds, aim.stated(), options.rank);
            Error::Failed(format!("{cause}: {report}"))
        })
    }

    /// Runs the descents and the pairings, between brief searches that may make them needless.
    fn lower_the_bound(&mut self, descents: &mut Descents, aim: Aim) -> Result<(), Error> {
        let (curve, options) = (self.span.curve(), self.options);
        let upper = self.note_bound(descents)?;
        self.finder.insert_known(self.span, upper);
        options.report("2-coverings");
        if aim.stated() != Some(self.span.rank()) {
            Hunt::new(curve, descents.leaves()).run(self.span, upper, Hunt::BRIEF, options)?;
        }
        descents.improve(self.span.rank())?;
        let upper = self.note_bound(descents)?;
        Hunt::new(curve, descents.leaves()).run(self.span, upper, Hunt::BRIEF, options)?;
        if self.span.rank() + 2 <= upper {
            options.report("Cassels-Tate pairing");
        }
        descents.pair(self.span.basis()).map(drop)
    }

    /// Uses the time that is left, but only for a generator that must exist: by the user's word, or
    /// by parity. Only the deadline is an error.
    fn persist(
        &mut self,
        descents: &Descents,
        hunt: &mut Hunt,
        stated: Option<usize>,
        wanted: usize,
    ) -> Result<(), Error> {
        let options = self.options;
        // A stated rank above the bound was only meant as a bound, and promises no generator.
        if let Some(rank) = stated.filter(|&rank| rank <= wanted) {
            hunt.run(self.span, rank, Hunt::OPEN_ENDED, options)?;
        }
        // The coverings take only a sample of many classes, so a guess needs this search too.
        self.finder.search_before_guessing(self.span, wanted, options.deadline)?;
        for rank in self.span.rank() + 1..=wanted {
            if self.note_gap(descents) == Some(Gap::Generator) {
                hunt.run(self.span, rank, Hunt::OPEN_ENDED, options)?;
            }
        }
        Ok(())
    }

    /// Records the best bound so far, and gives it.
    fn note_bound(&mut self, descents: &mut Descents) -> Result<usize, Error> {
        let upper = descents.first()?;
        self.bounds.upper = Some(upper);
        self.bounds.grh = descents.best_leaves().iter().any(|leaf| leaf.grh);
        Ok(upper)
    }

    /// Records what the points leave of that bound, and gives it.
    fn note_gap(&mut self, descents: &Descents) -> Option<Gap> {
        self.bounds.gap = gap::judge(&descents.best_leaves(), self.span, self.height);
        self.bounds.lower = self.span.rank();
        self.bounds.gap
    }
}
