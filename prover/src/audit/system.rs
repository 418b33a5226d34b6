//! A claim about a system, tested entry by entry in the user's own unknowns.

use super::comparison::{Comparison, Spurious};
use super::symmetry::{Symmetry, coefficients};
use super::{Fault, Reading};
use crate::input::Listed;
use crate::question::Error;
use ecint_check::arith::{Element, Polynomial};
use ecint_check::equations::roots;
use ecint_check::theorem::System;
use malachite::Rational;
use std::collections::BTreeSet;

type Values = Vec<Element>;

/// A claim, sorted into what is right and what is not. No hypothesis is needed for that.
#[derive(Clone)]
pub struct SystemAudit {
    reading: Reading,
    /// The unknown whose values are listed alone, if there are such entries.
    alone: Option<usize>,
    /// The solutions that the claim names.
    pub named: BTreeSet<Values>,
    spurious: Vec<Spurious>,
}

/// How far values of the unknowns get towards being a solution.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    OffCurve,
    OutsideRing,
    Excluded,
    Solution,
}

impl SystemAudit {
    /// The point at infinity is passed over.
    pub fn new(system: &System, entries: &[Listed]) -> Result<SystemAudit, Error> {
        let (mut whole, mut lifted) = (BTreeSet::new(), BTreeSet::new());
        let (mut spurious, mut alone) = (Vec::new(), None);
        for entry in entries {
            let (written, candidates, list) = match entry {
                Listed::Infinity => continue,
                Listed::Solution(values) => {
                    (values.iter().cloned().map(Some).collect(), vec![values.clone()], &mut whole)
                }
                Listed::Value { unknown, value } => {
                    let mut written = vec![None; system.letters().len()];
                    (written[*unknown], alone) = (Some(value.clone()), Some(*unknown));
                    (written.clone(), completions(system, written)?, &mut lifted)
                }
            };
            let standings = candidates.iter().map(|values| standing(system, values));
            let best = standings.max().unwrap_or(Standing::OffCurve);
            spurious.extend(fault(best, written));
            list.extend(candidates.into_iter().filter(|values| solves(system, values)));
        }
        let implied = implied(system, &whole);
        let reading = match (whole.is_empty() && !lifted.is_empty(), implied.is_empty()) {
            (true, _) => Reading::Abscissas,
            (_, true) => Reading::Literal,
            _ => Reading::UpToSign,
        };
        let named = whole.into_iter().chain(lifted).chain(implied).collect();
        Ok(SystemAudit { reading, alone, named, spurious })
    }

    /// `known` are solutions, and `proviso` is what it takes for them to be all.
    pub fn compare(
        &self,
        system: &System,
        known: &[Values],
        proviso: Option<String>,
    ) -> Comparison {
        let letters = system.letters();
        let manner = match (self.reading, self.alone.map(|unknown| &letters[unknown])) {
            (Reading::Abscissas, Some(letter)) => {
                format!("by {letter} alone, each {letter} standing for the solutions that have it")
            }
            (Reading::UpToSign, _) => {
                "up to sign: where it never lists both signs, an entry stands for both".to_string()
            }
            _ => "solution by solution".to_string(),
        };
        let noun = if self.named.len() == 1 { "solution" } else { "solutions" };
        Comparison {
            letters: letters.to_vec(),
            reading: self.reading,
            manner,
            named: format!("{} {noun} ({})", self.named.len(), letters.join(", ")),
            missing: known.iter().filter(|values| !self.named.contains(*values)).cloned().collect(),
            spurious: self.spurious.clone(),
            proviso,
            doubt: None,
        }
    }
}

fn solves(system: &System, values: &[Element]) -> bool {
    standing(system, values) == Standing::Solution
}

fn standing(system: &System, values: &[Element]) -> Standing {
    let vanishes = |polynomial: &Polynomial| polynomial.at(values).is_ok_and(|it| it.is_zero());
    if !system.cases().iter().any(|case| case.iter().all(vanishes)) {
        Standing::OffCurve
    } else if !values.iter().all(|value| system.ring().contains(value)) {
        Standing::OutsideRing
    } else if system.admits(values) == Ok(false) {
        Standing::Excluded
    } else {
        Standing::Solution
    }
}

fn fault(standing: Standing, values: Vec<Option<Element>>) -> Option<Spurious> {
    let (fault, why) = match standing {
        Standing::OffCurve => (Fault::OffCurve.words(), "not a solution"),
        Standing::OutsideRing => (Fault::NotIntegral.words(), "not a solution in the ring"),
        Standing::Excluded => ("against the conditions", "against the conditions"),
        Standing::Solution => return None,
    };
    Some(Spurious { values, fault, why: why.to_string() })
}

/// The solutions that a list leaves to the reader: the images under each symmetry of which it never
/// shows both sides.
fn implied(system: &System, listed: &BTreeSet<Values>) -> Vec<Values> {
    let images = |symmetry: &Symmetry| -> Vec<Values> {
        let moved = |values: &Values| symmetry.apply(values).filter(|image| image != values);
        listed.iter().filter_map(moved).filter(|image| solves(system, image)).collect()
    };
    let is_unlisted = |images: &Vec<Values>| images.iter().all(|image| !listed.contains(image));
    Symmetry::all(system).iter().map(images).filter(is_unlisted).flatten().collect()
}

/// The zeros in K of the equations with some unknowns given, by solving for one unknown at a time.
fn completions(system: &System, given: Vec<Option<Element>>) -> Result<Vec<Values>, Error> {
    let stuck = || {
        let letters = system.letters().join(", ");
        Error::Invalid(format!("one value does not fix a solution here; list all of ({letters})"))
    };
    let mut whole = Vec::new();
    for case in system.cases() {
        let mut partial = vec![given.clone()];
        while let Some(values) = partial.pop() {
            if let Some(complete) = values.iter().cloned().collect() {
                whole.push(complete);
                continue;
            }
            let next = case.iter().find_map(|polynomial| next_values(polynomial, &values));
            partial.extend(next.ok_or_else(stuck)?);
        }
    }
    Ok(whole)
}

/// Each way to fill in the only open unknown of a polynomial. `None` if it has no such unknown, or
/// leaves it free.
fn next_values(f: &Polynomial, values: &[Option<Element>]) -> Option<Vec<Vec<Option<Element>>>> {
    let mut open = (0..values.len()).filter(|&i| values[i].is_none() && f.degree(i) > 0);
    let unknown = open.next().filter(|_| open.next().is_none())?;
    let zero = f.field().element(0, 0);
    let known: Vec<_> = values.iter().map(|it| it.as_ref().unwrap_or(&zero).clone()).collect();
    let with = |root| {
        let mut values = values.to_vec();
        values[unknown] = Some(root);
        values
    };
    Some(roots_in_field(&coefficients(f, unknown, &known))?.into_iter().map(with).collect())
}

/// `None` for the zero polynomial. Once the coefficients lie in O, each root times the leading one
/// does too.
fn roots_in_field(coefficients: &[Element]) -> Option<Vec<Element>> {
    let degree = coefficients.iter().rposition(|coefficient| !coefficient.is_zero())?;
    let common: Rational = coefficients.iter().map(|it| Rational::from(it.denominator())).product();
    let factor = coefficients[degree].scaled(common.clone());
    let scaled = (0..=degree).map(|i| &coefficients[i] * factor.pow((degree - i) as u64));
    let inverse = factor.inverse()?;
    let monic: Vec<_> = scaled.map(|it| it.scaled(common.clone()) * &inverse).collect();
    Some(roots(&monic).ok()?.into_iter().map(|root| root * &inverse).collect())
}
