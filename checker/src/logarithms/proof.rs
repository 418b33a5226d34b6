//! The records of a list by logarithms, in the order of their bytes. Nothing here has been checked.

use serde::{Deserialize, Serialize};

/// The way down from David's bound. In rank 0 there is none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reduction {
    /// No integral point has a height above 2^top.
    pub top: u32,
    /// From the top down.
    pub shells: Vec<Shell>,
}

/// The heights above `height`, up to that of the shell before.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shell {
    pub height: u32,
    /// A reduced basis of Z^(r + 2), as integers in decimal.
    pub basis: Vec<Vec<String>>,
}
