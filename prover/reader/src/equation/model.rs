//! The user's equations, as they were typed and as polynomials.

use crate::text::fault::{Parsed, fault};
use crate::text::limits::Work;
use crate::value::expression::Evaluator;
use crate::value::polynomial;
use crate::value::symbols::root_of_number;
use ecint_check::arith::{Curve, Element, Field, Polynomial};
use ecint_check::theorem::Formula;

/// One side of an equation, with its value for each meaning of ±.
pub(crate) type Side = (Formula, Vec<polynomial::Polynomial>);

/// One equation in two unknowns, or two in three.
#[derive(Clone, Debug)]
pub struct Model {
    /// In alphabetical order, which is that of the numbers in a solution.
    pub unknowns: Vec<String>,
    /// The two sides of each equation.
    pub equations: Vec<[Formula; 2]>,
    /// The left sides less the right: once, or with a ± first for + and then for −.
    pub cases: Vec<Vec<Polynomial>>,
    pub(crate) at: usize,
}

impl Model {
    pub(crate) fn new(
        unknowns: Vec<String>,
        sides: Vec<[Side; 2]>,
        at: usize,
        evaluator: &mut Evaluator,
    ) -> Parsed<Model> {
        let (mut equations, mut cases) = (Vec::new(), Vec::new());
        for [(left, minuends), (right, subtrahends)] in sides {
            equations.push([left, right]);
            cases.resize(minuends.len(), Vec::new());
            for (case, (mut difference, subtrahend)) in
                cases.iter_mut().zip(minuends.into_iter().zip(subtrahends))
            {
                difference.add(subtrahend.negated(), at, &mut evaluator.work)?;
                case.push(difference.checked(evaluator.symbols.field, at)?);
            }
        }
        let occurs = |index| cases.iter().flatten().any(|polynomial| polynomial.degree(index) > 0);
        if !(0..unknowns.len()).all(occurs) {
            let count =
                if unknowns.len() == 2 { "an equation in two" } else { "equations in three" };
            return fault(at, format!("expected {count} unknowns, but one of them cancels"));
        }
        Ok(Model { unknowns, equations, cases, at })
    }

    pub fn field(&self) -> Field {
        self.cases[0][0].field()
    }

    /// The polynomial, if there is one equation and it has no ±.
    pub fn polynomial(&self) -> Option<&Polynomial> {
        let [case] = &self.cases[..] else { return None };
        case.first().filter(|_| case.len() == 1)
    }

    /// The unknown y of a single equation a·y² + h(x)·y = f(x). If both will do, the second.
    pub(crate) fn squared(&self) -> Option<usize> {
        let polynomial = self.polynomial()?;
        let is_squared = |&index: &usize| {
            let mut highest = polynomial.terms().filter(|(monomial, _)| monomial[index] == 2);
            polynomial.degree(index) == 2 && highest.all(|(monomial, _)| monomial[1 - index] == 0)
        };
        [1, 0].into_iter().find(is_squared)
    }

    /// The unknown whose values may stand for whole solutions: the one beside a square, or the one
    /// that two equations share.
    pub(crate) fn leading(&self) -> usize {
        let is_shared = |&index: &usize| self.cases[0].iter().all(|own| own.degree(index) > 0);
        self.squared()
            .map(|squared| 1 - squared)
            .or((0..self.unknowns.len()).find(is_shared))
            .unwrap_or(0)
    }

    /// Whether it has the shape of a Weierstrass equation, on which "negative" means the group's.
    pub(crate) fn is_weierstrass(&self) -> bool {
        self.polynomial().zip(self.squared()).is_some_and(|(polynomial, y)| {
            let weight = |(monomial, _): ([u32; 3], _)| 2 * monomial[1 - y] + 3 * monomial[y];
            polynomial.degree(1 - y) == 3
                && polynomial.terms().map(weight).all(|weight| weight <= 6)
        })
    }

