//! Bounds on the canonical height ĥ(R) = lim h(x(2ⁿR))/4ⁿ, with logarithms to base 2.

use crate::arith::{Ball, Element, Interval, log2};
use crate::curve::{Curve, LocalData, Point, TSets};
use crate::{Checked, work};
use malachite::Rational;
use malachite::base::num::logic::traits::SignificantBits;

/// The archimedean part is found to within 2^−ACCURACY.
const ACCURACY: u64 = 24;

pub struct Heights {
    curve: Curve,
    pub singular: Vec<Singular>,
}

/// A prime 𝔳 at which t is not always 0.
pub struct Singular {
    pub local: LocalData,
    pub largest_t: Rational,
    /// log N𝔳/[K : Q].
    pub weight: Interval,
}

impl Heights {
    pub fn new(curve: &Curve, t_sets: &TSets) -> Heights {
        let share = Rational::from_unsigneds(1, curve.field.degree());
        let singular = t_sets.local_data().iter().filter(|local| local.t_set().len() > 1);
        let singular = singular.map(|local| Singular {
            local: local.clone(),
            largest_t: local.largest_t(),
            weight: log2(&local.prime.norm()).times(&share),
        });
        Heights { curve: curve.clone(), singular: singular.collect() }
    }

    /// The most by which λ exceeds ĥ at an integral point.
    pub fn excess(&self) -> Rational {
        self.singular.iter().map(|prime| &prime.largest_t * &prime.weight.high).sum()
    }

    /// ĥ = λ + Σ (max(0, −v(x)) − t)·log N𝔳/[K : Q].
    pub fn of(&self, point: &Point) -> Checked<Interval> {
        let Some(x) = point.x() else { return Ok(Interval::default()) };
        // The norm of the poles is squared over Q, so half its logarithm serves both fields.
        let mut finite = log2(&x.pole_norm()).shifted(-1);
        for prime in &self.singular {
            work::spend(1, 100)?;
            finite = finite.minus(&prime.weight.times(&prime.local.t(&self.curve, point)));
        }
        // Cancellation is bounded, so some precision is enough.
        let mut precision = 128;
        loop {
            if let Some(infinite) = self.archimedean(x, precision)? {
                return Ok(finite.plus(&infinite));
            }
            precision *= 2;
        }
    }

    /// λ = lim 4⁻ⁿ·log max(|X|, |Z|) under n doublings of (x, 1), unless the precision is too low.
    fn archimedean(&self, x: &Element, precision: u64) -> Checked<Option<Interval>> {
        let b = self.curve.b.each_ref().map(|b| Ball::element(b, precision));
        // The coefficients of the doubling are at most 2^β, and the tail at most 4⁻ⁿ·(3β + 4).
        let beta = b.iter().map(|b| b.above() + 1).fold(2, Ord::max);
        let tail = 3 * beta + 4;
        let doublings = (ACCURACY + (4 * tail).significant_bits()).div_ceil(2);

        let [b2, b4, b6, b8] = &b;
        // An exact zero has an arbitrary exponent, which no precision would lower. So x is inexact.
        let mut x = Ball::element(x, precision).widened(-i128::from(precision));
        let mut z = Ball::rational(&1.into(), precision);
        for _ in 0..doublings {
            // X′ = X⁴ − b4·X²Z² − 2b6·XZ³ − b8·Z⁴ and Z′ = 4X³Z + b2·X²Z² + 2b4·XZ³ + b6·Z⁴
            let (xx, twice, zz) = (&x * &x, (&x * &z).shifted(1), &z * &z);
            x = &xx * &xx - &((b4 * &xx + &(b6 * &twice) + &(b8 * &zz)) * &zz);
            z = (&xx * &twice).shifted(1) + &((b2 * &xx + &(b4 * &twice) + &(b6 * &zz)) * &zz);
            x.tame().and(z.tame())?;
        }
        let most = x.above().max(z.above());
        let least = x.below().max(z.below()).filter(|least| most - least < tail);
        let bounds =
            |least: i128| Interval { low: (least - tail).into(), high: (most + tail).into() };
        Ok(least.map(|least| bounds(least).shifted(-2 * doublings as i64)))
    }
}
