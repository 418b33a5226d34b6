//! The ring O/𝔭^k for an odd unramified prime 𝔭, in words.

use super::{Element, Prime, multiplicity};
use crate::work;
use malachite::base::num::arithmetic::traits::{Mod, Pow};
use malachite::{Integer, Natural, Rational};

/// u + v·a, with v = 0 at a split prime. Both are stored times 2⁶⁴ (Montgomery's form).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Residue([u64; 2]);

#[derive(Clone, Debug)]
pub struct Residues {
    prime: Prime,
    modulus: u64,
    /// 1/modulus modulo 2⁶⁴.
    reciprocal: u64,
    /// 2¹²⁸ modulo the modulus.
    into_form: u64,
    /// The order of the unit group.
    units: u128,
    a: Residue,
    a_squared: Residue,
}

impl Residues {
    /// `None` if the prime is even or ramified, or the modulus does not fit in 63 bits.
    pub fn new(prime: &Prime, power: u32) -> Option<Residues> {
        let q = u64::try_from(&prime.below).ok().filter(|&q| q != 2 && !prime.is_ramified())?;
        let modulus = q.checked_pow(power).filter(|&m| (q..1 << 63).contains(&m))?;
        let newton = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(modulus.wrapping_mul(x)));
        let norm = u128::try_from(&prime.norm()).ok()?;
        let mut ring = Residues {
            prime: prime.clone(),
            modulus,
            reciprocal: (0..6).fold(1, newton),
            into_form: ((u128::MAX % u128::from(modulus)) as u64 + 1) % modulus,
            units: (norm - 1) * norm.pow(power - 1),
            a: Residue::default(),
            a_squared: Residue::default(),
        };
        let (trace, norm) = prime.field.trace_and_norm();
        let [trace, norm] = [trace, norm].map(|n| ring.pair(n as u64, 0));
        ring.a = prime.root.as_ref().map_or(ring.pair(0, 1), |root| ring.integer(&root.into()));
        ring.a_squared = ring.sub(ring.mul(trace, ring.a), norm);
        // Newton's method for the image of a. At an inert prime it is exact already.
        for _ in 1..power {
            let value = ring.add(ring.mul(ring.a, ring.sub(ring.a, trace)), norm);
            let slope = ring.sub(ring.add(ring.a, ring.a), trace);
            ring.a = ring.sub(ring.a, ring.mul(value, ring.inverse(slope)));
        }
        Some(ring)
    }

    pub fn prime(&self) -> &Prime {
        &self.prime
    }

    /// Counts work that takes this many units at a split prime.
    pub(crate) fn record(&self, units: u32) {
        work::record(u64::from(units) * if self.prime.root.is_some() { 1 } else { 3 });
    }

    /// x·y/2⁶⁴.
    #[inline(always)]
    fn product(&self, x: u64, y: u64) -> u64 {
        let wide = u128::from(x) * u128::from(y);
        let multiple = u128::from((wide as u64).wrapping_mul(self.reciprocal));
        self.difference((wide >> 64) as u64, ((multiple * u128::from(self.modulus)) >> 64) as u64)
    }

    #[inline(always)]
    fn difference(&self, x: u64, y: u64) -> u64 {
        let wrapped = x.wrapping_sub(y);
        wrapped.min(wrapped.wrapping_add(self.modulus))
    }

    /// u + v·a, where v must be 0 at a split prime.
    pub fn pair(&self, u: u64, v: u64) -> Residue {
        Residue([self.product(u, self.into_form), self.product(v, self.into_form)])
    }

    /// The inverse of `pair`.
    pub fn coordinates(&self, x: Residue) -> [u64; 2] {
        x.0.map(|n| self.product(n, 1))
    }

    #[inline(always)]
    pub fn sub(&self, Residue(x): Residue, Residue(y): Residue) -> Residue {
        Residue([self.difference(x[0], y[0]), self.difference(x[1], y[1])])
    }

    #[inline(always)]
    pub fn add(&self, x: Residue, Residue([u, v]): Residue) -> Residue {
        self.sub(x, Residue([self.modulus.wrapping_sub(u), self.modulus.wrapping_sub(v)]))
    }

    #[inline(always)]
    pub fn mul(&self, Residue([u, v]): Residue, Residue([s, t]): Residue) -> Residue {
        if self.prime.root.is_some() {
            return Residue([self.product(u, s), 0]);
        }
        let times = |[u, v]: [u64; 2], n| Residue([self.product(u, n), self.product(v, n)]);
        let low = self.add(times([u, v], s), times([0, u], t));
        self.add(low, times(self.a_squared.0, self.product(v, t)))
    }

    pub fn pow(&self, x: Residue, exponent: impl Into<u128>) -> Residue {
        let exponent = exponent.into();
        let bits = 128 - exponent.leading_zeros();
        self.record(bits + 1);
        // From the lowest bit up, so that the squarings do not wait for the products.
        let (mut power, mut square) = (self.pair(1, 0), x);
        for bit in 0..bits {
            if exponent >> bit & 1 == 1 {
                power = self.mul(power, square);
            }
            square = self.mul(square, square);
        }
        power
    }

    /// The inverse of a unit. In a field, that of 0 is 0.
    pub fn inverse(&self, x: Residue) -> Residue {
        self.pow(x, self.units - 1)
    }

    fn integer(&self, n: &Integer) -> Residue {
        self.pair(u64::try_from(&n.mod_op(Integer::from(self.modulus))).unwrap_or(0), 0)
    }

    /// The image of an element of O, and `None` for any other.
    fn integral(&self, x: &Element) -> Option<Residue> {
        work::record(20 + x.bits() / 64);
        let [u, v] = [&x.u, &x.v].map(|n| Some(self.integer(&Integer::try_from(n).ok()?)));
        Some(self.add(u?, self.mul(v?, self.a)))
    }

    /// The image of x, and `None` if x has a pole at the prime.
    pub fn reduce(&self, x: &Element) -> Option<Residue> {
        if let Some(image) = self.integral(x) {
            return Some(image);
        }
        // ω is a unit here, and its powers clear a pole at the conjugate prime.
        let Prime { field, below, root } = &self.prime;
        let omega = root.as_ref().map_or(field.element(1, 0), |r| field.element(r, -1).conjugate());
        let poles = multiplicity(&x.denominator(), below).unsigned_abs();
        let rest: Natural = x.denominator() / below.pow(poles);
        let denominator = omega.pow(poles).scaled(Rational::from(rest));
        let numerator = self.integral(&(x * &denominator))?;
        Some(self.mul(numerator, self.inverse(self.integral(&denominator)?)))
    }
}
