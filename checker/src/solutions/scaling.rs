//! The equations that X = s·x and Y = t·y turn into the curve's own.

use super::Zeros;
use super::proof::Scaling;
use crate::arith::Polynomial;
use crate::curve::{Curve, Point};
use crate::proof::rule::{Fact, Premises};
use crate::theorem::{IntegralPoints, Ring};
use crate::{Judged, numbers, work};
use std::collections::BTreeSet;

/// `points` are all the affine points of the curve with coordinates in O[1/primes].
pub struct PointList {
    pub(crate) curve: Curve,
    pub(crate) primes: Vec<u32>,
    pub(crate) points: Vec<Point>,
}

impl Fact for PointList {}

/// From all integral or S-integral points of the curve. As s and t lie in O, they hold every zero.
pub fn scaling(premises: &mut Premises, record: Scaling) -> Judged<Zeros> {
    let (curve, primes, points) = match premises.take_if::<IntegralPoints>() {
        Some(list) => (&list.curve, &[][..], &list.points),
        None => premises.take::<PointList>().map(|it| (&it.curve, &it.primes[..], &it.points))?,
    };
    let (field, [a1, a2, a3, a4, a6]) = (curve.field, &curve.a);
    let ring = Ring::new(field, record.conductor, primes.to_vec())?;
    let [s, t] = numbers::elements(field, &record.scale)?;
    ensure!(s.is_integral() && t.is_integral(), Equation, "the scaling is not integral");
    let (over_s, over_t) = require!(s.inverse().zip(t.inverse()), Equation, "s or t is zero");

    // The curve's own equation, at X = s·x and Y = t·y.
    let coefficients =
        [&t * &t, a1 * &s * &t, a3 * &t, s.pow(3), a2 * &s * &s, a4 * &s, a6.clone()];
    let polynomial = Polynomial::weierstrass(coefficients, record.swapped)?;

    let mut zeros = BTreeSet::new();
    for point in points {
        work::spend(2, work::exact(point.bits() + s.bits() + t.bits()))?;
        if let Point::Affine(x, y) = point {
            let (x, y) = (x * &over_s, y * &over_t);
            if ring.contains(&x) && ring.contains(&y) {
                zeros.insert(if record.swapped { vec![y, x] } else { vec![x, y] });
            }
        }
    }
    Ok(Zeros { ring, polynomials: vec![polynomial], zeros })
}
