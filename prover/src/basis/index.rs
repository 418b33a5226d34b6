//! The choices that give the least bound on the index.

use crate::question::Error;
use ecint_check::basis::Heights;
use ecint_check::basis::proof::Index;
use ecint_check::basis::{Gram, Lattice, Singular, index_bound};
use ecint_check::curve::Group;
use malachite::base::num::arithmetic::traits::{Ceiling, FloorSqrt};
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Integer, Rational};

/// Saturation up to this bound takes minutes, and reductions near the checker's limit.
const LARGEST: u32 = 300_000;

/// One bad prime, in bits: its share of t with and without merging, and its classes without.
struct Choice {
    apart: f64,
    merged: f64,
    classes: f64,
}

pub fn float(x: &Rational) -> f64 {
    f64::rounding_from(x, RoundingMode::Nearest).0
}

pub fn choose(
    group: &Group,
    heights: &Heights,
    lattice: &Lattice,
    gram: &Gram,
) -> Result<Index, Error> {
    let choices = heights.singular.iter().map(|Singular { local, largest_t, weight }| Choice {
        apart: 2.0 * local.scale as f64 * float(&weight.high),
        merged: float(&(largest_t * &weight.high)),
        classes: libm::log2(local.component_count().into()),
    });
    let choices: Vec<_> = choices.collect();
    // Primes are merged in the order of their price: the t that they add for each bit that they save.
    let price = |&i: &usize| (choices[i].merged - choices[i].apart) / choices[i].classes.max(1e-9);
    let mut order: Vec<_> = (0..choices.len()).collect();
    order.sort_by(|i, j| price(i).total_cmp(&price(j)));

    let (rank, degree) = (group.rank() as f64, f64::from(group.curve().field.degree()));
    // Up to this reach, δ is half the shortest period anyway.
    let free = lattice.floor() as f64 - 4.7;
    let cost = |&(count, reach): &(usize, f64)| {
        let s = reach - share(&choices, &order, count);
        let classes: f64 = order[count..].iter().map(|&i| choices[i].classes).sum();
        classes + degree / 2.0 * reach.max(free) - rank / 2.0 * libm::log2(s.max(1e-9))
    };
    let candidates = (0..=choices.len()).flat_map(|count| {
        let t = share(&choices, &order, count);
        let best = (t + rank / degree / std::f64::consts::LN_2).max(free);
        [best.floor(), best.ceil()].map(|reach| (count, reach.max(t.floor() + 1.0)))
    });
    let best = candidates.min_by(|x, y| cost(x).total_cmp(&cost(y)));
    let (count, reach) = best.expect("there is a choice with nothing merged");

    let merged = (0..choices.len()).map(|i| order[..count].contains(&i)).collect();
    let index = Index { bound: 0, reach: reach as u32, merged };
    let square = index_bound(group, heights, lattice, gram, &index)?.ceiling();
    let bound = square.floor_sqrt() + Integer::from(1);
    match u32::try_from(&bound) {
        Ok(bound @ ..=LARGEST) => Ok(Index { bound, ..index }),
        _ => Err(Error::Failed(format!(
            "the generators would have to be saturated at every prime up to {bound}"
        ))),
    }
}

/// t, if the first few primes of the order are merged.
fn share(choices: &[Choice], order: &[usize], count: usize) -> f64 {
    let term = |(place, &i): (usize, &usize)| {
        if place < count { choices[i].merged } else { choices[i].apart }
    };
    order.iter().enumerate().map(term).sum()
}
