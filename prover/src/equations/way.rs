//! The maps from the equations to a curve, and what they make of known points.

use super::morphism::Morphism;
use super::plane::Function;
use super::view::View;
use super::{abscissas, search};
use crate::arith::factor::Factorer;
use crate::question::{Deadline, Error};
use ecint_check::arith::Element;
use ecint_check::curve::Point;
use ecint_check::equations::{Chain, roots};

/// So many points of each view are tried as the origin.
const ORIGINS: usize = 4;

/// A map through a view.
#[derive(Clone)]
pub struct Way<'a> {
    pub view: &'a View,
    pub morphism: Morphism,
}

impl<'a> Way<'a> {
    /// A map whose x is a polynomial with coefficients in O, if one is known.
    pub fn integral(views: &'a [View], factorer: Factorer) -> Result<Option<Way<'a>>, Error> {
        for view in views {
            let Some(x) = abscissas::polynomial(&view.plane) else { continue };
            if let Some(Way { morphism, .. }) = Way::new(view, &x.into(), factorer)? {
                let denominator = view.lifted(&morphism.x.top).denominator();
                return Ok(Some(Way { view, morphism: morphism.cleared(denominator, factorer)? }));
            }
        }
        Ok(None)
    }

    /// Maps to one curve: from small points, or else the covering maps.
    ///
    /// `known` are values of the user's letters, which may be zeros.
    pub fn rational(
        views: &'a [View],
        known: &[Vec<Element>],
        factorer: Factorer,
    ) -> Result<Vec<Way<'a>>, Error> {
        let nearest = || views.iter().take_while(|view| view.degree == views[0].degree);
        let mut ways = Vec::new();
        for view in nearest() {
            let points = points(view, known, factorer.deadline);
            for x in
                points.iter().filter_map(|it| abscissas::at_point(&view.plane, it)).take(ORIGINS)
            {
                ways.extend(Way::new(view, &x, factorer)?);
            }
        }
        if ways.is_empty() {
            ways.extend(Way::covering(&views[0], factorer)?);
        }
        let curve = ways.first().map(|way| way.morphism.curve.clone());
        ways.retain(|way| Some(&way.morphism.curve) == curve.as_ref());
        Ok(ways)
    }

    /// The map that needs no point.
    pub fn covering(view: &'a View, factorer: Factorer) -> Result<Option<Way<'a>>, Error> {
        Way::new(view, &abscissas::covering(&view.plane), factorer)
    }

    fn new(view: &'a View, x: &Function, factorer: Factorer) -> Result<Option<Way<'a>>, Error> {
        factorer.deadline.check("looking for a map to an elliptic curve")?;
        Ok(Morphism::new(&view.plane, x, factorer)?.map(|morphism| Way { view, morphism }))
    }

    /// The images of the known zeros, and of the small points of the view.
    pub fn images(&self, known: &[Vec<Element>], deadline: Deadline) -> Vec<Point> {
        self.morphism.images(&self.view.plane, &points(self.view, known, deadline))
    }

    /// The zeros in O over some points of the curve. A fibre that is not finite is left out.
    pub fn zeros_over(&self, points: &[Point]) -> Vec<Vec<Element>> {
        let (field, relation) = (self.morphism.curve.field, self.view.relation(&self.morphism.x));
        let Ok(chain) = Chain::check(field, &self.view.triangle.record()) else {
            return Vec::new();
        };
        let fibre = |x: &Element| roots(&relation.of(&[x.clone().into()]).dense(1)).ok();
        let us = points.iter().filter_map(Point::x).filter_map(fibre).flatten();
        us.filter_map(|u| chain.complete(u).ok()).flatten().collect()
    }
}

/// Points of the plane of a view, from the smallest.
fn points(view: &View, known: &[Vec<Element>], deadline: Deadline) -> Vec<[Element; 2]> {
    let mut points = search::over_fractions(&view.plane.0, deadline);
    points.extend(known.iter().filter_map(|letters| view.point(letters)));
    points.sort_by_cached_key(|point| (point[0].bits() + point[1].bits(), point.clone()));
    points.dedup();
    points
}
