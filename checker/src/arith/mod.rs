//! Exact arithmetic. It knows nothing of curves or certificates.

#[cfg(feature = "basis")]
mod ball;
mod field;
#[cfg(feature = "basis")]
mod interval;
#[cfg(any(feature = "basis", feature = "descent"))]
#[doc(hidden)]
pub mod matrix;
#[cfg(feature = "solutions")]
mod polynomial;
mod prime;
mod residues;

#[cfg(feature = "released")]
pub use crate::released::in_arith::*;
pub use field::{Element, Field};
#[cfg(feature = "solutions")]
pub use polynomial::{Monomial, Polynomial};
pub use prime::{INFINITE, Prime, is_small_prime, multiplicity, prime_factors};
pub use residues::{Residue, Residues};
#[cfg(feature = "basis")]
#[doc(hidden)]
pub use {
    ball::{Ball, log2},
    interval::Interval,
};
