//! A position in the Mordell–Weil group.

use ecint_check::arith::Vector;
use std::fmt;

/// The sum of a torsion point and a combination of at most two generators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// An index into [`Verified::torsion`](super::Verified::torsion).
    pub torsion: usize,
    /// Those beyond the rank are 0.
    pub coefficients: Vector,
}

/// The same in any rank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Place {
    pub torsion: usize,
    pub coefficients: Vec<i64>,
}

impl Place {
    pub fn new(torsion: u32, coefficients: &[i64]) -> Place {
        Place { torsion: torsion as usize, coefficients: coefficients.to_vec() }
    }

    pub fn coefficient(&self, index: usize) -> i64 {
        self.coefficients.get(index).copied().unwrap_or(0)
    }

    pub fn position(&self) -> Position {
        Position { torsion: self.torsion, coefficients: [0, 1].map(|i| self.coefficient(i)) }
    }
}

/// For instance `T1 - 2*P1 + P2`.
impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Place { torsion: self.torsion, coefficients: self.coefficients.to_vec() }.fmt(f)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut sum = if self.torsion == 0 { String::new() } else { format!("T{}", self.torsion) };
        for (index, &coefficient) in (1..).zip(&self.coefficients).filter(|&(_, &n)| n != 0) {
            sum += match (sum.is_empty(), coefficient < 0) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            sum += &match coefficient.unsigned_abs() {
                1 => format!("P{index}"),
                size => format!("{size}*P{index}"),
            };
        }
        f.pad(if sum.is_empty() { "O" } else { &sum })
    }
}
