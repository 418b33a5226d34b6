//! Reductions: each auxiliary prime is odd, split and good. Its points are counted.

use super::{Ideals, Ladder, Triple, Vector};
use crate::arith::{Prime, Residue, Residues, is_small_prime};
use crate::curve::Group;
use crate::curve::proof::Reduction;
use crate::{Checked, limits, work};

/// The curve over the residue field of a good, odd, unramified prime.
pub struct Reduced {
    pub ladder: Ladder,
    /// The x of each affine point.
    pub abscissas: Vec<Residue>,
    /// The number of points.
    pub order: u32,
}

pub struct Reductions(pub(super) Vec<Reduced>);

impl Reductions {
    pub fn check(group: &Group, ideals: &Ideals, listed: &[Reduction]) -> Checked<Reductions> {
        let reductions = listed.iter().enumerate().map(|(i, &Reduction { prime, root })| {
            ensure!(prime < limits::REDUCTION_PRIME, Limits, "reduction {i}: {prime} is too large");
            ensure!(is_small_prime(prime), Reductions, "reduction {i}: {prime} is not prime");
            let prime = Prime::new(group.curve().field, prime.into(), Some(root.into()));
            let prime = require!(prime, Reductions, "reduction {i}: {root} is not a root");
            let reduced = Reduced::new(group, ideals, &prime)?;
            Ok(require!(reduced, Reductions, "reduction {i}: {prime} is even, ramified or bad"))
        });
        Ok(Reductions(reductions.collect::<Checked<_>>()?))
    }

    pub(crate) fn orders(&self) -> Vec<u32> {
        self.0.iter().map(|reduced| reduced.order).collect()
    }
}

impl Reduced {
    /// The ladder modulo a power of a prime, unless the prime is even, ramified or bad.
    pub fn ladder(
        group: &Group,
        ideals: &Ideals,
        prime: &Prime,
        power: u32,
    ) -> Checked<Option<Ladder>> {
        let good = prime.valuation(&group.curve().discriminant) == 0;
        let ring = Residues::new(prime, power).filter(|_| good);
        let ladder = ring.and_then(|ring| Ladder::new(ring, group.curve(), ideals.exact()));
        // This also pays for the memory.
        work::spend(ideals.bad_primes().len() as u64 + 20, 50)?;
        Ok(ladder)
    }

    /// The norm of the prime must be below the limit on reductions.
    pub fn new(group: &Group, ideals: &Ideals, prime: &Prime) -> Checked<Option<Reduced>> {
        let Some(ladder) = Reduced::ladder(group, ideals, prime, 1)? else { return Ok(None) };
        let [q, size] = [&prime.below, &prime.norm()].map(|n| u64::try_from(n).unwrap_or(u64::MAX));
        // This also pays for the memory: at most 16 bytes for 16 units. Large tables miss the cache.
        work::spend(size, size.ilog2().max(16).into())?;
        let (ring, [b2, b4, b6, _]) = (&ladder.ring, ladder.b);
        let elements = || (0..size / q).flat_map(|v| (0..q).map(move |u| ring.pair(u, v)));
        let index = |x| ring.coordinates(x).iter().rfold(0, |index, n| index * q + n) as usize;
        let mut square_roots = vec![0u8; size as usize];
        elements().for_each(|y| square_roots[index(ring.mul(y, y))] += 1);

        // (2y + a1·x + a3)² = 4x³ + b2·x² + 2b4·x + b6
        let (mut abscissas, mut order) = (Vec::new(), 1);
        let coefficients = [ring.pair(4, 0), b2, ring.add(b4, b4), b6];
        for x in elements() {
            let horner = |value, &c| ring.add(ring.mul(value, x), c);
            let points = square_roots[index(coefficients.iter().fold(Residue::default(), horner))];
            order += u32::from(points);
            abscissas.extend((points > 0).then_some(x));
        }
        Ok(Some(Reduced { ladder, abscissas, order }))
    }

    /// The triple of T + v·P.
    pub fn at(&self, torsion: usize, v: Vector) -> Checked<Triple> {
        work::spend(1, 10)?;
        Ok(self.ladder.at(torsion, v))
    }

    /// X/Z, or `None` at the origin.
    pub fn x(&self, point: Triple) -> Option<[u64; 2]> {
        let ring = &self.ladder.ring;
        let x = || ring.coordinates(ring.mul(point.x, ring.inverse(point.z)));
        (point.z != Residue::default()).then(x)
    }
}
