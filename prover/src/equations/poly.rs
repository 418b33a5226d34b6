//! The checker's polynomials, with operators and the algebra that only the prover needs.

use ecint_check::Checked;
use ecint_check::arith::{Element, Field, Monomial, Polynomial};
use ecint_check::equations::proof::Terms;
use ecint_check::equations::{coefficients, primitive, roots, substitute, written};
use malachite::base::num::arithmetic::traits::Lcm;
use malachite::{Natural, Rational};
use std::borrow::Borrow;
use std::ops;

/// In up to three unknowns. Whoever makes one keeps its degree far below the checker's limit.
#[derive(Clone, Debug, PartialEq)]
pub struct Poly(pub Polynomial);

fn sure<T>(outcome: Checked<T>) -> T {
    outcome.expect("the degrees are small, and the prover is not metered")
}

impl From<Element> for Poly {
    fn from(value: Element) -> Poly {
        Poly(Polynomial::constant(value))
    }
}

impl Poly {
    pub fn new(field: Field, terms: impl IntoIterator<Item = (Monomial, Element)>) -> Poly {
        Poly(sure(Polynomial::new(field, terms)))
    }

    pub fn field(&self) -> Field {
        self.0.field()
    }

    /// The unknown with this index, over the same field.
    pub fn unknown(&self, index: usize) -> Poly {
        Poly(Polynomial::unknown(self.field(), index))
    }

    /// A constant over the same field.
    pub fn number(&self, n: i64) -> Poly {
        self.field().element(n, 0).into()
    }

