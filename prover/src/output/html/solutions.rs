//! The plots of the user's own equations, with their solutions.

use super::axes::float;
use super::locus::{self, Dot, Term};
use super::plane;
use crate::output::names::Names;
use crate::output::words::join;
use ecint_check::arith::Element;

/// The terms of a left side less a right side: the exponents of the unknowns, and a coefficient.
pub type Terms = Vec<([u32; 3], Element)>;

pub struct Picture<'a> {
    pub names: Names,
    pub letters: &'a [&'a str],
    pub solutions: &'a [Vec<Element>],
}

impl Picture<'_> {
    /// Over Q, a plot for each equation in two unknowns. Over K, one for each unknown.
    pub fn section(&self, equations: &[Terms]) -> String {
        let figures: String = match self.names.is_rational() {
            true => equations.iter().filter_map(|terms| self.real(terms)).collect(),
            false => (0..self.letters.len()).filter_map(|index| self.complex(index)).collect(),
        };
        match figures.is_empty() {
            true => figures,
            false => format!("<h2>The solutions</h2>\n<div class=\"figures\">\n{figures}</div>\n"),
        }
    }

    fn real(&self, terms: &Terms) -> Option<String> {
        let terms = || terms.iter().filter(|(_, coefficient)| !coefficient.is_zero());
        let occurs = |&index: &usize| terms().any(|(exponents, _)| exponents[index] > 0);
        let axes: [usize; 2] = Vec::from_iter((0..3).filter(occurs)).try_into().ok()?;
        let term = |(exponents, coefficient): &([u32; 3], Element)| Term {
            coefficient: float(&coefficient.u),
            exponents: axes.map(|index| exponents[index]),
        };
        // With a double sign, each case has its own plot and its own solutions.
        let lies_on_it = |solution: &&Vec<Element>| {
            let value = |(exponents, coefficient): &([u32; 3], Element)| {
                let powers = axes.map(|index| solution[index].pow(exponents[index].into()));
                coefficient * &powers[0] * &powers[1]
            };
            terms().map(value).reduce(|sum, value| sum + value).is_some_and(|sum| sum.is_zero())
        };
        let dot = |solution: &Vec<Element>| Dot {
            place: axes.map(|index| float(&solution[index].u)),
            title: format!("({})", join(solution, ", ")),
        };
        let dots: Vec<_> = self.solutions.iter().filter(lies_on_it).map(dot).collect();
        let terms: Vec<_> = terms().map(term).collect();
        locus::figure(&terms, axes.map(|index| self.letters[index]), &dots)
    }

    fn complex(&self, index: usize) -> Option<String> {
        let values: Vec<_> = self.solutions.iter().map(|solution| &solution[index]).collect();
        (!values.is_empty()).then(|| plane::figure(self.letters[index], values, self.names.pen))
    }
}
