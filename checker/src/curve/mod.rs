//! The curve and its group, over Q or K and in any rank. It knows none of the proofs.

mod bad_primes;
pub mod division;
#[cfg(any(feature = "basis", feature = "descent"))]
mod finite;
mod group;
mod primality;
pub mod proof;
pub(crate) mod rules;
#[cfg(any(feature = "basis", feature = "descent"))]
mod saturation;
mod t_sets;
#[cfg(any(feature = "basis", feature = "chabauty"))]
mod torsion;
mod weierstrass;

#[cfg(feature = "released")]
pub use crate::released::Statement;
pub use bad_primes::BadPrimes;
pub use group::Group;
pub use primality::Primality;
pub use proof::{Form, Independence, Map, Witness};
pub use t_sets::{LocalData, TSets};
#[cfg(any(feature = "basis", feature = "chabauty"))]
pub use torsion::Torsion;
pub use weierstrass::{Curve, Point};
#[cfg(any(feature = "basis", feature = "descent"))]
pub use {
    finite::{Finite, FinitePoint, ShortPoint},
    saturation::ShortGroup,
};
