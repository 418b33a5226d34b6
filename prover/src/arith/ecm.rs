//! Lenstra's elliptic curve method, on Montgomery curves in Suyama's parametrisation.
//!
//! Its cost depends on the size of the factor that it finds, and little on that of the number.

use super::montgomery::{Montgomery, Ring};
use crate::question::Deadline;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{Gcd, ModInverse, ModSub};
use malachite::base::num::factorization::traits::Primes;
use malachite::base::num::logic::traits::SignificantBits;
use std::ops::Range;

/// The first stage's bound grows by this with each curve, which keeps it near the best one for a
/// factor that so many curves have missed: 2,000 for 15 digits, 11,000 for 20.
const GROWTH: u64 = 100;
/// The second stage goes this many times further than the first, so that they cost about the same.
const REACH: u64 = 60;
/// The length of a giant step in the second stage.
const STRIDE: u64 = 2 * 3 * 5 * 7;
/// The smallest σ beyond the degenerate 0, 1, 3 and 5.
const FIRST_SIGMA: u64 = 6;

/// X and Z.
type Point<R> = [<R as Ring>::Residue; 2];

struct Curve<'a, R: Ring> {
    ring: &'a R,
    /// (A + 2)/4, for y² = x³ + A·x² + x.
    shape: R::Residue,
}

/// A proper divisor of an odd composite, if one of these curves finds it before the deadline.
pub(super) fn divisor(n: &Natural, curves: Range<u64>, deadline: Deadline) -> Option<Natural> {
    let attempt = match n.significant_bits() {
        ..128 => in_words::<2>,
        128..192 => in_words::<3>,
        192..256 => in_words::<4>,
        256..384 => in_words::<6>,
        _ => |n: &Natural, index, deadline| attempt(n, n, index, deadline),
    };
    let mut found = curves.take_while(|_| !deadline.passed()).map(|i| attempt(n, i, deadline));
    found.find_map(|divisor| divisor.filter(|divisor| *divisor != 1u32 && divisor != n))
}

fn in_words<const WORDS: usize>(n: &Natural, index: u64, deadline: Deadline) -> Option<Natural> {
    attempt(&Montgomery::<WORDS>::new(n), n, index, deadline)
}

/// The divisor of n, perhaps trivial, at whose primes a curve has smooth order.
fn attempt<R: Ring>(ring: &R, n: &Natural, index: u64, deadline: Deadline) -> Option<Natural> {
    let (sigma, bound) = (FIRST_SIGMA + index, GROWTH * (index + 1));
    let [u, v] = [sigma * sigma - 5, 4 * sigma].map(|word| Natural::from(word) % n);
    let cube = |x: &Natural| x * x * x % n;
    // (A + 2)/4 = (v − u)³·(3u + v)/(16·u³·v), with the point (u³ : v³).
    let numerator = cube(&(&v).mod_sub(&u, n)) * (Natural::from(3u32) * &u + &v);
    let denominator = ((cube(&u) * &v) << 4u32) % n;
    let Some(inverse) = Some(&denominator).filter(|d| **d != 0u32).and_then(|d| d.mod_inverse(n))
    else {
        return Some(denominator.gcd(n));
    };
    let curve = Curve { ring, shape: ring.residue(&(numerator * inverse)) };
    let point = [u, v].map(|t| ring.residue(&cube(&t)));

    let common = |x: &R::Residue| ring.associate(x).gcd(n);
    let mut divisor = common(&curve.stages(&point, bound, &|_| deadline.passed()));
    if divisor == *n {
        // Every prime showed, as small ones always do. Go again, and stop at the first.
        divisor = common(&curve.stages(&point, bound, &|x| deadline.passed() || common(x) != 1u32));
    }
    // What an interrupted curve finds depends on the clock.
    (!deadline.passed()).then_some(divisor)
}

impl<R: Ring> Curve<'_, R> {
    /// A residue that vanishes at the primes where the point's order is smooth. It is built in
    /// steps, and returned early if `stop` accepts it.
    fn stages(
        &self,
        point: &Point<R>,
        bound: u64,
        stop: &dyn Fn(&R::Residue) -> bool,
    ) -> R::Residue {
        let (ring, mut point) = (self.ring, point.clone());
        for prime in u64::primes_less_than(&bound) {
            point = self.ladder(&point, prime.pow(bound.ilog(prime))).0;
            if stop(&point[1]) {
                return point[1].clone();
            }
        }
        // A last prime k·STRIDE ± j shows as equal x of the two multiples.
        let babies = self.babies(&point);
        let step = self.ladder(&point, STRIDE).0;
        let (mut giant, mut next) = self.ladder(&step, (bound / STRIDE).max(1));
        let mut product = point[1].clone();
        for _ in 0..(REACH - 1) * bound / STRIDE {
            let both = ring.mul(&giant[0], &giant[1]);
            for ([x, z], xz) in &babies {
                // X·z − x·Z = (X − x)·(Z + z) − X·Z + x·z.
                let mixed = ring.mul(&ring.sub(&giant[0], x), &ring.add(&giant[1], z));
                product = ring.mul(&product, &ring.add(&mixed, &ring.sub(xz, &both)));
            }
            if stop(&product) {
                break;
            }
            let after = self.add(&next, &step, &giant);
            giant = std::mem::replace(&mut next, after);
        }
        product
    }

    /// j·P and its X·Z, for each j below STRIDE/2 and prime to STRIDE.
    fn babies(&self, point: &Point<R>) -> Vec<(Point<R>, R::Residue)> {
        let (twice, mut babies) = (self.double(point), Vec::new());
        let (mut before, mut baby) = (point.clone(), point.clone());
        for j in (1..STRIDE / 2).step_by(2) {
            if j.gcd(STRIDE) == 1 {
                babies.push((baby.clone(), self.ring.mul(&baby[0], &baby[1])));
            }
            let after = self.add(&baby, &twice, &before);
            before = std::mem::replace(&mut baby, after);
        }
        babies
    }

    #[inline(always)]
    fn sum_and_difference(&self, x: &R::Residue, z: &R::Residue) -> [R::Residue; 2] {
        [self.ring.add(x, z), self.ring.sub(x, z)]
    }

    fn double(&self, [x, z]: &Point<R>) -> Point<R> {
        let ring = self.ring;
        let [a, b] = self.sum_and_difference(x, z);
        let (sum, difference) = (ring.mul(&a, &a), ring.mul(&b, &b));
        let cross = ring.sub(&sum, &difference);
        let other = ring.add(&ring.mul(&self.shape, &cross), &difference);
        [ring.mul(&sum, &difference), ring.mul(&cross, &other)]
    }

    fn add(&self, first: &Point<R>, second: &Point<R>, difference: &Point<R>) -> Point<R> {
        let ring = self.ring;
        let [a, b] = self.sum_and_difference(&first[0], &first[1]);
        let [c, d] = self.sum_and_difference(&second[0], &second[1]);
        let [x, z] = self.sum_and_difference(&ring.mul(&a, &d), &ring.mul(&b, &c));
        [ring.mul(&ring.mul(&x, &x), &difference[1]), ring.mul(&ring.mul(&z, &z), &difference[0])]
    }

    /// k·P and (k + 1)·P, for k ≥ 1.
    fn ladder(&self, point: &Point<R>, k: u64) -> (Point<R>, Point<R>) {
        (0..k.ilog2()).rev().fold((point.clone(), self.double(point)), |(low, high), bit| {
            let sum = self.add(&low, &high, point);
            if k >> bit & 1 == 0 { (self.double(&low), sum) } else { (sum, self.double(&high)) }
        })
    }
}
