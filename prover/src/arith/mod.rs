//! The arithmetic that only the prover needs. It knows nothing of the stages above it.

pub(crate) mod complex;
mod ecm;
pub mod factor;
pub mod field;
pub mod ideal;
mod large;
pub(crate) mod lll;
pub(crate) mod modular;
mod modulus;
mod montgomery;
pub(crate) mod padic;
pub(crate) mod random;
mod siqs;

// Rust has no other place for the released paths below `arith`. Nothing in this crate uses them.
pub use crate::released::arith::*;
