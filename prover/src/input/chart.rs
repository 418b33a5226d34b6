//! Between the user's unknowns and the coordinates of the Weierstrass model.

use crate::question::Task;
use ecint_check::Equation;
use ecint_check::arith::Element;
use ecint_check::curve::{Curve, Point};

#[derive(Clone, Debug)]
pub struct Chart {
    pub curve: Curve,
    /// `None` for the model itself, in x and y and over the maximal order.
    pub equation: Option<Equation>,
    /// Whether pairs are written against the alphabetical order of the unknowns.
    pub reversed: bool,
}

impl Chart {
    pub fn of(task: &Task) -> Chart {
        Chart {
            curve: task.problem.curve.clone(),
            equation: task.equation.clone(),
            reversed: false,
        }
    }

    /// The unknown that is cubed, and the one that is squared.
    pub fn letters(&self) -> [&str; 2] {
        self.equation
            .as_ref()
            .map_or(["x", "y"], |own| own.letters().each_ref().map(String::as_str))
    }

    /// Turns what belongs to the cubed and the squared unknown into the written order, and back.
    pub fn in_order<T>(&self, pair: [T; 2]) -> [T; 2] {
        let [first, second] = match &self.equation {
            Some(equation) => equation.alphabetical(pair),
            None => pair,
        };
        if self.reversed { [second, first] } else { [first, second] }
    }

    /// Whether two names are the unknowns in the written order (`true`) or in the other one.
    pub fn order_of(&self, [first, second]: [&str; 2]) -> Option<bool> {
        match [self.position(first)?, self.position(second)?] {
            [0, 1] => Some(true),
            [1, 0] => Some(false),
            _ => None,
        }
    }

    /// The place of an unknown in a written pair. Its case counts only where it must.
    pub fn position(&self, name: &str) -> Option<usize> {
        let letters = self.in_order(self.letters());
        let exact = letters.iter().position(|letter| *letter == name);
        exact.or_else(|| letters.iter().position(|letter| letter.eq_ignore_ascii_case(name)))
    }

    pub fn reverse(&self) -> Chart {
        Chart { reversed: !self.reversed, ..self.clone() }
    }

    /// s and t, in X = s·x and Y = t·y.
    pub fn scale(&self) -> [Element; 2] {
        let one = || self.curve.field.element(1, 0);
        self.equation.as_ref().map_or_else(|| [one(), one()], |equation| equation.scale().clone())
    }

    /// The point of the model for a pair as it is written.
    pub fn to_model(&self, written: Point) -> Point {
        let Point::Affine(first, second) = written else { return written };
        let ([x, y], [s, t]) = (self.in_order([first, second]), self.scale());
        Point::Affine(x * s, y * t)
    }

    /// The pair that is written for the coordinates X and Y, of which Y may be left open.
    pub fn to_user(&self, x: &Element, y: Option<&Element>) -> [Option<Element>; 2] {
        let [over_s, over_t] = self.scale().map(|factor| factor.inverse());
        self.in_order([over_s.map(|over| x * over), y.zip(over_t).map(|(y, over)| y * over)])
    }

    /// The solution in the user's ring that a point of the model gives, if it gives one.
    pub fn solution(&self, point: &Point) -> Option<[Element; 2]> {
        let Point::Affine(x, y) = point else { return None };
        match &self.equation {
            Some(equation) => equation.solutions(std::slice::from_ref(point)).pop(),
            None => (x.is_integral() && y.is_integral()).then(|| [x.clone(), y.clone()]),
        }
    }
}
