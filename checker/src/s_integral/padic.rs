//! Balls in the completion K_𝔳, on integers. A result holds every value that its operands allow.

use super::Place;
use crate::arith::matrix::product;
use crate::arith::{Element, Field, INFINITE};
use crate::{Checked, work};
use malachite::base::num::arithmetic::traits::{DivExact, Mod, ModInverse, Pow, UnsignedAbs};
use malachite::base::num::factorization::traits::RemovePower;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural, Rational};
use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

/// K_𝔳, with the digits that an exact number gets. Its ring of integers is O_𝔳 = Z_p[a].
#[derive(Debug)]
pub struct Completion {
    p: Natural,
    digits: i64,
    /// p^digits.
    modulus: Integer,
    /// a² = trace·a − norm.
    trace: Integer,
    norm: Integer,
    /// The coordinates of a, modulo p^digits. If K_𝔳 = Q_p, every second coordinate is 0.
    a: [Integer; 2],
}

/// The numbers p^shift·(u + v·a + p^digits·ε) with ε in O_𝔳.
///
/// Either digits = 0 = u = v, or p does not divide both u and v.
#[derive(Clone, Debug)]
pub struct Padic {
    completion: Rc<Completion>,
    shift: i64,
    digits: i64,
    centre: [Integer; 2],
}

impl Completion {
    /// For at least one digit.
    pub fn new(place: &Place, digits: u32) -> Checked<Rc<Completion>> {
        let (field, p) = (place.prime.field, Natural::from(place.p));
        work::spend(1, work::exact(u64::from(digits) * p.significant_bits()) / 8)?;
        let modulus = Integer::from((&p).pow(digits.into()));
        let (trace, norm) = field.trace_and_norm();
        let (trace, norm, a) = (trace.into(), norm.into(), [0.into(), 1.into()]);
        let mut completion = Completion { p, digits: digits.into(), modulus, trace, norm, a };
        if let Some(root) = place.prime.root.as_ref().filter(|_| !place.is_quadratic()) {
            let a = if field == Field::RATIONAL { 0.into() } else { completion.lift(root)? };
            completion.a = [a, 0.into()];
        }
        Ok(Rc::new(completion))
    }

    /// Hensel's lemma at a split prime, where the root is simple. Each round doubles its digits.
    fn lift(&self, root: &Natural) -> Checked<Integer> {
        let (mut a, mut known) = (Integer::from(root), 1);
        while known < self.digits {
            known = self.digits.min(2 * known);
            let modulus = self.power(known);
            work::spend(1, work::exact(modulus.significant_bits()))?;
            let value = &a * (&a - &self.trace) + &self.norm;
            let over_slope = inverse_modulo(&((&a << 1u32) - &self.trace), &modulus);
            a = (a - value * require!(over_slope, Statement, "a root is not simple")) % modulus;
        }
        Ok(a)
    }

    /// p^k, for 0 ≤ k ≤ digits. Most k are near one end.
    fn power(&self, k: i64) -> Integer {
        let small = Integer::from((&self.p).pow(k.min(self.digits - k).unsigned_abs()));
        work::record(cost(&self.modulus, &small));
        if 2 * k <= self.digits { small } else { (&self.modulus).div_exact(small) }
    }

    /// How often p divides n.
    fn order(&self, n: &Integer) -> i64 {
        if *n == 0 {
            return INFINITE;
        }
        let (rest, times) = n.unsigned_abs_ref().remove_power(&self.p);
        work::record(work::exact(n.significant_bits() - rest.significant_bits()) / 2);
        work::record(n.significant_bits() / 64 * (1 + times.isqrt()));
        times as i64
    }

    /// The ball p^shift·(centre + O(p^digits)), for 0 ≤ digits ≤ those of the completion.
    fn ball(self: &Rc<Self>, shift: i64, digits: i64, centre: [Integer; 2]) -> Padic {
        let modulus = self.power(digits);
        let mut centre = centre.map(|n| {
            work::record(cost(&modulus, &(&n >> modulus.significant_bits())));
            n % &modulus
        });
        let common = digits.min(self.order(&centre[0])).min(self.order(&centre[1]));
        if common > 0 {
            let divisor = self.power(common);
            centre = centre.map(|n| n.div_exact(&divisor));
        }
        Padic { completion: self.clone(), shift: shift + common, digits: digits - common, centre }
    }

    pub fn integer(self: &Rc<Self>, n: impl Into<Integer>) -> Padic {
        let n = n.into();
        match self.order(&n) {
            INFINITE => self.ball(INFINITE, 0, [0.into(), 0.into()]),
            order => {
                let unit = n.div_exact(Integer::from((&self.p).pow(order.unsigned_abs())));
                self.ball(order, self.digits, [unit, 0.into()])
            }
        }
    }

