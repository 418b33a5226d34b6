//! Polynomials in up to three variables over K, with every operation paid for.

use super::symbols::square_root;
use crate::text::fault::{Parsed, fault};
use crate::text::limits::{DEGREE, Work};
use ecint_check::arith::{self, Element, Field};
use malachite::Rational;
use std::collections::BTreeMap;

/// The exponents of the variables.
pub type Monomial = [u32; 3];

pub const CONSTANT: Monomial = [0; 3];

/// A square root that is not in K. A product of them may be, as i·√5 is in Q(√−5).
#[derive(Clone)]
pub struct Surd {
    pub radicand: Rational,
    /// Where it was written, and what to say if it remains.
    pub at: usize,
    pub complaint: String,
}

/// The terms, none with a zero coefficient, and perhaps a surd that multiplies them all.
#[derive(Clone, Default)]
pub struct Polynomial(BTreeMap<Monomial, Element>, Option<Surd>);

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: Element) -> Polynomial {
        let terms = [(monomial, coefficient)].into_iter().filter(|(_, c)| !c.is_zero());
        Polynomial(terms.collect(), None)
    }

    pub fn surd(surd: Surd, field: Field) -> Polynomial {
        Polynomial([(CONSTANT, field.element(1, 0))].into(), Some(surd))
    }

    /// Refuses a value that still has a factor from outside K.
    pub fn within_field(self) -> Parsed<Polynomial> {
        match self.1 {
            Some(surd) => fault(surd.at, surd.complaint),
            None => Ok(self),
        }
    }

    /// The surd alone, and the value times that surd, which lies in K.
    pub fn rationalized(mut self) -> (Option<Surd>, Polynomial) {
        let surd = self.1.take();
        if let Some(surd) = &surd {
            self.0.values_mut().for_each(|c| *c = c.scaled(surd.radicand.clone()));
        }
        (surd, self)
    }

    pub fn constant(value: Element) -> Polynomial {
        Polynomial::term(CONSTANT, value)
    }

    /// The variable with this index.
    pub fn variable(index: usize, field: Field) -> Polynomial {
        Polynomial::term([0, 1, 2].map(|own| u32::from(own == index)), field.element(1, 0))
    }

    pub fn has_surd(&self) -> bool {
        self.1.is_some()
    }

    /// By increasing monomial.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (Monomial, &Element)> {
        self.0.iter().map(|(monomial, coefficient)| (*monomial, coefficient))
    }

    pub fn monomials(&self) -> impl Iterator<Item = Monomial> {
        self.0.keys().copied()
    }

    pub fn coefficient(&self, monomial: Monomial, field: Field) -> Element {
        self.0.get(&monomial).cloned().unwrap_or_else(|| field.element(0, 0))
    }

    pub fn as_constant(&self, field: Field) -> Option<Element> {
        self.monomials()
            .all(|monomial| monomial == CONSTANT)
            .then(|| self.coefficient(CONSTANT, field))
    }

    /// For a rational quadratic in the first variable, c and r such that its roots are c ± √r.
    pub fn quadratic(&self, field: Field) -> Option<[Rational; 2]> {
        (self.monomials().max() == Some([2, 0, 0]) && self.0.values().all(|c| c.v == 0))
            .then_some(())?;
        let [c0, c1, c2] = [0, 1, 2].map(|power| self.coefficient([power, 0, 0], field).u);
        let centre = -c1 / (&c2 * Rational::from(2));
        let radicand = &centre * &centre - c0 / c2;
        Some([centre, radicand])
    }

    /// The same polynomial, in the checker's type.
    pub fn checked(self, field: Field, at: usize) -> Parsed<arith::Polynomial> {
        arith::Polynomial::new(field, self.within_field()?.0)
            .or_else(|refusal| fault(at, refusal.to_string()))
    }

    pub fn negated(self) -> Polynomial {
        let negate = |(monomial, c): (_, Element)| (monomial, c.field.element(-c.u, -c.v));
        Polynomial(self.0.into_iter().map(negate).collect(), self.1)
    }

    pub fn add(&mut self, other: Polynomial, at: usize, work: &mut Work) -> Parsed<()> {
        if let Some(surd) = &self.1 {
            return fault(surd.at, &surd.complaint);
        }
        for (monomial, mut sum) in other.within_field()?.0 {
            work.spend(at, 1, &sum)?;
            if let Some(old) = self.0.remove(&monomial) {
                work.spend(at, 1, &old)?;
                sum = sum + old;
            }
            if !sum.is_zero() {
                self.0.insert(monomial, sum);
            }
        }
        Ok(())
    }

    pub fn times(&self, other: &Polynomial, at: usize, work: &mut Work) -> Parsed<Polynomial> {
        let mut product = Polynomial::default();
        for (first, left) in &self.0 {
            for (second, right) in &other.0 {
                let monomial = [0, 1, 2].map(|index| first[index] + second[index]);
                if monomial.iter().sum::<u32>() > DEGREE {
                    return fault(at, format!("the degree is over the limit of {DEGREE}"));
                }
                work.spend(at, 1, left)?;
                work.spend(at, 1, right)?;
                product.add(Polynomial::term(monomial, left * right), at, work)?;
            }
        }
        match (&self.1, &other.1) {
            (Some(first), Some(second)) => product.times_surds(first, second, work),
            (first, second) => Ok(Polynomial(product.0, first.clone().or(second.clone()))),
        }
    }

    fn times_surds(self, first: &Surd, second: &Surd, work: &mut Work) -> Parsed<Polynomial> {
        let Some(field) = self.0.values().next().map(|c| c.field) else { return Ok(self) };
        let radicand = &first.radicand * &second.radicand;
        work.spend(first.at, 4, &field.element(radicand.clone(), 0))?;
        // √r·√s = √(rs), but for a sign when both are negative.
        let product = if first.radicand < 0 && second.radicand < 0 { self.negated() } else { self };
        match square_root(&radicand, field) {
            Some(root) => product.times(&Polynomial::constant(root), first.at, work),
            None => Ok(Polynomial(product.0, Some(Surd { radicand, ..first.clone() }))),
        }
    }
}
