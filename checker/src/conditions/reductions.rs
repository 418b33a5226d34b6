//! Reductions: each auxiliary prime is odd, split and good. Its points are counted.

use super::{Group, Ideals};
use crate::arith::{Ladder, Prime, Residue, Residues, Triple, Vector, is_small_prime};
use crate::certificate::Reduction;
use crate::{Budget, Checked, limits};

/// The curve over the residue field of a good, odd, unramified prime.
pub struct Reduced {
    pub ladder: Ladder,
    /// The x of each affine point.
    pub abscissas: Vec<Residue>,
    /// The number of points.
    pub order: u32,
}

pub struct Reductions(Vec<Reduced>);

impl Reductions {
    pub fn check(
        group: &Group,
        ideals: &Ideals,
        listed: &[Reduction],
        budget: &Budget,
    ) -> Checked<Reductions> {
        let reductions = listed.iter().enumerate().map(|(i, &Reduction { prime, root })| {
            ensure!(prime < limits::REDUCTION_PRIME, Limits, "reduction {i}: {prime} is too large");
            ensure!(is_small_prime(prime), Reductions, "reduction {i}: {prime} is not prime");
            let prime = Prime::new(group.curve().field, prime.into(), Some(root.into()));
            let prime = require!(prime, Reductions, "reduction {i}: {root} is not a root");
            let reduced = Reduced::new(group, ideals, &prime, budget)?;
            Ok(require!(reduced, Reductions, "reduction {i}: {prime} is even, ramified or bad"))
        });
        Ok(Reductions(reductions.collect::<Checked<_>>()?))
    }

    pub fn all(&self) -> &[Reduced] {
        &self.0
    }
}

impl Reduced {
    /// The ladder modulo a power of a prime, unless the prime is even, ramified or bad.
    pub fn ladder(
        group: &Group,
        ideals: &Ideals,
        prime: &Prime,
        power: u32,
        budget: &Budget,
    ) -> Checked<Option<Ladder>> {
        let (curve, exact) = (group.curve(), ideals.exact());
        for base in exact.base.iter().flatten() {
            budget.exact(8, base.x.as_ref().map_or(0, |x| x.bits()))?;
            budget.spend(1, (base.numerator.bits() + base.denominator.bits()) / 64)?;
        }
        budget.exact(8, curve.discriminant.bits() + curve.b[3].bits() + curve.b[0].bits())?;
        budget.spend(1, exact.bad_primes.iter().map(|pi| pi.bits() / 64 + 500).sum())?;
        let good = prime.valuation(&curve.discriminant) == 0;
        let ring = Residues::new(prime, power).filter(|_| good);
        Ok(ring.and_then(|ring| Ladder::new(ring, curve, exact)))
    }

    /// The norm of the prime must be below the limit on reductions.
    pub fn new(
        group: &Group,
        ideals: &Ideals,
        prime: &Prime,
        budget: &Budget,
    ) -> Checked<Option<Reduced>> {
        let Some(ladder) = Reduced::ladder(group, ideals, prime, 1, budget)? else {
            return Ok(None);
        };
        let [q, size] = [&prime.below, &prime.norm()].map(|n| u64::try_from(n).unwrap_or(u64::MAX));
        // This also pays for the memory: at most 16 bytes for 16 units.
        budget.spend(size, 16)?;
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
    pub fn at(&self, torsion: usize, v: Vector, budget: &Budget) -> Checked<Triple> {
        budget.spend((Ladder::steps(v) + 3).into(), if torsion == 0 { 15 } else { 30 })?;
        Ok(self.ladder.at(torsion, v))
    }

    /// X/Z, or `None` at the origin.
    pub fn x(&self, point: Triple) -> Option<[u64; 2]> {
        let ring = &self.ladder.ring;
        let x = || ring.coordinates(ring.mul(point.x, ring.inverse(point.z)));
        (point.z != Residue::default()).then(x)
    }
}
