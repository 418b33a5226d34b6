//! The one way from the bytes of a file to a printed theorem.

use super::chabauty::Chabauty;
use super::position::Place;
use super::steps::Steps;
use super::wording::Wording;
use super::{Subject, json};
use ecint_check::curve::{Curve, Point};
use ecint_check::document::{Document, ListProof, LogarithmsProof, RankProof};
use ecint_check::{Conclusion, Judged, descent, file, limits, numbers};
use std::collections::BTreeMap;
use std::sync::OnceLock;

/// A certificate of any version that the checker has accepted. Its indices are therefore in range.
pub struct Certified {
    theorem: Conclusion,
    pub(super) version: u32,
    pub(super) document: Document,
    pub(super) steps: Steps,
    bytes: Vec<u8>,
    sha256: String,
    work: u32,
    torsion: Vec<Point>,
    places: OnceLock<BTreeMap<Point, Place>>,
}

impl Certified {
    /// Checks the bytes of a certificate file, as `ecint-check` does.
    pub fn new(bytes: &[u8]) -> Judged<Certified> {
        Certified::within(bytes, 1)
    }

    /// Checks them as `ecint-check --work` does, within this many times the standard work.
    pub fn within(bytes: &[u8], times: u32) -> Judged<Certified> {
        let allowed = limits::WORK.saturating_mul(times.into());
        let (verdict, units) = ecint_check::check_within(bytes, allowed);
        let (theorem, version, steps) = (verdict?, file::open(bytes)?.0, Steps::of(bytes)?);
        let document = steps.document(&theorem);
        let mut torsion = vec![Point::Origin];
        for point in &document.group.torsion {
            torsion.push(numbers::point(theorem.curve().field, point)?);
        }
        let work = times.min((units / limits::WORK) as u32 + 1);
        let (sha256, places) = (file::sha256(bytes), OnceLock::new());
        Ok(Certified {
            theorem,
            version,
            document,
            steps,
            bytes: bytes.to_vec(),
            sha256,
            work,
            torsion,
            places,
        })
    }

    pub fn theorem(&self) -> &Conclusion {
        &self.theorem
    }

    /// The SHA-256 of the file, as `sha256sum` prints it.
    pub fn sha256(&self) -> &str {
        &self.sha256
    }

    /// The least value of `ecint-check --work` that verifies the file.
    pub fn work(&self) -> u32 {
        self.work
    }

    /// The whole certificate, which [`pack`](super::pack) turns back into the same bytes.
    pub fn json(&self) -> String {
        json::write(&self.bytes)
    }

    pub(super) fn wording(&self) -> Wording<'_> {
        Wording::new(&self.theorem)
    }

    pub(super) fn subject(&self) -> Subject<'_> {
        self.wording().subject
    }

    pub(super) fn curve(&self) -> &Curve {
        self.theorem.curve()
    }

    pub(super) fn generators(&self) -> &[Point] {
        self.theorem.generators()
    }

    /// The torsion points, with the origin first. Only a proof of a list shows that they are all.
    pub(super) fn torsion(&self) -> &[Point] {
        &self.torsion
    }

    pub(super) fn chabauty(&self) -> Option<Chabauty<'_>> {
        self.document.lists.iter().find_map(|list| match list {
            ListProof::Chabauty(proof) => Some(Chabauty { certified: self, proof }),
            _ => None,
        })
    }

    pub(super) fn logarithms(&self) -> Option<&LogarithmsProof> {
        self.document.lists.iter().find_map(|list| match list {
            ListProof::Logarithms(proof) => Some(&**proof),
            _ => None,
        })
    }

    pub(super) fn descent(&self) -> Option<&descent::Proof> {
        self.document.rank.as_ref().map(|RankProof::Descent(proof)| &**proof)
    }

    /// The place of each integral point in the group.
    pub(super) fn places(&self) -> &BTreeMap<Point, Place> {
        self.places.get_or_init(|| match self.chabauty() {
            Some(proof) => self.with_negatives(proof.centres()),
            None => self.with_negatives(self.located().into_iter()),
        })
    }
}
