//! The search for missing generators, over all the classes of all the leaves.

use super::Covering;
use super::classes::Classes;
use crate::curve::Span;
use crate::curve::points::lift_x;
use crate::descent::Leaf;
use crate::question::{Deadline, Error, Options};
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Curve;
use malachite::Natural;
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::OnceLock;

/// The candidates of round 0, and the fewest that a class gets. They cost less than its covering.
const FIRST_SIZE: f64 = 65536.0;
/// The most that a class gets: half a day's work, and all that the sieve's words can index.
const LAST_SIZE: f64 = 1e15;
/// Each round has this many times the candidates of the one before, which it repeats.
const GROWTH: f64 = 4.0;
/// A class is searched again once its share has grown by this factor.
const LEAST_GROWTH: f64 = 2.5;
/// A candidate over K takes at least twice as long as one over Q.
const QUADRATIC_WEIGHT: f64 = 1.0 / 2.0;
/// If Sha is finite, an odd gap holds a point. An even one is far more often Sha itself, and if
/// not, the smaller of its two points is seldom large.
const EVEN_WEIGHT: f64 = 1.0 / 64.0;
/// Where there are leaves over Q, those over K see little that they do not see first.
const UNSPLIT_WEIGHT: f64 = 1.0 / 16.0;
/// The classes of a leaf that are tried from the start.
const FIRST_SAMPLE: f64 = 16.0;
/// One more is tried for each such step in √candidates, so that building them never dominates.
const SAMPLE_STEP: f64 = 200.0;
/// From this many attempts on, they are shared among threads.
const MANY: usize = 32;

/// A search that can be resumed with further rounds.
pub struct Hunt<'a> {
    curve: &'a Curve,
    leaves: &'a [Leaf],
    /// Those of each leaf, once a search has needed them.
    classes: Vec<Classes<'a>>,
    /// By the number of the leaf, and the class.
    targets: BTreeMap<(usize, Natural), Target>,
    /// The x of the points whose classes are recorded.
    recorded: BTreeSet<Element>,
}

#[derive(Default)]
struct Target {
    covering: OnceLock<Option<Covering>>,
    /// The candidates of its last search.
    searched: f64,
}

/// One search of one class.
struct Attempt {
    key: (usize, Natural),
    size: f64,
}

impl<'a> Hunt<'a> {
    /// A few milliseconds: enough to test a rank that is stated below the bound.
    pub const BRIEF: Range<u32> = 0..3;
    /// Rounds that only the deadline ends. The last would take days.
    pub const OPEN_ENDED: Range<u32> = 0..22;
    /// Under a bound of at most this, every round tries every class.
    pub const WHOLE_RANK: usize = 4;
    /// About 0.3 s on one core, if nothing is found.
    const DEFAULT_OVER_Q: Range<u32> = 0..9;
    /// About 4 s.
    const DEFAULT_OVER_K: Range<u32> = 0..11;

    /// The rounds to run when no rank is stated.
    pub fn default_rounds(field: Field) -> Range<u32> {
        if field == Field::RATIONAL { Hunt::DEFAULT_OVER_Q } else { Hunt::DEFAULT_OVER_K }
    }

    pub fn new(curve: &'a Curve, leaves: &'a [Leaf]) -> Hunt<'a> {
        let (targets, recorded) = Default::default();
        Hunt { curve, leaves, classes: Vec::new(), targets, recorded }
    }

    /// Inserts points into the span until it has the wanted rank, or the rounds are over. Work
    /// that an earlier call did is not repeated. Only the deadline is an error.
    pub fn run(
        &mut self,
        span: &mut Span,
        wanted: usize,
        rounds: Range<u32>,
        options: &Options,
    ) -> Result<(), Error> {
        for round in rounds {
            while span.rank() < wanted {
                self.record(span);
                let attempts = self.attempts(round);
                let hit = self.first_hit(&attempts, options.deadline);
                options.deadline.check("searching the 2-coverings for generators")?;
                let failed = hit.as_ref().map_or(attempts.len(), |&(index, _)| index);
                for Attempt { key, size } in &attempts[..failed] {
                    self.targets.entry(key.clone()).or_default().searched = *size;
                }
                let Some((index, x)) = hit else { break };
                let (leaf, class) = attempts[index].key.clone();
                self.classes[leaf].explain(class);
                if let Some(point) =
                    self.leaves[leaf].to_curve(&x).and_then(|x| lift_x(self.curve, &x))
                {
                    span.insert(&point);
                }
            }
        }
        Ok(())
    }

    /// Strikes out the classes of the span's points.
    fn record(&mut self, span: &Span) {
        if self.classes.is_empty() {
            self.classes = self.leaves.iter().map(Classes::new).collect();
        }
        let abscissas = span.basis().iter().filter_map(|point| point.x());
        for x in abscissas.filter(|&x| self.recorded.insert(x.clone())) {
            for classes in self.classes.iter_mut().filter(|classes| classes.gap() > 0) {
                classes.explain_point(x);
            }
        }
    }

    /// The part of a round that a leaf would get if it were alone.
    fn weight(&self, classes: &Classes) -> f64 {
        let over_q = |leaf: &Leaf| leaf.cubic().field() == Field::RATIONAL;
        let field = match (over_q(classes.leaf), self.leaves.iter().any(over_q)) {
            (true, _) => 1.0,
            (false, false) => QUADRATIC_WEIGHT,
            (false, true) => QUADRATIC_WEIGHT * UNSPLIT_WEIGHT,
        };
        if classes.gap() % 2 == 1 { field } else { field * EVEN_WEIGHT }
    }

    /// What is left to do in a round, the most promising leaves first.
    fn attempts(&mut self, round: u32) -> Vec<Attempt> {
        let budget = FIRST_SIZE * libm::pow(GROWTH, round.into());
        let mut open = Vec::new();
        for (leaf, classes) in self.classes.iter().enumerate() {
            let weight = self.weight(classes);
            let sample =
                FIRST_SAMPLE + (budget * weight / self.leaves.len() as f64).sqrt() / SAMPLE_STEP;
            open.extend(classes.open().take(sample as usize).map(|class| (weight, (leaf, class))));
        }
        open.sort_by(|(x, _), (y, _)| y.total_cmp(x));
        let shares: f64 = open.iter().map(|(weight, _)| weight / open[0].0).sum();
        let sized = |(weight, key): (f64, _)| Attempt {
            key,
            size: (budget * weight / shares).clamp(FIRST_SIZE, LAST_SIZE),
        };
        let is_due = |attempt: &Attempt| {
            attempt.size
                > self.targets.entry(attempt.key.clone()).or_default().searched * LEAST_GROWTH
        };
        open.into_iter().map(sized).filter(is_due).collect()
    }

    /// The number of the first attempt that finds a point, and the X of that point on its leaf.
    fn first_hit(&self, attempts: &[Attempt], deadline: Deadline) -> Option<(usize, Element)> {
        let hit = |(index, Attempt { key, size }): (usize, &Attempt)| {
            if deadline.passed() {
                return None;
            }
            let (classes, class) = (&self.classes[key.0], &key.1);
            let build =
                || Covering::new(&classes.jacobian, &classes.leaf.representative(class), deadline);
            let covering = self.targets[key].covering.get_or_init(build).as_ref()?;
            Some((index, covering.search(&classes.jacobian, *size, deadline)?))
        };
        if attempts.len() < MANY {
            return attempts.iter().enumerate().find_map(hit);
        }
        attempts.par_iter().enumerate().by_exponential_blocks().find_map_first(hit)
    }
}
