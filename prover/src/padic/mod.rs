//! p-adic numbers that carry their precision, and elliptic curves over them.

mod curve;
mod modulus;
mod number;
mod sigma;

pub use curve::{LocalCurve, LocalPoint, Multiple};
pub use number::{Padic, Place};
pub use sigma::{Expansion, Sigma};
