//! The Cassels–Tate pairing on the 2-Selmer group. `docs/spec/pairing.md` has the conditions and
//! their proofs.
//!
//! The pairing is bilinear and alternating, and the class of a point pairs to 0 with every class
//! (Cassels). So the rank of the matrix M of pairings of any Selmer classes may be taken off a bound
//! on the Selmer group. A class is given by a quartic g, and an entry of M is a sum of Hilbert
//! symbols at local points of y² = g(x) (Fisher).

mod covering;
mod entry;
mod limits;
mod place;
mod places;
pub mod proof;
mod quartic;
mod read;

pub use limits::{MOST_BITS, MOST_COVERINGS, MOST_PRIMES};
pub use place::Place;
pub use places::SMALL_PRIMES;
pub use proof::Pairing;
pub use quartic::{InL, Quadratic, Quartic, Resolvent};

use crate::curve::Primality;
use crate::descent::rank::RankBound;
use crate::descent::{Cubic, Selmer, Span};
use crate::proof::rule::Premises;
use crate::{Judged, Rule};
use covering::Covering;
use malachite::Natural;
use malachite::base::num::logic::traits::BitAccess;
use places::Places;

pub const PLACES: Rule = Rule::Named("Places");
pub const QUARTICS: Rule = Rule::Named("Quartics");
pub const SOLUBILITY: Rule = Rule::Named("Solubility");
pub const ENTRIES: Rule = Rule::Named("Entries");
pub const SYMBOLS: Rule = Rule::Named("Symbols");

/// The published theorems: that there is such a pairing, and the formula for it.
const SOURCES: [&str; 2] = ["Cassels 1962", "Fisher 2022"];

/// This folder's lines of the table of rules.
/// From the Selmer groups and the large primes, with an optional matrix for each branch.
///
/// The result bounds the rank and not the Selmer groups, so no pairing can follow another.
pub fn pairing(premises: &mut Premises, proofs: Vec<Option<Pairing>>) -> Judged<RankBound> {
    let branches = premises.take::<Selmer>()?.branches();
    let primality = premises.take::<Primality>()?;
    let (count, needed) = (proofs.len(), branches.len());
    ensure!(count == needed, Format, "there are {count} optional pairings for {needed} branches");
    SOURCES.into_iter().for_each(|source| premises.cite(source));
    let mut total = 0;
    for (branch, proof) in branches.iter().zip(&proofs) {
        let fall = proof.as_ref().map_or(Ok(0), |proof| rank(&branch.cubic, primality, proof))?;
        // The points of order 2 lie in the radical too, so the difference is never negative.
        total += require!(branch.bound.checked_sub(fall), Join, "M exceeds the Selmer group");
    }
    Ok(RankBound(total))
}

/// The rank of M over F₂. The points of Y² = f(X) have at least this codimension in the 2-Selmer group.
pub fn rank(cubic: &Cubic, primality: &Primality, proof: &Pairing) -> Judged<usize> {
    let mut rows = Span::default();
    for row in matrix(cubic, primality, proof)? {
        rows.insert(row);
    }
    Ok(rows.dimension())
}

/// The rows of M. Bit j of row i is ⟨gᵢ, gⱼ⟩.
pub fn matrix(cubic: &Cubic, primality: &Primality, proof: &Pairing) -> Judged<Vec<Natural>> {
    let n = proof.coverings.len();
    ensure!(n <= MOST_COVERINGS, Limits, "a pairing has over {MOST_COVERINGS} coverings");
    let places = Places::check(cubic, primality, &proof.primes)?;
    let resolvent = Quartic::of(cubic).resolvent();
    let mut coverings = Vec::new();
    for (i, listed) in proof.coverings.iter().enumerate() {
        let covering = Covering::check(&resolvent, &places, listed);
        coverings.push(covering.map_err(|refusal| refusal.at("covering", i))?);
    }

    let pairs: Vec<_> = (0..n).flat_map(|j| (0..j).map(move |i| (i, j))).collect();
    let (count, needed) = (proof.entries.len(), pairs.len());
    ensure!(count == needed, ENTRIES, "there are {count} entries for {needed} pairs");
    // The pairing is alternating, so M is symmetric and has 0 on its diagonal.
    let mut rows = vec![Natural::from(0u32); n];
    for (index, ((i, j), listed)) in pairs.into_iter().zip(&proof.entries).enumerate() {
        let value = entry::pair(&resolvent, &places, [&coverings[i], &coverings[j]], listed);
        if value.map_err(|refusal| refusal.at("entry", index))? {
            rows[i].set_bit(j as u64);
            rows[j].set_bit(i as u64);
        }
    }
    Ok(rows)
}
