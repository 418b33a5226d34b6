//! The short model Y² = X³ + A·X + B over a completion of K, at a good prime p ≥ 5.

use crate::arith::padic::{Padic, Place};
use crate::curve::points::{short_model, short_point};
use ecint_check::curve::{Curve, Point};

/// An affine point of the short model.
#[derive(Clone, Debug)]
pub struct LocalPoint {
    pub x: Padic,
    pub y: Padic,
}

/// n·P, with what relates σ and ζ there to their values at P.
#[derive(Clone, Debug)]
pub struct Multiple {
    pub point: LocalPoint,
    /// ±ψ_n(P) = ±σ(nP)/σ(P)^(n²).
    pub psi: Padic,
    /// ζ(nP) − n·ζ(P).
    pub zeta: Padic,
}

#[derive(Clone, Debug)]
pub struct LocalCurve {
    curve: Curve,
    pub a: Padic,
    pub b: Padic,
}

impl LocalCurve {
    pub fn new(curve: &Curve, place: &Place) -> LocalCurve {
        let [a, b] = short_model(curve).map(|coefficient| place.embed(&coefficient));
        LocalCurve { curve: curve.clone(), a, b }
    }

    pub fn place(&self) -> &Place {
        self.a.place()
    }

    /// The image of a point of E(K), with `None` for the origin.
    pub fn embed(&self, point: &Point) -> Option<LocalPoint> {
        let [x, y] = short_point(&self.curve, point)?.map(|n| self.place().embed(&n));
        Some(LocalPoint { x, y })
    }

    fn third(first: &LocalPoint, second: &LocalPoint, slope: Padic) -> (LocalPoint, Padic) {
        let x = slope.square() - &first.x - &second.x;
        (LocalPoint { y: (&first.x - &x) * &slope - &first.y, x }, slope)
    }

    /// The sum of two points with different X, and the slope of their chord.
    pub fn chord(first: &LocalPoint, second: &LocalPoint) -> (LocalPoint, Padic) {
        LocalCurve::third(first, second, (&second.y - &first.y) / (&second.x - &first.x))
    }

    /// Twice a point with Y ≠ 0, and the slope of its tangent.
    pub fn tangent(&self, point: &LocalPoint) -> (LocalPoint, Padic) {
        let slope = (point.x.square().scaled(3) + &self.a) / (&point.y + &point.y);
        LocalCurve::third(point, point, slope)
    }

    /// n·P for n ≥ 1 and a point of infinite order, in O(log n) steps.
    pub fn multiply(&self, point: &LocalPoint, n: u64) -> Multiple {
        // ψ_2k = ψ_k⁴·2Y_k and ψ_(2k+1) = ψ_k²·ψ_(k+1)²·(X_k − X_(k+1)). ζ gains the slope.
        let double = |k: &Multiple| {
            let (point, slope) = self.tangent(&k.point);
            let psi = k.psi.square().square() * (&k.point.y + &k.point.y);
            Multiple { point, psi, zeta: &k.zeta + &k.zeta + slope }
        };
        let add = |k: &Multiple, next: &Multiple| {
            let (point, slope) = LocalCurve::chord(&k.point, &next.point);
            let psi = (&k.psi * &next.psi).square() * (&k.point.x - &next.point.x);
            Multiple { point, psi, zeta: &k.zeta + &next.zeta + slope }
        };
        let place = self.place();
        let mut low = Multiple { point: point.clone(), psi: place.integer(1), zeta: place.zero() };
        let (odd, twos) = (n >> n.trailing_zeros(), n.trailing_zeros());
        if odd > 1 {
            let mut high = double(&low);
            for bit in (1..odd.ilog2()).rev() {
                let sum = add(&low, &high);
                (low, high) =
                    if odd >> bit & 1 == 0 { (double(&low), sum) } else { (sum, double(&high)) };
            }
            low = add(&low, &high);
        }
        (0..twos).fold(low, |multiple, _| double(&multiple))
    }

    /// The Taylor coefficients of X(P + z) below degree `terms`, from X″ = 6X² + 2A.
    pub fn taylor(&self, point: &LocalPoint, terms: usize) -> Vec<Padic> {
        let mut series = vec![point.x.clone(), &point.y + &point.y];
        for n in 0..terms.saturating_sub(2) {
            let square =
                (0..=n).fold(self.place().zero(), |sum, i| sum + &series[i] * &series[n - i]);
            let second =
                if n == 0 { square.scaled(6) + self.a.scaled(2) } else { square.scaled(6) };
            series.push(second.over(((n + 1) * (n + 2)) as i64));
        }
        series
    }
}
