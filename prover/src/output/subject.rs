//! What a theorem is about, in the user's letters.
//!
//! Sentences hold their formulas between dollar signs, for each format to set in its own way.

use super::names::Names;
use super::theorem::sum;
use ecint_check::Equation;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::{Curve, Point};
use ecint_check::theorem::wording::Pen;
use std::fmt::Display;

/// A curve, with the equation and the ring in which the user put it.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    curve: &'a Curve,
    equation: Option<&'a Equation>,
    /// The unknowns of a system that leads to the curve. The curve's own letters give way to them.
    unknowns: &'a [String],
}

impl<'a> Subject<'a> {
    pub fn new(curve: &'a Curve, equation: Option<&'a Equation>) -> Subject<'a> {
        Subject { curve, equation, unknowns: &[] }
    }

    pub(super) fn beside(self, unknowns: &'a [String]) -> Subject<'a> {
        Subject { unknowns, ..self }
    }

    /// The letters that the user has taken.
    fn taken(&self) -> Vec<&'a str> {
        match self.unknowns {
            [] => self.letters().to_vec(),
            unknowns => unknowns.iter().map(String::as_str).collect(),
        }
    }

    pub(super) fn curve(&self) -> &'a Curve {
        self.curve
    }

    /// The name of the generator of the ring of integers: `a`, unless that is an unknown.
    pub fn generator(&self) -> &'static str {
        self.pen().generator()
    }

    /// A number, a point or an ideal, with that name for the generator.
    pub fn write(&self, value: impl Display) -> String {
        self.pen().write(value)
    }

    fn pen(&self) -> Pen {
        Pen::beside(&self.taken())
    }

    /// A solution.
    pub fn pair(&self, [first, second]: &[Element; 2]) -> String {
        self.write(format!("({first}, {second})"))
    }

    /// The names of the unknowns, in alphabetical order.
    pub fn variables(&self) -> [&'a str; 2] {
        self.equation.map_or(self.letters(), |equation| equation.alphabetical(self.letters()))
    }

    /// The solutions of the user's equation in the user's ring that these integral points give.
    pub fn solutions(&self, points: &[Point]) -> Vec<[Element; 2]> {
        match self.equation {
            Some(equation) => equation.solutions(points),
            None => points.iter().filter_map(|point| self.solution(point)).collect(),
        }
    }

    /// The values of the user's unknowns at an affine point.
    pub(super) fn solution(&self, point: &Point) -> Option<[Element; 2]> {
        let Point::Affine(x, y) = point else { return None };
        let Some(equation) = self.equation else { return Some([x.clone(), y.clone()]) };
        let [s, t] = equation.scale();
        Some(equation.alphabetical([x * s.inverse()?, y * t.inverse()?]))
    }

    /// Solutions in rows. Those of one row share the value of the unknown that is cubed.
    pub(super) fn rows(&self, solutions: &[[Element; 2]]) -> Vec<Vec<String>> {
        let cubed = usize::from(self.variables() != self.letters());
        let mut sorted: Vec<_> = solutions.iter().collect();
        sorted.sort_by_key(|solution| &solution[cubed]);
        let rows = sorted.chunk_by(|first, second| first[cubed] == second[cubed]);
        rows.map(|row| row.iter().map(|solution| self.pair(solution)).collect()).collect()
    }

    /// The unknown that is cubed, then the other.
    fn letters(&self) -> [&'a str; 2] {
        self.equation.map_or(["x", "y"], |equation| equation.letters().each_ref().map(|s| &s[..]))
    }

    /// The coordinates of the Weierstrass model.
    pub(super) fn model_letters(&self) -> [&'static str; 2] {
        if !self.has_own_equation() {
            return ["x", "y"];
        }
        let is_free = |names: &[&str; 2]| names.iter().all(|name| !self.taken().contains(name));
        [["X", "Y"], ["U", "V"], ["S", "W"]].into_iter().find(is_free).unwrap_or(["M", "N"])
    }

    pub(super) fn is_rational(&self) -> bool {
        self.curve.field == Field::RATIONAL
    }

    /// Whether the user's question is more than the curve's integral points in x and y.
    pub(super) fn has_own_equation(&self) -> bool {
        self.equation.is_some() || !self.unknowns.is_empty()
    }

    pub(super) fn names(&self) -> Names {
        Names { field: self.curve.field, pen: self.pen() }
    }

    /// The Mordell–Weil group.
    pub(super) fn group(&self) -> &'static str {
        if self.is_rational() { "E(ℚ)" } else { "E(K)" }
    }

    /// The ring in which the user's equation is solved.
    pub(super) fn ring(&self) -> String {
        self.names().order(self.equation.map_or(1, Equation::conductor))
    }

    /// The words that introduce the field and lead up to the equation.
    pub(super) fn setting(&self) -> String {
        if self.is_rational() {
            return "Let $E$ be the elliptic curve over $ℚ$ with the equation".to_string();
        }
        format!("{}, and let $E/K$ be", self.names().setting())
    }

    /// The user's equation, without its zero terms.
    pub(super) fn equation(&self) -> String {
        match self.equation {
            Some(equation) => self.cubic(equation.coefficients().each_ref(), self.letters()),
            None => self.model(),
        }
    }

    /// The Weierstrass equation.
    pub(super) fn model(&self) -> String {
        let ([a1, a2, a3, a4, a6], one) = (&self.curve.a, &self.curve.field.element(1, 0));
        self.cubic([one, a1, a3, one, a2, a4, a6], self.model_letters())
    }

    /// The sentence that leads from the user's equation to the Weierstrass model.
    pub(super) fn substitution(&self) -> Option<String> {
        let ([s, t], [x, y]) = (self.equation?.scale(), self.letters());
        let [x, y] = [(s, x), (t, y)].map(|term| sum(&[term], self.generator()));
        let ([new_x, new_y], model) = (self.model_letters(), self.model());
        Some(format!("With ${new_x} = {x}$ and ${new_y} = {y}$, the curve is ${model}$."))
    }

    fn cubic(&self, [a, b, c, d, e, f, g]: [&Element; 7], [x, y]: [&str; 2]) -> String {
        let left = [(a, &format!("{y}^2")[..]), (b, &format!("{x}*{y}")), (c, y)];
        let right = [(d, &format!("{x}^3")[..]), (e, &format!("{x}^2")), (f, x), (g, "")];
        format!("{} = {}", sum(&left, self.generator()), sum(&right, self.generator()))
    }
}
