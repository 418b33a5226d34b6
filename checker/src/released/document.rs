//! The body of a file of format version 2, in the order of its bytes. Nothing here has been checked.

use super::Hypothesis;
use super::certificate::{BadPrime, Certificate, Group, Pocklington, Statement};
use crate::basis::proof::{Gaussian, Index};
use crate::curve::proof::{Independence, Reduction, TorsionWitness, Witness};
use crate::logarithms::proof::Shell;
use crate::numbers::{Coordinates, Number};
use crate::{chabauty, descent};
use serde::{Deserialize, Serialize};

pub use crate::list::proof::Question;

/// A statement with its proofs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub statement: Claim,
    pub primality: Vec<Pocklington>,
    pub bad_primes: Vec<BadPrime>,
    pub group: Group,
    /// Each proves the list alone, given the rank.
    pub lists: Vec<ListProof>,
    /// For the generators, if there are some and no list.
    pub independence: Option<Independence>,
    pub rank: Option<RankProof>,
}

/// Under the hypothesis, `lower` ≤ rank E(K) ≤ `rank`, and the integral points are `points`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub disc: i64,
    pub ainvs: [Number; 5],
    pub lower: u32,
    pub rank: u32,
    pub hypothesis: Hypothesis,
    pub points: Option<Vec<Coordinates>>,
    pub equation: Option<Question>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ListProof {
    Chabauty(Box<chabauty::proof::Proof>),
    Logarithms(Box<LogarithmsProof>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum RankProof {
    Descent(Box<descent::proof::Proof>),
}

/// The records of a basis and of the shells, as one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LogarithmsProof {
    pub reductions: Vec<Reduction>,
    pub torsion_witnesses: Vec<TorsionWitness>,
    pub saturation: Vec<Witness>,
    /// `None` in rank 0.
    pub geometry: Option<Geometry>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Geometry {
    pub precision: u32,
    pub periods: [Gaussian; 2],
    pub logarithms: Vec<Gaussian>,
    pub gram: Vec<Vec<i64>>,
    pub index: Index,
    pub top: u32,
    pub shells: Vec<Shell>,
}

impl Claim {
    /// The curve, the number of generators, and the points if there is a list.
    pub(crate) fn statement(&self) -> Statement {
        let (ainvs, points) = (self.ainvs.clone(), self.points.clone().unwrap_or_default());
        Statement { disc: self.disc, ainvs, rank: self.lower, points }
    }
}

/// A certificate of version 1 is a proof by Chabauty under an assumed rank.
impl From<Certificate> for Document {
    fn from(old: Certificate) -> Document {
        let Statement { disc, ainvs, rank, points } = old.statement;
        let (hypothesis, points) = (Hypothesis::Rank, Some(points));
        let proof = chabauty::proof::Proof {
            ideals: old.ideals,
            reductions: old.reductions,
            torsion_witnesses: old.torsion_witnesses,
            saturation: old.saturation,
            discs: old.discs,
            balls: old.balls,
            periods: old.periods,
            lattices: old.lattices,
            labels: old.labels,
            roots: old.roots,
        };
        Document {
            statement: Claim { disc, ainvs, lower: rank, rank, hypothesis, points, equation: None },
            primality: old.primality,
            bad_primes: old.bad_primes,
            group: old.group,
            lists: vec![ListProof::Chabauty(Box::new(proof))],
            independence: None,
            rank: None,
        }
    }
}

impl Document {
    /// The proof by Chabauty, as a certificate of version 1.
    pub fn chabauty_half(self) -> Option<Certificate> {
        let proof = self.lists.into_iter().find_map(|list| match list {
            ListProof::Chabauty(proof) => Some(*proof),
            ListProof::Logarithms(_) => None,
        })?;
        Some(Certificate {
            statement: self.statement.statement(),
            primality: self.primality,
            bad_primes: self.bad_primes,
            group: self.group,
            ideals: proof.ideals,
            reductions: proof.reductions,
            torsion_witnesses: proof.torsion_witnesses,
            saturation: proof.saturation,
            discs: proof.discs,
            balls: proof.balls,
            periods: proof.periods,
            lattices: proof.lattices,
            labels: proof.labels,
            roots: proof.roots,
        })
    }
}
