//! The records of a family, in the order of their bytes. Nothing here has been checked.

use crate::numbers::Number;
use crate::solutions::proof::SystemRecord;
use crate::theorem::Formula;
use serde::{Deserialize, Serialize};

/// The record of the rule `family`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Index {
    pub goal: Goal,
    /// One for each member. The last parameter varies fastest.
    pub entries: Vec<Entry>,
}

/// A system with parameters. In its formulas, they are the letters that follow the unknowns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Goal {
    pub system: SystemRecord,
    /// If it is given, it replaces the field of the system, which must be Q.
    pub radical: Option<Radical>,
    pub parameters: Vec<Parameter>,
}

/// The field Q(√n), for a negative integer n that depends on the parameters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Radical {
    pub radicand: Formula<Number>,
    /// Whether the ring is that of all integers of the field. If not, it is Z[√n].
    pub maximal: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameter {
    pub name: String,
    /// The first and the last value of each range. They increase, and do not overlap.
    pub ranges: Vec<[i64; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Entry {
    /// The SHA-256 of the member's certificate.
    Proved([u8; 32]),
    Singular,
    Open,
}

impl Goal {
    pub const NAME: &str = "family";
}
