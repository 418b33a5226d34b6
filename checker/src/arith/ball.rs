//! Discs of complex numbers, on integers. A result holds every value that its operands allow.

use super::{Element, Interval};
use crate::{Checked, work};
use malachite::base::num::arithmetic::traits::FloorSqrt;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural, Rational};
use std::ops::{Add, Mul, Sub};

/// A few products of balls with exponents below this cannot overflow.
const EXPONENT: i128 = 1 << 100;
/// Digits that lie this far below the radius are dropped.
const RADIUS_BITS: u64 = 30;
/// From this many bits on, three products and some sums are quicker than four products.
const KARATSUBA: u64 = 512;

/// The numbers (re + i·im + ε)·2^exponent with |ε| ≤ radius.
#[derive(Clone, Debug)]
pub struct Ball {
    pub re: Integer,
    pub im: Integer,
    pub radius: Natural,
    pub exponent: i128,
    /// The bits that are kept of a result.
    pub precision: u64,
}

impl Ball {
    pub fn new([re, im]: [Integer; 2], radius: u32, exponent: i128, precision: u64) -> Ball {
        Ball { re, im, radius: radius.into(), exponent, precision }.trimmed()
    }

    pub fn rational(x: &Rational, precision: u64) -> Ball {
        let inexact = *x.denominator_ref() != 1u32;
        let shift = if inexact { precision + x.denominator_ref().significant_bits() } else { 0 };
        let quotient = (x.numerator_ref() << shift) / x.denominator_ref();
        let re = Integer::from_sign_and_abs(*x >= 0, quotient);
        Ball::new([re, 0.into()], inexact.into(), -i128::from(shift), precision)
    }

    /// The image of u + v·a, where a = (trace + i·√|D|)/2.
    pub fn element(x: &Element, precision: u64) -> Ball {
        if x.v == 0 {
            return Ball::rational(&x.u, precision);
        }
        let half = &x.v >> 1u32;
        let root = (Natural::from(x.field.disc().unsigned_abs()) << (2 * precision)).floor_sqrt();
        let root = Ball::new([0.into(), root.into()], 1, -i128::from(precision), precision);
        let real = &x.u + &half * Rational::from(x.field.trace_and_norm().0);
        Ball::rational(&real, precision) + &(root * &Ball::rational(&half, precision))
    }

    /// |re| + |im|, which is at least the modulus of the centre.
    fn size(&self) -> Natural {
        self.re.unsigned_abs_ref() + self.im.unsigned_abs_ref()
    }

    fn bits(&self) -> u64 {
        let centre = self.re.significant_bits().max(self.im.significant_bits());
        centre.max(self.radius.significant_bits())
    }

    /// An e with |z| < 2^e throughout the ball.
    pub fn above(&self) -> i128 {
        self.exponent + i128::from((self.size() + &self.radius).significant_bits())
    }

    /// An e with |z| ≥ 2^e throughout the ball, unless it comes near zero.
    pub fn below(&self) -> Option<i128> {
        let larger = self.re.unsigned_abs_ref().max(self.im.unsigned_abs_ref());
        let least = (*larger > self.radius).then(|| larger - &self.radius)?;
        Some(self.exponent + i128::from(least.significant_bits()) - 1)
    }

    /// Whether the real part is above 0 throughout the ball.
    pub fn is_positive(&self) -> bool {
        self.re > self.radius
    }

    /// Bounds on the real part. The exponent must be small enough to write out.
    pub fn real_bounds(&self) -> Interval {
        let radius = Integer::from(&self.radius);
        let (low, high) = (&self.re - &radius, &self.re + radius);
        Interval { low: low.into(), high: high.into() }.shifted(self.exponent as i64)
    }

    /// |z|², as a ball on the real line.
    pub fn norm(&self) -> Ball {
        self.conjugate() * self
    }

    pub fn conjugate(&self) -> Ball {
        Ball { im: -&self.im, ..self.clone() }
    }

    /// i·z.
    pub fn turned(&self) -> Ball {
        Ball { re: -&self.im, im: self.re.clone(), ..self.clone() }
    }

    /// z·2^places.
    pub fn shifted(self, places: i128) -> Ball {
        Ball { exponent: self.exponent + places, ..self }
    }

    pub fn times(&self, n: i64) -> Ball {
        let [re, im] = [&self.re, &self.im].map(|part| part * Integer::from(n));
        let radius = &self.radius * Natural::from(n.unsigned_abs());
        Ball { re, im, radius, ..*self }.trimmed()
    }

