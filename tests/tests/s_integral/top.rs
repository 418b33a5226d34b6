//! The conditions on the top, against the published formulas in floats, and what the caps imply.

use crate::asking::curve;
use ecint::{Curve, Field};
use ecint_check::s_integral::{Caps, Place, least_top};
use ecint_check::theorem::Ring;
use malachite::base::num::factorization::traits::Primes;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};
use std::f64::consts::LN_2;

fn ln(n: &Natural) -> f64 {
    if *n == 0u32 { f64::MIN } else { n.approx_ln() }
}

/// ln(e^x + e^y).
fn ln_sum(x: f64, y: f64) -> f64 {
    x.max(y) + (-(x - y).abs()).exp().ln_1p()
}

/// The natural logarithm of the bound of Hajdu and Herendi.
fn over_q(curve: &Curve, sigma: f64, ln_norm: f64) -> f64 {
    let size = |x: ecint::Element| ln(x.u.numerator_ref());
    let delta = size(curve.discriminant.scaled(256 * 531_441));
    let k3 = (32f64 / 3.0).ln() + delta / 2.0 + 4.0 * (8.0 + delta / 2.0).ln();
    let k4 = 4.0 * 20f64.ln() + (2.0 * size(curve.c4().scaled(27))).max(16f64.ln() + 1.5 * delta);
    let of_primes = (20.0 * sigma + 15.0) * sigma.ln()
        + 24.0 * ln_norm
        + (4.0 * sigma - 2.0) * ln_norm.max(1.0).ln();
    let of_curve = k3 + 2.0 * k3.ln() + ln_sum((20.0 * sigma - 19.0).ln() + k3, k4.ln_1p());
    7f64.ln() + (38.0 * sigma + 49.0) * 10f64.ln() + of_primes + of_curve
}

/// The same for Bérczes, Evertse and Győry, with each invariant of the field at its bound.
fn over_k(curve: &Curve, sigma: f64, ln_norm: f64, b: f64) -> f64 {
    let (s, f) = (24.0 * sigma, 48f64);
    let ramified = curve.discriminant.norm() * Rational::from(2304 * curve.field.disc());
    let disc = 24.0 * ln(ramified.numerator_ref());
    let product = disc / 2.0 + (f - 1.0) * disc.ln();
    let regulator = product + (s - 24.0) * ln_norm.max(2.0).ln();
    let constant =
        (2.0 * s + 4.0) * s.ln() + (7.0 * s + 60.0) * LN_2 + (2.0 * s + f + 2.0) * f.ln();
    let last = ln_sum(product + (2.5 * sigma * ln_norm).ln_1p(), b.ln());
    constant + 24.0 * ln_norm + regulator + regulator.ln_1p() + last
}

#[test]
fn the_top_is_above_the_published_bound_and_near_it() {
    let lists = [0, 1, 2, 6, 14, 30, 254].map(|n| Vec::from_iter(u32::primes().take(n)));
    let lists = lists.into_iter().chain([vec![4_294_967_291]]);
    let curves = [[0, -1, 1, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, -172, 505], [1, 0, 0, 1 << 60, 7]];
    for (primes, disc) in lists.flat_map(|it| [1, -3, -4, -99_999_995].map(|d| (it.clone(), d))) {
        for curve in curves.map(|a| curve(disc, a)) {
            let places = Place::all(&Ring::new(curve.field, 1, primes.clone()).unwrap()).unwrap();
            let z = curve.c4().pow(3).norm() + curve.discriminant.scaled(2079).norm();
            let b = z.numerator_ref().significant_bits() + 1;
            let ln_norm = places.iter().map(|it| ln(&it.prime.norm())).fold(LN_2, f64::max);
            let (sigma, top) = (places.len() as f64 + 1.0, least_top(&curve, b, &places) as f64);
            let (top, exact) = match curve.field == Field::RATIONAL {
                true => (top - 79.0, over_q(&curve, sigma, ln_norm) / LN_2),
                false => (top / 2.0 - 241.0, over_k(&curve, sigma, ln_norm, b as f64) / LN_2),
            };
            assert!(exact <= top && top <= 1.5 * exact, "{top} against {exact} for {primes:?}");
        }
    }
}

#[test]
fn the_size_of_a_point_that_obeys_the_caps() {
    // In Q(i), 2 ramifies, 3 is inert and 5 splits.
    let places =
        Place::all(&Ring::new(Field::new(-4).unwrap(), 1, vec![2, 3, 5]).unwrap()).unwrap();
    let caps = Caps { places: &places, caps: vec![10, 2, 1, 4, 3] };
    // D = 2³·5⁶ = 125000 is a little below 2^17.
    let exponents = vec![(2, 3), (3, 0), (5, 6)];
    assert_eq!(caps.cleared(5), (exponents.clone(), 13 + 8 + 17));
    assert_eq!(caps.cleared(20), (exponents, 20 + 8 + 17));
}
