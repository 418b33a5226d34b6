//! The names of the first release that the layout of today has no place for. They all keep working.

use super::certificate::{self, Ball, Basis, Certificate, TorsionWitness};
use super::document::{Document, ListProof};
use super::{Conclusion, Statement};
use crate::chabauty::{self, Balls, Cover, Discs, Ideals, Lattice, Leaves, Reductions};
use crate::chabauty::{Saturation, Vector};
use crate::curve::{Group, Point, Torsion};
use crate::proof::steps;
use crate::{Checked, Judged, Refusal, Rule, work};

/// The conditions of format version 1. Each check builds a type that nothing else can build.
pub mod conditions {
    pub use crate::chabauty::{Balls, Cover, Discs, Ideals, Leaves, Logarithm, Periods, Reduced};
    pub use crate::chabauty::{Reductions, Saturation, classes, linear_term_vanishes};
    pub use crate::curve::{BadPrimes, Group, LocalData, Primality, Statement, TSets, Torsion};
}

/// If E(K) has rank at most the statement's bound, its integral points are the statement's.
pub struct Theorem(Statement);

impl Theorem {
    pub fn statement(&self) -> &Statement {
        &self.0
    }

    /// A condition that version 1 does not have is named in the detail of **Statement**.
    fn from(verdict: Judged<Conclusion>) -> Checked<Theorem> {
        let conclusion = verdict.map_err(|refusal: Refusal| match refusal.rule {
            Rule::Original(condition) => condition.because(refusal.detail),
            _ => rejection!(Statement, "{refusal}"),
        })?;
        ensure!(conclusion.points().is_some(), Statement, "the certificate has no list of points");
        Ok(Theorem(conclusion.statement))
    }
}

/// Checks a file that proves a list, within the standard limits.
#[deprecated(note = "`check` also tells what the theorem assumes, and takes proofs of a rank")]
pub fn verify(bytes: &[u8]) -> Checked<Theorem> {
    Theorem::from(crate::check(bytes))
}

/// Checks a certificate of version 1 within this much work, and gives the work that it took.
pub fn verify_within(cert: &Certificate, units: u64) -> (Checked<Theorem>, u64) {
    let check = || Conclusion::of(&steps::check(&Document::from(cert.clone()).into_steps()?)?);
    work::metered(units, || Theorem::from(check()))
}

pub fn lattice(basis: Basis, rank: usize) -> Checked<Lattice> {
    Lattice::read(basis, rank)
}

impl Statement {
    /// A statement within the reach of Chabauty.
    pub fn check(claim: &certificate::Statement) -> Checked<Statement> {
        chabauty::proof::applies(claim.disc, claim.rank)?;
        Statement::of_any_rank(claim)
    }
}

impl Group {
    /// T + v·P, exactly, in rank at most 2.
    pub fn point(&self, torsion: usize, v: Vector) -> Checked<Point> {
        self.combination(torsion, &v)
    }
}

impl Balls {
    pub fn check(
        claim: &Statement,
        group: &Group,
        ideals: &Ideals,
        discs: &Discs,
        listed: &[Ball],
    ) -> Checked<Balls> {
        Balls::around(claim.points(), group, ideals, discs, listed)
    }
}

impl Torsion {
    pub fn check(
        group: &Group,
        reductions: &Reductions,
        witnesses: &[TorsionWitness],
    ) -> Checked<Torsion> {
        Torsion::bounded(group, &reductions.orders(), witnesses)
    }
}

impl Cover {
    pub fn check(
        (group, saturation): (&Group, &Saturation),
        ideals: &Ideals,
        discs: &Discs,
        leaves: &Leaves,
        cert: &Certificate,
    ) -> Checked<Cover> {
        match &Document::from(cert.clone()).lists[..] {
            [ListProof::Chabauty(proof)] => {
                Cover::walk(group, saturation, ideals, discs, leaves, proof)
            }
            _ => Err(rejection!(Format, "the certificate has no proof by Chabauty")),
        }
    }
}
