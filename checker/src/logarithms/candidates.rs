//! Candidates: each point that the shells leave is listed, or is not integral.
//!
//! An integral point of bounded height has a small X. So its residue modulo one or two large primes
//! rules out nearly every other point, and few are computed exactly.

use super::Candidate;
use crate::arith::{Element, Field, Prime};
use crate::basis::{Heights, Lattice};
use crate::curve::{Finite, FinitePoint, Group, Point, ShortGroup};
use crate::list::Listed;
use crate::{Judged, work};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{Ceiling, ModInverse};
use malachite::base::num::factorization::traits::IsPrime;

/// The large primes lie just above 2^PRIME_BITS.
const PRIME_BITS: u32 = 61;
/// A second prime is used unless the first lets through less than one point in 2^SPARE_BITS.
const SPARE_BITS: u32 = 8;

/// Γ modulo a prime number that stays prime in K.
struct Image {
    prime: u64,
    curve: Finite,
    generators: Vec<FinitePoint>,
    torsion: Vec<FinitePoint>,
}

pub struct Candidates<'a> {
    group: &'a Group,
    images: Vec<Image>,
    /// An integral point has |℘| ≤ 2^max(least, ĥ + excess).
    least: Integer,
    excess: Integer,
}

impl<'a> Candidates<'a> {
    pub fn new(
        group: &'a Group,
        short: &ShortGroup,
        heights: &Heights,
        lattice: &Lattice,
    ) -> Judged<Candidates<'a>> {
        let (field, mut images, mut prime) = (group.curve().field, Vec::new(), 1u64 << PRIME_BITS);
        while images.len() < 2 {
            work::spend(1, 100)?;
            prime += 1;
            let root = (field == Field::RATIONAL).then(|| 0u32.into());
            let inert = prime.is_prime().then(|| Prime::new(field, prime.into(), root)).flatten();
            let Some(curve) = inert.and_then(|it| Finite::new(&short.model, &it)) else { continue };
            let [generators, torsion] = [&short.generators, &short.torsion]
                .map(|points| points.iter().map(|point| curve.point(point)).collect());
            images.push(Image { prime, curve, generators, torsion });
        }
        // |℘| ≤ max(2^σ, 8/m, 6·2^λ).
        let excess = heights.excess().ceiling() + Integer::from(3);
        let least = lattice.scale.max(lattice.floor().into()).into();
        Ok(Candidates { group, images, least, excess })
    }

    /// At an integral point of at most this height, X has residues of at most so many bits.
    pub fn bits(&self, height: &Integer) -> u32 {
        // The coordinates of X = 36·℘ are at most 2·|X|.
        let bits = (height + &self.excess).max(self.least.clone()) + Integer::from(7);
        u32::try_from(&bits).unwrap_or(u32::MAX).min(2 * PRIME_BITS + 2)
    }

    /// The integral ones among the points of a candidate.
    pub fn integral(&self, Candidate { v, height }: &Candidate) -> Judged<Vec<Point>> {
        let bits = self.bits(height);
        let images = &self.images[..if bits + SPARE_BITS < PRIME_BITS { 1 } else { 2 }];
        let sums: Vec<_> = images.iter().map(|image| image.combination(v)).collect();
        let mut points = Vec::new();
        for torsion in 0..self.group.torsion().len() {
            if size(images, &sums, torsion).is_some_and(|size| size <= 1 << bits) {
                points.extend(Some(self.group.combination(torsion, v)?).filter(is_integral));
            }
        }
        Ok(points)
    }
}

impl Image {
    fn combination(&self, v: &[i64]) -> FinitePoint {
        let terms = self.generators.iter().zip(v).map(|(&point, &n)| self.curve.multiply(point, n));
        terms.fold(None, |sum, term| self.curve.add(sum, term))
    }
}

/// The larger coordinate of the smallest X in O with these residues, or `None` at a pole.
fn size(images: &[Image], sums: &[FinitePoint], torsion: usize) -> Option<u128> {
    let (mut modulus, mut coordinates) = (1u128, [0u128; 2]);
    for (image, &sum) in images.iter().zip(sums) {
        let [x, _] = image.curve.add(sum, image.torsion[torsion])?;
        // The modulus is 1 or a smaller prime, so it has an inverse.
        let inverse = u128::from((modulus as u64).mod_inverse(image.prime).unwrap_or(0));
        let prime = u128::from(image.prime);
        for (known, residue) in coordinates.iter_mut().zip(image.curve.ring.coordinates(x)) {
            *known += (u128::from(residue) + prime - *known) * inverse % prime * modulus;
        }
        modulus *= prime;
    }
    coordinates.into_iter().map(|n| n.min(modulus - n)).max()
}

fn is_integral(point: &Point) -> bool {
    point.x().is_some_and(Element::is_integral)
}

/// The integral ones among these points are listed. The list is closed under negation.
pub(super) fn listed(list: &Listed, points: &[Point]) -> Judged<()> {
    for point in points.iter().filter(|point| is_integral(point)) {
        let listed = list.points().binary_search(point).is_ok();
        ensure!(listed, Candidates, "the integral point {point} is not listed");
    }
    Ok(())
}
