//! The arithmetic that only the prover needs. It knows nothing of the stages above it.

pub(crate) mod complex;
mod ecm;
pub mod factor;
pub mod field;
pub mod ideal;
pub(crate) mod lll;
mod modulus;
mod montgomery;
pub(crate) mod padic;
mod siqs;

pub use crate::released::arith::*;
