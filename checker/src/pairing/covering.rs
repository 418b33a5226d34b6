//! Quartics and Solubility: a quartic has a point at every place, and so is a Selmer class.

use super::places::Places;
use super::quartic::{Quartic, Resolvent};
use super::{QUARTICS, SOLUBILITY, proof, read};
use crate::Judged;
use crate::arith::Element;

/// A 2-covering y² = g(x) of the curve, with a point over every completion of k.
pub struct Covering {
    quartic: Quartic,
    points: Vec<Element>,
}

impl Covering {
    pub fn check(
        resolvent: &Resolvent,
        places: &Places,
        listed: &proof::Covering,
    ) -> Judged<Covering> {
        let quartic = quartic(resolvent, &listed.quartic)?;
        // Its discriminant is that of f. So outside S it reduces to a smooth curve of genus 1,
        // which has a point by Hasse's bound, and that point lifts.
        for coefficient in &quartic.0 {
            ensure!(places.is_integer(coefficient)?, QUARTICS, "the quartic has a pole outside S");
        }
        // A is the first argument of each symbol with this covering.
        let is_unit = places.is_unit(quartic.leading())?;
        ensure!(is_unit, QUARTICS, "the leading coefficient is no unit outside S");

        let (count, needed) = (listed.points.len(), places.all().len());
        ensure!(count == needed, SOLUBILITY, "there are {count} points for {needed} places");
        let mut points = Vec::new();
        for (place, x) in places.all().iter().zip(&listed.points) {
            let x = read::number(resolvent.i.field, x)?;
            let is_point = place.is_nonzero_square(&quartic.at(&x))?;
            ensure!(is_point, SOLUBILITY, "g(x) is no nonzero square at {place}");
            points.push(x);
        }
        Ok(Covering { quartic, points })
    }

    pub fn quartic(&self) -> &Quartic {
        &self.quartic
    }

    /// The x of a point at each of the places.
    pub fn points(&self) -> &[Element] {
        &self.points
    }
}

/// A quartic that is a 2-covering of the curve, and whose class is z(g). It may have no points.
pub fn quartic(resolvent: &Resolvent, listed: &proof::Coefficients) -> Judged<Quartic> {
    let quartic = Quartic(read::array(resolvent.i.field, listed)?);
    ensure!(quartic.resolvent() == *resolvent, QUARTICS, "the invariants are not those of f");
    ensure!(!quartic.seminvariant().is_zero(), QUARTICS, "R is 0, so z(g) is no unit");
    Ok(quartic)
}
