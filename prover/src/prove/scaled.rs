//! A case that a scaling turns into a Weierstrass equation, in integers or in S-integers.

use super::case::{Case, Derivation};
use super::draft::Draft;
use super::s_integral;
use crate::curve::points::with_negatives;
use crate::curve::small_sums;
use crate::equations::weierstrass::scaling;
use crate::question::Error;
use ecint_check::Equation;
use ecint_check::arith::{Element, Polynomial};
use ecint_check::curve::Point;
use ecint_check::numbers::text;
use ecint_check::solutions::proof::Scaling;

pub struct Scaled {
    equation: Equation,
    /// Whether the unknown that is cubed comes second.
    swapped: bool,
}

impl Scaled {
    /// `None` for any other shape, and for a singular curve.
    pub fn of(polynomials: &[Polynomial]) -> Option<Scaled> {
        let [polynomial] = polynomials else { return None };
        let swapped = polynomial.degree(1) == 3;
        let terms = Polynomial::weierstrass_terms(swapped);
        let is_listed = |(found, _)| terms.iter().any(|(monomial, _)| *monomial == found);
        polynomial.terms().all(is_listed).then_some(())?;
        let coefficients =
            terms.map(|(monomial, sign)| polynomial.coefficient(monomial).scaled(sign));
        let scale = scaling(&coefficients)?;
        let equation = Equation::new(["x", "y"].map(String::from), coefficients, 1, scale).ok()?;
        (!equation.curve().discriminant.is_zero()).then_some(Scaled { equation, swapped })
    }

    pub fn derive(&self, case: &mut Case) -> Result<Derivation, Error> {
        let (curve, mut draft) = (self.equation.curve(), Draft::default());
        let known: Vec<_> = case.met.iter().filter_map(|values| self.point(values)).collect();
        let outcome = match case.ring().primes() {
            [] => case.integral_points(&mut draft, curve, &known),
            _ => s_integral::points(case, &mut draft, curve, &known),
        };
        let (points, list) = outcome.inspect_err(|_| {
            let sums = with_negatives(curve, small_sums(curve, &case.findings.points));
            case.met.extend(sums.iter().filter_map(|point| self.values(point)));
        })?;

        let (ring, scale) = (case.ring(), self.equation.scale().each_ref().map(text));
        let record = Scaling { conductor: ring.conductor(), scale, swapped: self.swapped };
        draft.push("scaling", &[list], &record)?;
        let zeros = points.iter().filter_map(|point| self.values(point));
        let zeros = zeros.filter(|values| values.iter().all(|x| ring.contains(x))).collect();
        Ok(Derivation { draft, zeros })
    }

    /// The point (s·x, t·y), which need not lie on the curve.
    fn point(&self, values: &[Element]) -> Option<Point> {
        let ([first, second], [s, t]) = (values.first_chunk()?, self.equation.scale());
        let (x, y) = if self.swapped { (second, first) } else { (first, second) };
        Some(Point::Affine(x * s, y * t))
    }

    fn values(&self, point: &Point) -> Option<Vec<Element>> {
        let (Point::Affine(x, y), [s, t]) = (point, self.equation.scale()) else { return None };
        let (x, y) = (x * s.inverse()?, y * t.inverse()?);
        Some(if self.swapped { vec![y, x] } else { vec![x, y] })
    }
}
