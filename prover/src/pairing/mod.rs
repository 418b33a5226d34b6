//! The Cassels–Tate pairing on the 2-Selmer group. `docs/spec/pairing.md` has the method.
//!
//! [`pair`] takes a quartic for each class, and one for the sum of each two. `radical` finds the
//! square root w that links three of them, `scale` makes γ small and trivial above 2, and `points`
//! finds the local points. The matrix itself is computed by the checker.

mod points;
mod radical;
mod scale;
mod selmer;
mod table;
#[cfg(test)]
mod tests;

pub use selmer::Selmer;

use crate::arith::factor::Factorer;
use crate::question::Error;
use ecint_check::descent::Span;
use ecint_check::pairing::{MOST_COVERINGS, Pairing};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::PowerOf2;
use malachite::base::num::logic::traits::{BitAccess, SignificantBits};
use table::Table;

/// The pairing on the span of some classes.
pub struct Paired {
    /// That of the matrix. It is even.
    pub rank: usize,
    /// A basis of the classes in the span that pair to 0 with all of it.
    pub kernel: Vec<Natural>,
    /// It has only as many classes as the rank, and is absent if that is 0.
    pub proof: Option<Pairing>,
}

/// Pairs classes that are independent.
pub fn pair(selmer: &Selmer, classes: &[Natural], factorer: Factorer) -> Result<Paired, Error> {
    if classes.len() < 2 {
        return Ok(Paired { rank: 0, kernel: classes.to_vec(), proof: None });
    } else if classes.len() > MOST_COVERINGS {
        return Err(Error::Failed(format!("{} classes are too many to pair", classes.len())));
    }
    let table = Table::new(selmer, classes, factorer)?;
    let all: Vec<usize> = (0..classes.len()).collect();
    let (whole, rows) = table.checked(&all)?;

    // Each row is followed by bits that say which it is, so a sum that vanishes names its terms.
    let width = rows.len() as u64;
    let (mut span, mut independent, mut kernel) = (Span::default(), Vec::new(), Vec::new());
    for (i, row) in rows.into_iter().enumerate() {
        let rest = span.reduce(row << width | Natural::power_of_2(i as u64));
        if rest.significant_bits() > width {
            span.insert(rest);
            independent.push(i);
        } else {
            let terms = (0..).zip(classes).filter(|(j, _)| rest.get_bit(*j));
            kernel.push(terms.fold(Natural::default(), |sum, (_, class)| sum ^ class));
        }
    }

    // In a symmetric matrix, a basis of the rows meets the same columns in a block of full rank.
    let proof = match independent.len() {
        0 => None,
        rank if rank == classes.len() => Some(whole),
        _ => Some(table.checked(&independent)?.0),
    };
    Ok(Paired { rank: independent.len(), kernel, proof })
}
