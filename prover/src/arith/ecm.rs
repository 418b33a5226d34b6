//! Lenstra's elliptic curve method, on Montgomery curves in Suyama's parametrisation.
//!
//! num-prime stops at Pollard's rho, which leaves most discriminants of 40 digits unfactored.

use crate::Deadline;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{Gcd, ModAdd, ModInverse, ModSub};
use malachite::base::num::factorization::traits::Primes;

/// The second stage goes this many times further than the first.
const REACH: u64 = 60;
/// The length of a giant step in the second stage.
const STRIDE: u64 = 2 * 3 * 5 * 7;

/// X and Z.
type Point = [Natural; 2];

struct Curve<'a> {
    n: &'a Natural,
    /// (A + 2)/4, for y² = x³ + A·x² + x.
    shape: Natural,
}

/// A proper divisor of an odd composite, unless the deadline comes first.
pub fn divisor(n: &Natural, deadline: Deadline) -> Option<Natural> {
    // The bound grows about as fast as the best one for a factor that so many curves have missed.
    (6..).take_while(|_| !deadline.passed()).find_map(|sigma| {
        let divisor = attempt(n, sigma, 100 * sigma, deadline)?.gcd(n);
        (divisor != 1u32 && divisor != *n).then_some(divisor)
    })
}

/// A number that each prime of n divides if the curve's order there is smooth.
fn attempt(n: &Natural, sigma: u64, bound: u64, deadline: Deadline) -> Option<Natural> {
    let mut curve = Curve { n, shape: Natural::default() };
    let [u, v] = [sigma * sigma - 5, 4 * sigma].map(|word| Natural::from(word) % n);
    let cube = |x: &Natural| x * x * x % n;
    let mut point = [cube(&u), cube(&v)];
    let (numerator, denominator) =
        (cube(&(&v).mod_sub(&u, n)) * (Natural::from(3u32) * &u + &v), (&point[0] * v) << 4u32);
    let Some(inverse) =
        Some(&denominator % n).filter(|d| *d != 0u32).and_then(|d| d.mod_inverse(n))
    else {
        return Some(denominator);
    };
    curve.shape = numerator * inverse % n;

    for prime in u64::primes_less_than(&bound) {
        point = Some(curve.ladder(&point, prime.pow(bound.ilog(prime))))
            .filter(|_| !deadline.passed())?
            .0;
    }
    // A last prime k·STRIDE ± j shows as equal x of the two multiples.
    let babies = (1..STRIDE / 2).filter(|&j| j.gcd(STRIDE) == 1).map(|j| curve.ladder(&point, j).0);
    let babies: Vec<_> = babies.collect();
    let step = curve.ladder(&point, STRIDE).0;
    let (mut giant, mut next) = curve.ladder(&step, bound / STRIDE);
    let mut product = point[1].clone();
    for _ in 0..(REACH - 1) * bound / STRIDE {
        for [x, z] in &babies {
            product =
                curve.mul(&product, &curve.mul(&giant[0], z).mod_sub(curve.mul(x, &giant[1]), n));
        }
        let after = Some(curve.add(&next, &step, &giant)).filter(|_| !deadline.passed())?;
        giant = std::mem::replace(&mut next, after);
    }
    Some(product)
}

impl Curve<'_> {
    fn mul(&self, x: &Natural, y: &Natural) -> Natural {
        x * y % self.n
    }

    fn sum_and_difference(&self, x: &Natural, z: &Natural) -> [Natural; 2] {
        [x.mod_add(z, self.n), x.mod_sub(z, self.n)]
    }

    fn double(&self, [x, z]: &Point) -> Point {
        let [sum, difference] = self.sum_and_difference(x, z).map(|t| self.mul(&t, &t));
        let cross = (&sum).mod_sub(&difference, self.n);
        [
            self.mul(&sum, &difference),
            self.mul(&cross, &self.mul(&self.shape, &cross).mod_add(difference, self.n)),
        ]
    }

    fn add(&self, first: &Point, second: &Point, difference: &Point) -> Point {
        let [[a, b], [c, d]] = [first, second].map(|[x, z]| self.sum_and_difference(x, z));
        let [x, z] =
            self.sum_and_difference(&self.mul(&a, &d), &self.mul(&b, &c)).map(|t| self.mul(&t, &t));
        [self.mul(&x, &difference[1]), self.mul(&z, &difference[0])]
    }

    /// k·P and (k + 1)·P, for k ≥ 1.
    fn ladder(&self, point: &Point, k: u64) -> (Point, Point) {
        (0..k.ilog2()).rev().fold((point.clone(), self.double(point)), |(low, high), bit| {
            let sum = self.add(&low, &high, point);
            if k >> bit & 1 == 0 { (self.double(&low), sum) } else { (sum, self.double(&high)) }
        })
    }
}
