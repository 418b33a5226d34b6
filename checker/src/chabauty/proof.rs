//! The records of a list by Chabauty, in the order of their bytes. Nothing here has been checked.

use crate::Checked;
use crate::curve::proof::{Reduction, TorsionWitness};
use crate::numbers::Number;
use serde::{Deserialize, Serialize};

/// The lattice with basis (a, b), (0, c), given as [a, b, c].
pub type Basis = [i64; 3];

/// For each bad prime, the exponent of its ideal generator in 1/τ.
pub type Label = Vec<u64>;

/// The record of the rule `chabauty`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Data {
    /// Whether the assumed bound on the rank is only a guess.
    pub guessed: bool,
    pub proof: Proof,
}

/// The fields of a certificate of version 1 that follow its group.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub ideals: Ideals,
    pub reductions: Vec<Reduction>,
    pub torsion_witnesses: Vec<TorsionWitness>,
    pub saturation: Vec<SaturationWitness>,
    pub discs: Discs,
    pub balls: Vec<Ball>,
    pub periods: Vec<Period>,
    pub lattices: Vec<Basis>,
    pub labels: Vec<Label>,
    pub roots: Vec<Root>,
}

/// The exponent N, and generators of powers of the ideals from which 𝒟 is built.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ideals {
    pub exponent: u32,
    pub bad_primes: Vec<Principal>,
    /// For the denominator of x at each base point.
    pub denominators: Vec<Principal>,
}

/// A generator of the `power`-th power of an ideal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Principal {
    pub power: u32,
    pub generator: Number,
}

/// Reductions which show that Γ is saturated at `prime`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SaturationWitness {
    pub prime: u32,
    pub reductions: Vec<u32>,
}

/// The Chabauty prime p, its precision bounds, and the lattices of discs and cells.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Discs {
    pub prime: u32,
    /// Logarithms are taken modulo p^precision.
    pub precision: u32,
    /// Roots are listed as cosets of p^depth · `cells`.
    pub depth: u32,
    pub kernel: Basis,
    pub cells: Basis,
}

/// A ball of radius p^−depth in which a listed point is the only root of its label.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ball {
    pub torsion: u32,
    pub centre: [i64; 2],
    pub depth: u32,
    /// The leading term vanishes at no primitive vector modulo p^digits.
    pub digits: u32,
    pub symmetric: bool,
}

/// A test of the sieve: 𝒟^exponent at one reduction, with a lattice of its periods.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Period {
    pub reduction: u32,
    pub exponent: u32,
    pub lattice: Basis,
}

/// A root of log 𝒟 = log τ, to the listed depth.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Root {
    pub torsion: u32,
    pub centre: [i64; 2],
    pub label: u32,
    /// A tree in preorder.
    pub witness: Vec<Step>,
}

/// What a witness does with a coset.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    /// Go on with each coset of this lattice.
    Split(u32),
    /// Go on with each root to one more p-adic digit.
    Refine,
    /// This test of the sieve excludes the coset.
    Exclude(u32),
    /// The coset lies in this ball.
    Close(u32),
}

/// Refuses Q and the ranks above 2.
pub(crate) fn applies(disc: i64, rank: u32) -> Checked<()> {
    ensure!(disc < 0, Statement, "{disc} is no fundamental discriminant below 0");
    ensure!(rank <= 2, Statement, "the rank bound {rank} is above 2");
    Ok(())
}
