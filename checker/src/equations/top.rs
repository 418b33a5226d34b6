//! Top: by David's theorem, a zero with log |u| > 2^top has an end itself as its image.

use super::relation::Growth;
use crate::basis::{Gram, Lattice};
use crate::curve::Group;
use crate::logarithms::{self, david_constant, log_above};
use malachite::base::num::arithmetic::traits::{Ceiling, UnsignedAbs};
use malachite::{Natural, Rational};

pub struct Top {
    pub exponent: u32,
    /// The exponent must be at least this.
    pub needed: u64,
    /// e, the exponent of the torsion.
    pub torsion: u64,
    /// g: for an image of height at most H ≥ 1, the coefficients of L are at most g·√H.
    pub coefficients: Natural,
}

impl Top {
    /// The spread of the lattice must count the logarithms of the ends.
    pub fn at(
        group: &Group,
        lattice: &Lattice,
        gram: &Gram,
        growth: &Growth,
        kappa: &Rational,
        exponent: u32,
    ) -> Top {
        // The end adds e·W²/A to the bound for an integral point, so it at most doubles it.
        let plain = logarithms::Top::at(group, lattice, gram, exponent);
        let coefficients = plain.growth << 1u32;

        // U is at least h, 3π·|u|²/A, and 3ĥ/2 of each generator and end. It serves as each log V.
        let (rank, k) = (group.rank(), group.rank() as u64 + 3);
        let trace: Rational = (0..rank).map(|i| Rational::from(&gram.high[i][i])).sum();
        let sizes = (trace >> (Gram::UNIT - 1)) + &lattice.spread * Rational::from(10);
        let u = sizes.ceiling().unsigned_abs()
            + Natural::from(lattice.curve_height + 2 * growth.offset);

        // An end lies over a field of degree at most d = 2m.
        let degree = 2 * growth.ends as u64;
        let height = Natural::from(u64::from(growth.degree) + growth.offset);
        let logarithms = [&height, &coefficients, &kappa.ceiling().unsigned_abs()].map(log_above);
        let rest = u64::from(exponent) + logarithms.iter().sum::<u64>() + degree;
        let b = u * Natural::from(3u32) + Natural::from(rest);
        // At least log(8C·(d·b)^(2k + 2)).
        let needed = log_above(&(david_constant(k) * Natural::from(8u32)))
            + (2 * k + 2) * log_above(&(b * Natural::from(degree)));
        Top { exponent, needed, torsion: plain.torsion, coefficients }
    }

    /// Whether the errors of logarithms of p bits change L by at most ε/16, up to this height.
    pub fn is_precise(&self, rank: usize, p: u32, height: &Rational, epsilon: &Rational) -> bool {
        // k terms, each with an error of 2/2^p and a coefficient of at most g·√H.
        let terms = Rational::from(&self.coefficients * Natural::from(32 * (rank + 3)));
        &terms * &terms * height <= (epsilon * epsilon) << (2 * u64::from(p))
    }
}
