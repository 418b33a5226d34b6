//! The only rule that removes an assumption. It stands here since no other may touch them.

use super::rule::{Held, Premises};
use crate::Judged;
use crate::descent::rank::RankBound;
use crate::theorem::Assumption;

/// From any fact that assumes a bound on the rank of its curve, and a proof of that bound.
pub fn discharge(premises: &mut Premises, (): ()) -> Judged<Held> {
    let conditional = *require!(premises.given.first(), Premises, "premise 0 is missing");
    premises.taken += 1;
    let proved = premises.take::<RankBound>()?.bound();
    let proof = premises.given[1];

    let is_proved = |assumption: &&Assumption| match assumption {
        Assumption::RankAtMost { curve, bound, .. } => {
            Some(&**curve) == proof.curve.as_ref() && *bound == proved
        }
        Assumption::Grh => false,
    };
    let (removed, kept): (Vec<_>, Vec<_>) = conditional.assumes.iter().partition(is_proved);
    ensure!(!removed.is_empty(), Join, "the descent gives the bound {proved}, not the one assumed");
    // Whatever the proof of the bound assumes is kept, so no bound can discharge itself.
    premises.assumes = kept.into_iter().chain(&proof.assumes).cloned().collect();
    Ok(conditional.fact.clone())
}
