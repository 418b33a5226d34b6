//! Chain: the equations have consequences that give v from u, and w from both.

use super::polynomials::{coefficients, is_in, read};
use super::proof::{Cofactors, Equations};
use super::roots::roots;
use crate::arith::{Element, Field, Polynomial};
use crate::solutions::Zeros;
use crate::theorem::Ring;
use crate::{Checked, Judged, Rule};
use std::collections::BTreeSet;

const CHAIN: Rule = Rule::Named("Chain");

/// The equations Fᵢ, with polynomials Tᵢ that vanish at their common zeros.
pub struct Chain {
    field: Field,
    equations: Vec<Polynomial>,
    places: Vec<usize>,
    links: Vec<Polynomial>,
    /// Each Tᵢ by the powers of its last unknown.
    expanded: Vec<Vec<Polynomial>>,
}

/// Zeros in O, in the user's letters. Only a rule knows that they are all, from its premises.
pub struct Found {
    polynomials: Vec<Polynomial>,
    pub zeros: BTreeSet<Vec<Element>>,
}

impl Found {
    pub(super) fn all_in(self, ring: Ring) -> Zeros {
        let Found { polynomials, mut zeros } = self;
        zeros.retain(|zero| zero.iter().all(|entry| ring.contains(entry)));
        Zeros { ring, polynomials, zeros }
    }
}

impl Chain {
    pub fn check(field: Field, record: &Equations) -> Judged<Chain> {
        let count = record.polynomials.len();
        ensure!(matches!(count, 1 | 2), CHAIN, "there must be one equation or two");
        let places: Vec<_> = record.places.iter().map(|&place| place as usize).collect();
        let permutation = places.len() == count + 1 && (0..=count).all(|i| places.contains(&i));
        ensure!(permutation, CHAIN, "each of the {} letters must have one place", count + 1);
        ensure!(record.chain.len() == count, CHAIN, "the chain must have {count} polynomials");

        let equations = record.polynomials.iter().map(|terms| read(field, terms, count + 1));
        let equations = equations.collect::<Checked<Vec<_>>>()?;
        let (mut links, mut expanded) = (Vec::new(), Vec::new());
        for (last, cofactors) in (1..).zip(&record.chain) {
            let link = combination(field, cofactors, &equations)?;
            ensure!(is_in(&link, last + 1), CHAIN, "polynomial {last} has a later unknown");
            expanded.push(coefficients(&link, last)?);
            links.push(link);
        }
        Ok(Chain { field, equations, places, links, expanded })
    }

    pub(super) fn field(&self) -> Field {
        self.field
    }

    pub(super) fn unknowns(&self) -> usize {
        self.places.len()
    }

    /// Whether the cofactors show that the polynomial vanishes at every zero.
    pub(super) fn shows(&self, polynomial: &Polynomial, cofactors: &Cofactors) -> Checked<bool> {
        Ok(*polynomial == combination(self.field, cofactors, &self.links)?)
    }

    /// The zeros in O with this u, with their entries in the order of the user's letters.
    pub fn complete(&self, u: Element) -> Judged<Vec<Vec<Element>>> {
        let mut starts = vec![vec![u]];
        for link in &self.expanded {
            let mut longer = Vec::new();
            for start in starts {
                for next in roots_at(link, &start)? {
                    longer.push([&start[..], &[next]].concat());
                }
            }
            starts = longer;
        }
        let mut zeros = Vec::new();
        for values in starts {
            let sides = self.equations.iter().map(|equation| equation.at(&values));
            if sides.collect::<Checked<Vec<_>>>()?.iter().all(Element::is_zero) {
                let mut zero = values.clone();
                self.place(values, &mut zero);
                zeros.push(zero);
            }
        }
        Ok(zeros)
    }

    /// The zeros in O that have their u among these.
    pub(super) fn over(&self, us: impl IntoIterator<Item = Element>) -> Judged<Found> {
        let mut zeros = BTreeSet::new();
        for u in us {
            zeros.extend(self.complete(u)?);
        }
        let term = |(monomial, value): (_, &Element)| {
            let mut placed = [0; 3];
            self.place(monomial, &mut placed);
            (placed, value.clone())
        };
        let in_letters = |f: &Polynomial| Polynomial::new(self.field, f.terms().map(term));
        let polynomials = self.equations.iter().map(in_letters).collect::<Checked<_>>()?;
        Ok(Found { polynomials, zeros })
    }

    /// Moves what belongs to u, v and w to the places of their letters.
    fn place<T>(&self, entries: impl IntoIterator<Item = T>, target: &mut [T]) {
        for (&place, entry) in self.places.iter().zip(entries) {
            target[place] = entry;
        }
    }
}

/// The roots in O of a polynomial, given by the powers of its last unknown, at values of the others.
pub(super) fn roots_at(expanded: &[Polynomial], values: &[Element]) -> Judged<Vec<Element>> {
    let coefficients = expanded.iter().map(|coefficient| coefficient.at(values));
    roots(&coefficients.collect::<Checked<Vec<_>>>()?)
}

/// Σ cᵢ·fᵢ.
fn combination(field: Field, cofactors: &Cofactors, f: &[Polynomial]) -> Checked<Polynomial> {
    ensure!(cofactors.len() == f.len(), Format, "there must be {} cofactors", f.len());
    let mut sum = Polynomial::zero(field);
    for (cofactor, polynomial) in cofactors.iter().zip(f) {
        sum = sum.plus(&read(field, cofactor, f.len() + 1)?.times(polynomial)?)?;
    }
    Ok(sum)
}
