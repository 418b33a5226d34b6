//! Formats 1 and 2, translated into steps, and the names of the library that came with them.

pub mod certificate;
mod conclusion;
#[doc(hidden)]
pub mod document;
pub(crate) mod file;
mod join;
#[cfg(feature = "chabauty")]
pub(crate) mod names;
mod statement;
mod translate;

pub use certificate::Certificate;
pub use conclusion::{Conclusion, Hypothesis, check, check_within};
#[cfg(feature = "chabauty")]
#[allow(deprecated)]
pub use names::{Theorem, conditions, verify, verify_within};
#[doc(hidden)]
pub use statement::Statement;

/// The names that `arith` has lent to other folders.
pub(crate) mod in_arith {
    #[cfg(feature = "chabauty")]
    pub use crate::chabauty::{
        BasePoint, CORNERS, Denominators, Ladder, Lattice, Quadratic, STENCIL, Triple, Vector, sum,
    };
    pub use crate::curve::{Curve, Point};
}