    /// Whether only even powers of an unknown occur.
    pub(crate) fn is_even_in(&self, unknown: usize) -> bool {
        self.cases
            .iter()
            .flatten()
            .flat_map(Polynomial::terms)
            .all(|(monomial, _)| monomial[unknown] % 2 == 0)
    }

    /// The curve, if the equation is y² + a1·xy + a3·y = x³ + a2·x² + a4·x + a6 as it stands.
    pub(crate) fn curve(&self) -> Option<Curve> {
        let polynomial = self.polynomial().filter(|_| self.is_weierstrass())?;
        let (square, cube) = (polynomial.coefficient([0, 2, 0]), polynomial.coefficient([3, 0, 0]));
        let over = square.inverse().filter(|_| square == cube.scaled(-1))?;
        let terms =
            [([1, 1, 0], 1), ([2, 0, 0], -1), ([0, 1, 0], 1), ([1, 0, 0], -1), ([0; 3], -1)];
        Some(Curve::new(
            terms.map(|(monomial, sign)| polynomial.coefficient(monomial).scaled(sign) * &over),
        ))
    }

    /// Whether values of the unknowns solve the equations, for some meaning of ±.
    pub(crate) fn is_solved_by(
        &self,
        values: &[Element],
        at: usize,
        work: &mut Work,
    ) -> Parsed<bool> {
        self.pay(values, at, work)?;
        let vanishes =
            |polynomial: &Polynomial| polynomial.at(values).is_ok_and(|value| value.is_zero());
        Ok(self.cases.iter().any(|case| case.iter().all(vanishes)))
    }

    /// Pays for evaluating the polynomials at numbers like these.
    fn pay(&self, values: &[Element], at: usize, work: &mut Work) -> Parsed<()> {
        let bits = values.iter().map(Element::bits).max().unwrap_or(0);
        let is_whole = values.iter().all(Element::is_integral);
        for (monomial, coefficient) in self.cases.iter().flatten().flat_map(Polynomial::terms) {
            let degree: u32 = monomial.iter().sum();
            let size = coefficient.bits() + u64::from(degree) * bits;
            work.spend_on_bits(at, degree.max(1) as usize, size, is_whole)?;
        }
        Ok(())
    }

    /// The b and c of y² + b·y + c = 0, at a value of the unknown beside the square.
    fn quadratic(&self, x: &Element) -> Option<[Element; 2]> {
        let (polynomial, y) = self.polynomial().zip(self.squared())?;
        let coefficient = |power| {
            let terms = polynomial.terms().filter(|(monomial, _)| monomial[y] == power);
            terms.fold(x.scaled(0), |sum, (monomial, value)| {
                sum + value * x.pow(monomial[1 - y].into())
            })
        };
        let over = coefficient(2).inverse()?;
        Some([coefficient(1) * &over, coefficient(0) * over])
    }

    /// The other solution that has the same value beside the square.
    pub(crate) fn opposite(
        &self,
        values: &[Element],
        at: usize,
        work: &mut Work,
    ) -> Parsed<Option<Vec<Element>>> {
        let Some(y) = self.squared() else { return Ok(None) };
        self.pay(&values[1 - y..=1 - y], at, work)?;
        let mut other = values.to_vec();
        Ok(self.quadratic(&values[1 - y]).map(|[b, _]| {
            other[y] = (b + &values[y]).scaled(-1);
            other
        }))
    }

    /// The solutions in the field that have this value beside the square.
    pub(crate) fn above(
        &self,
        x: &Element,
        at: usize,
        work: &mut Work,
    ) -> Parsed<Vec<Vec<Element>>> {
        self.pay(std::slice::from_ref(x), at, work)?;
        let solutions = self.quadratic(x).and_then(|[b, c]| {
            let root = root_of_number(&(&b * &b - c.scaled(4)))?;
            let half = self.field().element(2, 0).inverse()?;
            Some([root.clone(), root.scaled(-1)].map(|root| {
                let mut solution = vec![x.clone()];
                solution.insert(1 - self.leading(), (root - &b) * &half);
                solution
            }))
        });
        Ok(solutions.into_iter().flatten().collect())
    }
}
