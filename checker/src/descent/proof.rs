//! The data of a descent, in the order of their bytes. Nothing here has been checked.

use crate::numbers::Number;
use serde::{Deserialize, Serialize};

/// An element of the order, as integer coordinates in decimal.
pub type Long = Vec<String>;

/// An element of the order whose coordinates are small.
pub type Short = Vec<i64>;

/// The record of the rule `descent`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Data {
    /// Whether the class bound is the one that rests on GRH.
    pub grh: bool,
    pub proof: Proof,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Proof {
    /// One descent over the curve's own field.
    Whole(Branch),
    /// The moves lead to a cubic over Q. Its rank and that of its twist add up to the rank over K.
    Split { moves: Vec<Move>, curve: Branch, twist: Branch },
}

/// A descent on the cubic to which the moves lead.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    pub moves: Vec<Move>,
    pub leaf: Leaf,
}

/// A step to another cubic of the same rank.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
    /// To f(scale²·X + shift)/scale⁶.
    Change { scale: Number, shift: Number },
    /// To the quotient by the point of order 2 at this root of f.
    Isogeny { root: Number },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Leaf {
    /// Roots of f in k.
    pub roots: Vec<Number>,
    /// The coordinates of 1, a, θ, aθ, θ², aθ² on a basis of the order; over Q, of 1, θ, θ².
    pub order: Vec<Long>,
    /// One for each prime number of P.
    pub locals: Vec<Local>,
    /// An element for each prime of L outside P whose norm is at most the class bound.
    pub steps: Vec<Short>,
    /// A basis of U.
    pub units: Vec<Long>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Local {
    pub prime: String,
    pub ideals: Vec<Ideal>,
    pub points: Vec<LocalPoint>,
}

/// A prime of L, by a uniformiser that lies in no other prime above p.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ideal {
    pub uniformiser: Long,
    /// It generates the residue field.
    pub generator: Short,
}

/// The X of a point over each completion of k above p whose prime holds `place`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LocalPoint {
    pub x: Number,
    pub place: Number,
}
