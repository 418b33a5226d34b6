//! Top: by David's theorem, no integral point has a height above 2^top.

use crate::Judged;
use crate::basis::{Gram, Lattice, PRECISION};
use crate::curve::Group;
use malachite::base::num::arithmetic::traits::{Ceiling, CeilingSqrt, Pow, UnsignedAbs};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

/// The published theorem that gives the top.
pub const DAVID: &str = "David 1995";
/// David's constant is multiplied by this power of ten, against errors in its transcription.
const MARGIN: u64 = 20;

pub struct Top {
    pub exponent: u32,
    /// n, the exponent of the torsion.
    pub torsion: u64,
    /// s: for a point of height at most H ≥ 1, the coefficients of n·z(R) are at most s·√H.
    pub growth: Natural,
}

impl Top {
    pub fn check(group: &Group, lattice: &Lattice, gram: &Gram, exponent: u32) -> Judged<Top> {
        ensure!(exponent <= PRECISION, Limits, "the top 2^{exponent} is too high");
        let enough = u64::from(exponent) >= Top::needed(group, lattice, gram, exponent);
        ensure!(enough, Top, "David's theorem does not exclude the heights above 2^{exponent}");
        Ok(Top::at(group, lattice, gram, exponent))
    }

    /// The constants that go with a top, whatever theorem gives it.
    pub fn at(group: &Group, lattice: &Lattice, gram: &Gram, exponent: u32) -> Top {
        Top { exponent, torsion: group.exponent() as u64, growth: growth(group, lattice, gram) }
    }

    /// At least log(8C·(2b)^(2k + 2)), where b bounds every logarithm in the theorem at H = 2^exponent.
    pub fn needed(group: &Group, lattice: &Lattice, gram: &Gram, exponent: u32) -> u64 {
        // U is at least h, 3ĥ(P)/2 and 3π·|u|²/A, so it serves as each log V.
        let (rank, k) = (group.rank(), group.rank() as u64 + 2);
        let trace: Rational = (0..rank).map(|i| Rational::from(&gram.high[i][i])).sum();
        let sizes = (trace >> (Gram::UNIT - 1)) + &lattice.spread * Rational::from(10);
        let u = ceiling(sizes) + Natural::from(lattice.curve_height);
        let coefficients = u64::from(exponent) + log_above(&growth(group, lattice, gram));
        let b = u * Natural::from(3u32) + Natural::from(coefficients + 2);
        log_above(&(david_constant(k) * Natural::from(8u32)))
            + (2 * k + 2) * log_above(&(b * Natural::from(2u32)))
    }
}

/// n·(r·V + 1)·W²/A, where V·√H bounds each |vᵢ|, and W each logarithm and period.
fn growth(group: &Group, lattice: &Lattice, gram: &Gram) -> Natural {
    let v = ceiling(Rational::from(1) / &gram.least).ceiling_sqrt();
    let terms = v * Natural::from(group.rank()) + Natural::from(1u32);
    terms * Natural::from(group.exponent()) * ceiling(lattice.spread.clone())
}

/// At least 10^MARGIN times each of the two constants that are in print, for k logarithms.
pub fn david_constant(k: u64) -> Natural {
    let power = |base: u64, exponent: u64| Natural::from(base).pow(exponent);
    // 2.9·10^(6k + 6)·4^(2k²)·(k + 1)^(2k² + 9k + 12.3)
    let first = power(3, 1) * power(10, 6 * k + 6) * power(4, 2 * k * k);
    let first = first * power(k + 1, 2 * k * k + 9 * k + 13);
    // 2·10^(7k + 8)·(2/e)^(2k²)·(k + 1)^(4k² + 10k), where 2/e < 3/4
    let second = power(10, 7 * k + 8) * power(3, 2 * k * k) * power(k + 1, 4 * k * k + 10 * k);
    first.max(second >> (4 * k * k - 1)) * power(10, MARGIN)
}

/// The least integer above log n, for n ≥ 1.
pub fn log_above(n: &Natural) -> u64 {
    n.significant_bits()
}

fn ceiling(x: Rational) -> Natural {
    x.ceiling().unsigned_abs()
}
