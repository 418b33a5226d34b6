//! Logarithms: each given number is next to a true one. Lattice: the two periods are a basis of Λ.

use super::proof::{Gaussian, Geometry};
use super::{Exponential, PRECISION};
use crate::arith::{Ball, Interval};
use crate::curve::{Curve, ShortGroup};
use crate::{Judged, numbers};
use malachite::base::num::arithmetic::traits::{CeilingLogBase2, FloorLogBase2, Pow};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Rational};

/// The bits to which lengths and areas are computed.
const COARSE: u64 = 64;
/// Bounds |j − 1/q| on the fundamental domain.
const J_ERROR: u32 = 2079;

/// z₁, …, z_r, ω₁, ω₂ in units of 2^−precision. In a basis, each is within 2 units of a true value.
pub struct Logarithms {
    pub values: Vec<[Integer; 2]>,
    pub precision: u32,
    /// σ: if z is at the distance δ from Λ, then |℘(z)| ≤ max(2^σ, 2/δ²).
    pub scale: i128,
}

impl Logarithms {
    pub fn check(group: &ShortGroup, listed: &Geometry) -> Judged<Logarithms> {
        let (precision, rank) = (listed.precision, group.generators.len());
        ensure!(precision <= PRECISION, Limits, "the precision {precision} is too high");
        ensure!(listed.logarithms.len() == rank, Logarithms, "{rank} logarithms are needed");
        let working =
            Exponential::working_precision(precision.into(), &group.model, &group.generators);
        let exponential = Exponential::new(&group.model, working)?;
        let bits = 2 * i128::from(precision) - 1;
        ensure!(exponential.scale <= bits, Logarithms, "the precision is too low for this curve");

        let read = |[re, im]: &Gaussian| Judged::Ok([numbers::integer(re)?, numbers::integer(im)?]);
        let values = listed.logarithms.iter().chain(&listed.periods).map(read);
        let values = values.collect::<Judged<Vec<_>>>()?;
        let points = group.generators.iter().chain([&None, &None]);
        for (i, (value, point)) in values.iter().zip(points).enumerate() {
            // The difference has |℘| = |X/Z²| ≥ 2^bits, so it is within 2 units of Λ.
            let z = Ball::new(value.clone(), 0, -i128::from(precision), working);
            let rest = exponential.difference(&z, point)?;
            let near = (rest.x.norm() - &rest.z.norm().norm().shifted(2 * bits)).is_positive();
            let name =
                if i < rank { format!("logarithm {i}") } else { format!("period {}", i - rank) };
            ensure!(near, Logarithms, "{name} is not within 2 units of a true one");
        }
        Ok(Logarithms { values, precision, scale: exponential.scale })
    }

    /// The real and the imaginary coefficients of L(v, m) = n·v·z + m₁ω₁ + m₂ω₂.
    pub fn linear_form(&self, n: u64) -> [Vec<Integer>; 2] {
        let factor = |i: usize| Integer::from(if i + 2 < self.values.len() { n } else { 1 });
        [0, 1].map(|part| (0..).zip(&self.values).map(|(i, z)| factor(i) * &z[part]).collect())
    }
}

/// Bounds on the shape of Λ.
pub struct Lattice {
    /// At most the squared length m of a shortest period.
    pub shortest: Rational,
    /// At least the area A.
    pub area: Rational,
    /// At least |Re ω₁| and |Re ω₂|.
    pub width: Rational,
    /// At least |u|²/A, for each logarithm and period u.
    pub spread: Rational,
    /// At least the heights of (1 : g₂ : g₃) and of j.
    pub curve_height: u64,
    pub scale: i128,
}

impl Lattice {
    /// Rejects unless the two periods, if they are periods, are a basis of Λ.
    pub fn of(curve: &Curve, logarithms: &Logarithms) -> Judged<Lattice> {
        let unit = -i128::from(logarithms.precision);
        let ball = |value: &[Integer; 2]| Ball::new(value.clone(), 2, unit, COARSE);
        let balls: Vec<_> = logarithms.values.iter().map(ball).collect();
        let [first, second] = [2, 1].map(|back| &balls[balls.len() - back]);
        // The area is Im(ω̄₁·ω₂).
        let Interval { low: least, high: area } =
            (first * &second.conjugate()).turned().real_bounds();
        ensure!(least > 0, Lattice, "the periods do not span a positive area");

        // With J = |j| + 2079, the area lemma gives 8·log J/(J·|Δ|)^(1/6) < 2A.
        let (cube, delta) = (curve.c4().norm().pow(3u64), curve.discriminant.norm());
        let j_squared = (&cube / &delta).max(Rational::from(J_ERROR).pow(2u64));
        let log_j = Rational::from(j_squared.floor_log_base_2() / 2);
        // This is at least (J·|Δ|)².
        let size = (cube + delta * Rational::from(J_ERROR).pow(2u64)) << 1u32;
        let primitive = (&area).pow(12u64) * &size <= (log_j << 3u32).pow(12u64);
        ensure!(primitive, Lattice, "the periods span too large an area to be a basis");

        // A period is a multiple of ω₁, or at least A/|ω₁| away from their line.
        let length = first.norm().real_bounds();
        let shortest = length.low.min((&least).pow(2u64) / length.high);
        ensure!(shortest > 0, Lattice, "the first period has too few digits");
        let width = first.real_bounds().largest_size().max(second.real_bounds().largest_size());
        let norms = balls.iter().map(|ball| ball.norm().real_bounds().largest_size());
        let spread = norms.max().unwrap_or_default() / least;
        let curve_height = size.numerator_ref().significant_bits();
        Ok(Lattice { shortest, area, width, spread, curve_height, scale: logarithms.scale })
    }

    /// The least H ≥ 1 with 2^H ≥ 24/m. Above it, an integral point has |z|² < 6/2^ĥ.
    pub fn floor(&self) -> i64 {
        (Rational::from(24) / &self.shortest).ceiling_log_base_2().max(1)
    }
}
