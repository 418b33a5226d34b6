//! A curve over a residue field of characteristic at least 5.

use super::order;
use crate::arith::field::primes_above;
use ecint_check::arith::{Element, Prime, Residue, Residues};
use ecint_check::certificate::Reduction;
use ecint_check::curve::{Curve, Finite, Point};
use malachite::base::num::arithmetic::traits::ModSqrt;
use num_prime::nt_funcs::is_prime64;

/// A point of y² = x³ + a·x + b, with `None` for the origin.
pub type FinitePoint = Option<[Residue; 2]>;

/// The model y² = x³ − 27c4·x − 54c6, which is integral and isomorphic away from 6.
#[derive(Clone)]
pub struct IntegralModel {
    curve: Curve,
    coefficients: [Element; 2],
}

impl IntegralModel {
    pub fn new(curve: &Curve) -> IntegralModel {
        IntegralModel { curve: curve.clone(), coefficients: curve.short_model() }
    }

    /// (36x + 3b2, 108·ψ₂).
    pub fn point(&self, point: &Point) -> Option<[Element; 2]> {
        self.curve.short_point(point)
    }

    /// `None` if the prime is bad, ramified or below 5.
    pub fn reduce(&self, prime: &Prime) -> Option<FiniteCurve> {
        let law = Finite::new(&self.coefficients, prime)?;
        let characteristic = u64::try_from(&prime.below).ok()?;
        let size = u64::try_from(&prime.norm()).ok()?;
        let by_steps = (size == characteristic).then(|| order::by_steps(&law, size)).flatten();
        let mut curve = FiniteCurve { ring: law.ring.clone(), characteristic, size, law, order: 0 };
        curve.order = by_steps.unwrap_or_else(|| curve.count()) as u32;
        Some(curve)
    }

    /// Those at the good split primes of norm q, for any number q.
    pub(crate) fn split_reductions(&self, q: u64) -> Vec<FiniteCurve> {
        let primes = is_prime64(q).then(|| primes_above(self.curve.field, &q.into()));
        let split = primes.iter().flatten().filter(|prime| prime.root.is_some());
        split.filter_map(|prime| self.reduce(prime)).collect()
    }
}

#[derive(Clone, Debug)]
pub struct FiniteCurve {
    pub ring: Residues,
    pub characteristic: u64,
    size: u64,
    pub(crate) law: Finite,
    /// The number of points.
    pub order: u32,
}

impl FiniteCurve {
    /// The image of a point of the integral model.
    pub fn point(&self, point: &Option<[Element; 2]>) -> FinitePoint {
        self.law.point(point)
    }

    pub fn add(&self, first: FinitePoint, second: FinitePoint) -> FinitePoint {
        self.law.add(first, second)
    }

    pub fn multiply(&self, point: FinitePoint, n: u64) -> FinitePoint {
        self.law.multiply(point, (n % u64::from(self.order)) as i64)
    }

    /// How a certificate names the prime, which must be split.
    pub(crate) fn reduction(&self) -> Reduction {
        let root = self.ring.prime().root.as_ref().and_then(|root| u32::try_from(root).ok());
        Reduction {
            prime: self.characteristic as u32,
            root: root.expect("the prime is small and split"),
        }
    }

    /// Points by increasing x over a prime field, found one at a time.
    pub(crate) fn some_points(&self) -> impl Iterator<Item = [Residue; 2]> {
        self.elements().filter_map(|x| {
            let root = self.ring.coordinates(self.cubic(x))[0].mod_sqrt(self.characteristic)?;
            Some([x, self.ring.pair(root, 0)])
        })
    }

    fn elements(&self) -> impl Iterator<Item = Residue> {
        let q = self.characteristic;
        (0..self.size / q).flat_map(move |v| (0..q).map(move |u| self.ring.pair(u, v)))
    }

    /// x³ + a·x + b.
    pub fn cubic(&self, x: Residue) -> Residue {
        self.law.cubic(x)
    }

    /// One point for each x that has any.
    pub fn points_up_to_sign(&self) -> impl Iterator<Item = [Residue; 2]> {
        let index = |x| {
            let [u, v] = self.ring.coordinates(x);
            (u + v * self.characteristic) as usize
        };
        let mut roots = vec![None; self.size as usize];
        self.elements().for_each(|y| roots[index(self.ring.mul(y, y))] = Some(y));
        self.elements().filter_map(move |x| Some([x, roots[index(self.cubic(x))]?]))
    }

    fn count(&self) -> u64 {
        let signs = |[_, y]: [Residue; 2]| if y == Residue::default() { 1 } else { 2 };
        1 + self.points_up_to_sign().map(signs).sum::<u64>()
    }
}
