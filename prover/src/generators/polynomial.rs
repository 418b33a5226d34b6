//! Polynomials over k, and their complex roots to any precision.

use crate::arith::complex::{Complex, Plane};
use crate::question::Deadline;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::division::Ring;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::AbsSquared;
use malachite::base::num::logic::traits::SignificantBits;
use std::ops;

/// The roots get this precision, and `BITS_PER_BIT` more for each bit of their product. Dividing by
/// the earlier roots loses that size once, and so may the division by the derivative.
const GUARD_BITS: u64 = 128;
const BITS_PER_BIT: u64 = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    field: Field,
    /// From the constant term up to the last that is not 0.
    coefficients: Vec<Element>,
}

impl Polynomial {
    pub fn new(field: Field, coefficients: impl IntoIterator<Item = Element>) -> Polynomial {
        let mut coefficients: Vec<Element> = coefficients.into_iter().collect();
        while coefficients.pop_if(|c| c.is_zero()).is_some() {}
        Polynomial { field, coefficients }
    }

    /// The monic polynomial with these lower coefficients.
    pub fn monic(lower: &[Element]) -> Polynomial {
        let field = lower[0].field;
        Polynomial::new(field, lower.iter().cloned().chain([field.element(1, 0)]))
    }

    pub fn constant(c: Element) -> Polynomial {
        Polynomial::new(c.field, [c])
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// It is 0 for the polynomial 0.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn coefficient(&self, i: usize) -> Element {
        self.coefficients.get(i).cloned().unwrap_or_else(|| self.field.element(0, 0))
    }

    pub fn at(&self, x: &Element) -> Element {
        self.coefficients.iter().rev().fold(self.field.element(0, 0), |value, c| value * x + c)
    }

    /// Its value at a polynomial, modulo another.
    pub fn composed(&self, inner: &Polynomial, modulus: &Polynomial) -> Polynomial {
        let step = |value: Polynomial, c: &Element| {
            (value * inner + &Polynomial::constant(c.clone())).remainder(modulus)
        };
        self.coefficients.iter().rev().fold(self.integer(0), step)
    }

    pub fn scaled(&self, factor: &Element) -> Polynomial {
        Polynomial::new(self.field, self.coefficients.iter().map(|c| c * factor))
    }

    /// The polynomial with the same leading term, whose roots are these times the factor.
    pub fn dilated(&self, factor: &Element) -> Polynomial {
        let term = |(i, c): (usize, &Element)| c * factor.pow((self.degree() - i) as u64);
        Polynomial::new(self.field, self.coefficients.iter().enumerate().map(term))
    }

    pub fn derivative(&self) -> Polynomial {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Polynomial::new(self.field, terms.map(|(i, c)| c.scaled(i)))
    }

    /// The quotient and the remainder. The divisor must not be 0.
    fn divide(&self, divisor: &Polynomial) -> (Polynomial, Polynomial) {
        let degree = divisor.degree();
        let inverse = divisor.coefficient(degree).inverse().expect("the divisor is not 0");
        let (mut rest, mut quotient) = (self.coefficients.clone(), Vec::new());
        while rest.len() > degree {
            let leading = rest.remove(rest.len() - 1) * &inverse;
            let start = rest.len() - degree;
            for (c, by) in rest[start..].iter_mut().zip(&divisor.coefficients) {
                *c = &*c - &leading * by;
            }
            quotient.insert(0, leading);
        }
        (Polynomial::new(self.field, quotient), Polynomial::new(self.field, rest))
    }

    pub fn remainder(&self, divisor: &Polynomial) -> Polynomial {
        self.divide(divisor).1
    }

    /// The inverse modulo a polynomial, if the two are coprime.
    pub fn inverse(&self, modulus: &Polynomial) -> Option<Polynomial> {
        // In each pair, the first is the second times this polynomial.
        let mut older = (modulus.clone(), self.integer(0));
        let mut newer = (self.remainder(modulus), self.integer(1));
        while newer.0.degree() > 0 {
            let (quotient, remainder) = older.0.divide(&newer.0);
            let next = (remainder, older.1 - &(quotient * &newer.1));
            older = std::mem::replace(&mut newer, next);
        }
        Some(newer.1.scaled(&newer.0.coefficient(0).inverse()?))
    }

