//! More operations on the points of a curve over K.

use crate::arith::field::{number, sqrt};
use crate::question::{Deadline, Error};
use ecint_check::arith::Element;
use ecint_check::certificate::Coordinates;
use ecint_check::curve::{Curve, Point};
use malachite::Rational;

/// The form that certificates and JSON use. The origin has none.
pub fn coordinates(point: &Point) -> Option<Coordinates> {
    match point {
        Point::Origin => None,
        Point::Affine(x, y) => Some([number(x), number(y)]),
    }
}

/// Whether a point is affine, with both coordinates in O.
pub fn is_integral(point: &Point) -> bool {
    matches!(point, Point::Affine(x, y) if x.is_integral() && y.is_integral())
}

/// One of the two points with this x, if they lie over K.
pub fn lift_x(curve: &Curve, x: &Element) -> Option<Point> {
    let twice = sqrt(&curve.psi2_squared(x))? - &curve.a[0] * x - &curve.a[2];
    Some(Point::Affine(x.clone(), twice.scaled(Rational::from_signeds(1, 2))))
}

/// n·P.
pub fn multiply(curve: &Curve, point: &Point, n: i64) -> Point {
    multiply_within(curve, point, n, Deadline::never()).expect("only the deadline is an error")
}

/// n·P, where that may be long.
pub(crate) fn multiply_within(
    curve: &Curve,
    point: &Point,
    n: i64,
    deadline: Deadline,
) -> Result<Point, Error> {
    let add = |first: &Point, second: &Point| {
        deadline.check("adding points").map(|()| curve.add(first, second))
    };
    let term = if n < 0 { curve.negative(point) } else { point.clone() };
    let n = n.unsigned_abs();
    (0..u64::BITS - n.leading_zeros()).rev().try_fold(Point::Origin, |total, bit| {
        let double = add(&total, &total)?;
        if n >> bit & 1 == 1 { add(&double, &term) } else { Ok(double) }
    })
}

/// The points and their negatives, sorted and without repeats.
pub fn with_negatives(curve: &Curve, points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut all: Vec<_> = points.into_iter().flat_map(|p| [curve.negative(&p), p]).collect();
    all.sort();
    all.dedup();
    all
}

/// c6 = −b2³ + 36·b2·b4 − 216·b6.
pub fn c6(curve: &Curve) -> Element {
    curve.short_model()[1].scaled(Rational::from_signeds(-1, 54))
}

/// A and B of the model Y² = X³ + A·X + B, whose X is Weierstrass's ℘ and whose Y is ℘′/2.
pub fn short_model(curve: &Curve) -> [Element; 2] {
    let over = |n| Rational::from_signeds(-1, n);
    [curve.c4().scaled(over(48)), c6(curve).scaled(over(864))]
}

/// X = x + b2/12 and Y = y + (a1·x + a3)/2, on the short model.
pub fn short_point(curve: &Curve, point: &Point) -> Option<[Element; 2]> {
    let Point::Affine(x, y) = point else { return None };
    let over = |n| Rational::from_signeds(1, n);
    let shift = (&curve.a[0] * x + &curve.a[2]).scaled(over(2));
    Some([x + curve.b[0].scaled(over(12)), y + shift])
}
