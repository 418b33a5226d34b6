//! The records of a list, in the order of their bytes. Nothing here has been checked.

use crate::curve::proof::Model;
use crate::numbers::{Coordinates, Number};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct List {
    pub points: Vec<Coordinates>,
    pub equation: Option<Question>,
}

/// The user's own equation and ring, as in [`crate::Equation`], with the solutions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub letters: [String; 2],
    pub coefficients: [Number; 7],
    pub conductor: u64,
    pub scale: [Number; 2],
    pub solutions: Vec<Coordinates>,
}

/// The curve has this rank, and the list is whole.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Goal {
    pub model: Model,
    pub rank: u32,
    pub list: List,
}

impl Goal {
    pub const NAME: &str = "integral-points";
}
