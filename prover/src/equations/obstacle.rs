//! Why equations lead to no plane curve of genus 1.

use super::plane::{discriminant, projections};
use super::poly::Poly;
use super::triangle::Triangle;
use super::view::planes;
use malachite::base::num::arithmetic::traits::Gcd;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// No unknown occurs.
    Constant,
    Factors,
    /// It factors over a larger field, and perhaps over K.
    Splits,
    Rational,
    /// A cubic, which has genus 0 or factors over a larger field.
    SingularCubic,
    /// Genus 1, but not in a smooth model.
    SingularModel,
    /// Genus 1, in a model of a very high degree.
    Skewed,
    Genus(u32),
    /// The genus if the curve is smooth, and else a bound on it.
    GenusAtMost(u32),
    /// Two equations that are not reduced to one.
    Entangled,
}

impl Obstacle {
    /// For equations that have no view.
    pub fn of(triangles: &[Triangle]) -> Obstacle {
        // A plane speaks for the equations if it is one to one with them, or is that of a pair.
        let planes = triangles.iter().flat_map(planes);
        let faithful = planes.filter(|(_, t, degree)| *degree == 1 || t.degree(2) > 0);
        let nearest = faithful.min_by_key(|(.., degree)| *degree);
        nearest.map_or(Obstacle::Entangled, |(h, ..)| Obstacle::of_plane(&h))
    }

    fn of_plane(h: &Poly) -> Obstacle {
        match h.total_degree() {
            0 => return Obstacle::Constant,
            1 => return Obstacle::Rational,
            _ => {}
        }
        // In some coordinates, a line that divides H is s = c.
        let turns = [h.clone(), h.swapped()];
        let mut all = turns.clone().into_iter().chain(projections(h).map(|(h, _)| h));
        if all.any(|h| h.degree(1) > 0 && h.content().degree(0) > 0) {
            return Obstacle::Factors;
        }
        let lowest = turns.into_iter().min_by_key(|h| h.degree(1)).expect("there are two");
        match lowest.degree(1) {
            0 => Obstacle::Splits,
            1 => Obstacle::Rational,
            // The genus of S² = G counts the roots of G with an odd multiplicity.
            2 => match odd_roots(discriminant(&lowest, 1)) {
                0 => Obstacle::Splits,
                1 | 2 => Obstacle::Rational,
                3 | 4 if discriminant(&lowest, 1).is_squarefree() => Obstacle::Skewed,
                3 | 4 => Obstacle::SingularModel,
                count => Obstacle::Genus((count - 1) / 2),
            },
            _ if h.part(h.total_degree()) == *h => Obstacle::Splits,
            _ if h.total_degree() == 3 => Obstacle::SingularCubic,
            _ => match interior_points(h) {
                0 => Obstacle::Rational,
                count => Obstacle::GenusAtMost(count),
            },
        }
    }

    /// Whether the curve may have a positive genus, so that a congruence is worth a try.
    pub fn is_curved(self) -> bool {
        use Obstacle::*;
        matches!(self, SingularModel | Skewed | Genus(_) | GenusAtMost(_) | Entangled)
    }

    /// A sentence, for one equation or for two.
    pub fn reason(self, equations: usize) -> String {
        let subject = match equations {
            1 => "the equation",
            _ => "the plane curve to which the two equations lead",
        };
        let served = "ecint solves equations of genus 1, and those that a power of an unknown turns into one";
        match self {
            Obstacle::Constant => "no unknown is left once the equation is expanded".to_string(),
            Obstacle::Factors => format!("{subject} factors: solve each factor by itself"),
            Obstacle::Splits => {
                format!("{subject} factors, at least over a larger field, so it is not a curve of genus 1")
            }
            Obstacle::Rational => format!(
                "{subject} has genus 0, so it may have infinitely many solutions; ecint solves equations of genus 1"
            ),
            Obstacle::SingularCubic => format!(
                "{subject} is a singular cubic, so it has genus 0 or factors; ecint solves equations of genus 1"
            ),
            Obstacle::SingularModel => format!(
                "{subject} has genus 1, but this model of it is singular: its discriminant in one unknown has a square factor, which a new unknown can absorb"
            ),
            Obstacle::Skewed => {
                format!("{subject} has genus 1, but too high a degree: complete the square first")
            }
            Obstacle::Genus(genus) => format!("{subject} has genus {genus}; {served}"),
            Obstacle::GenusAtMost(1) => format!(
                "{subject} has genus at most 1, but it is neither a cubic nor quadratic in an unknown"
            ),
            Obstacle::GenusAtMost(genus) => {
                format!("{subject} has genus {genus}, or less if it is singular or factors; {served}")
            }
            Obstacle::Entangled => "the two equations could not be reduced to one of genus 1; ecint solves a pair in which one equation is linear, or in which each is quadratic in an unknown that the other lacks".to_string(),
        }
    }
}

/// The number of complex roots of odd multiplicity, or 0 for the polynomial 0.
fn odd_roots(mut g: Poly) -> u32 {
    // After k steps, g has the roots of a multiplicity above k.
    let (mut count, mut sign) = (0, 1);
    while g.degree(0) > 0 {
        let repeated = g.gcd(&g.derivative(0));
        count += sign * (g.degree(0) - repeated.degree(0)) as i32;
        (g, sign) = (repeated, -sign);
    }
    count.unsigned_abs()
}

/// The lattice points inside Newton's polygon. By Baker's theorem they bound the genus.
fn interior_points(h: &Poly) -> u32 {
    let points: Vec<_> = h.0.terms().map(|([i, j, _], _)| [i64::from(i), i64::from(j)]).collect();
    let turn =
        |[a, b, c]: [[i64; 2]; 3]| (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    // The terms are sorted, so one pass each way gives the two halves of the hull.
    let (mut twice_area, mut boundary) = (0, 0);
    for pass in [points.clone(), points.into_iter().rev().collect()] {
        let mut hull: Vec<[i64; 2]> = Vec::new();
        for point in pass {
            while matches!(hull[..], [.., a, b] if turn([a, b, point]) <= 0) {
                hull.pop();
            }
            hull.push(point);
        }
        for (&a, &b) in hull.iter().zip(&hull[1..]) {
            twice_area += turn([[0, 0], a, b]);
            boundary += a[0].abs_diff(b[0]).gcd(a[1].abs_diff(b[1])) as i64;
        }
    }
    // Pick's formula. A polygon with no area has no interior.
    if twice_area == 0 { 0 } else { ((twice_area - boundary + 2) / 2) as u32 }
}
