//! The user's question as it was typed, and the statement that answers it.

use super::formula::within_limits;
use super::{Constraint, Formula, Ring, Sign, Symbol};
use crate::arith::{Element, Polynomial};
use crate::list::is_name;
use crate::proof::records::Named;
use crate::solutions::proof::{Goal, SystemRecord};
use crate::{Checked, Judged, numbers};

/// One equation in two unknowns or two in three, with conditions, to be solved in a ring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct System {
    ring: Ring,
    letters: Vec<String>,
    equations: Vec<[Formula; 2]>,
    constraints: Vec<Constraint>,
    cases: Vec<Vec<Polynomial>>,
    /// The two sides of each constraint.
    sides: Vec<[Polynomial; 2]>,
}

/// `solutions` are all the solutions of the system that meet its conditions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solutions {
    pub system: System,
    /// Sorted. Each has one entry for each letter.
    pub solutions: Vec<Vec<Element>>,
}

impl System {
    /// Each equation is a left and a right side. At most one ± stands in them, and none elsewhere.
    pub fn new(
        ring: Ring,
        letters: Vec<String>,
        equations: Vec<[Formula; 2]>,
        constraints: Vec<Constraint>,
    ) -> Judged<System> {
        let counted = matches!((letters.len(), equations.len()), (2, 1) | (3, 2));
        ensure!(counted, Equation, "expected one equation in two unknowns, or two in three");
        let is_new = |i: usize| is_name(&letters[i]) && !letters[..i].contains(&letters[i]);
        let named = (0..letters.len()).all(is_new);
        ensure!(named, Equation, "the unknowns do not have different short names in ASCII");

        let in_equations = || equations.iter().flatten().flat_map(|side| &side.0);
        let in_constraints = || constraints.iter().flat_map(|it| [&it.left, &it.right]);
        within_limits(equations.iter().flatten().chain(in_constraints()))?;
        let plain = in_constraints().all(|side| !side.0.contains(&Symbol::EitherSign));
        ensure!(plain, Equation, "a condition has a double sign");
        let signs = match in_equations().filter(|symbol| **symbol == Symbol::EitherSign).count() {
            0 => vec![Sign::Plus],
            1 => vec![Sign::Plus, Sign::Minus],
            _ => Err(rejection!(Equation, "two double signs may or may not agree"))?,
        };

        let field = ring.field();
        let unknowns: Vec<_> = (0..letters.len()).map(|i| Polynomial::unknown(field, i)).collect();
        let expand = |formula: &Formula, sign| formula.expand(field, &unknowns, sign);
        let case = |sign| {
            let difference = |[left, right]: &[Formula; 2]| {
                Judged::Ok(expand(left, sign)?.minus(&expand(right, sign)?)?)
            };
            equations.iter().map(difference).collect()
        };
        let cases = signs.into_iter().map(case).collect::<Judged<_>>()?;
        let sides = constraints.iter().map(|Constraint { left, relation, right }| {
            relation.fits(&ring)?;
            Ok([expand(left, Sign::Plus)?, expand(right, Sign::Plus)?])
        });
        let sides = sides.collect::<Judged<_>>()?;
        Ok(System { ring, letters, equations, constraints, cases, sides })
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The names of the unknowns, in the order of the entries of a solution.
    pub fn letters(&self) -> &[String] {
        &self.letters
    }

    pub fn equations(&self) -> &[[Formula; 2]] {
        &self.equations
    }

    pub fn constraints(&self) -> &[Constraint] {
        &self.constraints
    }

    /// The left sides less the right: once, or with a ± first for + and then for −.
    pub fn cases(&self) -> &[Vec<Polynomial>] {
        &self.cases
    }

    /// Whether values of the unknowns meet the conditions.
    pub fn admits(&self, values: &[Element]) -> Judged<bool> {
        let mut is_clear = true;
        for (constraint, [left, right]) in self.constraints.iter().zip(&self.sides) {
            match constraint.relation.holds(&self.ring, &left.at(values)?, &right.at(values)?) {
                Some(false) => return Ok(false),
                holds => is_clear &= holds.is_some(),
            }
        }
        let at = || Vec::from_iter(values.iter().map(Element::to_string)).join(", ");
        ensure!(is_clear, Equation, "a congruence or a gcd has a fraction in it at ({:.80})", at());
        Ok(true)
    }

    /// Whether values of the unknowns lie in the ring, solve the equations and meet the conditions.
    pub fn is_solved_by(&self, values: &[Element]) -> Judged<bool> {
        let mut solved = false;
        if values.len() == self.letters.len() && values.iter().all(|x| self.ring.contains(x)) {
            for case in &self.cases {
                let sides = case.iter().map(|f| f.at(values)).collect::<Checked<Vec<_>>>()?;
                solved |= sides.iter().all(Element::is_zero);
            }
        }
        Ok(solved && self.admits(values)?)
    }
}

impl Solutions {
    pub(super) fn named(&self) -> Checked<Named> {
        let text = |solution: &Vec<Element>| solution.iter().map(numbers::text).collect();
        let solutions = self.solutions.iter().map(text).collect();
        Named::new(Goal::NAME, &Goal { system: SystemRecord::of(&self.system), solutions })
    }
}
