//! The statements with which a proof may end. One is known to be true only inside a `Proved`.

use crate::Checked;
use crate::arith::Element;
use crate::curve::proof::Model;
use crate::curve::{Curve, Point};
use crate::list::Equation;
use crate::list::proof::{Goal, List};
use crate::proof::records::Named;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Statement {
    Rank(Box<Rank>),
    IntegralPoints(Box<IntegralPoints>),
    #[cfg(feature = "solutions")]
    Solutions(Box<super::Solutions>),
    /// The members of a family. It says nothing of their solutions.
    #[cfg(feature = "family")]
    Family(Box<crate::family::Family>),
}

/// The generators are independent, and rank E(K) ≤ `upper`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rank {
    pub curve: Curve,
    pub generators: Vec<Point>,
    pub upper: usize,
}

/// The record of a [`Rank`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RankRecord {
    pub model: Model,
    pub lower: u32,
    pub upper: u32,
}

impl RankRecord {
    pub const NAME: &str = "rank";
}

/// The generators are independent, their number is the rank, and `points` are all integral points.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IntegralPoints {
    pub curve: Curve,
    pub generators: Vec<Point>,
    /// Sorted, with both signs.
    pub points: Vec<Point>,
    /// The user's equation, unless it is that of the curve in x and y over the maximal order.
    pub equation: Option<Equation>,
    pub method: Method,
    /// The points and the equation as they were read.
    pub(crate) record: List,
}

impl IntegralPoints {
    /// The names of the unknowns, in alphabetical order.
    pub fn variables(&self) -> [&str; 2] {
        let Some(equation) = &self.equation else { return ["x", "y"] };
        equation.alphabetical(equation.letters().each_ref().map(String::as_str))
    }

    /// All solutions of the user's equation in the user's ring, sorted.
    pub fn solutions(&self) -> Vec<[Element; 2]> {
        let pair = |point: &Point| match point {
            Point::Affine(x, y) => Some([x.clone(), y.clone()]),
            Point::Origin => None,
        };
        match &self.equation {
            Some(equation) => equation.solutions(&self.points),
            None => self.points.iter().filter_map(pair).collect(),
        }
    }
}

/// How a list is proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    Chabauty,
    Logarithms,
    Both,
}

impl Method {
    /// The value of the JSON key `method`.
    pub fn name(self) -> &'static str {
        match self {
            Method::Chabauty => "chabauty",
            Method::Logarithms => "logarithms",
            Method::Both => "both",
        }
    }
}

impl Statement {
    /// As a file states it.
    pub(crate) fn named(&self) -> Checked<Named> {
        match self {
            Statement::Rank(rank) => {
                let (lower, upper) = (rank.generators.len() as u32, rank.upper as u32);
                let model = Model::of(&rank.curve);
                Named::new(RankRecord::NAME, &RankRecord { model, lower, upper })
            }
            Statement::IntegralPoints(list) => {
                let (model, rank) = (Model::of(&list.curve), list.generators.len() as u32);
                Named::new(Goal::NAME, &Goal { model, rank, list: list.record.clone() })
            }
            #[cfg(feature = "solutions")]
            Statement::Solutions(solutions) => solutions.named(),
            #[cfg(feature = "family")]
            Statement::Family(family) => family.named(),
        }
    }
}
