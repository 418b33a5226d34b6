//! An upper bound on the rank, by 2-descent. `docs/spec/descent.md` has the method.
//!
//! [`Descents`] chooses the cubics: the curve, its 2-isogeny class, and their models over Q. On each,
//! `leaf` runs one descent, through `maximal`, `splitting`, `steps`, `units`, `local` and `selmer`.
//! Where that leaves a gap, the Cassels–Tate pairing may lower the bound.

mod base;
mod effort;
mod images;
mod leaf;
mod local;
mod maximal;
mod models;
mod plan;
mod route;
mod sampling;
mod selmer;
mod splitting;
mod steps;
mod units;

pub use leaf::Leaf;
pub use plan::Descents;

use crate::question::Cost;
use ecint_check::certificate::Pocklington;
use ecint_check::descent::Proof;
use ecint_check::pairing::Pairing;

/// A bound on the rank, with its proof.
pub struct Descent {
    pub upper: usize,
    pub grh: bool,
    /// That of dropping GRH, if it is assumed.
    pub cost: Option<Cost>,
    pub proof: Proof,
    /// For each branch of the proof, the pairing that lowers its bound, if one does.
    pub pairings: Vec<Option<Pairing>>,
    /// The proofs to append to those of the bad primes.
    pub primality: Vec<Pocklington>,
    /// Every descent that was run, whether the proof uses it or not.
    pub leaves: Vec<Leaf>,
}
