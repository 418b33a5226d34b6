//! From a function X on a plane curve to a small integral model, and the map to it.

use super::plane::{Function, Plane};
use crate::arith::factor::Factorer;
use crate::curve::points::{c6, lift_x};
use crate::question::Error;
use ecint_check::arith::{Element, INFINITE, multiplicity};
use ecint_check::curve::{Curve, Point};
use malachite::base::num::arithmetic::traits::{Gcd, Pow};
use malachite::{Natural, Rational};
use std::collections::BTreeSet;

/// The weights of a1, a2, a3, a4 and a6.
const WEIGHTS: [u64; 5] = [1, 2, 3, 4, 6];

/// (x, y) takes the plane curve to the curve.
#[derive(Clone)]
pub struct Morphism {
    pub curve: Curve,
    pub x: Function,
    pub y: Function,
}

fn ratio(n: i64, d: i64) -> Rational {
    Rational::from_signeds(n, d)
}

impl Morphism {
    /// The map to the least model. `None` if the function is not the x of any map.
    pub fn new(plane: &Plane, x: &Function, factorer: Factorer) -> Result<Option<Morphism>, Error> {
        let y = plane.derivative(x);
        let Some(c) = plane.fit(x, &y) else { return Ok(None) };
        // (c₃·Y)² is a monic cubic in c₃·X.
        let zero = c[0].scaled(0);
        let rough =
            Curve::new([zero.clone(), c[2].clone(), zero, &c[1] * &c[3], &c[0] * &c[3] * &c[3]]);
        if rough.discriminant.is_zero() {
            return Ok(None);
        }
        let (curve, k) = least_model(&rough, factorer)?;

        // x + b2/12 is scaled by k², and y + (a1·x + a3)/2 by k³.
        let ([a1, _, a3, ..], b2) = (&curve.a, &curve.b[0]);
        let shift = (rough.b[0].scaled((&k).pow(2u64)) - b2).scaled(ratio(1, 12));
        let x = x.times(&c[3].scaled((&k).pow(2u64))).shifted(&shift);
        let line = x.times(a1).shifted(a3).times(&curve.field.element(ratio(-1, 2), 0));
        let y = y.times(&c[3].scaled(k.pow(3u64))).plus(&line);
        Ok(Some(Morphism { curve, x, y }))
    }

    /// For a polynomial map: the model that is scaled up until this denominator of x is cleared.
    pub fn cleared(self, denominator: Natural, factorer: Factorer) -> Result<Morphism, Error> {
        let power =
            |prime: &Natural| prime.pow((multiplicity(&denominator, prime) as u64).div_ceil(2));
        let k: Natural = factorer.primes(vec![denominator.clone()])?.iter().map(power).product();
        let k = self.curve.field.element(k, 0);
        let curve = Curve::new([0, 1, 2, 3, 4].map(|i| &self.curve.a[i] * k.pow(WEIGHTS[i])));
        Ok(Morphism { curve, x: self.x.times(&k.pow(2)), y: self.y.times(&k.pow(3)) })
    }

    /// The map that adds a point of the curve to each image.
    pub fn translated(&self, plane: &Plane, point: &Point) -> Morphism {
        let Point::Affine(x0, y0) = point else { return self.clone() };
        let ([a1, a2, a3, ..], minus) = (&self.curve.a, self.curve.field.element(-1, 0));
        let from = |f: &Function, origin: &Element| f.shifted(&origin.scaled(-1));
        let slope = plane.product(&from(&self.y, y0), &plane.inverse(&from(&self.x, x0)));

        // x′ = λ² + a1·λ − a2 − x − x₀, and y′ = −(λ·(x′ − x₀) + y₀ + a1·x′ + a3).
        let others = self.x.shifted(&(a2 + x0)).times(&minus);
        let x = plane.product(&slope, &slope.shifted(a1)).plus(&others);
        let x = Function::cancelled(x.top, x.bottom);
        let y = plane.product(&slope, &from(&x, x0)).plus(&x.times(a1)).shifted(&(y0 + a3));
        let y = Function::cancelled(y.top, y.bottom).times(&minus);
        Morphism { curve: self.curve.clone(), x, y }
    }

    /// Points of the curve over these values of s, and over s = ∞.
    ///
    /// They come from the relation, since the formula for x may be 0/0 at a point.
    pub fn images(&self, plane: &Plane, points: &[[Element; 2]]) -> Vec<Point> {
        let relation = plane.relation(&self.x);
        let values: BTreeSet<_> = points.iter().map(|[s, _]| s.clone()).collect();
        let fibres = values.into_iter().map(|s| relation.of(&[s.into()]));
        let xs = fibres.chain([relation.leading(0)]).flat_map(|fibre| fibre.roots(2));
        xs.filter_map(|x| lift_x(&self.curve, &x)).collect()
    }
}

/// An integral model with the invariants k⁴·c4 and k⁶·c6, for the least rational k. Also gives k.
fn least_model(curve: &Curve, factorer: Factorer) -> Result<(Curve, Rational), Error> {
    let invariants = [(curve.c4(), 4), (c6(curve), 6)];
    let coordinates =
        || invariants.iter().flat_map(|(c, weight)| [(&c.u, *weight), (&c.v, *weight)]);
    let common = coordinates().fold(Natural::from(0u32), |all, (c, _)| all.gcd(c.numerator_ref()));
    let denominators = coordinates().map(|(c, _)| c.to_denominator());

    let mut k = Rational::from(1);
    for prime in factorer.primes(denominators.chain([common]).collect())? {
        let order = |(c, weight): (&Rational, i64)| {
            let order =
                multiplicity(c.numerator_ref(), &prime) - multiplicity(c.denominator_ref(), &prime);
            order.div_euclid(weight)
        };
        let excess = coordinates().map(order).min().unwrap_or(INFINITE);
        k *= Rational::from(&prime).pow(-excess);
    }
    // Integral invariants belong to an integral model, after a scaling by 6 at worst.
    let model = |more: u32| {
        let k = &k * Rational::from(more);
        let [c4, c6] = invariants.each_ref().map(|(c, weight)| c.scaled((&k).pow(*weight)));
        Some((with_invariants(&c4, &c6)?, k))
    };
    Ok([1, 2, 3, 6].into_iter().find_map(model).expect("y² = x³ − 27c4·x − 54c6 is integral"))
}

/// The integral model with a1 and a3 reduced modulo 2 and a2 modulo 3, if there is one.
fn with_invariants(c4: &Element, c6: &Element) -> Option<Curve> {
    // Rational invariants keep a rational model, whose descent is quicker.
    let is_rational = c4.v == 0 && c6.v == 0;
    let residues = |range: &[i64]| -> Vec<_> {
        let seconds = if is_rational { &[0] } else { range };
        seconds.iter().flat_map(|&v| range.iter().map(move |&u| c4.field.element(u, v))).collect()
    };
    for a1 in residues(&[0, 1]) {
        for a2 in residues(&[0, 1, -1]) {
            let b2 = &a1 * &a1 + a2.scaled(4);
            let b4 = (&b2 * &b2 - c4).scaled(ratio(1, 24));
            let b6 = ((&b2 * &b4).scaled(36) - b2.pow(3) - c6).scaled(ratio(1, 216));
            for a3 in residues(&[0, 1]) {
                let a4 = (&b4 - &a1 * &a3).scaled(ratio(1, 2));
                let a6 = (&b6 - &a3 * &a3).scaled(ratio(1, 4));
                if a4.is_integral() && a6.is_integral() {
                    return Some(Curve::new([a1, a2, a3, a4, a6]));
                }
            }
        }
    }
    None
}
