//! Approximate complex numbers of any precision: the centres of the checker's balls.

use crate::arith::lll::Wide;
use ecint_check::arith::Ball;
use malachite::base::num::arithmetic::traits::{Abs, FloorSqrt};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};

/// The centre of a ball, to be worked on with this precision.
pub fn centre(z: &Ball, precision: u64) -> Ball {
    Ball::new([z.re.clone(), z.im.clone()], 0, z.exponent, precision)
}

/// The centre, with a part below 2^exponent taken as 0. On an axis, products are quicker.
pub fn snapped(z: &Ball, exponent: i128) -> Ball {
    let is_noise = |part: &Integer| z.exponent + i128::from(part.significant_bits()) <= exponent;
    let parts = [&z.re, &z.im].map(|part| if is_noise(part) { 0.into() } else { part.clone() });
    Ball::new(parts, 0, z.exponent, z.precision)
}

pub fn is_zero(z: &Ball) -> bool {
    z.re == 0 && z.im == 0
}

/// The centre with a mantissa of at least this many bits, and an even exponent.
fn spread(z: &Ball, bits: u64) -> Ball {
    let z = centre(z, z.precision);
    let exponent = (z.above() - i128::from(bits)).min(z.exponent) & !1;
    z.with_exponent(exponent)
}

/// x/y, or 0 if y is.
pub fn quotient(x: &Ball, y: &Ball) -> Ball {
    if is_zero(y) {
        return y.times(0);
    }
    let (y, precision) = (centre(y, y.precision), x.precision);
    let norm = spread(&y.norm(), precision);
    let product = spread(&(y.conjugate() * x), 2 * precision + 4);
    let parts = [product.re / &norm.re, product.im / &norm.re];
    Ball::new(parts, 0, product.exponent - norm.exponent, precision)
}

/// The square root with a real part of at least 0.
pub fn sqrt(z: &Ball) -> Ball {
    let wide = spread(z, 2 * z.precision);
    let modulus = (&wide.re * &wide.re + &wide.im * &wide.im).floor_sqrt();
    let larger = ((modulus + (&wide.re).abs()) >> 1u32).floor_sqrt();
    if larger == 0 {
        return z.times(0);
    }
    let smaller = &wide.im / (&larger << 1u32);
    let parts = match (wide.re >= 0, wide.im >= 0) {
        (true, _) => [larger, smaller],
        (false, true) => [smaller, larger],
        (false, false) => [-smaller, -larger],
    };
    Ball::new(parts, 0, wide.exponent / 2, z.precision)
}

/// The nearest multiple of 2^exponent, in that unit.
pub fn rounded(z: &Ball, exponent: i128) -> [Integer; 2] {
    let halves = Ball { radius: Natural::from(0u32), ..z.clone() }.with_exponent(exponent - 1);
    [halves.re, halves.im].map(|n| (n + Integer::from(1)) >> 1u32)
}

/// One of the cube roots, to some 45 bits.
pub fn cube_root(z: &Ball) -> Ball {
    const BITS: i32 = 52;
    let third = z.above().div_euclid(3);
    let [re, im] = [&z.re, &z.im].map(|part| {
        let Wide { mantissa, exponent } = part.into();
        libm::scalbn(mantissa, (i128::from(exponent) + z.exponent - 3 * third).max(-2000) as i32)
    });
    let (modulus, angle) = (libm::cbrt(libm::hypot(re, im)), libm::atan2(im, re) / 3.0);
    let parts = [libm::cos(angle), libm::sin(angle)];
    let parts = parts.map(|part| Integer::from(libm::scalbn(modulus * part, BITS) as i64));
    Ball::new(parts, 0, third - i128::from(BITS), z.precision)
}
