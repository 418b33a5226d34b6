//! The records of format version 1, in the order of their bytes. Nothing here has been checked.

use serde::{Deserialize, Serialize};

pub use crate::chabauty::proof::{Ball, Basis, Discs, Ideals, Label, Period, Principal, Root};
pub use crate::chabauty::proof::{SaturationWitness, Step};
pub use crate::curve::proof::{BadPrime, Group, Kodaira, Pocklington, Reduction, TorsionWitness};
pub use crate::numbers::{Coordinates, Number};

/// A statement with its proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Certificate {
    pub statement: Statement,
    pub primality: Vec<Pocklington>,
    pub bad_primes: Vec<BadPrime>,
    pub group: Group,
    pub ideals: Ideals,
    pub reductions: Vec<Reduction>,
    pub torsion_witnesses: Vec<TorsionWitness>,
    pub saturation: Vec<SaturationWitness>,
    pub discs: Discs,
    pub balls: Vec<Ball>,
    pub periods: Vec<Period>,
    /// The lattices that `Step::Split` names.
    pub lattices: Vec<Basis>,
    /// The labels that `Root::label` names.
    pub labels: Vec<Label>,
    pub roots: Vec<Root>,
}

/// If E(K) has rank at most `rank`, its integral points are exactly `points`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Statement {
    pub disc: i64,
    pub ainvs: [Number; 5],
    pub rank: u32,
    pub points: Vec<Coordinates>,
}
