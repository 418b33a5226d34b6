//! Equation: the user's solutions are the integral points of the curve that pass a filter.

use super::proof::Question;
use crate::arith::Element;
use crate::curve::{Curve, Point};
use crate::{Judged, numbers, work};
use malachite::Rational;

/// The most bytes in the name of an unknown.
const LETTER_BYTES: usize = 32;

/// Other alphabets have letters that are blank, or that look like digits and powers.
pub(crate) fn is_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && name.len() <= LETTER_BYTES
}

/// a·y² + b·xy + c·y = d·x³ + e·x² + f·x + g, to be solved in the order Z + conductor·O.
///
/// X = s·x and Y = t·y, with s and t in O, turn it into a Weierstrass equation. So each solution
/// is an integral point of that curve.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    letters: [String; 2],
    coefficients: [Element; 7],
    conductor: u64,
    scale: [Element; 2],
    curve: Curve,
}

impl Equation {
    /// From the names of x and y, the numbers a to g, the conductor, and s and t.
    pub fn new(
        letters: [String; 2],
        coefficients: [Element; 7],
        conductor: u64,
        scale: [Element; 2],
    ) -> Judged<Equation> {
        let named = letters.iter().all(|name| is_name(name)) && letters[0] != letters[1];
        ensure!(named, Equation, "the unknowns do not have two different short names in ASCII");
        let ([a, b, c, d, e, f, g], [s, t]) = (&coefficients, &scale);
        let is_order = conductor == 1 || conductor > 1 && a.field.degree() == 2;
        ensure!(is_order, Equation, "no order of the field has the conductor {conductor}");
        ensure!(s.is_integral() && t.is_integral(), Equation, "the scaling is not integral");

        // The equation is multiplied by t²/a = s³/d.
        let inverses = a.inverse().zip(s.inverse().zip(t.inverse()));
        let (over_a, (over_s, over_t)) = require!(inverses, Equation, "a, s or t is zero");
        let factor = t * t * over_a;
        ensure!(d * &factor == s.pow(3), Equation, "the scaling leaves no monic equation");
        let a = [b * &over_s * &over_t, e * &over_s * &over_s, c * over_t, f * over_s, g.clone()];
        let a = a.map(|coefficient| coefficient * &factor);
        ensure!(a.iter().all(Element::is_integral), Equation, "the scaling leaves a denominator");
        Ok(Equation { letters, coefficients, conductor, scale, curve: Curve::new(a) })
    }

    pub(crate) fn check(curve: &Curve, points: &[Point], listed: &Question) -> Judged<Equation> {
        let (field, letters) = (curve.field, listed.letters.clone());
        let coefficients = numbers::elements(field, &listed.coefficients)?;
        let scale = numbers::elements(field, &listed.scale)?;
        let equation = Equation::new(letters, coefficients, listed.conductor, scale)?;
        ensure!(equation.curve == *curve, Equation, "the scaling gives another curve");
        let cost = work::exact(equation.scale.iter().map(Element::bits).sum());
        work::spend(20 * points.len() as u64, cost)?;
        let solutions = equation.solutions(points);
        let mut right = solutions.len() == listed.solutions.len();
        for (solution, pair) in solutions.iter().zip(&listed.solutions) {
            right &= *solution == numbers::elements(field, pair)?;
        }
        ensure!(right, Equation, "the solutions are not those that the points give");
        Ok(equation)
    }

    /// The names of x, which is cubed, and of y.
    pub fn letters(&self) -> &[String; 2] {
        &self.letters
    }

    /// a, b, c, d, e, f, g.
    pub fn coefficients(&self) -> &[Element; 7] {
        &self.coefficients
    }

    pub fn conductor(&self) -> u64 {
        self.conductor
    }

    /// s and t.
    pub fn scale(&self) -> &[Element; 2] {
        &self.scale
    }

    /// The Weierstrass equation in X and Y.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// Turns what belongs to x and y into the alphabetical order of their names, and back.
    pub fn alphabetical<T>(&self, [x, y]: [T; 2]) -> [T; 2] {
        let [first, second] = self.letters.each_ref().map(|name| (name.to_ascii_lowercase(), name));
        if first < second { [x, y] } else { [y, x] }
    }

    /// The solutions in the ring that these points give, sorted, each in alphabetical order.
    pub fn solutions(&self, points: &[Point]) -> Vec<[Element; 2]> {
        let conductor = Rational::from(self.conductor);
        let in_ring = |n: &Element| n.field.element(n.u.clone(), &n.v / &conductor).is_integral();
        let solution = |point: &Point| {
            let (Point::Affine(x, y), [s, t]) = (point, &self.scale) else { return None };
            Some(self.alphabetical([x * s.inverse()?, y * t.inverse()?]))
        };
        let solutions = points.iter().filter_map(solution);
        let mut solutions: Vec<_> = solutions.filter(|pair| pair.iter().all(in_ring)).collect();
        solutions.sort();
        solutions
    }
}