    /// The roots of a monic polynomial over O that has no repeated root, with `extra` bits beyond
    /// those that tell them apart. `None` if the deadline passes.
    pub fn roots(&self, extra: u64, deadline: Deadline) -> Option<(Plane, Vec<Complex>)> {
        let degree = self.degree() as u64;
        let sizes = (1..).zip(self.coefficients.iter().rev().skip(1)).map(|(i, c)| c.bits() / i);
        let size = sizes.max().unwrap_or(0) + self.field.disc().significant_bits() / 2 + 1;
        let plane = Plane::new(self.field, GUARD_BITS + extra + BITS_PER_BIT * degree * size);

        let mut rest: Vec<Complex> = self.coefficients.iter().map(|c| plane.embed(c)).collect();
        let mut roots: Vec<Complex> = Vec::new();
        while rest.len() > 1 {
            // Roots come in clusters, so the last one is a good start.
            let start = roots.last().cloned().unwrap_or_else(|| aside(&plane));
            let root = newton(&plane, &rest, start, deadline)?;
            rest = horner(&plane, &rest, &root).1;
            roots.push(root);
        }
        Some((plane, roots))
    }
}

/// The value of a polynomial at z, and its quotient by X − z.
pub fn horner(plane: &Plane, coefficients: &[Complex], z: &Complex) -> (Complex, Vec<Complex>) {
    let mut partial = coefficients.to_vec();
    for i in (1..partial.len()).rev() {
        partial[i - 1] = plane.times(&partial[i], z) + &partial[i - 1];
    }
    (partial.remove(0), partial)
}

/// A number near 1 that lies on no line of symmetry.
fn aside(plane: &Plane) -> Complex {
    let part = |divisor: u32| (plane.one().real << 6u32) / Integer::from(divisor);
    Complex { real: part(97), imaginary: part(71) }
}

/// A root, by Newton's method with steps that are stretched or cut so that the value always falls.
fn newton(plane: &Plane, f: &[Complex], mut z: Complex, deadline: Deadline) -> Option<Complex> {
    let bits = |z: &Complex| (&z.real).significant_bits().max((&z.imaginary).significant_bits());
    let halved = |z: Complex| Complex { real: z.real >> 1u32, imaginary: z.imaginary >> 1u32 };
    while !deadline.passed() {
        let (value, quotient) = horner(plane, f, &z);
        let slope = horner(plane, &quotient, &z).0;
        if bits(&slope) == 0 {
            z += aside(plane);
            continue;
        }
        let mut step = plane.over(&value, &slope);
        if bits(&step) < plane.precision / 2 {
            return Some(z - step);
        }
        let after = |step: &Complex| horner(plane, f, &(&z - step)).0.abs_squared();
        let (before, mut least) = (value.abs_squared(), after(&step));
        if least < before {
            // Far from a cluster of m roots, the best step is m times Newton's.
            loop {
                let longer = &step + &step;
                let there = after(&longer);
                if there >= least {
                    break;
                }
                (step, least) = (longer, there);
            }
        } else {
            // The turn takes it off the real line, on which a real polynomial may have no root.
            step = halved(step * Complex { real: 2.into(), imaginary: 1.into() });
            while least >= before {
                if bits(&step) <= 1 {
                    return Some(z);
                }
                step = halved(step);
                least = after(&step);
            }
        }
        z -= step;
    }
    None
}

impl Ring for Polynomial {
    fn integer(&self, n: i64) -> Polynomial {
        Polynomial::constant(self.field.element(n, 0))
    }
}

impl ops::Add<&Polynomial> for Polynomial {
    type Output = Polynomial;
    fn add(self, other: &Polynomial) -> Polynomial {
        let terms = 0..=self.degree().max(other.degree());
        Polynomial::new(self.field, terms.map(|i| self.coefficient(i) + other.coefficient(i)))
    }
}

impl ops::Sub<&Polynomial> for Polynomial {
    type Output = Polynomial;
    fn sub(self, other: &Polynomial) -> Polynomial {
        let negative = other.scaled(&self.field.element(-1, 0));
        self + &negative
    }
}

impl ops::Mul<&Polynomial> for Polynomial {
    type Output = Polynomial;
    fn mul(self, other: &Polynomial) -> Polynomial {
        let mut product = vec![self.field.element(0, 0); self.degree() + other.degree() + 1];
        for (i, x) in self.coefficients.iter().enumerate() {
            for (total, y) in product[i..].iter_mut().zip(&other.coefficients) {
                *total = x * y + &*total;
            }
        }
        Polynomial::new(self.field, product)
    }
}
