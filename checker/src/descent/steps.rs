//! Steps: each prime of norm up to M is, in the class group, a product of smaller ones and those
//! above P. So the primes above P generate the class group.

use super::base::Base;
use super::primes::Primes;
use super::proof::Short;
use super::{Algebra, Order, read};
use crate::arith::Field;
use crate::arith::matrix::Vector;
use crate::{Judged, work};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivisibleBy, Mod, ModSqrt};
use malachite::base::num::factorization::traits::Primes as _;

pub struct Steps(());

impl Steps {
    pub fn check(
        algebra: &Algebra,
        order: &Order,
        primes: &Primes,
        base: &Base,
        listed: &[Short],
    ) -> Judged<Steps> {
        work::spend(base.bound(), 1)?;
        let (ring, mut listed) = (order.ring(), listed.iter());
        for q in u64::primes_less_than_or_equal_to(&base.bound()).filter(|&q| !primes.contains(q)) {
            work::spend(1, 400)?;
            let count = Reduced::above(algebra, q).iter().map(Reduced::count_roots).sum();
            let divides = |norm: &Integer| norm.divisible_by(Integer::from(q));
            let mut earlier: Vec<Vector> = Vec::new();
            for i in 0..count {
                let step = require!(listed.next(), Steps, "step {i} at {q} is missing");
                let z = read::short(order.dimension(), step)?;
                let norm = ring.norm(&z);
                ensure!(norm != 0 && divides(&norm), Steps, "step {i} at {q} has the wrong norm");
                let small = primes.outside(&norm)? < q * q;
                ensure!(small, Steps, "step {i} at {q} has too large a cofactor");
                // A prime that held two steps would hold their sum.
                for other in &earlier {
                    let sum: Vector = z.iter().zip(other).map(|(x, y)| x + y).collect();
                    ensure!(!divides(&ring.norm(&sum)), Steps, "step {i} at {q} may be a repeat");
                }
                earlier.push(z);
            }
        }
        ensure!(listed.next().is_none(), Steps, "a step is left over");
        Ok(Steps(()))
    }
}

/// f modulo the prime (q, a − root) of k, for 3 < q < 2³⁰.
#[derive(Clone, Copy, Debug)]
pub struct Reduced {
    pub q: u64,
    pub root: u64,
    /// θ³, on 1, θ, θ².
    pub cube: [u64; 3],
}

impl Reduced {
    /// One for each prime of k whose norm is the prime number q.
    pub fn above(algebra: &Algebra, q: u64) -> Vec<Reduced> {
        let modulus = Integer::from(q);
        let residue = |n: &Integer| u64::try_from(&n.mod_op(&modulus)).unwrap_or(0);
        let at = |root: u64| {
            let image =
                |pair: &[Integer]| pair.iter().rfold(0, |sum, n| sum * root + residue(n)) % q;
            Reduced { q, root, cube: [0, 1, 2].map(|j| image(algebra.cube(j))) }
        };
        roots_of_a(algebra.field(), q).into_iter().map(at).collect()
    }

    pub fn times(&self, [x0, x1, x2]: [u64; 3], [y0, y1, y2]: [u64; 3]) -> [u64; 3] {
        let Reduced { q, cube: [c0, c1, c2], .. } = *self;
        let z4 = x2 * y2 % q;
        let z3 = (x1 * y2 + x2 * y1 + z4 * c2) % q;
        let z2 = (x0 * y2 + x1 * y1 + x2 * y0 + z4 * c1 + z3 * c2) % q;
        [(x0 * y0 + z3 * c0) % q, (x0 * y1 + x1 * y0 + z4 * c0 + z3 * c1) % q, z2]
    }

    /// For an exponent above 0.
    pub fn power(&self, base: [u64; 3], exponent: u64) -> [u64; 3] {
        (0..exponent.ilog2()).rev().fold(base, |power, bit| {
            let square = self.times(power, power);
            if exponent >> bit & 1 == 1 { self.times(square, base) } else { square }
        })
    }

    /// The number of roots of f is the trace of z ↦ z^q.
    pub fn count_roots(&self) -> u64 {
        let image = self.power([0, 1, 0], self.q);
        (1 + image[1] + self.times(image, image)[2]) % self.q
    }
}

/// The values (trace ± √D)/2 of a modulo an odd prime q. Over Q there is one prime above q.
fn roots_of_a(field: Field, q: u64) -> Vec<u64> {
    let (trace, disc) = (field.trace_and_norm().0 as u64, field.disc().rem_euclid(q as i64) as u64);
    let radicals = disc.mod_sqrt(q).into_iter().flat_map(|radical| [radical, q - radical]);
    let mut roots: Vec<u64> =
        radicals.map(|radical| (trace + radical) * q.div_ceil(2) % q).collect();
    roots.dedup();
    roots.truncate(field.degree() as usize);
    roots
}
