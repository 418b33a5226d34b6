//! The elliptic logarithm at a prime, on any integral model (Lemma A).

use super::{Completion, LOCALS, Padic};
use crate::arith::Element;
use crate::curve::{Curve, Point};
use crate::{Judged, work};
use malachite::Natural;
use malachite::base::num::logic::traits::{BitAccess, SignificantBits};
use std::rc::Rc;

/// The curve over K_𝔳.
struct LocalCurve<'a> {
    completion: &'a Rc<Completion>,
    a: [Padic; 5],
}

/// Log(μ·P) for each point P. It rejects unless μ ≥ 1 brings them all to level 1.
pub fn logarithms(
    completion: &Rc<Completion>,
    curve: &Curve,
    points: &[Point],
    multiplier: &Natural,
) -> Judged<Vec<Padic>> {
    ensure!(*multiplier != 0u32, LOCALS, "the multiplier is 0");
    let local = LocalCurve { completion, a: images(completion, curve.a.each_ref())? };
    let [b2, b4, b6, _] = &curve.b;
    let b = images(completion, [b2, b4, b6])?;
    let (mut series, mut values) = (vec![completion.integer(1)], Vec::new());
    for (i, point) in points.iter().enumerate() {
        let Point::Affine(x, y) = point else { Err(rejection!(LOCALS, "point {i} is O"))? };
        let [x, y] = local.multiple(&images(completion, [x, y])?, multiplier)?;
        let t = inverse(&x)?;
        ensure!(t.least_order() >= 2, LOCALS, "the multiple of generator {i} is not at level 1");

        // Term j of Σ c_j·t^j has v_p ≥ j·gain, so those left out are O(p^digits).
        let (gain, digits) = (t.least_order() - 1, completion.digits());
        let terms = digits.unsigned_abs().div_ceil(gain.unsigned_abs()) as usize;
        while series.len() < terms {
            series.push(next_coefficient(completion, &b, &series)?);
        }
        let mut sum = completion.integer(0);
        for coefficient in series[..terms].iter().rev() {
            work::spend(1, 1)?;
            sum = sum * &t + coefficient;
        }
        let factor = local.psi2(&x, &y) * &t * &t * &inverse(&completion.integer(-2))?;
        values.push(sum.widened(digits) * &factor);
    }
    Ok(values)
}

/// c_j, from (4j + 2)·c_j = −j·b2·c_(j−1) − (2j − 1)·b4·c_(j−2) − (j − 1)·b6·c_(j−3).
fn next_coefficient(completion: &Rc<Completion>, b: &[Padic; 3], known: &[Padic]) -> Judged<Padic> {
    let (j, mut sum) = (known.len(), completion.integer(0));
    for ((n, b), c) in [j, 2 * j - 1, j - 1].into_iter().zip(b).zip(known.iter().rev()) {
        sum = sum - &(completion.integer(n) * b * c);
    }
    Ok(sum * &inverse(&completion.integer(4 * j + 2))?)
}

fn images<const N: usize>(completion: &Rc<Completion>, all: [&Element; N]) -> Judged<[Padic; N]> {
    let mut images = all.map(|_| completion.integer(0));
    for (image, x) in images.iter_mut().zip(all) {
        work::spend(1, work::exact(x.bits()) / 8)?;
        *image = require!(completion.element(x), LOCALS, "there are too few digits");
    }
    Ok(images)
}

/// Each step of a ladder or a series divides, so this is where they pay the meter.
fn inverse(x: &Padic) -> Judged<Padic> {
    work::spend(1, 1)?;
    Ok(require!(x.inverse(), LOCALS, "with so few digits, a divisor may be 0"))
}

impl LocalCurve<'_> {
    /// 2y + a1·x + a3.
    fn psi2(&self, x: &Padic, y: &Padic) -> Padic {
        y + y + &(&self.a[0] * x) + &self.a[2]
    }

    /// n·P for n ≥ 1, from the highest bit down. No divisor is 0, so no line is vertical.
    fn multiple(&self, point: &[Padic; 2], n: &Natural) -> Judged<[Padic; 2]> {
        let ([a1, a2, _, a4, _], [x0, y0]) = (&self.a, point);
        let (three, mut total) = (self.completion.integer(3), point.clone());
        for bit in (0..n.significant_bits() - 1).rev() {
            let [x, y] = &total;
            let rise = (x * &three + a2 + a2) * x + a4 - &(a1 * y);
            total = self.sum(&total, x, &(rise * &inverse(&self.psi2(x, y))?));
            if n.get_bit(bit) {
                let [x, y] = total.clone();
                total = self.sum(point, &total[0], &((y - y0) * &inverse(&(x - x0))?));
            }
        }
        Ok(total)
    }

    /// The sum of a point and the one with this x on the line of this slope through it.
    fn sum(&self, [x1, y1]: &[Padic; 2], x2: &Padic, slope: &Padic) -> [Padic; 2] {
        let [a1, a2, a3, ..] = &self.a;
        let x = (slope + a1) * slope - a2 - x1 - x2;
        let y = (x1.clone() - &x) * slope - y1 - &(a1 * &x) - a3;
        [x, y]
    }
}
