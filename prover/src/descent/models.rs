//! Other cubics of the same rank: small ones, 2-isogenous ones, and those over Q.

use super::route::{Hop, Route};
use crate::arith::complex::Roots;
use crate::arith::factor::Factorer;
use crate::arith::field::{centred, split, sqrt};
use crate::question::Error;
use ecint_check::arith::Element;
use ecint_check::descent::{Algebra, Cubic};
use malachite::base::num::arithmetic::traits::{DivisibleBy, Gcd, Lcm, Pow};
use malachite::base::num::factorization::traits::RemovePower;
use malachite::{Integer, Natural, Rational};

/// A 2-isogeny class over Q has at most 8 curves. Over K the walk may meet a curve in several
/// models, and with complex multiplication need not end.
const CLASS_SIZE: usize = 12;

/// The primes of the discriminant, of which `known` has most or all.
pub fn bad_primes(
    algebra: &Algebra,
    known: &[Natural],
    factorer: Factorer,
) -> Result<Vec<Natural>, Error> {
    let norm = algebra.discriminant_norm().unsigned_abs_ref().clone();
    let mut primes: Vec<Natural> =
        known.iter().filter(|&p| (&norm).divisible_by(p)).cloned().collect();
    let rest = primes.iter().fold(norm, |rest, p| rest.remove_power(p).0);
    if rest != 1u32 {
        primes.extend(factorer.primes(vec![rest])?);
    }
    Ok(primes)
}

/// On to an integral cubic that no scaling by one of the primes makes smaller, with a small c₂.
pub fn small(mut route: Route, primes: &[Natural]) -> Route {
    let field = route.cubic().field();
    let denominator =
        route.cubic().0.iter().fold(Natural::from(1u32), |d, c| d.lcm(c.denominator()));
    if denominator != 1u32 {
        let scale = field.element(Rational::from_naturals(1u32.into(), denominator), 0);
        route = route.then(Hop::Change { scale, shift: field.element(0, 0) });
    }
    let mut norm = route.cubic().discriminant().absolute_norm().into_numerator();
    for p in primes {
        let (scale, loss) = (field.element(p, 0), p.pow(12 * u64::from(field.degree())));
        while (&norm).divisible_by(&loss) {
            let integral = |shift: &Element| {
                route
                    .cubic()
                    .changed(&scale, shift)
                    .is_some_and(|f| f.0.iter().all(Element::is_integral))
            };
            let Some(shift) = triple_roots(route.cubic(), p).into_iter().find(integral) else {
                break;
            };
            route = route.then(Hop::Change { scale: scale.clone(), shift });
            norm /= &loss;
        }
    }
    let (c2, _) = split(&route.cubic().0[2]);
    let [u, v] = c2.map(|c| (centred(&c, &3u32.into()) - c) / Integer::from(3));
    route.then(Hop::Change { scale: field.element(1, 0), shift: field.element(u, v) })
}

/// The r modulo p² with 3r + c₂ = 0, or at 3 a few more.
fn triple_roots(cubic: &Cubic, p: &Natural) -> Vec<Element> {
    let (field, square) = (cubic.field(), p * p);
    if *p == 3u32 {
        let all = (0..9u32.pow(field.degree())).map(|i| field.element(i % 9, i / 9));
        return all
            .filter(|r| {
                (r.scaled(3) + &cubic.0[2]).scaled(Rational::from_signeds(1, 9)).is_integral()
            })
            .collect();
    }
    // p² is 1 modulo 3, so (p² − 1)/3 is −1/3 modulo p².
    vec![cubic.0[2].scaled(square / Natural::from(3u32))]
}

/// The curve of the route, which must be small, and those that 2-isogenies reach from it.
pub fn class(route: Route, primes: &[Natural]) -> Vec<Route> {
    let (mut class, mut next) = (vec![route], 0);
    while let Some(route) = class.get(next).cloned() {
        for root in Roots::new(route.cubic()).exact(route.cubic()) {
            let other = small(route.clone().then(Hop::Isogeny { root }), primes);
            if class.len() < CLASS_SIZE && class.iter().all(|known| known.cubic() != other.cubic())
            {
                class.push(other);
            }
        }
        next += 1;
    }
    class
}

/// The ways on to a small rational cubic from one over K, but only one of each pair of twists.
pub fn rational(route: &Route, primes: &[Natural]) -> Vec<Route> {
    let field = route.cubic().field();
    if field.degree() == 1 {
        return Vec::new();
    }
    // X³ + pX + q scales by u to a rational cubic when z = u/ū has z⁴ = p/p̄ and z⁶ = q/q̄.
    let shift = route.cubic().0[2].scaled(Rational::from_signeds(-1, 3));
    let Cubic([q, p, _]) = route.cubic().shifted(&shift);
    let ratio = |x: &Element| Some(x * x.conjugate().inverse()?);
    let mut squares = match (ratio(&p), ratio(&q)) {
        (Some(fourth), Some(sixth)) => vec![sixth * fourth.conjugate()],
        (Some(fourth), None) => sqrt(&fourth).into_iter().flat_map(|w| [w.scaled(-1), w]).collect(),
        (None, _) => cube_roots(&ratio(&q).expect("the cubic has no repeated root")),
    };
    squares.sort_by_key(|square| *square != field.element(1, 0));
    let model = |square: &Element| {
        // u = 1 + z, with the sign of z that keeps it from 0, and then made primitive.
        let z = sqrt(square)?;
        let ([u, v], _) = split(&(field.element(1, 0) + z.scaled(if z.u < 0 { -1 } else { 1 })));
        let content = Integer::from(u.unsigned_abs_ref().gcd(v.unsigned_abs_ref()));
        let scale = field.element(u / &content, v / &content);
        route.cubic().changed(&scale, &shift)?.split()?;
        Some(small(route.clone().then(Hop::Change { scale, shift: shift.clone() }), primes))
    };
    squares.iter().filter_map(model).filter(|route| route.cubic().split().is_some()).collect()
}

fn cube_roots(x: &Element) -> Vec<Element> {
    let (zero, denominator) = (x.field.element(0, 0), Rational::from(x.denominator()));
    let cubic = Cubic([x.scaled(-(&denominator).pow(3u64)), zero.clone(), zero]);
    let roots = Roots::new(&cubic).exact(&cubic);
    roots.iter().map(|root| root.scaled(Rational::from(1) / &denominator)).collect()
}
