//! The exponent N, the generators of ideals, and the periods of t.

use crate::arith::field::number;
use crate::arith::ideal::Ideal;
use crate::chabauty::lattice::meet;
use crate::question::{Deadline, Error};
use ecint_check::arith::{CORNERS, Lattice, Vector, sum};
use ecint_check::certificate::{self, Principal};
use ecint_check::conditions::{Group, Ideals, TSets, classes};
use ecint_check::curve::Point;
use malachite::base::num::arithmetic::traits::{DivisibleBy, Lcm};
use malachite::{Natural, Rational};

/// The least power of each ideal that is principal, and an N that clears every exponent.
pub fn ideal_generators(
    group: &Group,
    t_sets: &TSets,
    deadline: Deadline,
) -> Result<certificate::Ideals, Error> {
    let curve = group.curve();
    let principal = |ideal: Ideal| {
        let (power, generator) = ideal.principal_power(deadline)?;
        Ok::<_, Error>(Principal { power, generator: number(&generator) })
    };
    let mut base: Vec<Point> = Vec::new();
    for torsion in 0..group.torsion().len() {
        for &corner in &CORNERS[..1 << group.rank()] {
            base.push(group.point(torsion, corner)?);
        }
    }
    let denominator =
        |point: &Point| point.x().map_or(Ideal::whole(curve.field), Ideal::denominator);
    let denominators: Vec<_> =
        base.iter().map(denominator).map(principal).collect::<Result<_, _>>()?;
    let mut exponent = lcm(denominators.iter().map(|entry| entry.power.into()));

    let mut bad_primes = Vec::new();
    for local in t_sets.local_data() {
        let entry = principal(Ideal::of_prime(&local.prime))?;
        let mut values = local.t_set();
        if values.len() > 1 {
            // Modulo 2, t on Γ stays within the group that its values at the base points generate.
            let half = |t: &Rational| (t >> 1u32).into_denominator();
            let common = lcm(base.iter().map(|point| half(&local.t(curve, point))));
            values.retain(|t| (&common).divisible_by(half(t)));
        }
        let needed =
            values.into_iter().map(|t| (t / Rational::from(entry.power)).into_denominator());
        exponent = exponent.lcm(lcm(needed));
        bad_primes.push(entry);
    }
    let too_large = |_| Error::Failed(format!("the exponent N = {exponent} is too large"));
    let exponent = u32::try_from(&exponent).map_err(too_large)?;
    Ok(certificate::Ideals { exponent, bad_primes, denominators })
}

fn lcm(numbers: impl Iterator<Item = Natural>) -> Natural {
    numbers.fold(Natural::from(1u32), Lcm::lcm)
}

/// The lattice of the v that leave t modulo 2 unchanged, at every bad prime and on all of Γ.
pub fn component_lattice(group: &Group, ideals: &Ideals) -> Result<Lattice, Error> {
    let rank = group.rank();
    let classes: Vec<_> = (0..group.torsion().len()).map(|t| classes(ideals, t)).collect();
    let mut periods = (0..ideals.bad_primes().len()).map(|prime| {
        let is_period = |s: Vector| {
            let at = |row: &Vec<_>, v: Vector| {
                ecint_check::arith::Quadratic::at(&row[prime], v.map(i128::from))
            };
            classes.iter().all(|row| CORNERS.iter().all(|&e| at(row, sum(e, s)) == at(row, e)))
        };
        let c = (1..).find(|&c| is_period([0, c]))?;
        let [a, b] = (1..).find_map(|a| (0..c).map(|b| [a, b]).find(|&s| is_period(s)))?;
        Lattice::new([a, b, c], rank)
    });
    let lattice = periods.try_fold(Lattice::whole(rank), |all, one| meet(&all, &one?));
    lattice.ok_or_else(|| Error::Failed("the component groups are too large".to_string()))
}
