//! Integers and polynomials modulo a power of p, for the long series of Kedlaya and Harvey.
//!
//! A ball for each coefficient would be slow and would overstate the loss of digits. The callers
//! bound that loss beforehand, and return to balls at the end.

use crate::arith::padic::Padic;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{
    DivExact, DivisibleBy, Mod, ModInverse, Pow, UnsignedAbs,
};
use malachite::base::polynomial::{ModMulTruncated, Polynomial};
use malachite::natural_polynomial::NaturalPolynomial;

/// The ring Z/p^digits.
pub struct Truncated {
    p: u64,
    digits: u32,
    modulus: Integer,
}

impl Truncated {
    pub fn new(p: u64, digits: u32) -> Truncated {
        Truncated { p, digits, modulus: Integer::from(p).pow(digits.into()) }
    }

    /// The least natural number in the class of n.
    pub fn reduce(&self, n: Integer) -> Integer {
        n.mod_op(&self.modulus)
    }

    /// The class of a p-adic integer, if enough of it is known.
    pub fn of(&self, x: &Padic) -> Option<Integer> {
        let [value, _] = x.coordinates(self.digits.into())?;
        value.try_into().ok()
    }

    /// The inverse of a reduced unit.
    pub fn inverse(&self, n: &Integer) -> Option<Integer> {
        let n = Some(n.unsigned_abs_ref()).filter(|n| **n != 0u32)?;
        n.mod_inverse(self.modulus.unsigned_abs_ref()).map(Integer::from)
    }

    /// n/d for d > 0, unless it is not integral. Its last v(d) digits mean nothing.
    pub fn divide(&self, mut n: Integer, mut d: u64) -> Option<Integer> {
        let p = Integer::from(self.p);
        while d.is_multiple_of(self.p) {
            (n, d) = ((&n).divisible_by(&p).then(|| n.div_exact(&p))?, d / self.p);
        }
        // Adding the right multiple of the modulus makes the division exact.
        let d = Integer::from(d);
        let inverse = (&self.modulus).mod_op(&d).unsigned_abs_ref().clone();
        if inverse != 0u32 {
            let inverse = Integer::from(inverse.mod_inverse(d.unsigned_abs_ref())?);
            n -= &n % &d * inverse % &d * &self.modulus;
        }
        Some(self.reduce(n.div_exact(d)))
    }

    /// The product of two power series with reduced coefficients, to so many terms.
    pub fn series_product(&self, f: &[Integer], g: &[Integer], terms: usize) -> Vec<Integer> {
        let [f, g] = [f, g].map(|f| polynomial(&f[..terms.min(f.len())]));
        let modulus = self.modulus.unsigned_abs_ref();
        let mut product = coefficients(f.mod_mul_truncated(g, terms as u64, modulus));
        product.resize(terms, Integer::from(0));
        product
    }

    /// 1/f to so many terms, for f = 1 + …, by Newton's step g ← g·(2 − f·g).
    pub fn series_inverse(&self, f: &[Integer], terms: usize) -> Vec<Integer> {
        doublings(terms).fold(vec![Integer::from(1)], |g, terms| {
            let product = self.series_product(f, &g, terms);
            let correction = product.into_iter().skip(1).map(|n| self.reduce(-n));
            let correction: Vec<_> = std::iter::once(1.into()).chain(correction).collect();
            self.series_product(&g, &correction, terms)
        })
    }
}

/// The precisions after 1 through which Newton's method reaches a goal.
pub fn doublings(goal: usize) -> impl Iterator<Item = usize> {
    (0..goal.next_power_of_two().ilog2()).rev().map(move |k| goal.div_ceil(1 << k))
}

/// The product of polynomials with natural coefficients.
pub fn product(f: &[Integer], g: &[Integer]) -> Vec<Integer> {
    coefficients(polynomial(f) * polynomial(g))
}

fn polynomial(f: &[Integer]) -> NaturalPolynomial {
    NaturalPolynomial::from_coefficients_asc(f.iter().map(UnsignedAbs::unsigned_abs).collect())
}

fn coefficients(f: NaturalPolynomial) -> Vec<Integer> {
    f.into_coefficients_asc().into_iter().map(Integer::from).collect()
}
