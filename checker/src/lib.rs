//! Verifies theorems on the integral solutions of equations of genus 1, over Q or an imaginary
//! quadratic field, and on the ranks of elliptic curves.
//!
//! [`derive`] is the entry point. A certificate is a list of steps. Each names a rule, takes the
//! facts of earlier steps, and gives one new fact. `proof/steps.rs` is the loop over them, and
//! `proof/table.rs` names every rule. The conditions are those of `docs/spec/`, under the same
//! names. The hidden items are shared with the prover, and may change in any release.

#[macro_use]
#[doc(hidden)]
pub mod proof;

pub mod arith;
#[doc(hidden)]
pub mod curve;
#[doc(hidden)]
pub mod list;
pub mod theorem;

#[cfg(feature = "basis")]
#[doc(hidden)]
pub mod basis;
#[cfg(feature = "chabauty")]
#[doc(hidden)]
pub mod chabauty;
#[cfg(feature = "command")]
#[doc(hidden)]
pub mod command;
#[cfg(feature = "descent")]
#[doc(hidden)]
pub mod descent;
#[cfg(feature = "equations")]
#[doc(hidden)]
pub mod equations;
#[cfg(feature = "family")]
#[doc(hidden)]
pub mod family;
#[cfg(feature = "logarithms")]
#[doc(hidden)]
pub mod logarithms;
#[cfg(feature = "pairing")]
#[doc(hidden)]
pub mod pairing;
#[cfg(feature = "released")]
mod released;
#[cfg(feature = "report")]
#[doc(hidden)]
pub mod report;
#[cfg(feature = "s-integral")]
#[doc(hidden)]
pub mod s_integral;
#[cfg(feature = "solutions")]
#[doc(hidden)]
pub mod solutions;

// A file of format 2 can be read only with the records of all its proofs, but not their rules.
#[cfg(all(feature = "released", not(feature = "basis")))]
#[doc(hidden)]
pub mod basis {
    pub mod proof;
}
#[cfg(all(feature = "released", not(feature = "chabauty")))]
#[doc(hidden)]
pub mod chabauty {
    pub mod proof;
}
#[cfg(all(feature = "released", not(feature = "descent")))]
#[doc(hidden)]
pub mod descent {
    pub mod proof;
}
#[cfg(all(feature = "released", not(feature = "logarithms")))]
#[doc(hidden)]
pub mod logarithms {
    pub mod proof;
}

pub use list::Equation;
pub use proof::rejection::{Checked, Condition, Judged, Refusal, Rejection, Rule};
pub use proof::{file, limits, numbers, work};
#[cfg(feature = "released")]
pub use released::*;
pub use theorem::{Method, Proved};

/// Checks a file of any format version and any kind of theorem, within the standard limits.
pub fn derive(bytes: &[u8]) -> Judged<Proved> {
    derive_within(bytes, limits::WORK).0
}

/// Checks a file within this much work, and gives the work that it took.
pub fn derive_within(bytes: &[u8], units: u64) -> (Judged<Proved>, u64) {
    work::metered(units, || proof::steps::check(&file::proof(bytes)?))
}
