//! A certificate with a proof by Chabauty, seen as one of format version 1.

use super::chabauty::Chabauty;
use super::{Certified, Position, Tally};
use crate::question::Error;
use ecint_check::curve::{Curve, Point};
use ecint_check::{Certificate, Checked, Condition, Refusal, Rejection, Rule, file};
use std::collections::BTreeMap;

/// A proof by Chabauty that the checker has accepted. [`Certified`] takes every kind of proof.
pub struct Verified {
    certified: Certified,
    certificate: Certificate,
}

impl Verified {
    /// Checks the bytes of a certificate file, as `ecint-check` does.
    pub fn new(bytes: &[u8]) -> Checked<Verified> {
        let certified = Certified::new(bytes).map_err(|refusal: Refusal| match refusal.rule {
            Rule::Original(condition) => Rejection { condition, detail: refusal.detail },
            _ => Rejection { condition: Condition::Statement, detail: refusal.to_string() },
        })?;
        Ok(Verified { certified, certificate: file::decode(bytes)? })
    }

    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }

    /// The SHA-256 of the file, as `sha256sum` prints it.
    pub fn sha256(&self) -> &str {
        self.certified.sha256()
    }

    pub fn curve(&self) -> &Curve {
        self.certified.leg.curve()
    }

    /// The bound on the rank on which the list rests.
    pub fn rank(&self) -> usize {
        self.generators().len()
    }

    /// The integral points, sorted, with both signs.
    pub fn points(&self) -> &[Point] {
        self.certified.theorem().points().unwrap_or_default()
    }

    /// Independent points. They are saturated only at the primes that the proof needs.
    pub fn generators(&self) -> &[Point] {
        self.certified.leg.generators()
    }

    /// All torsion points, with the origin first.
    pub fn torsion(&self) -> &[Point] {
        self.certified.leg.torsion()
    }

    /// The position of each integral point.
    pub fn positions(&self) -> BTreeMap<Point, Position> {
        let places = self.certified.leg.places().iter();
        places.map(|(point, place)| (point.clone(), place.position())).collect()
    }

    pub fn tally(&self) -> Tally {
        self.chabauty().tally()
    }

    /// See [`Certified::text`].
    pub fn text(&self) -> String {
        self.certified.text()
    }

    /// See [`Certified::text_with_roots`].
    pub fn text_with_roots(&self) -> String {
        self.certified.text_with_roots()
    }

    /// See [`Certified::text_with_root`].
    pub fn text_with_root(&self, index: usize) -> Result<String, Error> {
        self.certified.text_with_root(index)
    }

    /// See [`Certified::json`].
    pub fn json(&self) -> String {
        self.certified.json()
    }

    /// See [`Certified::latex`].
    pub fn latex(&self) -> String {
        self.certified.latex()
    }

    /// See [`Certified::html`].
    pub fn html(&self) -> String {
        self.certified.html()
    }

    /// See [`Certified::sage`].
    pub fn sage(&self) -> String {
        self.certified.sage()
    }

    /// See [`Certified::magma`].
    pub fn magma(&self) -> String {
        self.certified.magma()
    }

    /// See [`Certified::gp`].
    pub fn gp(&self) -> String {
        self.certified.gp()
    }

    fn chabauty(&self) -> Chabauty<'_> {
        self.certified.leg.chabauty().expect("the file has been decoded as a proof by Chabauty")
    }
}
