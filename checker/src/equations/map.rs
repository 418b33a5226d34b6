//! The zeros from the integral points of a curve, by a polynomial map.

use super::fibres::{Chain, Found};
use super::polynomials::is_integral;
use super::proof::Map;
use super::relation::Relation;
use crate::arith::Polynomial;
use crate::curve::{Curve, Point};
use crate::proof::rule::Premises;
use crate::solutions::Zeros;
use crate::theorem::{IntegralPoints, Ring};
use crate::{Judged, Rule};
use std::collections::BTreeSet;

const INTEGRAL: Rule = Rule::Named("Integral");

/// A zero in O has its A in O, so its image is one of the listed points.
pub fn map(premises: &mut Premises, record: Map) -> Judged<Zeros> {
    let list = premises.take::<IntegralPoints>()?;
    let ring = Ring::new(list.curve.field, record.conductor, Vec::new())?;
    Ok(over_points(&list.curve, &list.points, &record)?.all_in(ring))
}

/// Checks the record, and gives the zeros over these points.
pub fn over_points(curve: &Curve, points: &[Point], record: &Map) -> Judged<Found> {
    let chain = Chain::check(curve.field, &record.equations)?;
    let one = Polynomial::constant(curve.field.element(1, 0));
    let (a, relation) = Relation::of_image(&chain, curve, &one, &record.image)?;
    ensure!(is_integral(&a), INTEGRAL, "x has a coefficient that is not integral");

    let mut us = BTreeSet::new();
    for x in points.iter().filter_map(Point::x).collect::<BTreeSet<_>>() {
        us.extend(relation.fibre(x)?);
    }
    chain.over(us)
}