    /// A ball that holds this one, with so many bits.
    pub fn coarse(&self, precision: u64) -> Ball {
        Ball { precision, ..self.clone() }.trimmed()
    }

    /// The ball with an error of at most 2^exponent more.
    pub fn widened(self, exponent: i128) -> Ball {
        let error = Ball::new([0.into(), 0.into()], 1, exponent, self.precision);
        self + &error
    }

    /// Each loop over balls calls this. It rejects once the work or the exponents run out.
    pub fn tame(&self) -> Checked<()> {
        ensure!(self.exponent.abs() < EXPONENT, Limits, "a real number is out of range");
        work::spend(1, 1)
    }

    /// A ball that holds this one, and has the given exponent.
    pub fn with_exponent(mut self, exponent: i128) -> Ball {
        let gap = (exponent - self.exponent).unsigned_abs();
        if exponent > self.exponent && self.bits() > 0 {
            // Rounding down moves the centre by less than √2, and the radius by less than 1.
            let gap = gap.min(self.bits().into()) as u64;
            self.re >>= gap;
            self.im >>= gap;
            self.radius >>= gap;
            self.radius += Natural::from(3u32);
        } else if exponent < self.exponent && self.bits() > 0 {
            self.re <<= gap as u64;
            self.im <<= gap as u64;
            self.radius <<= gap as u64;
        }
        Ball { exponent, ..self }
    }

    fn trimmed(self) -> Ball {
        let excess = self.bits().saturating_sub(self.precision);
        let noise = self.radius.significant_bits().saturating_sub(RADIUS_BITS);
        let exponent = self.exponent + i128::from(excess.max(noise));
        self.with_exponent(exponent)
    }
}

impl Add<&Ball> for Ball {
    type Output = Ball;

    fn add(self, other: &Ball) -> Ball {
        if self.bits() == 0 || other.bits() == 0 {
            return if other.bits() == 0 { self } else { other.clone() };
        }
        let precision = self.precision.max(other.precision);
        work::record(20 + precision / 256);
        let top = |ball: &Ball| ball.exponent + i128::from(ball.bits());
        let last = top(&self).max(top(other)) - i128::from(precision);
        let exponent = self.exponent.min(other.exponent).max(last);
        let (x, y) = (self.with_exponent(exponent), other.clone().with_exponent(exponent));
        Ball { re: x.re + y.re, im: x.im + y.im, radius: x.radius + y.radius, exponent, precision }
    }
}

impl Sub<&Ball> for Ball {
    type Output = Ball;

    fn sub(self, other: &Ball) -> Ball {
        let negative = |ball: Ball| Ball { re: -ball.re, im: -ball.im, ..ball };
        negative(negative(self).add(other))
    }
}

impl Mul<&Ball> for &Ball {
    type Output = Ball;

    fn mul(self, other: &Ball) -> Ball {
        let words = self.bits().max(other.bits()) / 64;
        work::record(40 + words * words.isqrt());
        let (real, imaginary) = (&self.re * &other.re, &self.im * &other.im);
        let im = if self.im.significant_bits().min(other.im.significant_bits()) < KARATSUBA {
            &self.re * &other.im + &self.im * &other.re
        } else {
            // Three long products take longer than the work that is recorded above.
            work::record(words * (words / 16));
            (&self.re + &self.im) * (&other.re + &other.im) - &real - &imaginary
        };
        let re = real - imaginary;
        // |(x + δ)(y + ε) − xy| ≤ (|x| + |δ|)·|ε| + |y|·|δ|
        let radius = (self.size() + &self.radius) * &other.radius + other.size() * &self.radius;
        let (exponent, precision) =
            (self.exponent + other.exponent, self.precision.max(other.precision));
        Ball { re, im, radius, exponent, precision }.trimmed()
    }
}

impl Mul<&Ball> for Ball {
    type Output = Ball;

    fn mul(self, other: &Ball) -> Ball {
        &self * other
    }
}

/// Bounds on log₂ n that are about 2^−SQUARINGS apart, for n ≥ 1.
pub fn log2(n: &Natural) -> Interval {
    const SQUARINGS: u32 = 40;
    // Each squaring costs a bit of accuracy.
    let start = Ball::new([n.into(), 0.into()], 0, 0, 60);
    let power = (0..SQUARINGS).fold(start, |power, _| &power * &power);
    let (low, high) = (power.below().unwrap_or(0), power.above());
    Interval { low: low.into(), high: high.into() }.shifted(-i64::from(SQUARINGS))
}
