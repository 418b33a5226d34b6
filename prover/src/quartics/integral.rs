//! The integers of k, which cost far less than an [`Element`] with its two fractions.

use crate::arith::field::split;
use ecint_check::arith::{Element, Field};
use malachite::base::num::arithmetic::traits::{
    CheckedSqrt, DivExact, DivisibleBy, Gcd, Lcm, UnsignedAbs,
};
use malachite::base::num::conversion::traits::SciMantissaAndExponent;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};
use num_complex::Complex64;
use std::borrow::Borrow;
use std::ops;

/// u + v·a in O. Over Q, v is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Integral {
    pub field: Field,
    pub u: Integer,
    pub v: Integer,
}

impl Integral {
    pub fn new(field: Field, u: impl Into<Integer>, v: impl Into<Integer>) -> Integral {
        Integral { field, u: u.into(), v: v.into() }
    }

    /// The least multiple of these numbers, by one positive integer, that lies in O.
    pub fn cleared<const N: usize>(numbers: &[Element; N]) -> [Integral; N] {
        let common = numbers.iter().fold(Natural::from(1u32), |d, x| d.lcm(x.denominator()));
        numbers.each_ref().map(|x| {
            let ([u, v], denominator) = split(x);
            Integral { field: x.field, u, v }.scaled(&common / denominator)
        })
    }

    pub fn element(&self) -> Element {
        self.field.element(&self.u, &self.v)
    }

    pub fn is_zero(&self) -> bool {
        self.u == 0 && self.v == 0
    }

    pub fn bits(&self) -> i64 {
        self.u.significant_bits().max(self.v.significant_bits()) as i64
    }

    pub fn scaled(&self, factor: impl Into<Integer>) -> Integral {
        self.map_with(&factor.into(), |n, factor| n * factor)
    }

    /// The quotient by an integer that divides it.
    pub fn divided(&self, divisor: &Integer) -> Integral {
        self.map_with(divisor, |n, divisor| n.div_exact(divisor))
    }

    pub fn is_multiple_of(&self, divisor: &Integer) -> bool {
        (&self.u).divisible_by(divisor) && (&self.v).divisible_by(divisor)
    }

    /// Applies to both coordinates an operation that keeps 0.
    pub fn map_with(&self, n: &Integer, apply: impl Fn(&Integer, &Integer) -> Integer) -> Integral {
        let v = if self.v == 0 { Integer::from(0) } else { apply(&self.v, n) };
        Integral { field: self.field, u: apply(&self.u, n), v }
    }

    /// Subtracts factor·other.
    pub fn subtract(&mut self, factor: &Integer, other: &Integral) {
        self.u -= factor * &other.u;
        if other.v != 0 {
            self.v -= factor * &other.v;
        }
    }

    pub fn conjugate(&self) -> Integral {
        let u = if self.field.trace_and_norm().0 == 0 { self.u.clone() } else { &self.u + &self.v };
        Integral { field: self.field, u, v: -&self.v }
    }

    /// |x|², also over Q.
    pub fn norm(&self) -> Integer {
        (self * self.conjugate()).u
    }

    pub fn trace(&self) -> Integer {
        &self.u + self.conjugate().u
    }

    /// y in O and n > 0 with 1/self = y/n.
    pub fn reciprocal(&self) -> (Integral, Integer) {
        if self.v != 0 {
            return (self.conjugate(), self.norm());
        }
        let sign = if self.u < 0 { -1 } else { 1 };
        (Integral::new(self.field, sign, 0), (&self.u).unsigned_abs().into())
    }

    /// A square root in O, if there is one.
    pub fn sqrt(&self) -> Option<Integral> {
        let rational = |n: Integer| Integral::new(self.field, n, 0);
        if self.field == Field::RATIONAL {
            return exact_sqrt(&self.u).map(rational);
        }
        // A root y has y·Tr(y) = x + N(y), and Tr(y)² = Tr(x) + 2N(y).
        let norm = exact_sqrt(&self.norm())?;
        let trace = exact_sqrt(&(self.trace() + (&norm << 1u32)))?;
        if trace != 0 {
            return Some((self + rational(norm)).divided(&trace));
        }
        crate::arith::field::sqrt(&self.element()).map(|root| {
            let [u, v] = split(&root).0;
            Integral::new(self.field, u, v)
        })
    }

