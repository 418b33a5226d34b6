//! Where the integral points lie in the Mordell–Weil group.

use super::leg::Leg;
use super::position::Place;
use crate::curve::{CanonicalHeight, Span};
use ecint_check::curve::proof::Pocklington;
use ecint_check::curve::{BadPrimes, Point, Primality, TSets};
use std::collections::BTreeMap;

impl Leg {
    /// The place of each integral point in the group.
    pub(super) fn places(&self) -> &BTreeMap<Point, Place> {
        self.places.get_or_init(|| match self.chabauty() {
            Some(proof) => self.with_negatives(proof.centres()),
            None => self.with_negatives(self.located().into_iter()),
        })
    }

    /// The points at these places, and their negatives.
    fn with_negatives(&self, given: impl Iterator<Item = Place>) -> BTreeMap<Point, Place> {
        let mut places = BTreeMap::new();
        for place in given {
            let point = self.point_at(&place);
            let opposite = self.curve().negative(&self.torsion()[place.torsion]);
            let torsion = self.torsion().iter().position(|other| *other == opposite);
            let torsion = torsion.expect("the checked torsion points form a group");
            let coefficients = place.coefficients.iter().map(|n| -n).collect();
            places.insert(self.curve().negative(&point), Place { torsion, coefficients });
            places.insert(point, place);
        }
        places
    }

    /// A place for one point above each x. The height pairing suggests it, and exact arithmetic
    /// confirms it.
    fn located(&self) -> Vec<Place> {
        let (curve, bad_primes) = (self.curve(), &self.bad_primes);
        let proofs: Vec<_> =
            self.steps.records::<Vec<Pocklington>>("primality").flatten().collect();
        let t_sets = Primality::check(&proofs)
            .and_then(|primality| BadPrimes::check(curve, &primality, bad_primes))
            .and_then(|primes| TSets::check(curve, &primes, bad_primes))
            .expect("the checker has accepted the bad primes");
        let height = CanonicalHeight::new(curve, t_sets.local_data());
        let span = Span::on(&height, self.generators());
        let place = |pair: &[Point]| {
            let coefficients = span.nearest(&pair[0]);
            let free = self.point_at(&Place::new(0, &coefficients));
            let rest = curve.add(&pair[0], &curve.negative(&free));
            Some(Place { torsion: self.torsion().iter().position(|t| *t == rest)?, coefficients })
        };
        let points = self.points().unwrap_or_default();
        points.chunk_by(|first, second| first.x() == second.x()).filter_map(place).collect()
    }

    /// All coefficients are doubled together, as the checker does within its budget.
    pub(super) fn point_at(&self, place: &Place) -> Point {
        let (curve, mut total) = (self.curve(), Point::Origin);
        for bit in (0..i64::BITS).rev() {
            total = curve.add(&total, &total);
            for (generator, &n) in self.generators().iter().zip(&place.coefficients) {
                if n.unsigned_abs() >> bit & 1 == 1 {
                    let term = if n < 0 { &curve.negative(generator) } else { generator };
                    total = curve.add(&total, term);
                }
            }
        }
        curve.add(&total, &self.torsion()[place.torsion])
    }
}
