//! The real canonical height. It only steers the choice of generators; no proof rests on it.

use crate::arith::field::{ln, split};
use crate::arith::ideal::{Pair, norm, product};
use crate::question::{Deadline, Error};
use ecint_check::arith::Element;
use ecint_check::curve::{Curve, LocalData, Point};
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Integer, Rational};
use num_complex::Complex64;

const DOING: &str = "computing the heights of points";
/// Each doubling divides the error by 4.
const DOUBLINGS: i32 = 18;
/// A doubling that shrinks the norm by this much leaves floats with some ten digits.
const CANCELLED: f64 = 1e-9;
/// The norm of a number with this many bits fits in a float.
const FLOAT_BITS: u64 = 400;

/// ĥ, normalised so that it differs from twice the absolute log H(x) by a bounded amount.
pub struct CanonicalHeight<'a> {
    curve: &'a Curve,
    pub(super) bad_primes: &'a [LocalData],
    /// The bad primes at which t is not always 0.
    singular: Vec<&'a LocalData>,
    b: [Pair; 4],
    /// The bits kept of each coordinate: enough to outlast cancellation near a node.
    bits: u64,
}

impl<'a> CanonicalHeight<'a> {
    pub fn new(curve: &'a Curve, bad_primes: &'a [LocalData]) -> CanonicalHeight<'a> {
        let singular = bad_primes.iter().filter(|local| local.t_set().len() > 1).collect();
        let size = curve.b.iter().map(|b| b.bits()).max().unwrap_or(0);
        let bits = 96 + 4 * size + curve.field.disc().significant_bits();
        CanonicalHeight {
            curve,
            bad_primes,
            singular,
            b: curve.b.each_ref().map(|b| split(b).0),
            bits,
        }
    }

    pub fn curve(&self) -> &'a Curve {
        self.curve
    }

    pub fn of(&self, point: &Point) -> f64 {
        self.within(point, Deadline::never()).expect("only the deadline is an error")
    }

    /// The height of a point that may be long, or on a long curve.
    pub(crate) fn within(&self, point: &Point, deadline: Deadline) -> Result<f64, Error> {
        let Some(x) = point.x() else { return Ok(0.0) };
        deadline.check(DOING)?;
        let corrections = self.singular.iter().map(|local| {
            deadline.check(DOING)?;
            let t = f64::rounding_from(local.t(self.curve, point), RoundingMode::Nearest).0;
            Ok(t * ln(&local.prime.norm()) * 2.0 / f64::from(self.curve.field.degree()))
        });
        let exactly = || {
            let (numerator, denominator) = split(x);
            let growth = self.growth([numerator, [(&denominator).into(), 0.into()]], deadline)?;
            Ok::<_, Error>(growth - 2.0 * ln(&denominator))
        };
        let finite = ln(&x.pole_norm()) - corrections.sum::<Result<f64, Error>>()?;
        Ok(finite + self.growth_in_floats(x).map_or_else(exactly, Ok)?)
    }

    /// The growth of (x, 1), unless floats would lose too many digits.
    fn growth_in_floats(&self, x: &Element) -> Option<f64> {
        let [b2, b4, b6, b8] = self.curve.b.each_ref().map(complex);
        let (b, x) = ([b2?, b4?, b6?, b8?], complex(x)?);
        // Dividing x by this scale brings each coefficient to at most 1.
        let weighted = |(b, weight): (&Complex64, f64)| libm::pow(b.norm_sqr(), 0.5 / weight);
        let scale = b.iter().zip([1.0, 2.0, 3.0, 4.0]).map(weighted).fold(1.0, f64::max);
        let [b2, b4, b6, b8] = [0, 1, 2, 3].map(|i| (0..=i).fold(b[i], |b, _| b / scale));

        let (mut x, mut z) = (x / scale, Complex64::from(1.0));
        let (mut total, mut weight) = (2.0 * libm::log(scale), 1.0);
        for _ in 0..=DOUBLINGS {
            let norm = Some(x.norm_sqr().max(z.norm_sqr())).filter(|&norm| norm > CANCELLED)?;
            (total, weight) = (total + weight * libm::log(norm), weight / 4.0);
            let (xx, twice, zz) = (x * x / norm, 2.0 * x * z / norm, z * z / norm);
            x = xx * xx - (b4 * xx + b6 * twice + b8 * zz) * zz;
            z = 2.0 * xx * twice + (b2 * xx + b4 * twice + b6 * zz) * zz;
        }
        Some(total)
    }

    /// The limit of 4⁻ⁿ·log max(N(X), N(Z)) under n doublings of the vector (X, Z).
    fn growth(&self, mut vector: [Pair; 2], deadline: Deadline) -> Result<f64, Error> {
        let (field, [b2, b4, b6, b8]) = (self.curve.field, &self.b);
        let mul = |x: &Pair, y: &Pair| product(field, x, y);
        let sum = |terms: [(i32, Pair); 4]| {
            terms.into_iter().fold([0, 0].map(Integer::from), |[u, v], (factor, [s, t])| {
                [u + s * Integer::from(factor), v + t * Integer::from(factor)]
            })
        };
        let (mut dropped, mut weight) = (0.0, 1.0);
        for _ in 0..DOUBLINGS {
            deadline.check(DOING)?;
            let size = vector.iter().flatten().map(SignificantBits::significant_bits).max();
            let excess = size.unwrap_or(0).saturating_sub(self.bits);
            let [x, z] = vector.map(|pair| pair.map(|n| n >> excess));
            dropped += weight * excess as f64;
            weight /= 4.0;
            let (xx, xz, zz) = (mul(&x, &x), mul(&x, &z), mul(&z, &z));
            let (x3z, x2z2, xz3, z4) = (mul(&xx, &xz), mul(&xz, &xz), mul(&xz, &zz), mul(&zz, &zz));
            vector = [
                sum([
                    (1, mul(&xx, &xx)),
                    (-1, mul(b4, &x2z2)),
                    (-2, mul(b6, &xz3)),
                    (-1, mul(b8, &z4)),
                ]),
                sum([(4, x3z), (1, mul(b2, &x2z2)), (2, mul(b4, &xz3)), (1, mul(b6, &z4))]),
            ];
        }
        let largest = norm(field, &vector[0]).max(norm(field, &vector[1])).max(Integer::from(1));
        Ok(2.0 * dropped * std::f64::consts::LN_2 + weight * ln(largest.unsigned_abs_ref()))
    }
}

/// The image of x in C, if it fits in floats.
fn complex(x: &Element) -> Option<Complex64> {
    let float = |n: &Rational| f64::rounding_from(n, RoundingMode::Nearest).0;
    let (trace, height) = (x.field.trace_and_norm().0 as f64, (x.field.disc().abs() as f64).sqrt());
    (x.bits() <= FLOAT_BITS)
        .then(|| Complex64::new(trace, height) * (float(&x.v) / 2.0) + float(&x.u))
}
