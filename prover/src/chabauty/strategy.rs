//! The choice of p: the most promising prime first, and another whenever one goes badly.

use super::sieve::{Candidate, Plan, Planner, Start, Witnesses, sieve};
use crate::chabauty::Setting;
use crate::chabauty::lattice::index;
use crate::chabauty::{ChabautyPrime, Roots, logarithms_are_dependent};
use crate::curve::Auxiliaries;
use crate::curve::finite::IntegralModel;
use crate::question::{Error, Options, Stage};
use ecint_check::certificate::{self, Ball};
use ecint_check::curve::Point;
use ecint_check::limits;
use malachite::base::num::factorization::traits::Primes;

/// How many primes compete at a time, for each rank.
const RIVALS: [usize; 3] = [1, 4, 4];
/// A plan overrates its cost by up to this factor.
const PESSIMISM: f64 = 3.0;
/// The nodes that an equation costs before the sieve starts on it.
const NODES_PER_EQUATION: f64 = 4.0;
/// An attempt gives way at this many times its expected cost, plus `GRACE` doubled at each failure.
const OVERRUN: f64 = 4.0;
const GRACE: usize = 30_000;
/// The planner's levels of effort for a first attempt. One more is allowed from `COSTLY` nodes on.
const FIRST_EFFORTS: usize = 3;
const COSTLY: f64 = 1e5;
/// So many failed primes earn the planner one more level.
const FAILURES_PER_EFFORT: usize = 2;
/// Nearly every root takes at least this many nodes, so more roots cannot fit the budget.
const NODES_PER_ROOT: usize = 2;
/// A plan counts on one root for each equation. From this many on, it is made afresh.
const PLANNED_ROOTS: f64 = 2.0;
/// Measured costs in nodes: of a series, of the ladders of a disc, and of lifting a root, which
/// also tries `DIGITS_PER_NODE` of its p² digits in the time of a node.
const SERIES_COST: f64 = 15.0;
const DISC_COST: f64 = 6.0;
const LIFT_COST: f64 = 2.0;
const DIGITS_PER_NODE: f64 = 150.0;

/// How hard to try.
#[derive(Clone, Copy, PartialEq)]
pub struct Budget {
    /// The most nodes that a forest of witnesses may have.
    nodes: usize,
    /// How many primes are tried in all.
    attempts: usize,
    /// The planner's levels of effort.
    efforts: usize,
}

impl Budget {
    /// A larger forest would be beyond the checker's limit on work.
    pub const WHOLE: Budget = Budget { nodes: 1_800_000, attempts: 12, efforts: usize::MAX };
    /// A certificate of about 200 KB, for when another method is at hand.
    pub const SMALL: Budget = Budget { nodes: 75_000, attempts: 2, efforts: FIRST_EFFORTS };
}

/// One try at a prime.
struct Trial<'a> {
    prime: &'a ChabautyPrime,
    plan: Option<Plan>,
    most_nodes: usize,
}

/// The part of a proof that depends on p.
pub struct Search {
    pub discs: certificate::Discs,
    /// The orders of the reductions above p.
    pub orders: Vec<u32>,
    /// The centres of the balls: the integral points, up to sign.
    pub points: Vec<Point>,
    pub balls: Vec<Ball>,
    pub labels: Vec<certificate::Label>,
    pub roots: Vec<certificate::Root>,
    pub witnesses: Witnesses,
}

/// Runs Chabauty and the sieve. The integral points that it meets are added to `found`.
pub fn search(
    setting: &Setting,
    auxiliaries: &mut Auxiliaries,
    Budget { nodes: budget, attempts, efforts: most_efforts }: Budget,
    options: &Options,
    found: &mut Vec<Point>,
) -> Result<Search, Error> {
    let model = IntegralModel::new(setting.group.curve());
    // If p divides N through the class group, the equations have p² times the roots.
    let exponent = u64::from(setting.ideals.exact().exponent);
    let sharp =
        |p: u32| !exponent.is_multiple_of(u64::from(p).pow(setting.ideals.idle_digits(p) + 1));
    let wanted = |&p: &u32| options.prime.map_or_else(|| sharp(p), |chosen| chosen == p);
    let primes = u32::primes_less_than(&limits::CHABAUTY_PRIME).filter(wanted);
    let mut primes = primes.filter_map(|p| ChabautyPrime::new(setting, &model, p));
    let mut rivals: Vec<_> = primes.by_ref().take(RIVALS[setting.group.rank()]).collect();
    if rivals.is_empty() {
        return Err(no_prime(setting, &model, options.prime));
    }
    if rivals.iter().all(|prime| logarithms_are_dependent(setting, prime)) {
        let reason = "the elliptic logarithms of the two generators are dependent, as when both \
            come from a curve over Q, so the p-adic roots are not isolated";
        return Err(Error::OutOfScope(reason.to_string()));
    }

    let (mut planner, mut failures) =
        (Planner::new(setting, auxiliaries, options.deadline), Vec::new());
    while !rivals.is_empty() && failures.len() < attempts {
        options.enter(Stage::Plan);
        planner.efforts = most_efforts;
        rivals.sort_by(|x, y| overhead(setting, x).total_cmp(&overhead(setting, y)));
        let (choice, plan) = choose(setting, &rivals, &mut planner)?;
        let prime = rivals.remove(choice);
        let (p, equations) = (prime.p, prime.equations(setting));
        let least = |plan: &Plan| plan.cost / PESSIMISM + NODES_PER_EQUATION * equations;
        if plan.as_ref().is_some_and(|plan| least(plan) > budget as f64) {
            failures.push(format!(
                "the best prime, {p}, has about {equations:.0} equations, too many to sieve"
            ));
            break;
        }
        // An early attempt gives way to the next prime before it has cost much.
        let expected = plan.as_ref().map_or(0.0, |plan| plan.cost) + NODES_PER_EQUATION * equations;
        let patience = (OVERRUN * expected) as usize + (GRACE << failures.len());
        let efforts =
            FIRST_EFFORTS + failures.len() / FAILURES_PER_EFFORT + usize::from(expected > COSTLY);
        let (most_nodes, efforts) = match options.prime {
            Some(_) => (budget, usize::MAX),
            None => (patience.min(budget), efforts),
        };
        planner.efforts = efforts.min(most_efforts);
        let trial = Trial { prime: &prime, plan, most_nodes };
        match attempt(setting, trial, &mut planner, options, found) {
            Err(Error::Failed(reason)) if !options.deadline.passed() => {
                failures.push(format!("at p = {p}, {reason}"));
            }
            outcome => return outcome,
        }
        rivals.extend(primes.next());
    }
    Err(Error::Failed(failures.join("; ")))
}

