//! The records of a basis, in the order of their bytes. Nothing here has been checked.

use crate::curve::proof::{Reduction, TorsionWitness, Witness};
use serde::{Deserialize, Serialize};

/// A real and an imaginary part, as integers in decimal.
pub type Gaussian = [String; 2];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    /// Whether the assumed bound on the rank is only a guess.
    pub guessed: bool,
    /// Their orders bound the torsion.
    pub reductions: Vec<Reduction>,
    pub torsion_witnesses: Vec<TorsionWitness>,
    pub saturation: Vec<Witness>,
    /// `None` in rank 0.
    pub geometry: Option<Geometry>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Geometry {
    /// The periods and the logarithms are in units of 2^−precision.
    pub precision: u32,
    pub periods: [Gaussian; 2],
    /// One for each generator.
    pub logarithms: Vec<Gaussian>,
    /// The height pairing, by rows up to the diagonal, in units of 2^−20.
    pub gram: Vec<Vec<i64>>,
    pub index: Index,
}

/// A bound on the index of Γ, and the choices that give it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Index {
    pub bound: u32,
    /// The largest archimedean height of a difference of two points that are counted together.
    pub reach: u32,
    /// For each prime whose T-set is not {0}: whether its components are counted together.
    pub merged: Vec<bool>,
}