    /// The image of a number of K.
    pub fn element(self: &Rc<Self>, x: &Element) -> Option<Padic> {
        let rational = |n: &Rational| {
            let numerator = Integer::from_sign_and_abs_ref(*n >= 0, n.numerator_ref());
            Some(self.integer(numerator) * &self.integer(n.denominator_ref()).inverse()?)
        };
        Some(rational(&x.u)? + &(rational(&x.v)? * &self.ball(0, self.digits, self.a.clone())))
    }

    pub(super) fn digits(&self) -> i64 {
        self.digits
    }
}

/// The work of a division with this divisor and this quotient.
fn cost(divisor: &Integer, quotient: &Integer) -> u64 {
    let [s, t] = [divisor, quotient].map(|n| n.significant_bits() / 64);
    10 + s.max(t) * (s.min(t).isqrt() + 1)
}

fn inverse_modulo(n: &Integer, modulus: &Integer) -> Option<Integer> {
    let residue = Some(n.mod_op(modulus).unsigned_abs()).filter(|residue| *residue != 0u32)?;
    Some(residue.mod_inverse(modulus.unsigned_abs_ref())?.into())
}

impl Padic {
    /// p to this power divides both coordinates, throughout the ball.
    pub fn least_order(&self) -> i64 {
        self.shift
    }

    /// The lesser valuation of the two coordinates, unless the ball holds 0.
    pub fn order(&self) -> Option<i64> {
        (self.digits > 0).then_some(self.shift)
    }

    /// Both coordinates are known modulo p to this power.
    pub fn precision(&self) -> i64 {
        self.shift + self.digits
    }

    /// The coordinates of the centre, over p^least_order.
    pub fn centre(&self) -> &[Integer; 2] {
        &self.centre
    }

    /// u for 0 and v for 1, as a ball.
    pub(super) fn coordinate(&self, i: usize) -> Padic {
        self.completion.ball(self.shift, self.digits, [self.centre[i].clone(), 0.into()])
    }

    pub(super) fn conjugate(&self) -> Padic {
        let [u, v] = &self.centre;
        self.completion.ball(self.shift, self.digits, [u + v * &self.completion.trace, -v])
    }

    /// The ball with the error O(p^precision) more.
    pub(super) fn widened(&self, precision: i64) -> Padic {
        self + &self.completion.ball(precision, 0, [0.into(), 0.into()])
    }

    /// `None` if the ball, or that of its norm, holds 0.
    pub(super) fn inverse(&self) -> Option<Padic> {
        if self.centre[1] != 0 {
            let conjugate = self.conjugate();
            return Some((self * &conjugate).coordinate(0).inverse()? * &conjugate);
        }
        let modulus = self.completion.power(self.digits);
        work::record(cost(&modulus, &self.centre[0]));
        work::record(work::exact(self.centre[0].significant_bits()) / 2);
        let inverse = inverse_modulo(&self.centre[0], &modulus)?;
        Some(self.completion.ball(-self.shift, self.digits, [inverse, 0.into()]))
    }
}

impl Add<&Padic> for &Padic {
    type Output = Padic;

    fn add(self, other: &Padic) -> Padic {
        let (large, small) = if self.shift <= other.shift { (self, other) } else { (other, self) };
        let digits = large.precision().min(small.precision()) - large.shift;
        // Beyond the last digit, the small one is lost in the error.
        let scale = self.completion.power(digits.min(small.shift - large.shift));
        let sum = [0, 1].map(|i| &large.centre[i] + product(&small.centre[i], &scale));
        self.completion.ball(large.shift, digits, sum)
    }
}

impl Mul<&Padic> for &Padic {
    type Output = Padic;

    fn mul(self, other: &Padic) -> Padic {
        let ([u, v], [s, t], completion) = (&self.centre, &other.centre, &self.completion);
        let square = product(v, t);
        let first = product(u, s) - &square * &completion.norm;
        let second = product(u, t) + product(v, s) + square * &completion.trace;
        // Only a ball around 0 gets as far as INFINITE, and a lower shift then widens it.
        let (shift, digits) = (self.shift + other.shift, self.digits.min(other.digits));
        let shift = if digits == 0 { shift.min(INFINITE) } else { shift };
        completion.ball(shift, digits, [first, second])
    }
}

impl Neg for Padic {
    type Output = Padic;

    fn neg(self) -> Padic {
        Padic { centre: self.centre.map(|n| -n), ..self }
    }
}

impl Add<&Padic> for Padic {
    type Output = Padic;

    fn add(self, other: &Padic) -> Padic {
        &self + other
    }
}

impl Sub<&Padic> for Padic {
    type Output = Padic;

    fn sub(self, other: &Padic) -> Padic {
        -(-self + other)
    }
}

impl Mul<&Padic> for Padic {
    type Output = Padic;

    fn mul(self, other: &Padic) -> Padic {
        &self * other
    }
}
