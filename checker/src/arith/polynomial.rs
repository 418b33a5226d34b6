//! Polynomials over K in up to three unknowns. Each operation pays the meter before it is done.

use super::{Element, Field};
use crate::{Checked, work};
use std::collections::BTreeMap;

/// The exponents of the three unknowns.
pub type Monomial = [u32; 3];

/// Bounds each exponent, so that no sum of them overflows.
const DEGREE: u32 = 1 << 10;
/// The work that pays for the memory of one term, beside that of its coefficient.
const TERM_COST: u64 = 150;

/// The terms, none with the coefficient 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    field: Field,
    terms: BTreeMap<Monomial, Element>,
}

impl Polynomial {
    pub fn zero(field: Field) -> Polynomial {
        Polynomial { field, terms: BTreeMap::new() }
    }

    pub fn constant(value: Element) -> Polynomial {
        let field = value.field;
        let terms = (!value.is_zero()).then_some(([0; 3], value));
        Polynomial { field, terms: terms.into_iter().collect() }
    }

    /// The unknown with this index, which must be below 3.
    pub fn unknown(field: Field, index: usize) -> Polynomial {
        let monomial = [0, 1, 2].map(|i| u32::from(i == index));
        Polynomial { field, terms: [(monomial, field.element(1, 0))].into() }
    }

    /// The sum of these terms.
    pub fn new(
        field: Field,
        terms: impl IntoIterator<Item = (Monomial, Element)>,
    ) -> Checked<Polynomial> {
        let mut sum = Polynomial::zero(field);
        terms.into_iter().try_for_each(|(monomial, value)| sum.add_term(monomial, value))?;
        Ok(sum)
    }

    /// a·y² + b·xy + c·y − d·x³ − e·x² − f·x − g. The first unknown is x, or if `swapped` it is y.
    pub fn weierstrass(coefficients: [Element; 7], swapped: bool) -> Checked<Polynomial> {
        let field = coefficients[0].field;
        let terms = Polynomial::weierstrass_terms(swapped).into_iter().zip(coefficients);
        Polynomial::new(field, terms.map(|((monomial, sign), c)| (monomial, c.scaled(sign))))
    }

    /// The monomial and the sign that go with each of a to g.
    #[doc(hidden)]
    pub fn weierstrass_terms(swapped: bool) -> [(Monomial, i32); 7] {
        [[0, 2], [1, 1], [0, 1], [3, 0], [2, 0], [1, 0], [0, 0]]
            .map(|[x, y]| (if swapped { [y, x, 0] } else { [x, y, 0] }, if y > 0 { 1 } else { -1 }))
    }

    pub(crate) fn add_term(&mut self, monomial: Monomial, value: Element) -> Checked<()> {
        ensure!(monomial.iter().all(|&n| n <= DEGREE), Limits, "a degree is above {DEGREE}");
        work::spend(1, TERM_COST + value.bits() / 8)?;
        let sum = match self.terms.remove(&monomial) {
            Some(old) => old + value,
            None => value,
        };
        if !sum.is_zero() {
            self.terms.insert(monomial, sum);
        }
        Ok(())
    }

    pub fn field(&self) -> Field {
        self.field
    }

    /// By increasing monomial.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (Monomial, &Element)> + Clone {
        self.terms.iter().map(|(monomial, value)| (*monomial, value))
    }

    pub fn coefficient(&self, monomial: Monomial) -> Element {
        self.terms.get(&monomial).cloned().unwrap_or_else(|| self.field.element(0, 0))
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn as_constant(&self) -> Option<Element> {
        self.terms.keys().all(|monomial| *monomial == [0; 3]).then(|| self.coefficient([0; 3]))
    }

    /// The degree in one unknown, whose index must be below 3. It is 0 for the polynomial 0.
    pub fn degree(&self, unknown: usize) -> u32 {
        self.terms.keys().map(|monomial| monomial[unknown]).max().unwrap_or(0)
    }

    pub fn plus(&self, other: &Polynomial) -> Checked<Polynomial> {
        let terms = self.terms().chain(other.terms());
        Polynomial::new(self.field, terms.map(|(monomial, value)| (monomial, value.clone())))
    }

    pub fn minus(&self, other: &Polynomial) -> Checked<Polynomial> {
        self.plus(&other.scaled(&self.field.element(-1, 0))?)
    }

    pub fn scaled(&self, factor: &Element) -> Checked<Polynomial> {
        self.times(&Polynomial::constant(factor.clone()))
    }

    pub fn times(&self, other: &Polynomial) -> Checked<Polynomial> {
        let mut product = Polynomial::zero(self.field);
        for (first, x) in self.terms() {
            for (second, y) in other.terms() {
                product.add_term([0, 1, 2].map(|i| first[i] + second[i]), paid_product(x, y)?)?;
            }
        }
        Ok(product)
    }

    pub fn pow(&self, exponent: u32) -> Checked<Polynomial> {
        let mut power = Polynomial::constant(self.field.element(1, 0));
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = power.times(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.times(self)?;
            }
        }
        Ok(power)
    }

    /// The value at these values of the unknowns. One that has none must not occur.
    pub fn at(&self, values: &[Element]) -> Checked<Element> {
        let mut sum = self.field.element(0, 0);
        for (monomial, coefficient) in self.terms() {
            let mut term = coefficient.clone();
            for (i, exponent) in monomial.into_iter().enumerate() {
                for _ in 0..exponent {
                    let value = require!(values.get(i), Format, "unknown {i} has no value");
                    term = paid_product(&term, value)?;
                }
            }
            work::spend(1, 10)?;
            sum = sum + term;
        }
        Ok(sum)
    }

    /// Whether one is the other times a number that is not 0, so that they have the same zeros.
    pub fn is_proportional(&self, other: &Polynomial) -> Checked<bool> {
        Ok(match (self.terms().next(), other.terms().next()) {
            (Some((_, x)), Some((_, y))) => self.scaled(y)? == other.scaled(x)?,
            (first, second) => first.is_none() && second.is_none(),
        })
    }
}

/// Numbers grow without bound in a power, so a product is paid for before it is taken.
fn paid_product(x: &Element, y: &Element) -> Checked<Element> {
    work::spend(1, work::exact(x.bits() + y.bits()))?;
    Ok(x * y)
}
