//! The search for high generators: on the curves that odd isogenies reach, and on 4-coverings.

use super::coverings::{Covering, gap, open_classes};
use super::four::{Lifts, Search};
use super::isogeny::{DEGREES, Isogenous};
use crate::arith::factor::Factorer;
use crate::curve::Span;
use crate::curve::points::lift_x;
use crate::descent::Leaf;
use crate::quartics::Jacobian;
use crate::question::{Deadline, Error, Options};
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Curve;
use malachite::Natural;
use malachite::base::num::logic::traits::SignificantBits;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// The lattices of round 0. They cost less than one 4-descent.
const FIRST_SIZE: f64 = 4096.0;
/// Each round has this many times the lattices of the one before.
const GROWTH: f64 = 4.0;
/// A covering is searched again once its share has grown by this factor.
const LEAST_GROWTH: f64 = 2.5;
/// A lattice over K takes about four times as long as one over Q.
const QUADRATIC_WEIGHT: f64 = 1.0 / 4.0;
/// Where there are leaves over Q, those over K see little that they do not see first.
const UNSPLIT_WEIGHT: f64 = 1.0 / 4.0;
/// An even gap is more often Sha, of order 4, than two high generators.
const EVEN_WEIGHT: f64 = 1.0 / 16.0;
/// One more class, or covering of a class, is tried for each such step in √lattices. So building
/// them does not dominate for long.
const SAMPLE_STEP: f64 = 8.0;
/// The candidates of the sieve on a 2-covering before its 4-descent. They cost far less.
const FIRST_SIEVE: f64 = 4e6;
/// The candidates of the sieve that take as long as one lattice.
const CANDIDATES_PER_LATTICE: f64 = 16000.0;

/// The height that [`Climb::BRIEF`] reaches over Q in an even gap, and what each further round adds.
const BRIEF_REACH: f64 = 50.0;
const ROUND_REACH: f64 = 17.0;
/// A generous value of L*(1)/Ω for a curve with small coefficients.
const LEADING_TERM: f64 = 250.0;

/// A class, as α₀ + α₁θ + α₂θ² on its leaf.
type Class = [Element; 3];

/// A search that can be resumed with further rounds.
pub struct Climb<'a> {
    curve: &'a Curve,
    leaves: Vec<&'a Leaf>,
    /// Those of each leaf, once a search has needed them.
    sources: BTreeMap<usize, Vec<Source>>,
    /// The classes in which a point was found, by the number of their leaf.
    spent: BTreeSet<(usize, Class)>,
}

/// A leaf's curve, or one that an odd isogeny reaches from it.
struct Source {
    curve: Isogenous,
    jacobian: Jacobian,
    primes: Vec<Natural>,
    /// `None` where the 2-covering could not be built.
    targets: BTreeMap<Class, Option<Target>>,
}

/// One class on one curve.
struct Target {
    covering: Covering,
    /// The candidates of its last sieve.
    sieved: f64,
    /// Its 4-descent, once that was tried. It may have been out of reach.
    lifts: Option<Option<Lifts>>,
    /// How many of its 4-coverings were built.
    tried: usize,
    /// Those that differ, each with the lattices of its last search.
    built: Vec<(Search, f64)>,
}

/// One search of one class on one curve.
struct Attempt {
    leaf: usize,
    source: usize,
    class: Class,
    /// Its share of the lattices.
    size: f64,
}

impl<'a> Climb<'a> {
    /// Little more than the first 4-descents take.
    pub const BRIEF: Range<u32> = 0..3;
    /// A few seconds on one core, if an odd gap shows no point.
    pub const DEFAULT: Range<u32> = 0..6;
    /// Rounds that only the deadline ends. The last would take days.
    pub const OPEN_ENDED: Range<u32> = 0..15;

    /// The rounds that should find the lower of two missing generators, if there are two.
    ///
    /// By Birch and Swinnerton-Dyer's formula the product of their heights is at most about
    /// L*(1)/Ω, and 1/Ω grows like the square root of the largest root of the cubic.
    pub fn rounds_for_a_pair(leaves: &[&Leaf]) -> Range<u32> {
        if leaves.iter().any(|leaf| leaf.cubic().field() != Field::RATIONAL) {
            return Climb::DEFAULT;
        }
        let terms = leaves.iter().flat_map(|leaf| leaf.cubic().0.iter().zip([6.0, 4.0, 2.0]));
        let size = terms.map(|(c, weight)| c.u.numerator_ref().significant_bits() as f64 / weight);
        let height = (LEADING_TERM * libm::exp2(size.fold(0.0, f64::max))).sqrt();
        let more = ((height - BRIEF_REACH) / ROUND_REACH).ceil() as u32;
        0..Climb::BRIEF.end.saturating_add(more).min(Climb::DEFAULT.end)
    }