    /// self/2^shift, as a complex number.
    pub fn float(&self, shift: i64) -> Complex64 {
        let u = float(&self.u, shift);
        if self.v == 0 {
            return Complex64::new(u, 0.0);
        }
        let half = float(&self.v, shift) / 2.0;
        let trace = self.field.trace_and_norm().0 as f64;
        Complex64::new(u + half * trace, half * (-self.field.disc() as f64).sqrt())
    }
}

fn exact_sqrt(n: &Integer) -> Option<Integer> {
    if *n < 0 { None } else { n.checked_sqrt() }
}

/// n/2^shift.
fn float(n: &Integer, shift: i64) -> f64 {
    if let Ok(word) = i64::try_from(n) {
        return libm::scalbn(word as f64, -shift as i32);
    }
    let (mantissa, exponent): (f64, u64) = n.unsigned_abs_ref().sci_mantissa_and_exponent();
    libm::scalbn(if *n < 0 { -mantissa } else { mantissa }, (exponent as i64 - shift) as i32)
}

/// Divides numbers, which are not all 0, by the largest integer that divides them all.
pub fn make_primitive(numbers: &mut [Integral]) {
    let mut content = Natural::from(0u32);
    for n in numbers.iter().flat_map(|x| [&x.u, &x.v]).map(Integer::unsigned_abs_ref) {
        if content == 1u32 {
            return;
        } else if !n.divisible_by(&content) {
            content = content.gcd(n);
        }
    }
    let content = Integer::from(content);
    numbers.iter_mut().for_each(|x| *x = x.divided(&content));
}

/// Σ xᵢ·yᵢ.
pub fn dot<const N: usize>(x: &[Integral; N], y: &[Integral; N]) -> Integral {
    (1..N).fold(&x[0] * &y[0], |sum, i| sum + &x[i] * &y[i])
}

/// The determinant of two vectors.
pub fn determinant(x: &[Integral; 2], y: &[Integral; 2]) -> Integral {
    &x[0] * &y[1] - &x[1] * &y[0]
}

impl<Right: Borrow<Integral>> ops::Add<Right> for Integral {
    type Output = Integral;
    fn add(mut self, other: Right) -> Integral {
        let other = other.borrow();
        self.u += &other.u;
        if other.v != 0 {
            self.v += &other.v;
        }
        self
    }
}

impl<Right: Borrow<Integral>> ops::Sub<Right> for Integral {
    type Output = Integral;
    fn sub(mut self, other: Right) -> Integral {
        let other = other.borrow();
        self.u -= &other.u;
        if other.v != 0 {
            self.v -= &other.v;
        }
        self
    }
}

impl<Right: Borrow<Integral>> ops::Add<Right> for &Integral {
    type Output = Integral;
    fn add(self, other: Right) -> Integral {
        self.clone() + other
    }
}

impl<Right: Borrow<Integral>> ops::Sub<Right> for &Integral {
    type Output = Integral;
    fn sub(self, other: Right) -> Integral {
        self.clone() - other
    }
}

impl<Right: Borrow<Integral>> ops::Mul<Right> for &Integral {
    type Output = Integral;
    fn mul(self, other: Right) -> Integral {
        let other = other.borrow();
        if other.v == 0 {
            return self.map_with(&other.u, |m, n| m * n);
        } else if self.v == 0 {
            return other.map_with(&self.u, |m, n| m * n);
        }
        let (trace, norm) = self.field.trace_and_norm();
        let square = &self.v * &other.v;
        let u = &self.u * &other.u - &square * Integer::from(norm);
        let v = &self.u * &other.v + &self.v * &other.u;
        Integral { field: self.field, u, v: if trace == 0 { v } else { v + square } }
    }
}

impl<Right: Borrow<Integral>> ops::Mul<Right> for Integral {
    type Output = Integral;
    fn mul(self, other: Right) -> Integral {
        &self * other
    }
}

impl ops::Neg for Integral {
    type Output = Integral;
    fn neg(self) -> Integral {
        Integral { field: self.field, u: -self.u, v: -self.v }
    }
}
