//! Entries and Symbols: the pairing of two coverings, by Fisher's formula.

use super::covering::{self, Covering};
use super::places::Places;
use super::quartic::{Quadratic, Quartic, Resolvent};
use super::{ENTRIES, SYMBOLS, proof, read};
use crate::Judged;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::Gcd;

/// Whether ⟨g₁, g₂⟩ is 1. It is the sum of the symbols (A₂, γ(x_v)) at the points x_v of g₁.
pub fn pair(
    resolvent: &Resolvent,
    places: &Places,
    [first, second]: [&Covering; 2],
    listed: &proof::Entry,
) -> Judged<bool> {
    let gamma = gamma(resolvent, [first.quartic(), second.quartic()], listed)?;

    // Then γ is not 0 modulo any prime outside S. There g₁ has a point at which γ is a unit, as A₂
    // is, so the symbol is trivial and may be left out.
    ensure!(gamma.0.iter().all(|c| c.is_integral()), ENTRIES, "γ is not integral");
    let norms = gamma.0.iter().map(|c| c.norm().into_numerator());
    let content = norms.fold(Natural::from(0u32), Natural::gcd);
    ensure!(places.is_smooth(&content)?, ENTRIES, "γ may vanish modulo a prime outside S");

    let mut sum = false;
    for (place, x) in places.all().iter().zip(first.points()) {
        let value = gamma.at(x);
        ensure!(!value.is_zero(), SYMBOLS, "γ(x) is 0 at {place}");
        let symbol = place.symbol(second.quartic().leading(), &value)?;
        sum ^= require!(symbol, SYMBOLS, "γ(x) is no square at {place}");
    }
    Ok(sum)
}

/// A multiple of Fisher's γ. By the product formula, a constant factor changes no sum of symbols.
fn gamma(
    resolvent: &Resolvent,
    [first, second]: [&Quartic; 2],
    listed: &proof::Entry,
) -> Judged<Quadratic> {
    let field = resolvent.i.field;
    let third = covering::quartic(resolvent, &listed.third)?;
    let w = read::array(field, &listed.w)?;
    // The class of the third is then the sum of two Selmer classes, so it too has local points.
    let left = resolvent.times(&first.class(), &resolvent.times(&w, &w));
    let right = resolvent.times(&second.class(), &third.class());
    ensure!(left == right, ENTRIES, "w is no square root of z(g₂)·z(g₃)/z(g₁)");
    Ok(resolvent.gamma(first, &w).times(&read::number(field, &listed.scale)?))
}
