//! The S-integral points of an ellipsoid that obey the caps.
//!
//! At such a point D·X is a small number of O. So its residues modulo enough large primes rule out
//! nearly every other point, and few are computed exactly.

use super::Caps;
use crate::arith::matrix::{Matrix, product};
use crate::arith::{Field, Prime, Residue};
use crate::basis::Ellipsoid;
use crate::curve::{Finite, FinitePoint, Group, Point, ShortGroup};
use crate::theorem::Ring;
use crate::{Judged, work};
use malachite::base::num::arithmetic::traits::{ModInverse, ModMul, ModSub};
use malachite::base::num::factorization::traits::IsPrime;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};
use std::collections::BTreeSet;

/// The large primes lie just above 2^PRIME_BITS, so none is in S.
const PRIME_BITS: u64 = 61;
/// They let through less than one point in 2^SPARE_BITS by chance.
const SPARE_BITS: u64 = 16;

/// Whether x has poles only in S. Then so has y, as a root of a monic polynomial.
pub fn is_s_integral(ring: &Ring, point: &Point) -> bool {
    point.x().is_some_and(|x| ring.contains(x))
}

pub(super) struct Filter<'a> {
    group: &'a Group,
    short: &'a ShortGroup,
    ring: &'a Ring,
    /// σ, with |℘| ≤ max(2^σ, 8/m, 6·2^λ).
    scale: i128,
    images: Vec<Image>,
    /// The torsion point and the v of each point that has been computed exactly.
    computed: BTreeSet<(usize, Vec<i64>)>,
    /// Closed under negation.
    pub found: BTreeSet<Point>,
}

/// Γ modulo a prime number that stays prime in K.
struct Image {
    prime: u64,
    /// The inverse of the product of the primes before it.
    inverse: u64,
    curve: Finite,
    generators: Vec<FinitePoint>,
    torsion: Vec<FinitePoint>,
}

/// A walk through one ellipsoid. Most of its moves add one row, so they cost one sum of points.
struct Walk {
    /// The v of each row that the ellipsoid uses.
    rows: Vec<Vec<i64>>,
    /// The most bits of a coordinate of D·X.
    bits: u64,
    position: Vec<i64>,
    tracks: Vec<Track>,
}

/// The walk in one image.
struct Track {
    rows: Vec<FinitePoint>,
    denominator: Residue,
    point: FinitePoint,
}

impl<'a> Filter<'a> {
    pub fn new(group: &'a Group, short: &'a ShortGroup, ring: &'a Ring, scale: i128) -> Self {
        let (images, computed, found) = Default::default();
        Filter { group, short, ring, scale, images, computed, found }
    }

    /// Finds each S-integral T + v·P that obeys the caps and has v = x·rows, for x ≠ 0 inside.
    pub fn search(&mut self, ellipsoid: &Ellipsoid, rows: &Matrix, caps: &Caps) -> Judged<()> {
        // Most ellipsoids are empty, and need no images.
        let mut started = None;
        ellipsoid.walk(&mut |x| {
            let walk = match &mut started {
                Some(walk) => walk,
                None => started.insert(self.start(&rows[..x.len()], caps)?),
            };
            walk.move_to(&self.images, x)?;
            for torsion in 0..self.group.torsion().len() {
                if walk.passes(&self.images, torsion)? {
                    self.compute(torsion, walk.vector()?)?;
                }
            }
            Ok(())
        })
    }

    fn start(&mut self, rows: &[Vec<Integer>], caps: &Caps) -> Judged<Walk> {
        let (exponents, bits) = caps.cleared(self.scale);
        let count = (bits + SPARE_BITS).div_ceil(PRIME_BITS);
        work::spend(count, count + 10)?;
        while (self.images.len() as u64) < count {
            self.images.push(self.next_image()?);
        }

        let rows = rows.iter().map(|row| words(&row[..self.group.rank()]));
        let rows = rows.collect::<Judged<Vec<_>>>()?;
        let mut tracks = Vec::new();
        for Image { curve, generators, .. } in &self.images[..count as usize] {
            work::spend(1, 10)?;
            let ring = &curve.ring;
            let powers = exponents.iter().map(|&(p, k)| ring.pow(ring.pair(p.into(), 0), k));
            let denominator = powers.fold(ring.pair(1, 0), |product, it| ring.mul(product, it));
            let rows = rows.iter().map(|v| moved(curve, None, generators, v)).collect();
            tracks.push(Track { rows, denominator, point: None });
        }
        Ok(Walk { position: vec![0; rows.len()], rows, bits, tracks })
    }

