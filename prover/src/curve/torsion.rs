//! The torsion subgroup, and witnesses that it is complete.

use super::division::{Division, coefficient_norm, lifting_primes};
use crate::arith::field::number;
use crate::curve::Auxiliaries;
use crate::curve::points::{lift_x, multiply, with_negatives};
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, prime_factors};
use ecint_check::certificate::TorsionWitness;
use ecint_check::curve::{Curve, Point};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{FloorLogBase, Gcd, Pow};

/// How many reductions bound the torsion.
const REDUCTIONS: usize = 20;
/// The modulus of a root, squared, exceeds the squared bound by this many bits. So a root outside K
/// has both coordinates within the bound only a few times in 2²⁴.
const MARGIN_BITS: u32 = 24;

pub struct Torsion {
    /// All the points, in order from the origin.
    pub points: Vec<Point>,
    /// The auxiliary primes whose orders gave the bound.
    pub reductions: Vec<usize>,
    /// One for each prime that divides the bound.
    pub witnesses: Vec<TorsionWitness>,
}

impl Torsion {
    pub fn new(
        curve: &Curve,
        auxiliaries: &mut Auxiliaries,
        deadline: Deadline,
    ) -> Result<Torsion, Error> {
        let (mut bound, mut reductions) = (0, Vec::new());
        for index in 0..REDUCTIONS {
            let common = auxiliaries.get(index).order.gcd(bound);
            if common != bound {
                bound = common;
                reductions.push(index);
            }
        }
        let (mut points, mut witnesses) = (vec![Point::Origin], Vec::new());
        for prime in prime_factors(bound) {
            let (mut part, witness) = of_prime_order(curve, prime, deadline)?;
            let (mut order, mut before) = (prime * prime, 1);
            while part.len() > before && bound.is_multiple_of(part.len() as u32 * prime) {
                before = part.len();
                let found = Roots::new(curve, order, prime, witness.prime, deadline)?.points;
                part = with_negatives(curve, part.into_iter().chain(found));
                order *= prime;
            }
            points = points.iter().flat_map(|s| part.iter().map(|t| curve.add(s, t))).collect();
            witnesses.push(witness);
        }
        points.sort();
        Ok(Torsion { points, reductions, witnesses })
    }

    /// The factor by which the bound from the reductions exceeds the order.
    pub(crate) fn doubtful(&self, auxiliaries: &mut Auxiliaries) -> u32 {
        let orders = self.reductions.iter().map(|&index| auxiliaries.get(index).order);
        orders.fold(0, Gcd::gcd) / self.points.len() as u32
    }
}

/// The points that a prime kills, with a witness that there are no more.
fn of_prime_order(
    curve: &Curve,
    order: u32,
    deadline: Deadline,
) -> Result<(Vec<Point>, TorsionWitness), Error> {
    // A prime fails if some root lies in K while its y does so only modulo that prime.
    for prime in lifting_primes(curve, order.into()) {
        deadline.check("finding the torsion")?;
        let roots = Roots::new(curve, order, order, prime, deadline)?;
        if roots.settled {
            let points = with_negatives(curve, roots.points.into_iter().chain([Point::Origin]));
            return Ok((
                points,
                TorsionWitness { order, prime, lifts: roots.large.iter().map(number).collect() },
            ));
        }
    }
    unreachable!("the deadline passes first")
}

/// The roots of ψ_n at a prime q, for n a power of ℓ.
struct Roots {
    points: Vec<Point>,
    /// Those too large to be the x of a torsion point over K.
    large: Vec<Element>,
    /// Whether every root is of one of these two kinds.
    settled: bool,
}

impl Roots {
    fn new(curve: &Curve, n: u32, prime: u32, q: u32, deadline: Deadline) -> Result<Roots, Error> {
        // The coordinates of ℓ²·x are integers of size at most 12n²ℓ²·H. This is its square.
        let denominator = Natural::from(prime).pow(2);
        let bound = coefficient_norm(curve) * (Natural::from(12 * n * n) * &denominator).pow(2);
        let digits = (&bound << MARGIN_BITS).floor_log_base(&Natural::from(q)) as u32 / 2 + 1;
        let is_large = |x: &Element| {
            let scaled = x.scaled(&denominator);
            [scaled.u, scaled.v].into_iter().any(|n| n.pow(2u64) > bound)
        };
        let roots = Division::Torsion(n).roots(curve, q, digits, &denominator, deadline)?;
        let (large, small): (Vec<_>, Vec<_>) = roots.into_iter().partition(is_large);
        let points = small.iter().filter_map(|x| lift_x(curve, x));
        let points: Vec<_> =
            points.filter(|point| multiply(curve, point, n.into()) == Point::Origin).collect();
        Ok(Roots { settled: points.len() == small.len(), points, large })
    }
}
