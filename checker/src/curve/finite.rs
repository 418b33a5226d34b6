//! The curve over a residue field of characteristic at least 5.

use super::proof::Reduction;
use super::{Curve, Point};
use crate::arith::{Element, Prime, Residue, Residues, is_small_prime};
use crate::{Checked, limits, work};

/// A table of more bytes than this misses the cache, so each entry costs more work.
const CACHED: u32 = 1 << 20;

/// A point of the short model over a residue field, with `None` for the origin.
pub type FinitePoint = Option<[Residue; 2]>;

/// A point of the short model over K, with `None` for the origin.
pub type ShortPoint = Option<[Element; 2]>;

impl Curve {
    /// A and B of the short model Y² = X³ + A·X + B, which is integral and isomorphic away from 6.
    #[doc(hidden)]
    pub fn short_model(&self) -> [Element; 2] {
        let [b2, b4, b6, _] = &self.b;
        let c6 = b2 * (b4.scaled(36) - b2 * b2) - b6.scaled(216);
        [self.c4().scaled(-27), c6.scaled(-54)]
    }

    /// X = 36x + 3b2 = 36·℘ and Y = 108·(2y + a1·x + a3) = 108·℘′.
    #[doc(hidden)]
    pub fn short_point(&self, point: &Point) -> ShortPoint {
        let (Point::Affine(x, y), [a1, _, a3, ..]) = (point, &self.a) else { return None };
        Some([x.scaled(36) + self.b[0].scaled(3), (y.scaled(2) + a1 * x + a3).scaled(108)])
    }
}

/// The short model modulo a good, unramified prime.
#[derive(Clone, Debug)]
pub struct Finite {
    pub ring: Residues,
    pub a: Residue,
    pub b: Residue,
}

impl Finite {
    /// `None` if the prime is bad, ramified or below 5.
    pub fn new([a, b]: &[Element; 2], prime: &Prime) -> Option<Finite> {
        let ring = Residues::new(prime, 1).filter(|_| prime.below >= 5u32)?;
        let [a, b] = [ring.reduce(a)?, ring.reduce(b)?];
        let times = |n, x| ring.mul(ring.pair(n, 0), x);
        let discriminant = ring.add(times(4, ring.pow(a, 3u32)), times(27, ring.mul(b, b)));
        (discriminant != Residue::default()).then_some(Finite { ring, a, b })
    }

    /// The curve modulo a prime of degree 1 that a certificate names.
    pub fn named(model: &[Element; 2], Reduction { prime, root }: Reduction) -> Checked<Finite> {
        ensure!(is_small_prime(prime), Reductions, "{prime} is not prime");
        work::spend(1, 500)?;
        let prime = Prime::new(model[0].field, prime.into(), Some(root.into()));
        let prime = require!(prime, Reductions, "{root} is not a root");
        Ok(require!(Finite::new(model, &prime), Reductions, "{prime} is below 5, ramified or bad"))
    }

    /// The image of a point. One with a pole goes to the origin.
    pub fn point(&self, point: &ShortPoint) -> FinitePoint {
        let [x, y] = point.as_ref()?;
        Some([self.ring.reduce(x)?, self.ring.reduce(y)?])
    }

    /// The point with these coordinates, if it is on the curve.
    pub(super) fn lift(&self, coordinates: [u32; 2]) -> FinitePoint {
        let [x, y] = coordinates.map(|n| self.ring.pair(n.into(), 0));
        (self.ring.mul(y, y) == self.cubic(x)).then_some([x, y])
    }

    /// The slope of the chord or tangent through two points, unless it is vertical.
    fn slope(&self, [x1, y1]: [Residue; 2], [x2, y2]: [Residue; 2]) -> Option<Residue> {
        let ring = &self.ring;
        let (rise, run) = if x1 != x2 {
            (ring.sub(y2, y1), ring.sub(x2, x1))
        } else {
            let square = ring.mul(x1, x1);
            (ring.add(ring.add(square, square), ring.add(square, self.a)), ring.add(y1, y2))
        };
        (run != Residue::default()).then(|| ring.mul(rise, ring.inverse(run)))
    }

    pub fn add(&self, first: FinitePoint, second: FinitePoint) -> FinitePoint {
        let (Some([x1, y1]), Some([x2, y2])) = (first, second) else { return first.or(second) };
        let (ring, slope) = (&self.ring, self.slope([x1, y1], [x2, y2])?);
        let x = ring.sub(ring.mul(slope, slope), ring.add(x1, x2));
        Some([x, ring.sub(ring.mul(slope, ring.sub(x1, x)), y1)])
    }

    /// The value at a point of a function with the divisor n·(T) − n·(O), by Miller's algorithm.
    /// `None` unless T has the prime order n, and the point lies on none of the lines on the way.
    pub(super) fn miller(&self, t: [Residue; 2], n: u32, [x, y]: [Residue; 2]) -> Option<Residue> {
        let ring = &self.ring;
        // Multiplies by a function with the divisor (R) + (S) − (R + S) − (O).
        let step = |value, first: FinitePoint, second: FinitePoint| {
            let ([x1, y1], sum) = (first?, self.add(first, second));
            let run = ring.sub(x, x1);
            let line = match self.slope([x1, y1], second?) {
                None => run,
                Some(slope) => {
                    let chord = ring.sub(ring.sub(y, y1), ring.mul(slope, run));
                    ring.mul(chord, ring.inverse(ring.sub(x, sum?[0])))
                }
            };
            (line != Residue::default()).then(|| (ring.mul(value, line), sum))
        };
        let (mut value, mut multiple) = (ring.pair(1, 0), Some(t));
        for bit in (0..n.ilog2()).rev() {
            (value, multiple) = step(ring.mul(value, value), multiple, multiple)?;
            if n >> bit & 1 == 1 {
                (value, multiple) = step(value, multiple, Some(t))?;
            }
        }
        multiple.is_none().then_some(value)
    }

    /// n·P.
    pub fn multiply(&self, point: FinitePoint, n: i64) -> FinitePoint {
        let negative = |[x, y]: [Residue; 2]| [x, self.ring.sub(Residue::default(), y)];
        let (point, n) = (if n < 0 { point.map(negative) } else { point }, n.unsigned_abs());
        (0..u64::BITS - n.leading_zeros()).rev().fold(None, |total, bit| {
            let double = self.add(total, total);
            if n >> bit & 1 == 1 { self.add(double, point) } else { double }
        })
    }

    /// X³ + A·X + B.
    pub fn cubic(&self, x: Residue) -> Residue {
        self.ring.add(self.ring.mul(self.ring.add(self.ring.mul(x, x), self.a), x), self.b)
    }

    /// The number of points, at a prime of degree 1.
    pub fn count(&self) -> Checked<u32> {
        let (ring, q) = (&self.ring, u32::try_from(&self.ring.prime().below).unwrap_or(u32::MAX));
        ensure!(q < limits::REDUCTION_PRIME, Limits, "the prime {q} is too large to count points");
        work::spend(q.into(), if q < CACHED { 4 } else { 32 })?;
        let (elements, index) =
            ((0..q).map(|n| ring.pair(n.into(), 0)), |x| ring.coordinates(x)[0] as usize);
        let mut square_roots = vec![0u8; q as usize];
        elements.clone().for_each(|y| square_roots[index(ring.mul(y, y))] += 1);
        Ok(1 + elements.map(|x| u32::from(square_roots[index(self.cubic(x))])).sum::<u32>())
    }
}