    pub fn written(&self) -> Terms {
        written(&self.0)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub fn as_constant(&self) -> Option<Element> {
        self.0.as_constant()
    }

    pub fn degree(&self, unknown: usize) -> u32 {
        self.0.degree(unknown)
    }

    pub fn total_degree(&self) -> u32 {
        self.0.terms().map(|(monomial, _)| monomial.iter().sum()).max().unwrap_or(0)
    }

    /// The terms of one total degree.
    pub fn part(&self, degree: u32) -> Poly {
        let terms = self.0.terms().filter(|(monomial, _)| monomial.iter().sum::<u32>() == degree);
        Poly::new(self.field(), terms.map(|(monomial, value)| (monomial, value.clone())))
    }

    /// The coefficients of the powers of an unknown, from the lowest.
    pub fn coefficients(&self, unknown: usize) -> Vec<Poly> {
        sure(coefficients(&self.0, unknown)).into_iter().map(Poly).collect()
    }

    /// The coefficient of the highest power of an unknown.
    pub fn leading(&self, unknown: usize) -> Poly {
        self.coefficients(unknown).pop().expect("there is a constant term")
    }

    /// The terms in one unknown alone, from the constant up.
    pub fn dense(&self, unknown: usize) -> Vec<Element> {
        let monomial = |power| [0, 1, 2].map(|i| if i == unknown { power } else { 0 });
        (0..=self.degree(unknown)).map(|power| self.0.coefficient(monomial(power))).collect()
    }

    /// The same coefficients at other exponents.
    pub fn reindexed(&self, exponents: impl Fn(Monomial) -> Monomial) -> Poly {
        let terms = self.0.terms().map(|(monomial, value)| (exponents(monomial), value.clone()));
        Poly::new(self.field(), terms)
    }

    /// With the first two unknowns exchanged.
    pub fn swapped(&self) -> Poly {
        self.reindexed(|[i, j, k]| [j, i, k])
    }

    pub fn scaled(&self, factor: impl Into<Rational>) -> Poly {
        self.times(&self.field().element(factor, 0))
    }

    pub fn times(&self, factor: &Element) -> Poly {
        Poly(sure(self.0.scaled(factor)))
    }

    pub fn pow(&self, exponent: u32) -> Poly {
        Poly(sure(self.0.pow(exponent)))
    }

    pub fn derivative(&self, unknown: usize) -> Poly {
        let term = |(mut monomial, value): (Monomial, &Element)| {
            let power = monomial[unknown];
            monomial[unknown] = power.checked_sub(1)?;
            Some((monomial, value.scaled(power)))
        };
        Poly::new(self.field(), self.0.terms().filter_map(term))
    }

    /// With the images for the first unknowns.
    pub fn of(&self, images: &[Poly]) -> Poly {
        let images: Vec<_> = images.iter().map(|image| &image.0).collect();
        Poly(sure(substitute(&self.0, &images)))
    }

    /// Every unknown that occurs must have a value.
    pub fn at(&self, values: &[Element]) -> Element {
        sure(self.0.at(values))
    }

    /// The least positive integer that takes the coefficients into O.
    pub fn denominator(&self) -> Natural {
        self.0.terms().fold(1u32.into(), |all: Natural, (_, value)| all.lcm(value.denominator()))
    }

    /// The positive rational multiple whose coordinates are coprime integers.
    pub fn primitive(&self) -> Poly {
        let values: Vec<_> = self.0.terms().map(|(_, value)| value.clone()).collect();
        let monomials = self.0.terms().map(|(monomial, _)| monomial);
        Poly::new(self.field(), monomials.zip(sure(primitive(&values))))
    }

    /// A quotient and a remainder, in the last unknown of the divisor, which must not be 0.
    ///
    /// The division stops where the leading coefficient does not divide. A multiple leaves 0.
    pub fn divided(&self, divisor: &Poly) -> (Poly, Poly) {
        let Some(unknown) = (0..3).rfind(|&unknown| divisor.degree(unknown) > 0) else {
            let inverse = divisor.at(&[]).inverse().expect("the divisor is not 0");
            return (self.times(&inverse), self.number(0));
        };
        let (leading, degree) = (divisor.leading(unknown), divisor.degree(unknown));
        let (mut quotient, mut rest) = (self.number(0), self.clone());
        while rest.degree(unknown) >= degree {
            let (factor, left) = rest.leading(unknown).divided(&leading);
            if !left.is_zero() {
                break;
            }
            let term = factor * self.unknown(unknown).pow(rest.degree(unknown) - degree);
            rest = rest - &term * divisor;
            quotient = quotient + term;
        }
        (quotient, rest)
    }

    /// The quotient, if the division is exact.
    pub fn over(&self, divisor: &Poly) -> Option<Poly> {
        let (quotient, rest) = self.divided(divisor);
        rest.is_zero().then_some(quotient)
    }

    /// The monic greatest common divisor of two polynomials in the first unknown, not both 0.
    pub fn gcd(&self, other: &Poly) -> Poly {
        let monic = |f: Poly| if f.is_zero() { f } else { f.divided(&f.leading(0)).0 };
        let (mut first, mut second) = (monic(self.clone()), monic(other.clone()));
        while !second.is_zero() {
            (second, first) = (monic(first.divided(&second).1), second);
        }
        first
    }

    /// The greatest divisor in the first unknown alone, of a polynomial that is not 0.
    pub fn content(&self) -> Poly {
        let parts = self.coefficients(2).into_iter().flat_map(|part| part.coefficients(1));
        parts.fold(self.number(0), |common, part| common.gcd(&part))
    }

    /// For a polynomial in the first unknown that is not 0.
    pub fn is_squarefree(&self) -> bool {
        self.gcd(&self.derivative(0)).degree(0) == 0
    }

    /// The roots in K of a polynomial in one unknown. The polynomial 0 gives none.
    pub fn roots(&self, unknown: usize) -> Vec<Element> {
        // With the leading coefficient c, each root times c lies in O.
        let f = self.primitive().dense(unknown);
        let (degree, leading) = (f.len() - 1, &f[f.len() - 1]);
        let Some(inverse) = leading.inverse() else { return Vec::new() };
        let scaled: Vec<_> =
            (0..=degree).map(|i| &f[i] * leading.pow((degree - i) as u64)).collect();
        let whole = roots(&scaled).expect("it is not 0, and the prover is not metered");
        whole.iter().map(|root| root * &inverse).collect()
    }
}

/// Implements an operator for polynomials and references alike.
macro_rules! operator {
    ($name:ident, $method:ident, $plain:ident) => {
        operator!($name, $method, $plain, Poly);
        operator!($name, $method, $plain, &Poly);
    };
    ($name:ident, $method:ident, $plain:ident, $left:ty) => {
        impl<Right: Borrow<Poly>> ops::$name<Right> for $left {
            type Output = Poly;
            fn $method(self, other: Right) -> Poly {
                Poly(sure(self.0.$plain(&other.borrow().0)))
            }
        }
    };
}

operator!(Add, add, plus);
operator!(Sub, sub, minus);
operator!(Mul, mul, times);
