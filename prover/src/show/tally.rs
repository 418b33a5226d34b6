//! How the roots fell, in numbers.

use super::Verified;
use ecint_check::certificate::{Root, Step};

/// Counts of the listed roots, which are the roots up to sign, and of their witnesses' steps.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Roots that hold an integral point. All others are mock roots.
    pub integral: usize,
    /// Mock roots that one test of the sieve excludes whole.
    pub excluded_whole: usize,
    /// Mock roots that are divided, and of which the sieve excludes what is left.
    pub excluded_in_parts: usize,
    /// Mock roots that more p-adic digits remove, with no test.
    pub vanished: usize,
    /// The steps of all witnesses.
    pub steps: usize,
    /// The steps of the longest witness.
    pub longest: usize,
    /// For each of the certificate's reductions, the cosets that it excludes.
    pub exclusions: Vec<usize>,
}

impl Tally {
    pub fn mock(&self) -> usize {
        self.excluded_whole + self.excluded_in_parts + self.vanished
    }

    /// Each way for a mock root to fall, with the number that fell so.
    pub(super) fn falls(&self) -> [(&'static str, usize); 3] {
        [
            ("excluded whole by one test", self.excluded_whole),
            ("divided, then excluded", self.excluded_in_parts),
            ("gone with more p-adic digits", self.vanished),
        ]
    }
}

pub(super) fn holds_point(root: &Root) -> bool {
    root.witness.iter().any(|step| matches!(step, Step::Close(_)))
}

impl Verified {
    pub fn tally(&self) -> Tally {
        let certificate = self.certificate();
        let exclusions = vec![0; certificate.reductions.len()];
        let mut tally = Tally { exclusions, ..Tally::default() };
        for root in &certificate.roots {
            let mut sieved = false;
            for step in &root.witness {
                if let Step::Exclude(test) = *step {
                    tally.exclusions[certificate.periods[test as usize].reduction as usize] += 1;
                    sieved = true;
                }
            }
            match root.witness.len() {
                _ if holds_point(root) => tally.integral += 1,
                _ if !sieved => tally.vanished += 1,
                1 => tally.excluded_whole += 1,
                _ => tally.excluded_in_parts += 1,
            }
            tally.steps += root.witness.len();
            tally.longest = tally.longest.max(root.witness.len());
        }
        tally
    }
}
