//! Verifies theorems on an elliptic curve over Q or an imaginary quadratic field: that a list holds
//! all its integral points, and that its rank lies within bounds.
//!
//! [`check`] is the entry point. The function `join` is the outline of every proof, and each folder
//! has the outline of its own. The conditions are those of `docs/spec/format.md`, under the same names.
//! The hidden items are shared with the prover, and may change in any release.

#[macro_use]
mod rejection;

pub mod arith;
pub mod certificate;
#[doc(hidden)]
pub mod chabauty;
#[doc(hidden)]
pub mod command;
mod conclusion;
#[doc(hidden)]
pub mod curve;
#[doc(hidden)]
pub mod descent;
#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod equations;
pub mod file;
mod join;
pub mod limits;
#[doc(hidden)]
pub mod logarithms;
pub mod numbers;
#[doc(hidden)]
pub mod pairing;
mod released;
#[doc(hidden)]
pub mod s_integral;
pub mod work;

pub use certificate::Certificate;
pub use conclusion::{Conclusion, Hypothesis, Method};
pub use curve::Equation;
pub use rejection::{Checked, Condition, Judged, Refusal, Rejection, Rule};
#[allow(deprecated)]
pub use released::{Theorem, conditions, verify, verify_within};

use curve::{BadPrimes, Group, Primality, ShortGroup, Statement, TSets};
use document::{Document, ListProof, RankProof};

/// Checks a file of any format version within the standard limits.
pub fn check(bytes: &[u8]) -> Judged<Conclusion> {
    check_within(bytes, limits::WORK).0
}

/// Checks a file within this much work, and gives the work that it took.
pub fn check_within(bytes: &[u8], units: u64) -> (Judged<Conclusion>, u64) {
    work::metered(units, || join(&file::read(bytes)?.1))
}

/// Checks every condition.
fn join(document: &Document) -> Judged<Conclusion> {
    let claim = &document.statement;
    let method = document.method()?;
    let points = claim.points.as_deref().unwrap_or_default();
    let statement = Statement::read(claim.disc, &claim.ainvs, claim.lower as usize, points)?;
    let equation = claim.equation.as_ref().map(|listed| Equation::check(&statement, listed));
    let (curve, equation) = (statement.curve(), equation.transpose()?);
    let primality = Primality::check(&document.primality)?;
    let t_sets = method.map(|_| {
        let bad_primes = BadPrimes::check(curve, &primality, &document.bad_primes)?;
        TSets::check(curve, &bad_primes, &document.bad_primes)
    });
    let (t_sets, group) = (t_sets.transpose()?, Group::check(&statement, &document.group)?);

    // Each list proof shows that the generators are independent, and that the list is whole if
    // the rank is no higher.
    if let Some(t_sets) = &t_sets {
        for list in &document.lists {
            match list {
                ListProof::Chabauty(proof) => chabauty::check(&statement, t_sets, &group, proof)?,
                ListProof::Logarithms(proof) => {
                    logarithms::check(&statement, t_sets, &group, proof)?
                }
            }
        }
    }
    if let Some(independence) = &document.independence {
        ShortGroup::new(&group).independent(independence)?;
    }

    // The rank is no higher, unless that is the hypothesis.
    let (generators, upper) = (group.generators().to_vec(), claim.rank as usize);
    if let Some(RankProof::Descent(proof)) = &document.rank {
        let bound = descent::check(curve, &primality, claim.hypothesis == Hypothesis::Grh, proof)?;
        ensure!(bound == upper, Join, "the descent gives the bound {bound}, not {upper}");
    }
    Ok(Conclusion { statement, generators, upper, hypothesis: claim.hypothesis, method, equation })
}
