//! Reading the numbers of a certificate.

use crate::arith::{Element, Field, Lattice, Point};
use crate::certificate::{Basis, Coordinates, Number};
use crate::{Budget, Checked, limits};
use malachite::{Natural, Rational};

/// A rational in lowest terms, with no plus sign, leading zero or denominator 1.
pub fn rational(text: &str, budget: &Budget) -> Checked<Rational> {
    let most = limits::NUMBER_CHARS;
    ensure!(text.len() <= most, Limits, "a number is longer than {most} characters");
    budget.exact(1, 4 * text.len() as u64)?;
    let value = text.parse::<Rational>().ok().filter(|value| value.to_string() == text);
    Ok(require!(value, Format, "{:?} is not a rational in canonical form", format!("{text:.40}")))
}

pub fn natural(text: &str, budget: &Budget) -> Checked<Natural> {
    let value = Natural::try_from(rational(text, budget)?).ok();
    Ok(require!(value, Format, "{text:.40} is not a natural number"))
}

pub fn element(field: Field, [u, v]: &Number, budget: &Budget) -> Checked<Element> {
    Ok(field.element(rational(u, budget)?, rational(v, budget)?))
}

pub fn point(field: Field, [x, y]: &Coordinates, budget: &Budget) -> Checked<Point> {
    Ok(Point::Affine(element(field, x, budget)?, element(field, y, budget)?))
}

pub fn lattice(basis: Basis, rank: usize) -> Checked<Lattice> {
    let lattice = Lattice::new(basis, rank);
    Ok(require!(lattice, Limits, "the lattice {basis:?} is too large or not in Hermite form"))
}
