//! Ends: where u is large, the image of a zero is near one of m points of the curve (Lemma 5).

use super::proof::End;
use super::relation::Growth;
use crate::arith::{Ball, Element, Interval};
use crate::basis::proof::Gaussian;
use crate::basis::{Exponential, Logarithms};
use crate::curve::Curve;
use crate::{Checked, Judged, Rule, numbers, work};
use malachite::base::num::arithmetic::traits::{Abs, CeilingSqrt, FloorSqrt, Pow};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Rational};

const ENDS: Rule = Rule::Named("Ends");
/// The most ends. A plane cubic has three.
const MOST: usize = 8;
/// The bits to which a modulus is bounded.
const COARSE: u64 = 64;

/// For |u| ≥ N = 2^floor. Gives the logarithms with those of the ends before the periods, and κ.
pub(super) fn check(
    curve: &Curve,
    logarithms: &Logarithms,
    growth: &Growth,
    ends: &[End],
    floor: u32,
) -> Judged<(Logarithms, Rational)> {
    let m = growth.ends;
    let Logarithms { ref values, precision, scale } = *logarithms;
    ensure!(m <= MOST, Limits, "the relation has a degree above {MOST} in X");
    ensure!(m > 0 && growth.degree > 0, ENDS, "the relation must have both X and u");
    ensure!(ends.len() == m, ENDS, "there must be {m} ends");
    ensure!(growth.is_led(floor)?, ENDS, "the last power of u does not lead from 2^{floor} on");

    let (mut values, mut discs, mut kappa) = (values.clone(), Vec::new(), Rational::from(0));
    for (j, end) in ends.iter().enumerate() {
        let disc = Disc::new(curve, growth, gaussian(&end.x)?, precision)?;
        let disc = require!(disc, ENDS, "end {j} is not shown to be next to a simple root");
        let apart = discs.iter().all(|other| modulus(&(disc.ball.clone() - other)).low > 0);
        ensure!(apart, ENDS, "end {j} is not apart from those before it");

        let (rho, sigma) = (numbers::rational(&end.reach)?, numbers::rational(&end.slope)?);
        ensure!(rho >= disc.reach(floor)?, ENDS, "end {j} has too short a reach");
        let radius = &rho >> floor;
        let steep = sigma > 0 && (&sigma).pow(2u64) <= disc.least_psi_squared(&radius)?;
        ensure!(steep, ENDS, "end {j} is not shown to have its slope");

        // Within the radius, x moves at least σ times as fast as the logarithm.
        let (logarithm, error) = (gaussian(&end.logarithm)?, (&sigma << 1u32) >> precision);
        let near = error <= radius && is_over(curve, &logarithm, precision, &disc.ball, &error)?;
        ensure!(near, ENDS, "the logarithm of end {j} is not within 2 units of a true one");
        values.insert(values.len() - 2, logarithm);
        kappa = kappa.max(rho / sigma);
        discs.push(disc.ball);
    }
    Ok((Logarithms { values, precision, scale }, kappa))
}

impl Growth {
    /// Whether Σ |cᵢ|·N^(i − n), over i < n, is below |cₙ|/2, for N = 2^floor.
    pub fn is_led(&self, floor: u32) -> Checked<bool> {
        let mut sizes: Vec<_> = self.leading.iter().map(|c| (&c.u).abs()).collect();
        let last = sizes.pop().unwrap_or_default();
        Ok(falling(&sizes, floor)? >> floor < last >> 1u32)
    }
}

/// Bounds on the disc of radius η = 2^−⌊3p/2⌋ around ξ, which holds a root of pₙ.
pub struct Disc {
    ball: Ball,
    /// At least 2m·|pᵢ/pₙ′|, for i < n.
    residues: Vec<Rational>,
    /// The moduli of the coefficients of ψ₂²(x + T), for each x in the disc.
    psi: Vec<Interval>,
}

