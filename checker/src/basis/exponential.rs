//! The map z ↦ (℘(z), ℘′(z)/2) in balls: a series at z/2^m, then m doublings. It never divides.

use crate::arith::{Ball, Element};
use crate::curve::ShortPoint;
use crate::{Checked, work};
use malachite::Rational;

/// Each term of the series keeps this many bits more than reach the sum.
const SPARE_BITS: u64 = 16;

/// The point (X/Z², Y/Z³) of y² = x³ − (g₂/4)·x − g₃/4.
pub struct Jacobian {
    pub x: Ball,
    pub y: Ball,
    pub z: Ball,
}

pub struct Exponential {
    /// −g₂/4.
    a: Ball,
    /// c₀, c₁, … in z²·℘(z) = Σ c_k·z^(2k).
    series: Vec<Ball>,
    /// γ ≥ 2: the series is summed where 2^σ·|z|² ≤ 2^−γ.
    gain: i128,
    /// σ, with |g₂| ≤ 4^σ and |g₃| ≤ 8^σ. Then |c_k| ≤ 2^(kσ).
    pub scale: i128,
}

/// The short model has the coefficients −324·g₂ and −11664·g₃.
fn invariants([a, b]: &[Element; 2], precision: u64) -> [Ball; 2] {
    [over(a, -324, precision), over(b, -11664, precision)]
}

fn over(x: &Element, divisor: i64, precision: u64) -> Ball {
    Ball::element(&x.scaled(Rational::from_signeds(1, divisor)), precision)
}

impl Exponential {
    pub fn new(model: &[Element; 2], precision: u64) -> Checked<Exponential> {
        work::spend(100, work::exact(precision))?;
        let [g2, g3] = invariants(model, precision);
        let scale = (g2.above() / 2).max(g3.above() / 3).max(0) + 1;
        // This many terms balance their own cost against that of the doublings.
        let terms = precision.isqrt() * 5 / 4;
        let (a, gain) = (g2.times(-1).shifted(-2), precision / terms + 2);
        let ratio =
            |n: usize, d: usize, bits| Ball::rational(&Rational::from_unsigneds(n, d), bits);
        let first = [ratio(1, 1, precision), ratio(0, 1, precision)];
        let second = [ratio(1, 20, precision) * &g2, ratio(1, 28, precision) * &g3];
        let mut series = [first, second].concat();
        for k in 4..terms as usize {
            // Term k is so small that it needs fewer bits.
            let bits = precision.saturating_sub(k as u64 * gain) + SPARE_BITS;
            let mut sum = ratio(0, 1, bits);
            for j in 2..=k / 2 {
                let product = series[j].coarse(bits) * &series[k - j].coarse(bits);
                sum = sum + &product.shifted((2 * j < k).into());
            }
            sum.tame()?;
            series.push(sum * &ratio(3, (2 * k + 1) * (k - 3), bits));
        }
        Ok(Exponential { a, series, gain: gain.into(), scale })
    }

    /// The bits to work with, if a logarithm of this precision is to be told from its neighbours.
    /// A curve near a node, and a point near one of order 2, lose some to cancellation.
    pub fn working_precision(precision: u64, [a, b]: &[Element; 2], points: &[ShortPoint]) -> u64 {
        let cube = a.pow(3).scaled(4);
        let discriminant = &cube + (b * b).scaled(27);
        let largest = points.iter().flatten().flatten().map(Element::bits).max().unwrap_or(0);
        let node = cube.bits().saturating_sub(discriminant.bits());
        precision + 96 + 6 * precision.isqrt() + 4 * node + largest
    }

    /// The point with logarithm z, less the given one.
    pub fn difference(&self, z: &Ball, point: &ShortPoint) -> Checked<Jacobian> {
        let (Jacobian { x, y, z }, precision) = (self.at(z)?, self.a.precision);
        let Some([s, t]) = point else { return Ok(Jacobian { x, y, z }) };
        // The chord to (s, −t) has the slope rise/(run·Z).
        let zz = &z * &z;
        let run = over(s, 36, precision) * &zz - &x;
        let rise = over(t, -216, precision) * &zz * &z - &y;
        let square = &run * &run;
        let (cube, moved) = (&square * &run, square * &x);
        let x = &rise * &rise - &cube - &moved - &moved;
        Ok(Jacobian { y: rise * &(moved - &x) - &(y * &cube), x, z: z * &run })
    }

    fn at(&self, z: &Ball) -> Checked<Jacobian> {
        let (terms, gain) = (self.series.len() as i128, self.gain);
        let halvings = ((gain + self.scale + 1) / 2 + z.above()).max(0);
        let z = z.clone().shifted(-halvings);

        // X = Σ c_k·z^(2k) and Y = Σ (k − 1)·c_k·z^(2k). Term k is at most 2^(k − k·gain).
        let (square, mut power) = (&z * &z, self.series[0].clone());
        let tail = power.times(0).widened(1 + terms * (1 - gain));
        let mut point = Jacobian { x: tail.clone(), y: tail, z };
        for (k, coefficient) in (0..).zip(&self.series) {
            let term = coefficient * &power;
            point.y = point.y + &term.times(k - 1);
            point.x = point.x + &term;
            power = power.coarse(coefficient.precision) * &square.coarse(coefficient.precision);
        }
        let square = &point.z * &point.z;
        let mut weighted = &square * &square * &self.a;
        for _ in 0..halvings {
            point.x.tame().and(point.y.tame()).and(point.z.tame()).and(weighted.tame())?;
            (point, weighted) = point.double(weighted);
        }
        Ok(point)
    }
}

impl Jacobian {
    /// Twice the point. W = −g₂·Z⁴/4 is carried along.
    fn double(self, w: Ball) -> (Jacobian, Ball) {
        // The tangent has the slope rise/(2YZ).
        let Jacobian { x, y, z } = self;
        let (yy, rise) = (&y * &y, (&x * &x).times(3) + &w);
        let (moved, fourth) = ((x * &yy).shifted(2), (&yy * &yy).shifted(3));
        let x = &rise * &rise - &moved - &moved;
        let z = (y * &z).shifted(1);
        (Jacobian { y: rise * &(moved - &x) - &fourth, x, z }, (w * &fourth).shifted(1))
    }
}
