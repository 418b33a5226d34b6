//! Functions X on a plane curve that are, up to a linear change, the x of a map to an elliptic curve.

use super::linear::{combination, determinant};
use super::plane::{Function, Plane, projective};
use super::poly::Poly;
use crate::arith::field::sqrt;
use ecint_check::arith::Element;
use malachite::Rational;

/// One that is a polynomial, so that its poles are at infinity.
pub fn polynomial(plane: &Plane) -> Option<Poly> {
    let covers = plane.covers();
    if covers.is_empty() {
        return hessian(&plane.0);
    }
    covers.iter().find_map(|cover| Some(on_double_cover(&cover.plane)?.of(&cover.coordinates)))
}

fn on_double_cover(plane: &Plane) -> Option<Poly> {
    let ((root, g), h) = (plane.quartic()?, &plane.0);
    if g.degree(0) == 3 {
        return Some(h.unknown(0));
    }
    if let Some(near) = square_root_part(&g) {
        return Some(root + near);
    }
    // Where the coefficient of t² vanishes, t has a pole at the point with S = −H_t.
    if let Some(s) = h.leading(1).roots(0).pop() {
        let q = root.at(&[s.clone(), s.clone()]).scaled(-1);
        return as_polynomial(h, through_point(plane, &s, &q)?, &s);
    }
    let (centred, shift) = centre(&g, 0)?;
    centred.0.terms().all(|([i, ..], _)| i % 2 == 0).then(|| (h.unknown(0) - shift).pow(2))
}

/// For a quartic G whose leading coefficient is a square: the g for which G − g² is linear.
pub fn square_root_part(quartic: &Poly) -> Option<Poly> {
    let (leading, s) = (sqrt(&quartic.leading(0).at(&[]))?, quartic.unknown(0));
    let half = leading.scaled(2).inverse()?;
    let step = |g: Poly, power: u32| {
        let next = (quartic - g.pow(2)).0.coefficient([power + 2, 0, 0]) * &half;
        g + s.pow(power).times(&next)
    };
    Some([1, 0].into_iter().fold(s.pow(2).times(&leading), step))
}

/// f at z + c, and c, where z is the unknown and the constant c removes its second highest power.
pub fn centre(f: &Poly, unknown: usize) -> Option<(Poly, Poly)> {
    let (parts, degree) = (f.coefficients(unknown), f.degree(unknown));
    let [.., next, leading] = &parts[..] else { return None };
    let shift =
        next.over(leading)?.as_constant()?.scaled(Rational::from(-1) / Rational::from(degree));
    let mut images = [0, 1].map(|i| f.unknown(i));
    images[unknown] = &images[unknown] + Poly::from(shift.clone());
    Some((f.of(&images), shift.into()))
}

/// A function whose bottom is a power of s − pole, as a polynomial, if it has no affine pole.
fn as_polynomial(h: &Poly, Function { mut top, bottom }: Function, pole: &Element) -> Option<Poly> {
    let (at_pole, line) = ([Poly::from(pole.clone())], h.unknown(0) - Poly::from(pole.clone()));
    for _ in 0..bottom.degree(0) {
        let factor = top.of(&at_pole).over(&h.of(&at_pole))?;
        top = (top - factor * h).over(&line)?;
    }
    Some(top)
}

/// After a shift, a cubic may be a form f, plus a multiple of the Hessian of f, plus a constant.
fn hessian(h: &Poly) -> Option<Poly> {
    let [by_s, by_t] = [0, 1].map(|i| h.part(3).derivative(i));
    let hessian = by_s.derivative(0) * by_t.derivative(1) - by_s.derivative(1).pow(2);
    let shift = combination(&[by_s, by_t, hessian.clone()], &h.part(2))?;
    let moved = |sign| [0, 1].map(|i| h.unknown(i) + Poly::from(shift[i].scaled(sign)));
    h.of(&moved(-1)).part(1).is_zero().then(|| hessian.of(&moved(1)))
}

/// One of degree 2, whose pole is this point.
pub fn at_point(plane: &Plane, point: &[Element; 2]) -> Option<Function> {
    match plane.quartic() {
        Some((root, _)) => through_point(plane, &point[0], &root.at(point)),
        None => by_tangent(plane, point),
    }
}

/// On S² = G(s), for the point with these values of s and S.
fn through_point(plane: &Plane, s: &Element, q: &Element) -> Option<Function> {
    let (root, g) = plane.quartic()?;
    let line = g.unknown(0) - Poly::from(s.clone());
    if q.is_zero() {
        return Some(Function { top: g.number(1), bottom: line });
    }
    let tangent = line.times(&g.derivative(0).at(std::slice::from_ref(s)));
    let top = (root + Poly::from(q.clone())).times(&q.scaled(2)) + tangent;
    Some(Function { top, bottom: line.pow(2) })
}

/// On a cubic: a line over the tangent at the point, where both pass through its third point.
fn by_tangent(plane: &Plane, point: &[Element; 2]) -> Option<Function> {
    let h = &plane.0;
    let [by_s, by_t] = [0, 1].map(|i| h.derivative(i).at(point));
    let direction = [by_t.clone(), by_s.scaled(-1)];
    let along = [0, 1].map(|i| h.unknown(0).times(&direction[i]) + Poly::from(point[i].clone()));
    let [_, _, square, cube] = &h.of(&along).dense(0)[..] else { return None };
    let third = [(square * cube.inverse()?).scaled(-1)];

    let from_third = |i: usize| h.unknown(i) - Poly::from(along[i].at(&third));
    let tangent = from_third(0).times(&by_s) + from_third(1).times(&by_t);
    let line = from_third(usize::from(by_t.is_zero()));
    Some(plane.product(&line.into(), &plane.inverse(&tangent.into())))
}

/// That of the covering map to the Jacobian, which needs no point. It is a quotient of covariants.
pub fn covering(plane: &Plane) -> Function {
    if let Some((_, g)) = plane.quartic() {
        let slope = g.derivative(0);
        let top = slope.pow(2).scaled(3) - (&g * slope.derivative(0)).scaled(4);
        return Function::cancelled(top, g);
    }
    // The second derivatives of the form, bordered by the gradient of its Hessian.
    let (_, mut matrix) = projective(&plane.0);
    let hessian = determinant(&matrix);
    let mut border: Vec<_> = (0..3).map(|i| hessian.derivative(i)).collect();
    matrix.iter_mut().zip(&border).for_each(|(row, entry)| row.push(entry.clone()));
    border.push(hessian.number(0));
    matrix.push(border);

    let affine = |form: &Poly| Function::from(form.reindexed(|[i, j, _]| [i, j, 0]));
    let inverse = plane.inverse(&affine(&hessian));
    plane.product(&affine(&determinant(&matrix)), &plane.product(&inverse, &inverse))
}
