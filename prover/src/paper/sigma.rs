//! The canonical p-adic sigma function of Mazur and Tate, by Harvey's method.

use super::kedlaya::e2;
use super::truncated::{Truncated, doublings};
use crate::arith::padic::{Padic, Place};
use crate::chabauty::{LocalCurve, LocalPoint};
use crate::question::{Deadline, Error};
use ecint_check::curve::Curve;
use malachite::Integer;

/// The odd σ = t + … in Z_p\[\[t\]\] with X − E₂/12 = −(d/ω)² log σ, for t = −X/Y on the short model.
pub struct MazurTate {
    pub curve: LocalCurve,
    pub e2: Padic,
    /// σ/t as a series in s = t².
    series: Vec<Padic>,
}

impl MazurTate {
    /// σ at a good ordinary prime of degree 1 whose reduction has `order` points.
    ///
    /// After E₂ it takes O(log N) products of series of N/2 terms, for N digits.
    pub fn new(
        curve: &Curve,
        place: &Place,
        order: u32,
        deadline: Deadline,
    ) -> Result<MazurTate, Error> {
        let (p, digits) = (place.p(), place.digits() as u32);
        let terms = digits as usize / 2 + 1;
        // An integration loses at most this many digits. An error δ in E₂ multiplies σ by
        // exp(δ·z²/24), where z is an integral, and so loses twice as many.
        let loss = (2 * terms as u64).ilog(p);
        let e2 = e2(curve, &Place::new(place.prime(), digits + 2 * loss + 1), order, deadline)?;
        let working = digits + (doublings(terms).count() as u32 + 2) * loss + 1;
        let (ring, fine) = (Truncated::new(p, working), Place::new(place.prime(), working));
        let series = || {
            let e2 = Truncated::new(p, digits + 2 * loss + 1).of(&e2)?;
            let LocalCurve { a, b, .. } = LocalCurve::new(curve, &fine);
            let c = ring.divide(-&e2, 12)?;
            Some((e2, sigma_over_t(&ring, [ring.of(&a)?, ring.of(&b)?, c], terms)?))
        };
        let (e2, series) =
            series().ok_or_else(|| Error::Failed("the sigma function is not integral".into()))?;
        let ball = |n| place.integer(n) + place.error(place.digits());
        let series = series.into_iter().map(ball).collect();
        Ok(MazurTate { curve: LocalCurve::new(curve, place), e2: ball(e2), series })
    }

    /// log σ at a point of infinite order, whose multiple by `order` reduces to the origin.
    ///
    /// The multiple is formed over Q_p, and σ(nP) = σ(P)^(n²)·ψ_n(P) leads back to the point.
    pub fn log(&self, point: &LocalPoint, order: u32) -> Padic {
        let (place, multiple) = (self.curve.place(), self.curve.multiply(point, order.into()));
        let t = (multiple.point.x / multiple.point.y).scaled(-1);
        if t.valuation() < 1 {
            return place.zero().inverse();
        }
        // The terms that are left out are integral.
        let s = t.square();
        let unit = self.series.iter().rfold(place.error(0), |sum, c| sum * &s + c);
        (t * unit / multiple.psi).log().over(order.into()).over(order.into())
    }
}

/// θ = σ/t for Y² = X³ + a·X + b and the constant c, in powers of s = t².
fn sigma_over_t(ring: &Truncated, [a, b, c]: [Integer; 3], terms: usize) -> Option<Vec<Integer>> {
    let times = |f: &[Integer], g: &[Integer], terms| ring.series_product(f, g, terms);
    // s·f′/f.
    let log_derivative = |f: &[Integer], terms| {
        let weighted = f.iter().zip(0u32..).map(|(n, k)| ring.reduce(n * Integer::from(k)));
        times(&weighted.collect::<Vec<_>>(), &ring.series_inverse(f, terms), terms)
    };
    let monomial =
        |n: Integer, k: usize| [vec![Integer::from(0); k], vec![ring.reduce(n)]].concat();
    let plus = |mut f: Vec<Integer>, g: Vec<Integer>| {
        f.resize(f.len().max(g.len()), 0.into());
        f.iter_mut().zip(g).for_each(|(m, n)| *m = ring.reduce(&*m + n));
        f
    };

    // W = −1/(t³·Y) solves W = 1 + a·s²·W² + b·s³·W³. Newton's step for it is
    // W ← (1 − a·s²·W² − 2b·s³·W³)/(1 − 2a·s²·W − 3b·s³·W²).
    let one = || vec![Integer::from(1)];
    let w = doublings(terms).fold(one(), |w, terms| {
        let part = |m: i32, n: i32| {
            let inner = times(&monomial(&b * Integer::from(n), 3), &w, terms);
            times(&plus(inner, monomial(&a * Integer::from(m), 2)), &w, terms)
        };
        let numerator = plus(times(&part(-1, -2), &w, terms), one());
        times(&numerator, &ring.series_inverse(&plus(part(-2, -3), one()), terms), terms)
    });
    // X = 1/(s·W) and ω = (1 + s·W′/W)·dt.
    let omega = plus(log_derivative(&w, terms), one());
    let integrand = times(&plus(ring.series_inverse(&w, terms), monomial(c, 1)), &omega, terms);
    // t·ζ for ζ = −∫(X + c)·ω, which is odd. Then 1 + 2s·θ′/θ = t·ζ·ω/dt.
    let integral = integrand.into_iter().zip(0u64..).map(|(n, k)| match k {
        0 => Some(n),
        _ => ring.divide(-n, 2 * k - 1),
    });
    let slope = times(&integral.collect::<Option<Vec<_>>>()?, &omega, terms);

    // Brent's step for that equation is θ ← θ·(1 + ∫(wanted θ′/θ − present θ′/θ)).
    doublings(terms).try_fold(one(), |theta, terms| {
        let gaps = slope.iter().zip(log_derivative(&theta, terms)).zip(0u64..);
        let correction = gaps.map(|((wanted, present), k)| match k {
            0 => Some(1.into()),
            _ => ring.divide(wanted - (present << 1u32), 2 * k),
        });
        Some(times(&theta, &correction.collect::<Option<Vec<_>>>()?, terms))
    })
}
