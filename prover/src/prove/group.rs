//! From a curve to its Mordell–Weil group, which every list starts from.

use super::findings::Findings;
use super::rank::{Aim, Bound, Quest};
use crate::arith::factor::Factorer;
use crate::curve::{Auxiliaries, BadReduction, CanonicalHeight, MordellWeil, Span, Torsion};
use crate::curve::{checked_group, independence, listed_group};
use crate::descent::Descent;
use crate::generators::{Finder, insert_given};
use crate::question::{Error, Options, Problem, RankBounds, Stage};
use ecint_check::Hypothesis;
use ecint_check::curve::proof::{BadPrime, Group, Independence, Pocklington};
use ecint_check::curve::{Curve, Point};

/// What a certificate says of the curve and its group.
pub struct Settled {
    pub curve: Curve,
    /// For the bad primes, and then for the descent.
    pub primality: Vec<Pocklington>,
    pub bad_primes: Vec<BadPrime>,
    pub group: Group,
    /// `None` just if the hypothesis is a rank.
    pub descent: Option<Descent>,
    pub hypothesis: Hypothesis,
}

/// Finds generators for the rank, proved or assumed, and runs a job on their group.
///
/// `points` may lie on the curve. Those that do are used like the search's own.
pub fn with_group<T>(
    problem: &Problem,
    points: &[Point],
    options: &Options,
    findings: &mut Findings,
    job: impl FnOnce(&mut MordellWeil) -> Result<T, Error>,
) -> Result<(T, Settled), Error> {
    let stated = problem.stated_rank();
    with_span(problem, points, Aim::List { stated }, options, findings, |search, found| {
        let Search { bad, auxiliaries, mut span, bound, bounds } = search;
        options.enter(Stage::Torsion);
        let torsion = &Torsion::new(&problem.curve, auxiliaries, options.deadline)?;
        found.extend_from_slice(&torsion.points);
        let hypothesis = bound.hypothesis(bounds, stated, options.rank)?;

        let (curve, span) = (&problem.curve, &mut span);
        let known = &mut MordellWeil { curve, bad, torsion, auxiliaries, span, found };
        let outcome = job(known)?;
        let descent = match bound {
            Bound::Proved(descent) if hypothesis.proves_rank() => Some(*descent),
            _ => None,
        };
        let group = listed_group(known.span.basis(), &torsion.points);
        Ok((outcome, Settled::new(curve, bad, group, descent, hypothesis)))
    })
}

/// Closes in on the rank. The witness is for the generators, if there are some.
pub fn bounds(
    problem: &Problem,
    options: &Options,
    findings: &mut Findings,
) -> Result<(Option<Independence>, Settled), Error> {
    with_span(problem, &[], Aim::Bounds, options, findings, |search, _| {
        let Search { bad, auxiliaries, span, bound, .. } = search;
        let descent = match bound {
            Bound::Proved(descent) => *descent,
            Bound::Missing(error) => return Err(error),
        };
        let mut witness = || {
            let group = checked_group(span.curve(), span.basis(), &[])?;
            independence(&group, auxiliaries, options.deadline)
        };
        let witness = (span.rank() > 0).then(&mut witness).transpose()?;
        let (group, hypothesis) = (listed_group(span.basis(), &[]), descent.hypothesis());
        Ok((witness, Settled::new(span.curve(), bad, group, Some(descent), hypothesis)))
    })
}

/// The end of the search for generators.
struct Search<'a> {
    bad: &'a BadReduction,
    auxiliaries: &'a mut Auxiliaries,
    span: Span<'a>,
    bound: Bound,
    bounds: RankBounds,
}

fn with_span<T>(
    problem: &Problem,
    points: &[Point],
    aim: Aim,
    options: &Options,
    findings: &mut Findings,
    then: impl FnOnce(Search, &mut Vec<Point>) -> Result<T, Error>,
) -> Result<T, Error> {
    problem.validate()?;
    let (curve, deadline) = (&problem.curve, options.deadline);
    *findings = Findings { curve: Some(curve.clone()), ..Findings::default() };
    let Findings { points: found, bounds, skipped_descent, .. } = findings;
    options.enter(Stage::Generators);
    let auxiliaries = &mut Auxiliaries::new(curve);
    let finder = Finder::new(curve, auxiliaries, &[points, options.points].concat(), deadline)?;
    found.clone_from(&finder.known);
    if let Aim::List { .. } = aim {
        super::list::may_apply(problem, options)?;
    }

    options.enter(Stage::BadPrimes);
    let bad = &BadReduction::new(curve, Factorer { hints: options.factors, deadline })?;
    options.enter(Stage::Generators);
    let height = &CanonicalHeight::new(curve, bad.t_sets.local_data());
    let mut span = Span::new(height);
    insert_given(&mut span, &problem.generators, options.deadline)?;
    let mut quest =
        Quest { bad, height, finder, span: &mut span, bounds, skipped_descent, options };
    let bound = quest.run(aim);
    found.extend_from_slice(span.basis());
    if let Ok(Bound::Proved(descent)) = &bound {
        (bounds.upper, bounds.grh) = (Some(descent.upper), descent.grh);
    }
    then(Search { bad, auxiliaries, span, bound: bound?, bounds: *bounds }, found)
}

impl Settled {
    fn new(
        curve: &Curve,
        bad: &BadReduction,
        group: Group,
        descent: Option<Descent>,
        hypothesis: Hypothesis,
    ) -> Settled {
        let more = descent.iter().flat_map(|descent| &descent.primality);
        let primality = bad.primality.iter().chain(more).cloned().collect();
        let (curve, bad_primes) = (curve.clone(), bad.bad_primes.clone());
        Settled { curve, primality, bad_primes, group, descent, hypothesis }
    }

    /// The number of generators.
    pub fn rank(&self) -> u32 {
        self.group.generators.len() as u32
    }

    /// Whether the bound on the rank needs the pairing, and so format 3.
    pub fn is_paired(&self) -> bool {
        self.descent.as_ref().is_some_and(|descent| descent.pairings.iter().any(Option::is_some))
    }
}