fn no_prime(setting: &Setting, model: &IntegralModel, chosen: Option<u32>) -> Error {
    let most = limits::CHABAUTY_PRIME;
    let usable =
        u32::primes_less_than(&most).find(|&p| ChabautyPrime::new(setting, model, p).is_some());
    match chosen.zip(usable) {
        Some((p, usable)) => Error::Invalid(format!(
            "p = {p} cannot be used: it must be a prime from 5 to {most}, unramified and of good \
             reduction, such as {usable}"
        )),
        None => Error::Failed(format!("no prime below {most} has good reduction")),
    }
}

/// The cost of a prime apart from the sieve, in nodes: a series for each disc of each prime above
/// it, six ladders for each disc, and the lifting.
fn overhead(setting: &Setting, prime: &ChabautyPrime) -> f64 {
    let discs = |kernel| index(kernel) as f64 * setting.group.torsion().len() as f64;
    let series: f64 = prime.above.iter().map(|above| discs(&above.kernel)).sum();
    let lifting =
        prime.equations(setting) * (LIFT_COST + f64::from(prime.p).powi(2) / DIGITS_PER_NODE);
    SERIES_COST * series + DISC_COST * discs(&prime.kernel) + lifting
}

/// Of rivals in order of overhead, the one that should be cheapest in all, with its plan.
fn choose(
    setting: &Setting,
    rivals: &[ChabautyPrime],
    planner: &mut Planner,
) -> Result<(usize, Option<Plan>), Error> {
    if setting.group.rank() < 2 {
        // Two equations in fewer unknowns leave little to sieve.
        return Ok((0, None));
    }
    let candidates = rivals.iter().map(|prime| {
        let survivors = prime.equations(setting);
        let start = Start {
            lattice: prime.cells,
            depth: Roots::DEPTH,
            survivors,
            shadow: None,
            made: vec![],
        };
        Candidate { prime, start, overhead: overhead(setting, prime) }
    });
    let best = planner.best(&candidates.collect::<Vec<_>>())?;
    Ok(best.map_or((0, None), |(choice, plan)| (choice, Some(plan))))
}

fn attempt(
    setting: &Setting,
    Trial { prime, plan, most_nodes }: Trial,
    planner: &mut Planner,
    options: &Options,
    found: &mut Vec<Point>,
) -> Result<Search, Error> {
    options.enter(Stage::Roots);
    let mut roots = Roots::new(setting, prime, most_nodes / NODES_PER_ROOT, options.deadline)?;
    options.enter(Stage::Sieve);
    let plan =
        plan.filter(|_| (roots.roots.len() as f64) < PLANNED_ROOTS * prime.equations(setting));
    let witnesses = sieve(&mut roots, planner, plan, most_nodes, options.deadline);
    found.extend(roots.known.iter().map(|known| known.point.clone()));
    let mut witnesses = witnesses?;

    let listed =
        roots.roots.iter().zip(std::mem::take(&mut witnesses.trees)).map(|(root, witness)| {
            certificate::Root {
                torsion: root.torsion as u32,
                centre: root.centre,
                label: root.label as u32,
                witness,
            }
        });
    let precision = roots
        .known
        .iter()
        .map(|known| known.ball.precision)
        .fold(witnesses.depth + 1 + prime.idle, Ord::max);
    Ok(Search {
        discs: Roots::describe(prime, precision),
        orders: prime.above.iter().map(|above| above.order).collect(),
        points: roots.known.iter().map(|known| known.point.clone()).collect(),
        balls: roots.known.iter().map(|known| known.ball.entry.clone()).collect(),
        labels: roots.labels.iter().map(|(label, _)| label.clone()).collect(),
        roots: listed.collect(),
        witnesses,
    })
}
