//! A list of integral points. Another rule shows that it is whole.

mod equation;
pub mod proof;

pub use equation::Equation;
#[cfg(feature = "solutions")]
pub(crate) use equation::is_name;

use crate::arith::Element;
use crate::curve::{Curve, Point};
use crate::numbers::{self, Coordinates};
use crate::proof::rule::{Fact, Premises};
use crate::theorem::{IntegralPoints, Method, Statement};
use crate::{Checked, Judged, work};
use proof::List;

/// The points are integral, sorted and closed under negation. They give the equation's solutions.
#[cfg_attr(not(any(feature = "chabauty", feature = "logarithms")), expect(dead_code))]
pub struct Listed {
    points: Vec<Point>,
    equation: Option<Equation>,
    record: List,
}

impl Fact for Listed {}

impl Fact for IntegralPoints {
    fn statement(&self) -> Option<Statement> {
        Some(Statement::IntegralPoints(Box::new(self.clone())))
    }
}

/// From the model.
pub fn list(premises: &mut Premises, record: List) -> Judged<Listed> {
    let curve = premises.take::<Curve>()?;
    let points = integral_points(curve, &record.points)?;
    let equation = record.equation.as_ref().map(|own| Equation::check(curve, &points, own));
    Ok(Listed { points, equation: equation.transpose()?, record })
}

/// From two proofs of one list, by Chabauty and by logarithms.
pub fn both(premises: &mut Premises, (): ()) -> Judged<IntegralPoints> {
    let first = premises.take::<IntegralPoints>()?;
    let second = premises.take::<IntegralPoints>()?;
    let in_order = (first.method, second.method) == (Method::Chabauty, Method::Logarithms);
    ensure!(in_order, Join, "the proofs of the list are repeated or out of order");
    ensure!(first.record == second.record, Join, "the two proofs are of different lists");
    ensure!(first.generators == second.generators, Join, "the two proofs have other generators");
    Ok(IntegralPoints { method: Method::Both, ..first.clone() })
}

pub(crate) fn integral_points(curve: &Curve, listed: &[Coordinates]) -> Checked<Vec<Point>> {
    let mut points = Vec::new();
    for (i, point) in listed.iter().enumerate() {
        let point = numbers::point(curve.field, point)?;
        ensure!(curve.contains(&point), Statement, "point {i} is not on the curve");
        // y is then integral as well, as a root of a monic polynomial over O.
        let integral = point.x().is_some_and(Element::is_integral);
        ensure!(integral, Statement, "point {i} is not integral");
        ensure!(points.last() < Some(&point), Statement, "point {i} is out of order");
        points.push(point);
    }
    for (i, point) in points.iter().enumerate() {
        work::spend(1, 100)?;
        let listed = points.binary_search(&curve.negative(point)).is_ok();
        ensure!(listed, Statement, "the negative of point {i} is not listed");
    }
    Ok(points)
}

#[cfg(any(feature = "chabauty", feature = "logarithms"))]
impl Listed {
    /// In increasing order.
    pub(crate) fn points(&self) -> &[Point] {
        &self.points
    }

    /// For a rule that has shown Γ to have finite index, and no integral point to be missing.
    pub(crate) fn whole(&self, group: &crate::curve::Group, method: Method) -> IntegralPoints {
        IntegralPoints {
            curve: group.curve().clone(),
            generators: group.generators().to_vec(),
            points: self.points.clone(),
            equation: self.equation.clone(),
            method,
            record: self.record.clone(),
        }
    }
}
