//! Top: by a published theorem, no S-integral point has a height above 2^top.

use super::Place;
use crate::Judged;
use crate::arith::Field;
use crate::basis::{PRECISION, Shape};
use crate::curve::{Curve, Group};
use crate::logarithms::Top;
use malachite::Natural;
use malachite::base::num::logic::traits::SignificantBits;

/// The theorem that gives the top over Q.
pub const HAJDU_HERENDI: &str = "Hajdu and Herendi 1998";
/// The theorem that gives the top over an imaginary quadratic field.
pub const BERCZES_EVERTSE_GYORY: &str = "Bérczes, Evertse and Győry 2013";
/// The second bound is raised to this power, against errors in its transcription.
const MARGIN: u64 = 2;

pub(super) fn source(field: Field) -> &'static str {
    if field == Field::RATIONAL { HAJDU_HERENDI } else { BERCZES_EVERTSE_GYORY }
}

pub(super) fn check(group: &Group, shape: &Shape, places: &[Place], exponent: u32) -> Judged<Top> {
    ensure!(exponent <= PRECISION, Limits, "the top 2^{exponent} is too high");
    let least = least_top(group.curve(), shape.lattice.curve_height, places);
    let source = source(group.curve().field);
    let enough = u64::from(exponent) >= least;
    ensure!(enough, Top, "the theorem of {source} is shown to give only the top 2^{least}");
    Ok(Top::at(group, &shape.lattice, &shape.gram, exponent))
}

/// The least top that is accepted, for b = bits(Z). Lemmas D and E compare it with the theorems.
pub fn least_top(curve: &Curve, b: u64, places: &[Place]) -> u64 {
    let bits = |n: u64| n.significant_bits();
    // σ counts the places with the infinite one, and η is the length of the largest norm.
    let sigma = places.len() as u64 + 1;
    let eta = places.iter().map(|place| place.prime.norm().significant_bits()).fold(2, Ord::max);
    if curve.field == Field::RATIONAL {
        return sigma * (20 * bits(sigma) + 4 * bits(eta) + 140) + 24 * eta + b + 320;
    }
    // The field of the halves of a point has a discriminant of at most 2^(24ℓ).
    let of_field = Natural::from(2304 * curve.field.disc().unsigned_abs());
    let ell = (of_field * curve.discriminant.norm().into_numerator()).significant_bits();
    let each_place = 48 * bits(sigma) + 24 * bits(eta) + 670;
    MARGIN * (sigma * each_place + 24 * (eta + ell) + 100 * bits(ell) + b + 1000)
}
