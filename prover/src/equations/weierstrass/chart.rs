//! Between the user's unknowns and the coordinates of the Weierstrass model.

use super::scaling::scaling;
use super::shape::Shape;
use crate::question::Task;
use ecint_check::Equation;
use ecint_check::arith::Element;
use ecint_check::curve::{Curve, Point};

/// The limit on a coefficient of an equation that needs a scaling, for which it is factored.
const SCALED_BITS: u64 = 2048;

#[derive(Clone, Debug)]
pub struct Chart {
    pub curve: Curve,
    /// `None` for the model itself, in x and y and over the maximal order.
    pub equation: Option<Equation>,
}

impl Chart {
    /// The integral model of an equation in these unknowns, which are in alphabetical order, for
    /// solutions in the order of this conductor; or the reason why there is none.
    pub fn new(shape: Shape, unknowns: [String; 2], conductor: u64) -> Result<Chart, String> {
        let (Shape { coefficients, is_transposed }, [first, second]) = (shape, unknowns);
        let letters = if is_transposed { [second, first] } else { [first, second] };
        let one = coefficients[0].field.element(1, 0);
        let is_monic = coefficients[0] == coefficients[3]
            && coefficients[0].inverse().is_some_and(|over| {
                coefficients.iter().all(|coefficient| (coefficient * &over).is_integral())
            });
        let scale = if is_monic {
            Some([one.clone(), one])
        } else if coefficients.iter().all(|coefficient| coefficient.bits() <= SCALED_BITS) {
            scaling(&coefficients)
        } else {
            None
        };
        let Some(scale) = scale else {
            let reason = "an equation that needs a scaling has coefficients within the limit of";
            return Err(format!("{reason} {SCALED_BITS} bits"));
        };
        let is_own_model = is_monic && conductor == 1 && letters == ["x", "y"];
        let equation = Equation::new(letters, coefficients, conductor, scale)
            .map_err(|rejection| rejection.to_string())?;
        Ok(Chart { curve: equation.curve().clone(), equation: (!is_own_model).then_some(equation) })
    }

    pub fn of(task: &Task) -> Chart {
        Chart { curve: task.problem.curve.clone(), equation: task.equation.clone() }
    }

    /// The unknown that is cubed, and the one that is squared.
    pub fn letters(&self) -> [&str; 2] {
        self.equation
            .as_ref()
            .map_or(["x", "y"], |own| own.letters().each_ref().map(String::as_str))
    }

    /// Turns what belongs to the cubed and the squared unknown into the written order, and back.
    pub fn in_order<T>(&self, pair: [T; 2]) -> [T; 2] {
        match &self.equation {
            Some(equation) => equation.alphabetical(pair),
            None => pair,
        }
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