    pub fn new(curve: &'a Curve, leaves: &'a [Leaf]) -> Climb<'a> {
        let (sources, spent) = Default::default();
        Climb { curve, leaves: leaves.iter().collect(), sources, spent }
    }

    /// From now on, the search covers this leaf too.
    pub fn add(&mut self, leaf: &'a Leaf) {
        self.leaves.push(leaf);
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
        let deadline = options.deadline;
        for round in rounds {
            while span.rank() < wanted {
                let attempts = self.attempts(span, round, deadline);
                // Every sieve comes before any 4-descent.
                let mut steps = [false, true]
                    .into_iter()
                    .flat_map(|descend| attempts.iter().map(move |attempt| (attempt, descend)));
                let hit = steps.find_map(|(attempt, descend)| {
                    Some((attempt, self.source(attempt).search(attempt, descend, deadline)?))
                });
                deadline.check("searching the 4-coverings for generators")?;
                let Some((attempt, x)) = hit else { break };
                self.spent.insert((attempt.leaf, attempt.class.clone()));
                let x = self.source(attempt).curve.back(&x);
                let x = x.and_then(|x| self.leaves[attempt.leaf].to_curve(&x));
                if let Some(point) = x.and_then(|x| lift_x(self.curve, &x)) {
                    span.insert(&point);
                }
            }
        }
        Ok(())
    }

    fn source(&mut self, attempt: &Attempt) -> &mut Source {
        &mut self.sources.get_mut(&attempt.leaf).expect("an attempt has its sources")
            [attempt.source]
    }

    /// The searches of a round. Each curve gets a first class before any gets a second.
    fn attempts(&mut self, span: &Span, round: u32, deadline: Deadline) -> Vec<Attempt> {
        let budget = FIRST_SIZE * libm::pow(GROWTH, round.into());
        let over_q = |leaf: &&Leaf| leaf.cubic().field() == Field::RATIONAL;
        let mut open = Vec::new();
        for (number, leaf) in self.leaves.iter().enumerate() {
            let gap = gap(leaf, span);
            if gap == 0 {
                continue;
            }
            let field = match (over_q(leaf), self.leaves.iter().any(over_q)) {
                (true, _) => 1.0,
                (false, false) => QUADRATIC_WEIGHT,
                (false, true) => QUADRATIC_WEIGHT * UNSPLIT_WEIGHT,
            };
            let weight = if gap % 2 == 1 { field } else { field * EVEN_WEIGHT };
            let sources = self.sources.entry(number).or_insert_with(|| Source::all(leaf, deadline));
            let classes = open_classes(leaf, span).map(|class| (number, class));
            let classes = classes.filter(|key| !self.spent.contains(key));
            for (turn, (leaf, class)) in classes.take(sample(budget * weight)).enumerate() {
                let attempt = |source| Attempt { leaf, source, class: class.clone(), size: weight };
                open.extend((0..sources.len()).map(|source| ((turn, gap), attempt(source))));
            }
        }
        open.sort_by(|(x, first), (y, second)| second.size.total_cmp(&first.size).then(x.cmp(y)));
        let chosen = open.into_iter().map(|(_, attempt)| attempt).enumerate();
        let chosen = chosen.take_while(|(i, attempt)| *i < sample(budget * attempt.size));
        let mut chosen: Vec<Attempt> = chosen.map(|(_, attempt)| attempt).collect();
        // So far the size of each is its weight.
        let shares: f64 = chosen.iter().map(|attempt| attempt.size / chosen[0].size).sum();
        chosen.iter_mut().for_each(|attempt| attempt.size *= budget / shares);
        chosen
    }
}

/// How many classes or coverings share so many lattices.
fn sample(lattices: f64) -> usize {
    1 + (lattices.sqrt() / SAMPLE_STEP) as usize
}

impl Source {
    fn all(leaf: &Leaf, deadline: Deadline) -> Vec<Source> {
        let primes = leaf.primes.iter().cloned().chain(DEGREES.map(Natural::from));
        let primes: Vec<Natural> = primes.collect::<BTreeSet<_>>().into_iter().collect();
        let source = |curve: Isogenous| Source {
            jacobian: Jacobian::new(&curve.cubic.0, primes.clone()),
            curve,
            primes: primes.clone(),
            targets: BTreeMap::new(),
        };
        Isogenous::class(leaf.cubic(), deadline).into_iter().map(source).collect()
    }

    /// The X of a point of this curve, from the sieve or else from the 4-descent.
    fn search(&mut self, attempt: &Attempt, descend: bool, deadline: Deadline) -> Option<Element> {
        if deadline.passed() {
            return None;
        }
        let jacobian = &self.jacobian;
        let target = self.targets.entry(attempt.class.clone()).or_insert_with(|| {
            let covering = Covering::new(jacobian, &self.curve.carry(&attempt.class), deadline)?;
            Some(Target { covering, sieved: 0.0, lifts: None, tried: 0, built: Vec::new() })
        });
        let target = target.as_mut()?;
        if descend {
            return target.descend(
                jacobian,
                attempt.size,
                Factorer { hints: &self.primes, deadline },
            );
        }
        // Where the 4-descent is out of reach, the sieve gets its time.
        let goes_on = matches!(target.lifts, Some(None));
        let size = if goes_on { attempt.size * CANDIDATES_PER_LATTICE } else { FIRST_SIEVE };
        if size < target.sieved * LEAST_GROWTH {
            return None;
        }
        target.sieved = size;
        target.covering.search(jacobian, size, deadline)
    }
}

impl Target {
    fn descend(&mut self, jacobian: &Jacobian, size: f64, factorer: Factorer) -> Option<Element> {
        let (model, deadline) = (self.covering.model(), factorer.deadline);
        let lifts = self.lifts.get_or_insert_with(|| Lifts::new(model, factorer)).as_ref()?;
        while self.tried < lifts.count().min(sample(size)) {
            let quadrics = lifts.quadrics(self.tried, deadline)?;
            if !self.built.iter().any(|(other, _)| other.quadrics.resembles(&quadrics)) {
                self.built.push((Search::new(quadrics), 0.0));
            }
            self.tried += 1;
        }
        let share = size / self.built.len() as f64;
        for (search, searched) in &mut self.built {
            if share >= *searched * LEAST_GROWTH {
                *searched = share;
                if let Some(point) = search.run(share as u64, deadline) {
                    return model.image(jacobian, &point);
                }
            }
        }
        None
    }
}
