//! The vectors on which the covariant is at most a bound, up to units, cut into strips.

use super::sieve::Strip;
use super::table::{CHUNK, WORD};
use crate::quartics::covariant::{Covariant, abs};
use crate::quartics::lattice::Vector;
use ecint_check::arith::Field;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use std::ops::RangeInclusive;

/// However skew the covariant, the region is kept wide enough for |z|² to reach this many times
/// its least value.
const LEAST_DEPTH: f64 = 4.0;
/// Where few real x give points, the region grows to make up for it, but by this factor at most.
const MOST_GROWTH: f64 = 8.0;
/// The candidates in one job: under a millisecond's worth.
const JOB: f64 = 4e6;
/// Jobs grow once there are this many, so that their list stays small.
const JOBS: f64 = 1e5;
/// Far above rounding errors, and far below the angle between two short vectors.
const ANGLE: f64 = 1e-13;

/// Lengths are in units of the first axis: h is |x + shift·z|²/height + height·|z|².
pub struct Region<'a> {
    field: Field,
    /// x + shift·z, for each axis.
    x: [Complex64; 4],
    /// z, for the last two axes.
    z: [Complex64; 2],
    height: f64,
    bound: f64,
    /// Over Q, the intervals of x/z that can hold points.
    intervals: &'a [[f64; 2]],
    size: f64,
}

/// The rows with one coefficient on the last axis, and a range of them on the third.
pub struct Job {
    pub third: RangeInclusive<i64>,
    pub fourth: i64,
}

impl<'a> Region<'a> {
    /// A region of about `size` candidates.
    pub fn new(
        axes: &[Vector<2>],
        covariant: Covariant,
        intervals: &'a [[f64; 2]],
        size: f64,
    ) -> Region<'a> {
        let (field, unit) = (axes[0][0].field, axes[0][0].float(0));
        let entry = |i: usize, j: usize| axes[i][j].float(0) / unit;
        let x = [0, 1, 2, 3].map(|i| entry(i, 0) + covariant.shift * entry(i, 1));
        let z = [entry(2, 1), entry(3, 1)];
        let height = libm::exp2(covariant.log2_height);
        let bound = if field == Field::RATIONAL {
            let angle = |end: f64| libm::atan((end + x[2].re) / height);
            let share =
                intervals.iter().map(|&[low, high]| angle(high) - angle(low)).sum::<f64>() / PI;
            size * 2.0 / PI / share.max(1.0 / MOST_GROWTH)
        } else {
            // The ball of h ≤ T has volume π²T²/2.
            let covolume = (x[1].im * (z[0].conj() * z[1]).im).abs();
            (2.0 * size * covolume * f64::from(field.units())).sqrt() / PI
        };
        let height = height.min(bound / LEAST_DEPTH / z[0].norm_sqr());
        Region { field, x, z, height, bound, intervals, size }
    }

    /// h at Σ nᵢ·axisᵢ.
    pub fn length(&self, n: [i64; 4]) -> f64 {
        let x: Complex64 = self.x.iter().zip(n).map(|(x, n)| x * n as f64).sum();
        x.norm_sqr() / self.height + self.least_length(n[2], n[3])
    }

    /// The least h in the plane of a row.
    pub fn least_length(&self, third: i64, fourth: i64) -> f64 {
        self.height * (self.z[0] * third as f64 + self.z[1] * fourth as f64).norm_sqr()
    }

    pub fn jobs(&self) -> Vec<Job> {
        let (slant, radius) =
            (self.z[1] / self.z[0], (self.bound / self.height).sqrt() / abs(self.z[0]));
        let last = if self.field == Field::RATIONAL { 0 } else { (radius / slant.im.abs()) as i64 };
        let rows = radius * (last + 1) as f64;
        let block = (rows * (JOB / self.size).max(1.0 / JOBS)).ceil() as i64;
        let (mut jobs, sector) = (Vec::new(), TAU / f64::from(self.field.units()) - ANGLE);
        for fourth in 0..=last {
            // z/z[0] = third + offset lies in the disc, and its argument in [0, sector).
            let offset = slant * fourth as f64;
            let half = (radius * radius - offset.im * offset.im).max(0.0).sqrt();
            let edge = if fourth == 0 { 1.0 } else { offset.im.abs() / libm::tan(sector) };
            let low = (edge.max(-half) - offset.re).ceil() as i64;
            let high = (half - offset.re).floor() as i64;
            let starts = (low..=high).step_by(block as usize);
            jobs.extend(starts.map(|low| Job { third: low..=high.min(low + block - 1), fourth }));
        }
        jobs
    }

    /// Visits strips that cover one row of the region.
    pub fn strips(&self, third: i64, fourth: i64, mut visit: impl FnMut(Strip)) {
        let centre = -(self.x[2] * third as f64 + self.x[3] * fourth as f64);
        let radius =
            (self.height * (self.bound - self.least_length(third, fourth))).max(0.0).sqrt();
        let mut strip = |first: i64, low: i64, high: i64| {
            // What the last chunk has to spare is shared between the two ends.
            let spare = (low - high - 1).rem_euclid(CHUNK as i64) / 2;
            visit(Strip { start: [first, low - spare], words: high - low + 1 + spare });
        };
        if self.field == Field::RATIONAL {
            for &[low, high] in self.intervals {
                let low = (low * third as f64 - 0.5).max(centre.re - radius).ceil() as i64;
                let high = (high * third as f64 + 0.5).min(centre.re + radius).floor() as i64;
                if low <= high {
                    strip(0, low.div_euclid(WORD), high.div_euclid(WORD));
                }
            }
            return;
        }
        // In the coefficients (s, t) of the first two axes, the disc |s + t·ω − centre| ≤ radius
        // is an ellipse. Its top lies `lean` to the left of its middle.
        let omega = self.x[1];
        let middle_t = centre.im / omega.im;
        let middle_s = centre.re - middle_t * omega.re;
        let lean = radius * omega.re / omega.im.abs();
        let count = (2.0 * radius * abs(omega) / omega.im.abs() / WORD as f64) as i64 + 1;
        for first in (0..count).map(|i| middle_s as i64 + (2 * i - count) * WORD / 2) {
            let end = |sign: f64| {
                let left = first as f64 - middle_s;
                let s = (-sign * lean).clamp(left, left + WORD as f64);
                let room = radius * radius * omega.norm_sqr() - s * s * omega.im * omega.im;
                middle_t + (sign * room.max(0.0).sqrt() - s * omega.re) / omega.norm_sqr()
            };
            let (low, high) = (end(-1.0).ceil() as i64, end(1.0).floor() as i64);
            if low <= high {
                strip(first, low, high);
            }
        }
    }
}
