//! One place of k: its squares, and its Hilbert symbol unless it lies above 2.

use crate::arith::{Element, Field, Prime};
use crate::{Checked, work};
use malachite::base::num::arithmetic::traits::{KroneckerSymbol, Parity};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Rational};
use std::fmt;

/// A complex place is never needed, as every number is a square there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    Dyadic(Prime),
    Odd(Prime),
    /// That of Q.
    Real,
}

/// A number y ≠ 0 at a prime, up to squares: y = unit·πᵛ, for one fixed uniformiser π.
struct Factored {
    valuation: u64,
    unit: Element,
}

impl Place {
    pub fn finite(prime: Prime) -> Place {
        if prime.below == 2u32 { Place::Dyadic(prime) } else { Place::Odd(prime) }
    }

    /// Whether y is a square in the completion, and is not 0.
    pub fn is_nonzero_square(&self, y: &Element) -> Checked<bool> {
        if y.is_zero() {
            return Ok(false);
        }
        Ok(match self {
            Place::Real => y.u > 0,
            Place::Odd(prime) => {
                let Factored { valuation, unit } = factor(prime, y)?;
                valuation.even() && !is_non_residue(prime, &unit)?
            }
            Place::Dyadic(prime) => {
                let Factored { valuation, unit } = factor(prime, y)?;
                valuation.even() && is_dyadic_square(prime, &unit)?
            }
        })
    }

    /// Whether the Hilbert symbol of two numbers that are not 0 is −1. Above 2 it is computed only
    /// if the second is a square, and is otherwise `None`.
    pub fn symbol(&self, x: &Element, y: &Element) -> Checked<Option<bool>> {
        Ok(match self {
            Place::Real => Some(x.u < 0 && y.u < 0),
            Place::Dyadic(_) => self.is_nonzero_square(y)?.then_some(false),
            Place::Odd(prime) => {
                // The symbol is the quadratic character of (−1)^(v(x)·v(y))·x^v(y)/y^v(x).
                let (x, y) = (factor(prime, x)?, factor(prime, y)?);
                let both_odd = x.valuation.odd() && y.valuation.odd();
                let from_sign = both_odd && is_non_residue(prime, &prime.field.element(-1, 0))?;
                let from_x = y.valuation.odd() && is_non_residue(prime, &x.unit)?;
                let from_y = x.valuation.odd() && is_non_residue(prime, &y.unit)?;
                Some(from_sign ^ from_x ^ from_y)
            }
        })
    }
}

/// 1/π. It has valuation −1 at the prime and no other pole, so y/π is integral just when the
/// integer y lies in the prime.
fn inverse_uniformiser(prime: &Prime) -> Element {
    let numerator = match &prime.root {
        // The conjugate of a − root lies in the conjugate prime, and is not a multiple of p.
        Some(root) if prime.field != Field::RATIONAL => prime.field.element(root, -1).conjugate(),
        _ => prime.field.element(1, 0),
    };
    numerator.scaled(Rational::from_naturals(1u32.into(), prime.below.clone()))
}

/// For y ≠ 0. It is first made integral by a square.
fn factor(prime: &Prime, y: &Element) -> Checked<Factored> {
    let (denominator, divisor) = (y.denominator(), inverse_uniformiser(prime));
    let mut factored = Factored { valuation: 0, unit: y.scaled(&denominator * &denominator) };
    loop {
        work::spend(1, work::exact(factored.unit.bits()))?;
        let quotient = &factored.unit * &divisor;
        if !quotient.is_integral() {
            return Ok(factored);
        }
        factored = Factored { valuation: factored.valuation + 1, unit: quotient };
    }
}

/// Whether an integer outside an odd prime is no square modulo it.
fn is_non_residue(prime: &Prime, unit: &Element) -> Checked<bool> {
    let in_prime_field = match &prime.root {
        Some(root) => &unit.u + &unit.v * Rational::from(root),
        // An element of F_p² is a square just when its norm is a square in F_p.
        None => unit.norm(),
    };
    work::spend(2, work::exact(in_prime_field.significant_bits()))?;
    let integer = Integer::from_sign_and_abs(in_prime_field >= 0, in_prime_field.to_numerator());
    Ok(integer.kronecker_symbol(Integer::from(&prime.below)) == -1)
}

/// A unit is a square just when it is a square t² modulo 4𝔭, and that depends only on t modulo 4.
fn is_dyadic_square(prime: &Prime, unit: &Element) -> Checked<bool> {
    let field = prime.field;
    let needed = prime.valuation(&field.element(4, 0)) + 1;
    let count = 4u32.pow(field.degree());
    work::spend(count.into(), work::exact(unit.bits()))?;
    let mut roots = (0..count).map(|n| field.element(n % 4, n / 4));
    Ok(roots.any(|t| prime.valuation(&(unit - &t * &t)) >= needed))
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Place::Dyadic(prime) | Place::Odd(prime) => write!(f, "the prime {prime}"),
            Place::Real => write!(f, "the real place"),
        }
    }
}
