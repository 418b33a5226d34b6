//! The one way from the bytes of a file to a printed theorem.

use super::leg::Leg;
use super::statement::Writeup;
use super::steps::Steps;
use super::wording::Wording;
use super::{Subject, json};
use crate::question::Solved;
use ecint_check::{Conclusion, Judged, Proved, derive_within, file, limits};

/// A certificate on the rank or the integral points of one curve, which the checker has accepted.
/// Its indices are therefore in range.
pub struct Certified {
    theorem: Conclusion,
    version: u32,
    pub(super) leg: Leg,
    bytes: Vec<u8>,
    sha256: String,
    work: u32,
}

/// The theorem of a file within this many times the standard work, and the least that is enough.
pub(super) fn derive(bytes: &[u8], times: u32) -> Judged<(Proved, u32)> {
    let (verdict, units) = derive_within(bytes, limits::WORK.saturating_mul(times.into()));
    Ok((verdict?, times.min((units / limits::WORK) as u32 + 1)))
}

impl Certified {
    /// Checks the bytes of a certificate file, as `ecint-check` does.
    pub fn new(bytes: &[u8]) -> Judged<Certified> {
        Certified::within(bytes, 1)
    }

    /// Checks them as `ecint-check --work` does, within this many times the standard work.
    pub fn within(bytes: &[u8], times: u32) -> Judged<Certified> {
        let (theorem, work) = derive(bytes, times)?;
        Certified::of(&theorem, bytes, work)
    }

    /// The checker has derived this theorem from these bytes.
    pub(super) fn of(theorem: &Proved, bytes: &[u8], work: u32) -> Judged<Certified> {
        let (theorem, version) = (Conclusion::of(theorem)?, file::open(bytes)?.0);
        let (leg, sha256) = (Leg::of_theorem(&theorem, Steps::of(bytes)?), file::sha256(bytes));
        Ok(Certified { theorem, version, leg, bytes: bytes.to_vec(), sha256, work })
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

    pub(super) fn writeup(&self) -> Writeup {
        let (mut statement, sha256) = (self.wording().statement(), self.sha256().to_string());
        statement.remarks.extend(self.leg.pairing_remark());
        Writeup { statement, version: self.version, sha256, work: self.work() }
    }

    pub(super) fn subject(&self) -> Subject<'_> {
        self.wording().subject
    }

    /// The theorem with its file. All of it comes from the certificate.
    pub(crate) fn solved(&self) -> Solved {
        Solved {
            theorem: self.theorem.clone(),
            bounds: self.leg.proved_bounds(),
            bytes: self.bytes.clone(),
            work: self.work,
            skipped_descent: None,
        }
    }
}
