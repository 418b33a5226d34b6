//! Join: a document has the proofs that its statement needs, and no others.

use super::document::{Document, ListProof};
use crate::{Judged, Method, chabauty};

impl Document {
    pub(super) fn join(&self) -> Judged<()> {
        let claim = &self.statement;
        let method = match self.lists[..] {
            [] => None,
            [ListProof::Chabauty(_)] => Some(Method::Chabauty),
            [ListProof::Logarithms(_)] => Some(Method::Logarithms),
            [ListProof::Chabauty(_), ListProof::Logarithms(_)] => Some(Method::Both),
            _ => Err(rejection!(Join, "the proofs of the list are repeated or out of order"))?,
        };
        if matches!(method, Some(Method::Chabauty | Method::Both)) {
            chabauty::proof::applies(claim.disc, claim.lower)?;
        }
        let paired = claim.points.is_some() == method.is_some();
        ensure!(paired, Join, "a list and its proof must come together");
        let paired = claim.hypothesis.proves_rank() == self.rank.is_some();
        ensure!(paired, Join, "the rank must be either assumed or proved");
        let paired = self.independence.is_some() == (method.is_none() && claim.lower > 0);
        ensure!(paired, Join, "generators without a list, and no others, need their own witness");

        if method.is_some() {
            let spanned = claim.lower == claim.rank;
            ensure!(spanned, Join, "a list needs as many generators as the bound on the rank");
        } else {
            ensure!(self.rank.is_some(), Join, "neither a list nor a rank is proved");
            let bare = self.bad_primes.is_empty() && self.group.torsion.is_empty();
            let bare = bare && claim.equation.is_none();
            ensure!(bare, Join, "a theorem on the rank has no bad primes, torsion or equation");
        }
        Ok(())
    }
}
