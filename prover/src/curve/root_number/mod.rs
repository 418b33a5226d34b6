//! The sign of the functional equation. By the parity conjecture it is −1 to the power of the rank.
//!
//! It only judges a guess, so no proof rests on it. It is −1 for the infinite place, times a sign for
//! each bad prime. Where the reduction is tame, the signs are Rohrlich's. `wild` has the rest.

#[cfg(test)]
mod tests;
mod wild;

use crate::arith::field::{approximate, residue, split, sqrt};
use crate::curve::points::c6;
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Field, Prime, multiplicity};
use ecint_check::certificate::Kodaira;
use ecint_check::curve::{Curve, LocalData};
use malachite::base::num::arithmetic::traits::{KroneckerSymbol, Pow};
use malachite::{Integer, Natural, Rational};

/// The digits of c4 and c6, beyond the valuation of the discriminant, that fix the sign at 2 or 3.
/// The tables read six digits of a unit.
const SPARE_DIGITS: u64 = 12;

/// +1 or −1. It is known over Q, and over K for a base change or where the reduction is tame at
/// each prime above 2 and 3 that does not split.
pub fn root_number(
    curve: &Curve,
    bad_primes: &[LocalData],
    deadline: Deadline,
) -> Result<Option<i8>, Error> {
    let mut product = -1;
    for local in bad_primes {
        deadline.check("computing the root number")?;
        let sign = match tame_sign(curve, local) {
            Some(sign) => Some(sign),
            None => wild_sign(curve, &local.prime, deadline)?,
        };
        let Some(sign) = sign else { return Ok(None) };
        product *= sign;
    }
    Ok(Some(product))
}

fn tame_sign(curve: &Curve, local: &LocalData) -> Option<i8> {
    let prime = &local.prime;
    let delta = prime.valuation(&curve.discriminant);
    let j_has_pole = 3 * prime.valuation(&curve.c4()) < delta;
    let delta = delta - 12 * local.scale;
    let q = i64::try_from(&(prime.norm() % Natural::from(24u32))).ok()?;
    let is_tame = match local.kodaira {
        Kodaira::III | Kodaira::IIIStar | Kodaira::IStar(_) => prime.below > 2u32,
        _ => prime.below > 3u32,
    };
    match local.kodaira {
        Kodaira::I(0) => Some(1),
        Kodaira::I(_) => Some(sign(!is_split(curve, local))),
        _ if is_tame && j_has_pole => Some(sign(q % 4 == 1)),
        // (−1)^⌊v(Δ)·q/12⌋.
        _ if is_tame => Some(sign(delta * q / 12 % 2 == 0)),
        _ => None,
    }
}

fn sign(is_positive: bool) -> i8 {
    if is_positive { 1 } else { -1 }
}

/// Multiplicative reduction is split when the −c6 of a minimal model is a local square.
fn is_split(curve: &Curve, LocalData { prime, scale, .. }: &LocalData) -> bool {
    let field = curve.field;
    let below = field.element(&prime.below, 0);
    let at_root = field.element(prime.root.clone().unwrap_or_default(), -1);
    let uniformiser = if prime.valuation(&below) == 1 { below } else { at_root };
    let inverse = uniformiser.inverse().expect("its valuation is 1");
    let unit = c6(curve).scaled(-1) * inverse.pow(6 * scale.unsigned_abs());
    if prime.below == 2u32 {
        // A unit is a square if it is one modulo 4𝔭.
        let (unit, four) = (approximate(&unit, prime, 3), prime.valuation(&field.element(4, 0)));
        let mut roots = (0..4u32.pow(field.degree())).map(|n| field.element(n % 4, n / 4));
        return roots.any(|root| prime.valuation(&(&unit - root.pow(2))) > four);
    }
    // In a field of p² elements, the squares are the numbers whose norms are squares.
    let unit = approximate(&unit, prime, 1);
    let image = prime.root.as_ref().map_or(unit.norm(), |root| &unit.u + unit.scaled(root).v);
    let image = Integer::try_from(image).expect("the unit is integral");
    image.kronecker_symbol(Integer::from(&prime.below)) == 1
}

/// The sign at a prime above 2 or 3, by way of curves over Q.
fn wild_sign(curve: &Curve, prime: &Prime, deadline: Deadline) -> Result<Option<i8>, Error> {
    let (field, p) = (curve.field, if prime.below == 2u32 { 2 } else { 3 });
    if field == Field::RATIONAL || (prime.root.is_some() && !prime.is_ramified()) {
        let digits = prime.valuation(&curve.discriminant).unsigned_abs() + SPARE_DIGITS;
        let image = |c: Element| split(&approximate(&c, prime, digits)).0[0].clone();
        return wild::over_q(p, [curve.c4(), c6(curve)].map(image), deadline).map(Some);
    }
    // The induced representation is that of the curve plus that of its twist by D.
    let Some([c4, c6]) = rational_invariants(curve) else { return Ok(None) };
    let disc = Integer::from(field.disc());
    let twist = [&c4 * (&disc).pow(2), &c6 * (&disc).pow(3)];
    let signs = wild::over_q(p, [c4, c6], deadline)? * wild::over_q(p, twist, deadline)?;
    Ok(Some(signs * symbol_with_minus_one(p, &disc)))
}

/// Hilbert's symbol (−1, n) at 2 or 3.
fn symbol_with_minus_one(p: u32, n: &Integer) -> i8 {
    let valuation = multiplicity(n.unsigned_abs_ref(), &p.into());
    match p {
        2 => sign(residue(&(n >> valuation), &4u32.into()) == 1u32),
        _ => sign(valuation % 2 == 0),
    }
}

/// c4 and c6 of a model over Z. At j = 0 and 1728 it is found only if they are rational already.
fn rational_invariants(curve: &Curve) -> Option<[Integer; 2]> {
    let (mut c4, mut c6) = (curve.c4(), c6(curve));
    if c4.v != 0 || c6.v != 0 {
        // If d = c6/c4 has the norm n², then d·(Tr d + 2n) = (d + n)². So the twist by
        // (Tr d + 2n)/d is the same curve, and it is rational if j is.
        let d = &c6 * c4.inverse()?;
        let n = sqrt(&Field::RATIONAL.element(d.norm(), 0))?.u;
        let sum = &d + d.conjugate() + curve.field.element(n * Rational::from(2), 0);
        let twist = Some(sum * d.inverse()?).filter(|twist| !twist.is_zero())?;
        (c4, c6) = (c4 * twist.pow(2), c6 * twist.pow(3));
    }
    let scale = Rational::from(c4.denominator() * c6.denominator());
    let integer = |c: Element, weight: u64| {
        Integer::try_from(&c.u * (&scale).pow(weight)).ok().filter(|_| c.v == 0)
    };
    Some([integer(c4, 4)?, integer(c6, 6)?])
}