    fn next_image(&self) -> Judged<Image> {
        let field = self.ring.field();
        let mut prime = self.images.last().map_or(1 << PRIME_BITS, |last| last.prime);
        loop {
            work::spend(1, 100)?;
            prime += 1;
            let root = (field == Field::RATIONAL).then(|| 0u32.into());
            let inert = prime.is_prime().then(|| Prime::new(field, prime.into(), root)).flatten();
            let curve = inert.and_then(|it| Finite::new(&self.short.model, &it));
            let Some(curve) = curve else { continue };
            // A product of smaller primes has an inverse.
            let before = self.images.iter().fold(1, |before, it| it.prime.mod_mul(before, prime));
            let Some(inverse) = before.mod_inverse(prime) else { continue };
            let [generators, torsion] = [&self.short.generators, &self.short.torsion]
                .map(|points| points.iter().map(|point| curve.point(point)).collect());
            return Ok(Image { prime, inverse, curve, generators, torsion });
        }
    }

    fn compute(&mut self, torsion: usize, v: Vec<i64>) -> Judged<()> {
        if self.computed.insert((torsion, v.clone())) {
            let point = self.group.combination(torsion, &v)?;
            if is_s_integral(self.ring, &point) {
                self.found.extend([self.group.curve().negative(&point), point]);
            }
        }
        Ok(())
    }
}

impl Walk {
    fn move_to(&mut self, images: &[Image], x: &[i64]) -> Judged<()> {
        let step: Vec<_> = x.iter().zip(&self.position).map(|(new, old)| new - old).collect();
        for (track, image) in self.tracks.iter_mut().zip(images) {
            work::spend(1, 5)?;
            track.point = moved(&image.curve, track.point, &track.rows, &step);
        }
        self.position.copy_from_slice(x);
        Ok(())
    }

    /// Whether the point plus this torsion point has no pole at the primes, and a small D·X.
    fn passes(&self, images: &[Image], torsion: usize) -> Judged<bool> {
        work::spend(self.tracks.len() as u64, 30 + self.tracks.len() as u64)?;
        let (mut modulus, mut coordinates) = (Natural::from(1u32), [0u32; 2].map(Natural::from));
        for (track, image) in self.tracks.iter().zip(images) {
            let (ring, prime) = (&image.curve.ring, Natural::from(image.prime));
            let Some([x, _]) = image.curve.add(track.point, image.torsion[torsion]) else {
                return Ok(false);
            };
            // Garner's step of the Chinese remainder theorem.
            let residues = ring.coordinates(ring.mul(x, track.denominator));
            for (known, residue) in coordinates.iter_mut().zip(residues) {
                let before = u64::try_from(&(&*known % &prime)).unwrap_or(0);
                let digit =
                    residue.mod_sub(before, image.prime).mod_mul(image.inverse, image.prime);
                *known += &modulus * Natural::from(digit);
            }
            modulus *= prime;
        }
        let size = |n: &Natural| n.significant_bits().min((&modulus - n).significant_bits());
        Ok(coordinates.iter().all(|n| size(n) <= self.bits))
    }

    /// v, at the present position.
    fn vector(&self) -> Judged<Vec<i64>> {
        let mut v = vec![Integer::from(0); self.rows[0].len()];
        for (row, &x) in self.rows.iter().zip(&self.position) {
            for (sum, &entry) in v.iter_mut().zip(row) {
                *sum += product(&entry.into(), &x.into());
            }
        }
        words(&v)
    }
}

/// start + Σ nᵢ·pointᵢ.
fn moved(curve: &Finite, start: FinitePoint, points: &[FinitePoint], n: &[i64]) -> FinitePoint {
    let terms = points.iter().zip(n).map(|(&point, &n)| curve.multiply(point, n));
    terms.fold(start, |sum, term| curve.add(sum, term))
}

fn words(v: &[Integer]) -> Judged<Vec<i64>> {
    let v = v.iter().map(|n| i64::try_from(n).ok()).collect::<Option<_>>();
    Ok(require!(v, Limits, "a candidate has too large a coefficient"))
}
