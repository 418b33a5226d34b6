//! The proof by any map over Z: the choice of the map, and the way down from David's bound.
//!
//! Floats only steer. Every bound comes from the checker's own formulas.

mod ends;
mod plan;
mod sweep;

use super::way::Way;
use crate::basis::Shape;
use crate::basis::complex::rounded;
use crate::question::{Deadline, Error, Options};
use ecint_check::arith::Ball;
use ecint_check::basis::{Lattice, Logarithms, PRECISION};
use ecint_check::curve::Group;
use ecint_check::equations::Top;
use ecint_check::equations::proof::{End, Reduction};
use ends::Ends;
use malachite::{Integer, Rational};
use plan::{Plan, Setting};

/// A plan of this cost takes a few hundredths of a second, and no better map is looked for.
const CHEAP: f64 = 300.0;
/// A plan above this cost would take the checker hours.
const HOPELESS: f64 = 1e8;
/// The top hardly changes which map is best, so maps are compared from this one.
const TYPICAL_TOP: u32 = 1000;

/// The way that was taken, with its record and the logarithms of the basis that it needs.
pub struct Descended<'a> {
    pub way: Way<'a>,
    pub reduction: Reduction,
    pub logarithms: Logarithms,
}

struct Choice<'a> {
    way: Way<'a>,
    ends: Ends,
    cost: f64,
}

/// For a basis of positive rank, and some maps to its curve.
pub fn reduce<'a>(
    ways: &[Way<'a>],
    group: &Group,
    shape: &mut Shape,
    options: &Options,
) -> Result<Descended<'a>, Error> {
    options.report("choice of the map");
    let (setting, deadline) = (Setting::new(group, shape), options.deadline);
    let Choice { way, ends, .. } = choose(ways, group, &setting, deadline)?;

    // The top depends a little on κ, so it is first found for the largest.
    let shifted = |x: &Ball| {
        x.clone()
            + &Ball::element(&group.curve().b[0].scaled(Rational::from_signeds(1, 12)), x.precision)
    };
    let starts: Vec<_> =
        ends.roots.iter().map(|x| shape.approximations.over(&shifted(x))).collect();
    let rough = with_ends(shape.approximations.rough(), &starts);
    let lattice = Lattice::of(group.curve(), &rough)?;
    let kappa = ends.approaches.iter().map(|it| &it.kappa).max().expect("there is an approach");
    let at = |exponent| Top::at(group, &lattice, &shape.gram, &ends.growth, kappa, exponent);
    let mut top = at(0);
    while u64::from(top.exponent) < top.needed {
        top = at(top.needed as u32);
    }
    let plan = setting.plan(&ends, top.exponent);
    let precision = precision(group, &ends, &top, &plan)?;

    options.report("logarithms");
    let logarithms = shape.approximations.at_precision(precision, deadline)?;
    let roots = ends.refined(2 * u64::from(precision));
    let refine = |(z, x)| shape.approximations.refined_over(z, &shifted(x), precision, deadline);
    let values = starts.iter().zip(&roots).map(refine).collect::<Result<Vec<_>, _>>()?;
    let all = with_ends(Logarithms { values: logarithms.values.clone(), ..logarithms }, &values);

    options.report("lattice reduction");
    let shells = sweep::shells(&setting, &plan, &ends.growth, &top, &all, deadline)?;
    let text = |z: &Ball, bits: u32| rounded(z, -i128::from(bits)).map(|part| part.to_string());
    let end = |((x, z), [rho, sigma]): ((_, _), &[Rational; 2])| End {
        x: text(x, 2 * precision),
        logarithm: text(z, precision),
        reach: rho.to_string(),
        slope: sigma.to_string(),
    };
    let ends = roots.iter().zip(&values).zip(&plan.approach.constants).map(end).collect();
    let reduction = Reduction { ends, top: top.exponent, shells, each_u: plan.each_u };
    Ok(Descended { way, reduction, logarithms })
}

/// The cheapest of the maps, or if none will do, the sum of one with a point.
fn choose<'a>(
    ways: &[Way<'a>],
    group: &Group,
    setting: &Setting,
    deadline: Deadline,
) -> Result<Choice<'a>, Error> {
    let mut best: Option<Choice> = None;
    // Says whether the best is now good enough.
    let mut offer = |way: Way<'a>| {
        let relation = way.view.relation(&way.morphism.x);
        if let Some(ends) = Ends::new(group.curve(), &relation, deadline)? {
            let cost = setting.plan(&ends, TYPICAL_TOP).cost;
            if best.as_ref().is_none_or(|best| cost < best.cost) {
                best = Some(Choice { way, ends, cost });
            }
        }
        Ok::<_, Error>(best.as_ref().map(|best| best.cost))
    };
    let mut cost = None;
    for way in ways {
        cost = offer(way.clone())?;
        if cost.is_some_and(|cost| cost < CHEAP) {
            break;
        }
    }
    // A sum moves the ends off O and the points of order 2, and parts two that are negatives.
    let Way { view, morphism } = &ways[0];
    let doubles: Vec<_> = group.generators().iter().map(|it| group.curve().add(it, it)).collect();
    for point in group.generators().iter().chain(&doubles) {
        if cost.is_none() {
            cost = offer(Way { view, morphism: morphism.translated(&view.plane, point) })?;
        }
    }
    let reason = "no map was found that keeps the points at infinity of the equation apart; a known rational point would give one";
    best.ok_or_else(|| Error::Failed(reason.to_string()))
}

/// The least precision of the form in the first shell, which needs the most.
fn precision(group: &Group, ends: &Ends, top: &Top, plan: &Plan) -> Result<u32, Error> {
    let height = Rational::from(ends.growth.height(&(Integer::from(1) << top.exponent)));
    let epsilon = &plan.approach.kappa >> plan.heights[0];
    let enough = |&bits: &u32| top.is_precise(group.rank(), bits, &height, &epsilon);
    let start = (f64::from(top.exponent / 2) - plan::log(&epsilon)) as u32;
    let bits = (start..=PRECISION).step_by(8).find(enough).filter(|_| plan.cost < HOPELESS);
    bits.ok_or_else(|| {
        let rank = group.rank();
        Error::Failed(format!(
            "in rank {rank}, too many points lie below the bound on the solutions"
        ))
    })
}

/// With the logarithms of the ends before the periods.
fn with_ends(mut logarithms: Logarithms, ends: &[Ball]) -> Logarithms {
    let (periods, unit) = (logarithms.values.len() - 2, -i128::from(logarithms.precision));
    logarithms.values.splice(periods..periods, ends.iter().map(|z| rounded(z, unit)));
    logarithms
}
