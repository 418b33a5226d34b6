//! The ends of a map: the roots of pₙ, and how fast the images tend to them.

use crate::basis::complex::{centre, is_zero, quotient, rounded};
use crate::equations::poly::Poly;
use crate::question::{Deadline, Error};
use ecint_check::arith::Ball;
use ecint_check::curve::Curve;
use ecint_check::equations::{Disc, Growth};
use malachite::base::num::arithmetic::traits::{FloorLogBase2, FloorSqrt, PowerOf2};
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Natural, Rational};

/// A shell may end this far above the least log |u| that the ends allow, if κ is smaller there.
const CHOICES: usize = 8;
/// No map is used whose images come near the ends only above this log |u|.
const HIGHEST: u32 = 4000;
/// ρ and σ are written with so many bits.
const DIGITS: i64 = 12;

pub struct Ends {
    pub growth: Growth,
    /// pₙ.
    last: Poly,
    pub roots: Vec<Ball>,
    /// By increasing `floor`.
    pub approaches: Vec<Approach>,
}

/// The constants of **Ends** for |u| ≥ 2^floor.
#[derive(Clone)]
pub struct Approach {
    pub floor: u32,
    /// ρ and σ, for each end.
    pub constants: Vec<[Rational; 2]>,
    pub kappa: Rational,
}

impl Ends {
    /// For a relation in X and u. `None` if an end is O or has order 2, or if two have one x.
    pub fn new(curve: &Curve, relation: &Poly, deadline: Deadline) -> Result<Option<Ends>, Error> {
        let (growth, last) = (Growth::new(curve, &relation.0)?, relation.leading(1));
        let [b2, b4, b6, _] = &curve.b;
        let psi = [b6.clone(), b4.scaled(2), b2.clone(), curve.field.element(4, 0)];
        let psi = Poly::new(curve.field, (0..).map(|i| [i, 0, 0]).zip(psi));
        let is_simple = last.is_squarefree() && last.gcd(&psi).degree(0) == 0;
        if last.degree(0) as usize != growth.ends || !is_simple {
            return Ok(None);
        }

        // The roots are no closer to each other, or to those of ψ₂², than this precision can tell.
        let precision = 64 + 8 * growth.offset as u32;
        let roots = all_roots(&last, 3 * u64::from(precision), deadline)?;
        let disc =
            |root| Disc::new(curve, &growth, rounded(root, -2 * i128::from(precision)), precision);
        let discs = roots.iter().map(disc).collect::<Result<Option<Vec<_>>, _>>()?;
        let Some(discs) = discs else { return Ok(None) };
        let mut approaches = Vec::new();
        for floor in 0..HIGHEST {
            deadline.check("bounding the ends")?;
            approaches.extend(Approach::new(&growth, &discs, floor)?);
            if approaches.len() == CHOICES {
                return Ok(Some(Ends { growth, last, roots, approaches }));
            }
        }
        Ok(None)
    }

    /// The roots to so many bits after the point, by Newton's method.
    pub fn refined(&self, bits: u64) -> Vec<Ball> {
        let (precision, slope) = (bits + 8 * self.growth.offset + 64, self.last.derivative(0));
        let refine = |root: &Ball| {
            // Each step about doubles the bits, from those of the root.
            let steps = (precision / root.precision).max(1).ilog2() + 3;
            (0..steps).fold(centre(root, precision), |x, _| {
                centre(
                    &(x.clone() - &quotient(&value(&self.last, &x), &value(&slope, &x))),
                    precision,
                )
            })
        };
        self.roots.iter().map(refine).collect()
    }
}

impl Approach {
    fn new(growth: &Growth, discs: &[Disc], floor: u32) -> Result<Option<Approach>, Error> {
        if !growth.is_led(floor)? {
            return Ok(None);
        }
        let mut constants = Vec::new();
        for disc in discs {
            let rho = short(&disc.reach(floor)?, 2);
            let least = disc.least_psi_squared(&(&rho >> floor))?;
            // Nearer to a root of ψ₂², σ would be small and the bound on it fragile.
            if (&least << 4u32) <= disc.least_psi_squared(&Rational::from(0))? {
                return Ok(None);
            }
            let shift = 2 * (2 * DIGITS - least.floor_log_base_2() / 2);
            let root = Natural::rounding_from(least << shift, RoundingMode::Floor).0.floor_sqrt();
            constants.push([rho, short(&(Rational::from(root) >> (shift / 2)), -1)]);
        }
        let kappa = constants.iter().map(|[rho, sigma]| rho / sigma).max();
        Ok(kappa.map(|kappa| Approach { floor, constants, kappa }))
    }
}

/// A positive number rounded down to a few bits, and moved by some units. They leave the checker's
/// own roundings room.
fn short(x: &Rational, units: i32) -> Rational {
    let shift = DIGITS - x.floor_log_base_2();
    let digits = Natural::rounding_from(x << shift, RoundingMode::Floor).0;
    (Rational::from(digits) + Rational::from(units)) >> shift
}

fn value(f: &Poly, x: &Ball) -> Ball {
    let terms = f.dense(0).into_iter().rev().map(|c| Ball::element(&c, x.precision));
    terms.fold(x.times(0), |sum, term| centre(&(sum * x + &term), x.precision))
}

/// The complex roots of a polynomial with no double root, by Weierstrass's iteration.
fn all_roots(f: &Poly, precision: u64, deadline: Deadline) -> Result<Vec<Ball>, Error> {
    let f = f.divided(&f.leading(0)).0;
    // The start is a spiral that no symmetry of a real polynomial keeps.
    let size = f.dense(0).iter().map(|c| Ball::element(c, precision).above()).max().unwrap_or(0);
    let turn = Ball::new([410.into(), 922.into()], 0, -10, precision);
    let first = &turn * &Ball::rational(&Rational::power_of_2(size as i64), precision);
    let spiral = std::iter::successors(Some(first), |z| Some(z * &turn));
    let mut roots: Vec<_> = spiral.take(f.degree(0) as usize).collect();

    // Far from the roots, or near a cluster of them, a round gains only about half a bit.
    for _ in 0..2 * precision {
        deadline.check("finding the ends")?;
        let mut settled = true;
        for i in 0..roots.len() {
            let others = roots.iter().enumerate().filter(|&(j, _)| j != i);
            let divide =
                |step, (_, other): (_, &Ball)| quotient(&step, &(roots[i].clone() - other));
            let step = others.fold(value(&f, &roots[i]), divide);
            settled &= is_zero(&step) || step.above() < -i128::from(2 * precision / 3 + 16);
            roots[i] = centre(&(roots[i].clone() - &step), precision);
        }
        if settled {
            break;
        }
    }
    Ok(roots)
}
