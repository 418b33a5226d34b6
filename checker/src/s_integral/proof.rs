//! The records of a list of S-integral points, in the order of their bytes. Nothing here has been
//! checked.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    /// Prime numbers, in increasing order. S is every prime of K above them.
    pub primes: Vec<u32>,
    /// `None` in rank 0.
    pub reduction: Option<Reduction>,
}

/// The way down from the published bound.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reduction {
    /// No S-integral point has a height above 2^top.
    pub top: u32,
    /// One for each prime of S.
    pub locals: Vec<Local>,
    /// They begin with one for each place, in order.
    pub cuts: Vec<Cut>,
}

/// How to compute the logarithms at one prime.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Local {
    /// μ, which brings each generator near the origin, in decimal.
    pub multiplier: String,
    /// The digits to the base p with which to start.
    pub digits: u32,
}

/// A new cap for one place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    /// 0 is the infinite place, and the primes of S count from 1.
    pub place: u32,
    pub cap: u32,
    /// A reduced basis of the lattice of the cut, as integers in decimal.
    pub basis: Vec<Vec<String>>,
}
