//! The plot of a descent: the dimensions that close in on the rank.

use super::markup::bars;
use crate::output::descent::branches;
use crate::output::leg::Leg;
use ecint_check::descent::Proof;

pub fn figures(leg: &Leg, proof: &Proof) -> String {
    let [lower, upper] = leg.rank_bounds();
    let units = branches(proof).iter().map(|(_, branch)| branch.leaf.units.len()).sum();
    let entries = [
        ("units modulo squares, which hold the image of every point", units),
        ("left by the local conditions, less the points of order 2", upper),
        ("independent points", lower),
    ];
    let verdict = if lower == upper { "They meet." } else { "They do not meet." };
    format!(
        "<p>Independent points bound the rank from below, and a 2-descent bounds it from above. \
         {verdict}</p>\n{}",
        bars("Dimensions", &entries.map(|(name, dimension)| (name.to_string(), dimension)))
    )
}
