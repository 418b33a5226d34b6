//! The plane curves of genus 1 that the equations map to, and the records of maps through them.

use super::abscissas::centre;
use super::morphism::Morphism;
use super::plane::{Function, Plane, discriminant};
use super::poly::Poly;
use super::triangle::Triangle;
use ecint_check::arith::Element;
use ecint_check::equations::proof::{Image, Relation};
use malachite::base::num::arithmetic::traits::Gcd;

/// The highest degree of a map, whose identities must stay within the checker's polynomials.
const DEGREE: u32 = 160;

pub struct View {
    pub triangle: Triangle,
    pub plane: Plane,
    /// s, which is a polynomial in u alone, and t, which is one in u, v and w.
    coordinates: [Poly; 2],
    /// The degree of the map from the equations to the plane.
    pub degree: u32,
}

impl View {
    /// By increasing degree.
    pub fn all(triangles: &[Triangle]) -> Vec<View> {
        let mut all = Vec::new();
        for triangle in triangles {
            for (h, t, degree) in planes(triangle) {
                for (h, s, in_s) in quotients(&h, 0) {
                    for (h, power, in_t) in quotients(&h, 1) {
                        let Some(plane) = Plane::new(h) else { continue };
                        let coordinates = [s.clone(), power.of(&[s.clone(), t.clone()])];
                        let (triangle, degree) = (triangle.clone(), degree * in_s * in_t);
                        all.push(View { triangle, plane, coordinates, degree });
                    }
                }
            }
        }
        all.sort_by_key(|view| view.degree);
        all
    }

    /// A polynomial in s and t, as one in u, v and w.
    pub fn lifted(&self, f: &Poly) -> Poly {
        f.of(&self.coordinates)
    }

    /// The point of the plane, if the values of the user's letters are a zero.
    pub fn point(&self, letters: &[Element]) -> Option<[Element; 2]> {
        let values = self.triangle.unknowns(letters)?;
        Some(self.coordinates.each_ref().map(|coordinate| coordinate.at(&values)))
    }

    /// P, in X and u, for X = f.
    pub fn relation(&self, f: &Function) -> Poly {
        let (relation, s) = (self.plane.relation(f), self.coordinates[0].swapped());
        relation.of(&[s, f.top.number(0), f.top.unknown(0)]).primitive()
    }

    /// The record that leads back from X = f. `d` is the denominator that the checker is given.
    pub fn relation_record(&self, f: &Function, [a, d]: [&Poly; 2]) -> Option<Relation> {
        let relation = self.relation(f);
        let m = relation.degree(0);
        let homogeneous = relation.reindexed(|[j, i, _]| [i, j, m - j]);
        let cleared = homogeneous.of(&[a.unknown(0), a.clone(), d.clone()]);
        Some(Relation {
            polynomial: relation.written(),
            cofactors: self.triangle.cofactors(&cleared)?,
        })
    }

    /// The record of a map, and its denominator D, which is 1 for a polynomial map.
    pub fn image(&self, Morphism { curve, x, y }: &Morphism) -> Option<(Image, Poly)> {
        let bottom = &x.bottom * y.bottom.over(&x.bottom.gcd(&y.bottom))?;
        let highest = |all: &[&Poly]| all.iter().map(|f| f.total_degree()).max().unwrap_or(0);
        let degree = highest(&[&x.top, &y.top, &bottom]) * highest(&self.coordinates.each_ref());
        (degree <= DEGREE).then_some(())?;
        let bottom = self.lifted(&bottom);
        let d = bottom.over(&bottom.leading(0))?.primitive();
        let numerator = |f: &Function| Some(self.lifted(&f.top) * d.over(&self.lifted(&f.bottom))?);
        let (a, b) = (numerator(x)?, numerator(y)?);

        let [a1, a2, a3, a4, a6] = &curve.a;
        let left = (&b + a.times(a1) + d.times(a3)) * &b * &d;
        let right = (&a + d.times(a2)) * &a * &a + (a.times(a4) + d.times(a6)) * &d * &d;
        let cofactors = self.triangle.cofactors(&(left - right))?;
        let relation = self.relation_record(x, [&a, &d])?;
        Some((Image { numerators: [a.written(), b.written()], cofactors, relation }, d))
    }
}

/// Polynomials H with H(u, t) = 0 at every zero, each with its t and the degree of that map.
pub fn planes(triangle: &Triangle) -> Vec<(Poly, Poly, u32)> {
    let first = &triangle.links[0];
    let Some(second) = triangle.links.get(1) else {
        return vec![(first.clone(), first.unknown(1), 1)];
    };
    let mut planes = vec![(first.clone(), first.unknown(1), second.degree(2))];

    // From S₁² = G₁(u) and S₂² = G₂(u) comes (S₁·S₂)² = G₁·G₂.
    let is_pair = first.degree(1) == 2 && second.degree(1) == 0 && second.degree(2) == 2;
    if is_pair && second.leading(2).as_constant().is_some() {
        let h = first.unknown(1).pow(2) - discriminant(first, 1) * discriminant(second, 2);
        planes.push((h, first.derivative(1) * second.derivative(2), 2));
    }
    planes
}

/// H itself, and H in each power (z − c)ᵏ of the unknown z that it is a polynomial in.
///
/// Each comes with that power, and with k.
fn quotients(h: &Poly, unknown: usize) -> Vec<(Poly, Poly, u32)> {
    let mut all = vec![(h.clone(), h.unknown(unknown), 1)];
    let Some((centred, shift)) = centre(h, unknown) else { return all };
    let common = centred.0.terms().fold(0, |all: u32, (monomial, _)| all.gcd(monomial[unknown]));
    for k in (2..=common).filter(|&k| common.is_multiple_of(k)) {
        let quotient = centred.reindexed(|mut monomial| {
            monomial[unknown] /= k;
            monomial
        });
        // Without its constant term the power is as small as the equation's own terms.
        let power = (h.unknown(unknown) - &shift).pow(k);
        let mut images = [0, 1].map(|i| h.unknown(i));
        images[unknown] = &images[unknown] + power.part(0);
        all.push((quotient.of(&images), &power - power.part(0), k));
    }
    all
}