impl Disc {
    /// For ξ in units of 2^−2p. `None` unless η·|pₙ′| > m·|pₙ(ξ)| throughout the disc.
    pub fn new(curve: &Curve, growth: &Growth, xi: [Integer; 2], p: u32) -> Checked<Option<Disc>> {
        let (unit, eta) = (2 * u64::from(p), 3 * u64::from(p) / 2);
        // Enough bits for the terms of a polynomial at ξ to cancel.
        let whole = xi.iter().map(|part| part.significant_bits()).fold(unit, u64::max) - unit;
        let bits = unit + 3 * growth.offset + (growth.ends as u64 + 3) * whole + COARSE;
        let centre = Ball::new(xi, 0, -i128::from(unit), bits);
        let ball = centre.clone().widened(-i128::from(eta));

        let Some((last, lower)) = growth.parts.split_last() else { return Ok(None) };
        let m = Rational::from(growth.ends);
        let slope = taylor(last, &ball)?.get(1).cloned().unwrap_or_default().low;
        if &slope >> eta <= &m * &taylor(last, &centre)?[0].high {
            return Ok(None);
        }
        let factor = (m << 1u32) / slope;
        let residues = lower.iter().map(|part| Ok(&taylor(part, &ball)?[0].high * &factor));
        let residues = residues.collect::<Checked<_>>()?;
        let [b2, b4, b6, _] = &curve.b;
        let psi =
            taylor(&[b6.clone(), b4.scaled(2), b2.clone(), curve.field.element(4, 0)], &ball)?;
        Ok(Some(Disc { ball, residues, psi }))
    }

    /// At least 2m·Σ |pᵢ/pₙ′|·N^(i + 1 − n), for N = 2^floor.
    pub fn reach(&self, floor: u32) -> Checked<Rational> {
        falling(&self.residues, floor)
    }

    /// At most |ψ₂²|, within this distance of the disc.
    pub fn least_psi_squared(&self, radius: &Rational) -> Checked<Rational> {
        work::spend(10, work::exact(3 * radius.significant_bits() + self.ball.precision))?;
        let rest =
            self.psi[1..].iter().rev().fold(Rational::from(0), |sum, c| (sum + &c.high) * radius);
        Ok(&self.psi[0].low - rest)
    }
}

/// The last term, plus the one before over 2^floor, and so on.
fn falling(terms: &[Rational], floor: u32) -> Checked<Rational> {
    terms.iter().try_fold(Rational::from(0), |sum, term| {
        work::spend(1, work::exact(sum.significant_bits() + term.significant_bits()))?;
        Ok((sum >> floor) + term)
    })
}

/// The moduli of the coefficients of f(x + T), for each x in the ball.
fn taylor(f: &[Element], x: &Ball) -> Checked<Vec<Interval>> {
    let mut f: Vec<_> = f.iter().map(|c| Ball::rational(&c.u, x.precision)).collect();
    for i in 0..f.len() {
        for j in (i + 1..f.len()).rev() {
            f[j - 1] = &f[j] * x + &f[j - 1];
            f[j - 1].tame()?;
        }
    }
    Ok(f.iter().map(modulus).collect())
}

/// Bounds on |z|. The lower one may be negative.
fn modulus(z: &Ball) -> Interval {
    let Ball { re, im, radius, exponent, .. } = z.coarse(COARSE);
    // A short centre still gets a root of many bits.
    let square = (&re * &re + &im * &im) << (2 * COARSE);
    let error = Integer::from(radius << COARSE);
    let (low, high) = ((&square).floor_sqrt() - &error, square.ceiling_sqrt() + error);
    Interval { low: low.into(), high: high.into() }.shifted(exponent as i64 - COARSE as i64)
}

/// Whether the point with this logarithm has its x less than `error` from each x in the ball.
fn is_over(curve: &Curve, z: &[Integer; 2], p: u32, x: &Ball, error: &Rational) -> Checked<bool> {
    let model = &curve.short_model();
    let needed = error.denominator_ref().significant_bits().max(p.into()) + x.above().max(0) as u64;
    let working = Exponential::working_precision(needed, model, &[]);
    let z = Ball::new(z.clone(), 0, -i128::from(p), working);
    let point = Exponential::new(model, working)?.difference(&z, &None)?;

    // ℘ = x + b2/12 is X/Z². So |X − ℘·Z²| < error·|Z|² is wanted, which also shows that Z ≠ 0.
    let shift = &curve.b[0].u / Rational::from(12);
    let (wp, square) = (x.clone() + &Ball::rational(&shift, working), &point.z * &point.z);
    let room = Ball::rational(error, COARSE) * &square;
    Ok((room.norm() - &(point.x - &(wp * &square)).norm()).is_positive())
}

fn gaussian([re, im]: &Gaussian) -> Checked<[Integer; 2]> {
    Ok([numbers::integer(re)?, numbers::integer(im)?])
}
