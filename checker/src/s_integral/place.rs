//! The primes of S. The checker finds them itself, so none can be left out.

use crate::arith::{Field, Prime};
use crate::theorem::Ring;
use crate::{Judged, work};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{ModSqrt, Pow};
use malachite::base::num::logic::traits::SignificantBits;

/// A prime 𝔳 of K above the prime number p.
#[derive(Clone, Debug)]
pub struct Place {
    pub prime: Prime,
    pub p: u32,
    /// Above UNIT·log p.
    log_p: u64,
}

impl Place {
    /// Logarithms of primes are rounded up to multiples of 1/UNIT.
    pub const UNIT: u64 = 256;

    /// Every prime above those that the ring inverts, by increasing p and then by increasing root.
    pub fn all(ring: &Ring) -> Judged<Vec<Place>> {
        let mut places = Vec::new();
        for &p in ring.primes() {
            work::spend(1, 2000)?;
            let primes = require!(above(ring.field(), p), Equation, "{p} is not a prime");
            let log_p = Natural::from(p).pow(Place::UNIT).significant_bits();
            places.extend(primes.into_iter().map(|prime| Place { prime, p, log_p }));
        }
        Ok(places)
    }

    /// At a point that is not at this level ν ≥ 1, v_p(x) is at least minus this: 2ν − 2/e.
    pub fn pole(&self, level: u32) -> u64 {
        2 * u64::from(level) + u64::from(self.prime.is_ramified()) - 2
    }

    /// At least UNIT·log p^pole.
    pub fn pole_bits(&self, level: u32) -> u64 {
        self.pole(level) * self.log_p
    }

    /// At least 2·UNIT times what that pole adds to the height: [K_𝔳 : Q_p]/[K : Q] of its bits.
    pub fn share(&self, level: u32) -> u64 {
        let splits = self.prime.field.degree() == 2 && !self.is_quadratic();
        self.pole_bits(level) * if splits { 1 } else { 2 }
    }

    /// Whether K_𝔳 is larger than Q_p.
    pub fn is_quadratic(&self) -> bool {
        self.prime.root.is_none() || self.prime.is_ramified()
    }
}

/// The primes above a prime number. The roots of the polynomial of a are (trace ± √D)/2.
fn above(field: Field, p: u32) -> Option<Vec<Prime>> {
    if field == Field::RATIONAL {
        return Some(vec![Prime::new(field, p.into(), Some(0u32.into()))?]);
    } else if let Some(inert) = Prime::new(field, p.into(), None) {
        return Some(vec![inert]);
    } else if p == 2 {
        return Some(Prime::above(field, 2));
    }
    let (p, trace) = (u64::from(p), field.trace_and_norm().0.unsigned_abs());
    let radical = field.disc().rem_euclid(p as i64).unsigned_abs().mod_sqrt(p)?;
    let mut roots = [radical, p - radical].map(|it| (it + trace) * p.div_ceil(2) % p).to_vec();
    roots.sort();
    roots.dedup();
    roots.into_iter().map(|root| Prime::new(field, p.into(), Some(root.into()))).collect()
}
