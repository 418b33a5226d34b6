//! Polynomials in x and y over K, with every operation paid for.

use super::fault::{Parsed, fault};
use super::limits::{DEGREE, Work};
use crate::{Element, Field};
use std::collections::BTreeMap;

/// The exponents of x and of y.
pub type Monomial = (u32, u32);

/// Holds no zero coefficient.
#[derive(Clone, Default)]
pub struct Polynomial(BTreeMap<Monomial, Element>);

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: Element) -> Polynomial {
        Polynomial([(monomial, coefficient)].into_iter().filter(|(_, c)| !c.is_zero()).collect())
    }

    pub fn constant(value: Element) -> Polynomial {
        Polynomial::term((0, 0), value)
    }

    pub fn monomials(&self) -> impl Iterator<Item = Monomial> {
        self.0.keys().copied()
    }

    pub fn coefficient(&self, monomial: Monomial, field: Field) -> Element {
        self.0.get(&monomial).cloned().unwrap_or_else(|| field.element(0, 0))
    }

    pub fn as_constant(&self, field: Field) -> Option<Element> {
        self.monomials().all(|monomial| monomial == (0, 0)).then(|| self.coefficient((0, 0), field))
    }

    pub fn negated(self) -> Polynomial {
        let negate = |(monomial, c): (_, Element)| (monomial, c.field.element(-c.u, -c.v));
        Polynomial(self.0.into_iter().map(negate).collect())
    }

    pub fn add(&mut self, other: Polynomial, at: usize, work: &mut Work) -> Parsed<()> {
        for (monomial, mut sum) in other.0 {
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
        for (&(i, j), left) in &self.0 {
            for (&(k, l), right) in &other.0 {
                if i + j + k + l > DEGREE {
                    return fault(at, format!("the degree is over the limit of {DEGREE}"));
                }
                work.spend(at, 1, left)?;
                work.spend(at, 1, right)?;
                product.add(Polynomial::term((i + k, j + l), left * right), at, work)?;
            }
        }
        Ok(product)
    }
}
