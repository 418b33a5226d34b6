//! Where the integral points lie in the Mordell–Weil group.

use super::Certified;
use crate::curve::{CanonicalHeight, Span};
use ecint_check::arith::Vector;
use ecint_check::curve::{BadPrimes, Point, Primality, TSets};
use std::collections::BTreeMap;
use std::fmt;

/// The sum of a torsion point and a combination of at most two generators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// An index into [`Verified::torsion`](super::Verified::torsion).
    pub torsion: usize,
    /// Those beyond the rank are 0.
    pub coefficients: Vector,
}

/// The same in any rank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Place {
    pub torsion: usize,
    pub coefficients: Vec<i64>,
}

impl Place {
    pub fn new(torsion: u32, coefficients: &[i64]) -> Place {
        Place { torsion: torsion as usize, coefficients: coefficients.to_vec() }
    }

    pub fn coefficient(&self, index: usize) -> i64 {
        self.coefficients.get(index).copied().unwrap_or(0)
    }

    pub fn position(&self) -> Position {
        Position { torsion: self.torsion, coefficients: [0, 1].map(|i| self.coefficient(i)) }
    }
}

/// For instance `T1 - 2*P1 + P2`.
impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Place { torsion: self.torsion, coefficients: self.coefficients.to_vec() }.fmt(f)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut sum = if self.torsion == 0 { String::new() } else { format!("T{}", self.torsion) };
        for (index, &coefficient) in (1..).zip(&self.coefficients).filter(|&(_, &n)| n != 0) {
            sum += match (sum.is_empty(), coefficient < 0) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            sum += &match coefficient.unsigned_abs() {
                1 => format!("P{index}"),
                size => format!("{size}*P{index}"),
            };
        }
        f.pad(if sum.is_empty() { "O" } else { &sum })
    }
}

impl Certified {
    /// The points at these places, and their negatives.
    pub(super) fn with_negatives(
        &self,
        given: impl Iterator<Item = Place>,
    ) -> BTreeMap<Point, Place> {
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
    pub(super) fn located(&self) -> Vec<Place> {
        let (curve, document) = (self.curve(), &self.document);
        let t_sets = Primality::check(&document.primality)
            .and_then(|primality| BadPrimes::check(curve, &primality, &document.bad_primes))
            .and_then(|primes| TSets::check(curve, &primes, &document.bad_primes))
            .expect("the checker has accepted the bad primes");
        let height = CanonicalHeight::new(curve, t_sets.local_data());
        let span = Span::on(&height, self.generators());
        let place = |pair: &[Point]| {
            let coefficients = span.nearest(&pair[0]);
            let free = self.point_at(&Place::new(0, &coefficients));
            let rest = curve.add(&pair[0], &curve.negative(&free));
            Some(Place { torsion: self.torsion().iter().position(|t| *t == rest)?, coefficients })
        };
        let points = self.theorem().points().unwrap_or_default();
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
