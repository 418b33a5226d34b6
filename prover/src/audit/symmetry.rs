//! The changes of sign under which a list of solutions is often printed only once.

use ecint_check::arith::{Element, Polynomial};
use ecint_check::theorem::System;

/// A map from solutions of the equations to solutions. It may break a condition, or leave the ring.
pub struct Symmetry {
    /// These unknowns change their sign.
    negated: Vec<usize>,
    /// Then each of these goes to the other root of an equation that is quadratic in it.
    reflected: Vec<(usize, Polynomial)>,
}

impl Symmetry {
    /// One for each set of unknowns whose signs can change together, but the empty set.
    pub fn all(system: &System) -> Vec<Symmetry> {
        let count = system.letters().len();
        let symmetry = |set: u32| {
            let mut symmetry = Symmetry { negated: Vec::new(), reflected: Vec::new() };
            for unknown in (0..count).filter(|unknown| set >> unknown & 1 == 1) {
                match quadratic(system, unknown) {
                    Some(polynomial) => symmetry.reflected.push((unknown, polynomial.clone())),
                    None => symmetry.negated.push(unknown),
                }
            }
            keeps(system, &symmetry.negated).then_some(symmetry)
        };
        (1..1 << count).filter_map(symmetry).collect()
    }

    pub fn apply(&self, values: &[Element]) -> Option<Vec<Element>> {
        let mut values = values.to_vec();
        for &unknown in &self.negated {
            values[unknown] = values[unknown].scaled(-1);
        }
        for (unknown, polynomial) in &self.reflected {
            let [_, linear, leading] = &coefficients(polynomial, *unknown, &values)[..] else {
                return None;
            };
            values[*unknown] = (linear * leading.inverse()? + &values[*unknown]).scaled(-1);
        }
        Some(values)
    }
}

/// A polynomial in one unknown, from its constant term up, with these values for the others.
pub fn coefficients(polynomial: &Polynomial, unknown: usize, values: &[Element]) -> Vec<Element> {
    let zero = polynomial.field().element(0, 0);
    let mut coefficients = vec![zero; polynomial.degree(unknown) as usize + 1];
    for (exponents, factor) in polynomial.terms() {
        let others = values.iter().zip(exponents).enumerate().filter(|(i, _)| *i != unknown);
        let term = others.fold(factor.clone(), |term, (_, (value, n))| term * value.pow(n.into()));
        let sum = &mut coefficients[exponents[unknown] as usize];
        *sum = term + &*sum;
    }
    coefficients
}

/// The only equation in which an unknown occurs, if it is quadratic with a constant in front.
fn quadratic(system: &System, unknown: usize) -> Option<&Polynomial> {
    let mut uses = system.cases()[0].iter().filter(|polynomial| polynomial.degree(unknown) > 0);
    let only = uses.next().filter(|only| only.degree(unknown) == 2 && uses.next().is_none())?;
    let mut squares = only.terms().filter(|(exponents, _)| exponents[unknown] == 2);
    squares.all(|(exponents, _)| exponents.iter().sum::<u32>() == 2).then_some(only)
}

/// Whether a change in the signs of these unknowns takes each case of the system to a case.
fn keeps(system: &System, negated: &[usize]) -> bool {
    let becomes = |(from, to): (&Polynomial, &Polynomial)| {
        let matches = |sign: i32| {
            from.terms().all(|(exponents, factor)| {
                let flips: u32 = negated.iter().map(|&unknown| exponents[unknown]).sum();
                to.coefficient(exponents) == factor.scaled(sign * (-1i32).pow(flips))
            })
        };
        from.terms().count() == to.terms().count() && (matches(1) || matches(-1))
    };
    let cases = system.cases();
    cases.iter().all(|from| cases.iter().any(|to| from.iter().zip(to).all(becomes)))
}
