//! The search for generators under the bound of a descent. The cheapest steps come first, and each
//! ends as soon as the points meet the bound.

use super::{Aim, Quest, gap};
use crate::curve::Span;
use crate::descent::Descents;
use crate::generators::{Climb, Hunt};
use crate::question::{Error, Gap, RankPolicy};
use std::ops::Range;

/// The rounds of the plain search that back up the coverings. They try some 10⁶ values of x.
const BACKUP: u32 = 6;
/// The rounds on the 2-coverings that cost less than one 4-descent.
const BEFORE_CLIMBING: Range<u32> = 0..6;
/// A round on the 2-coverings that is so much later than one on the 4-coverings takes a quarter of
/// its time. They try far more classes, which matters in a high rank.
const HUNT_AHEAD: usize = 4;

impl Quest<'_, '_> {
    pub(super) fn search_under(&mut self, descents: &mut Descents, aim: Aim) -> Result<(), Error> {
        self.lower_the_bound(descents, aim)?;
        let (curve, options) = (self.span.curve(), self.options);
        let (upper, mut wanted) = self.note_aim(descents, aim)?;
        self.finder.search(self.span, upper, 1, options.deadline)?;
        Hunt::new(curve, descents.leaves()).run(self.span, wanted, BEFORE_CLIMBING, options)?;
        if self.span.rank() < wanted {
            options.report("4-descent");
            descents.widen(self.span.basis())?;
            wanted = self.note_aim(descents, aim)?.1;
        }
        let outcome = self.search_higher(descents, aim, wanted);
        self.note_gap(descents);
        outcome.map_err(|_| {
            let cause = options.deadline.error("searching for generators");
            let report = gap::report(*self.bounds, aim.stated(), options.rank);
            Error::Failed(format!("{cause}: {report}"))
        })
    }

    /// The long searches. Only the deadline is an error.
    fn search_higher(&mut self, descents: &Descents, aim: Aim, wanted: usize) -> Result<(), Error> {
        let (curve, options) = (self.span.curve(), self.options);
        let mut climb = Climb::new(curve, descents.leaves());
        climb.run(self.span, wanted, Climb::BRIEF, options)?;
        self.finder.search(self.span, wanted, BACKUP, options.deadline)?;

        // A point of the curve over Q plus one of its twist may be twice a point over K. That half
        // has a quarter of the height, and only the coverings over K see it.
        let gap = self.note_gap(descents);
        let is_missing = gap == Some(Gap::Generator) && self.span.rank() < wanted;
        let unsplit = is_missing.then(|| descents.unsplit()).flatten();
        if let Some(leaf) = &unsplit {
            climb.add(leaf);
        }
        if gap == Some(Gap::OrderFour) {
            let rounds = Climb::rounds_for_a_pair(&descents.best_leaves());
            climb.run(self.span, wanted, rounds, options)?;
        }
        if self.note_gap(descents) != Some(Gap::OrderFour) {
            climb.run(self.span, wanted, Climb::DEFAULT, options)?;
        }
        let mut hunt = Hunt::new(curve, descents.leaves());
        hunt.run(self.span, wanted, Hunt::default_rounds(curve.field), options)?;

        let Aim::List { stated } = aim else { return Ok(()) };
        let without_end = |span: &mut Span, rank: usize| {
            let mut rounds = Climb::OPEN_ENDED.zip(Hunt::OPEN_ENDED.skip(HUNT_AHEAD));
            rounds.try_for_each(|(of_climb, of_hunt)| {
                climb.run(span, rank, of_climb..of_climb + 1, options)?;
                hunt.run(span, rank, of_hunt..of_hunt + 1, options)
            })
        };
        self.persist(descents, without_end, stated, wanted)
    }

    /// Runs the descents and the pairings, between brief searches that may make them needless.
    fn lower_the_bound(&mut self, descents: &mut Descents, aim: Aim) -> Result<(), Error> {
        let (curve, options) = (self.span.curve(), self.options);
        let upper = self.note_bound(descents)?;
        self.finder.insert_known(self.span, upper, options.deadline)?;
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
        mut search: impl FnMut(&mut Span, usize) -> Result<(), Error>,
        stated: Option<usize>,
        wanted: usize,
    ) -> Result<(), Error> {
        let options = self.options;
        // A stated rank above the bound was only meant as a bound, and promises no generator.
        if let Some(rank) = stated.filter(|&rank| rank <= wanted) {
            search(self.span, rank)?;
        }
        // The coverings take only a sample of many classes, so a guess then needs this search too.
        let is_paired = self.note_gap(descents) != Some(Gap::Unpaired);
        if !is_paired || wanted > Hunt::WHOLE_RANK {
            self.finder.search_before_guessing(self.span, wanted, options.deadline)?;
        }
        for rank in self.span.rank() + 1..=wanted {
            if self.note_gap(descents) == Some(Gap::Generator) {
                search(self.span, rank)?;
            }
        }
        Ok(())
    }

    /// Records the best bound so far. Gives it, and the rank at which the search may end.
    fn note_aim(&mut self, descents: &mut Descents, aim: Aim) -> Result<(usize, usize), Error> {
        let upper = self.note_bound(descents)?;
        let is_list = matches!(aim, Aim::List { .. });
        let insist = self.options.rank == RankPolicy::Unconditional && is_list;
        Ok((upper, aim.stated().filter(|_| !insist).map_or(upper, |stated| stated.min(upper))))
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
