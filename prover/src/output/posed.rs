//! A system as the user posed it, and a theorem on it, in words.
//!
//! Sentences hold their formulas between dollar signs.

use super::names::Names;
use super::statement::{List, Statement};
use super::words::{count, enumerate, how_many, join};
use super::{Assumed, Subject};
use crate::question::Answered;
use ecint_check::Proved;
use ecint_check::arith::{Element, multiplicity};
use ecint_check::theorem::wording::Pen;
use ecint_check::theorem::{Assumption, System};
use malachite::{Natural, Rational};
use std::collections::BTreeSet;

/// A ring with more inverted primes than this is given in words, which can break across lines.
const FORMULA_PRIMES: usize = 6;
/// The most solutions in one row of a list.
const ROW: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Posed<'a>(pub &'a System);

impl Posed<'_> {
    pub fn names(self) -> Names {
        Names { field: self.0.ring().field(), pen: Pen::beside(self.0.letters()) }
    }

    /// "equation" or "equations".
    fn noun(self) -> &'static str {
        if self.0.equations().len() == 1 { "equation" } else { "equations" }
    }

    /// The words that lead up to the equations.
    pub fn setting(self) -> String {
        match self.names().is_rational() {
            true => format!("Consider the {}", self.noun()),
            false => format!("{}, and consider the {}", self.names().setting(), self.noun()),
        }
    }

    /// The words that follow "solutions": the unknowns, the ring and the conditions.
    pub fn scope(self) -> String {
        let (letters, ring) = (self.0.letters().join(", "), self.0.ring());
        let order = self.names().order(ring.conductor());
        let ring = match ring.primes() {
            [] => format!("${order}$"),
            primes if primes.len() <= FORMULA_PRIMES => {
                format!("${order}[{}]$", join(primes.iter().map(|p| format!("1/{p}")), ", "))
            }
            primes => format!("${order}[1/S]$, for the set $S$ of primes {},", enumerate(primes)),
        };
        let conditions = self.0.constraint_texts().into_iter().map(|text| format!("${text}$"));
        match enumerate(conditions) {
            none if none.is_empty() => format!("$({letters})$ in {}", ring.trim_end_matches(',')),
            conditions => format!("$({letters})$ in {ring} with {conditions}"),
        }
    }

    pub fn statement(self, answered: &Answered) -> Statement {
        let (assumed, solutions) =
            (Assumed::of(&answered.theorem), &answered.statement().solutions);
        let verb = if self.0.equations().len() == 1 { "has" } else { "have" };
        let (number, scope) = (how_many(solutions.len(), "solution"), self.scope());
        let opening = self.opening(&answered.theorem);
        let caveat = "The rank is NOT proved: it is that of the points that a search found. If \
                      the rank is higher, the list may miss solutions.";
        Statement {
            assumption: assumed.sentence(),
            is_doubtful: !assumed.ranks.is_empty(),
            cites: answered.theorem.cites().to_vec(),
            setting: self.setting(),
            equations: self.0.equation_texts(),
            conclusion: format!("{opening} the {} {verb} {number} {scope}", self.noun()),
            lists: self.lists(solutions),
            remarks: Vec::from_iter(assumed.guessed().then(|| caveat.to_string())),
        }
    }

    /// The hypotheses in full, each curve with its equation.
    fn opening(self, theorem: &Proved) -> String {
        let field = if self.names().is_rational() { "ℚ" } else { "K" };
        let clause = |assumption: &Assumption| match assumption {
            Assumption::RankAtMost { curve, bound, .. } => {
                let model = Subject::new(curve, None).beside(self.0.letters()).model();
                format!("the curve ${model}$ has rank at most {bound} over ${field}$")
            }
            _ => "GRH holds".to_string(),
        };
        match enumerate(theorem.assumptions().iter().map(clause)) {
            none if none.is_empty() => "Then".to_string(),
            clauses => format!("If {clauses}, then"),
        }
    }

    /// With primes, the integral solutions come first, and the others by their denominators.
    pub fn lists(self, solutions: &[Vec<Element>]) -> Vec<List> {
        let is_integral = |solution: &&Vec<Element>| solution.iter().all(Element::is_integral);
        let (integral, other): (Vec<_>, Vec<_>) = solutions.iter().partition(is_integral);
        let headings = match (integral.len(), other.len()) {
            _ if self.0.ring().primes().is_empty() => [None, None],
            (_, 0) => [Some("All are integral".to_string()), None],
            (0, _) => [None, Some("None is integral".to_string())],
            (whole, rest) => [(whole, "integral solution"), (rest, "other solution")]
                .map(|(number, noun)| Some(format!("The {}", count(number, noun)))),
        };
        let lists = [integral, other].into_iter().zip(headings).filter(|(all, _)| !all.is_empty());
        lists.map(|(solutions, heading)| List { heading, rows: self.rows(solutions) }).collect()
    }

    /// Those of one row share the value of the unknown that has the fewest values.
    fn rows(self, mut solutions: Vec<&Vec<Element>>) -> Vec<Vec<String>> {
        let values = |&i: &usize| BTreeSet::from_iter(solutions.iter().map(|it| &it[i])).len();
        let shared = (0..self.0.letters().len()).min_by_key(values).unwrap_or(0);
        solutions.sort_by_cached_key(|it| (it[shared].denominator(), it[shared].clone()));
        let rows = solutions.chunk_by(|first, second| first[shared] == second[shared]);
        let tuple = |values: &&Vec<Element>| {
            format!("({})", join(values.iter().map(|value| self.number(value)), ", "))
        };
        rows.flat_map(|row| row.chunks(ROW)).map(|row| row.iter().map(tuple).collect()).collect()
    }

    /// A number of the ring, with its denominator as a product of primes.
    fn number(self, value: &Element) -> String {
        let (denominator, pen) = (value.denominator(), self.names().pen);
        let power = |&prime: &u32| match multiplicity(&denominator, &Natural::from(prime)) {
            0 => None,
            1 => Some(prime.to_string()),
            exponent => Some(format!("{prime}^{exponent}")),
        };
        let powers: Vec<_> = self.0.ring().primes().iter().filter_map(power).collect();
        let numerator = value.scaled(Rational::from(&denominator));
        let numerator = match numerator.u != 0 && numerator.v != 0 {
            true => format!("({})", pen.write(numerator)),
            false => pen.write(numerator),
        };
        match &powers[..] {
            [] => pen.write(value),
            [power] => format!("{numerator}/{power}"),
            _ => format!("{numerator}/({})", powers.join("*")),
        }
    }
}
