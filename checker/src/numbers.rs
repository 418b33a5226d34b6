//! Reading the numbers of a certificate.

use crate::arith::{Element, Field, Lattice, Point};
use crate::certificate::{Basis, Coordinates, Number};
use crate::{Checked, limits, work};
use malachite::{Natural, Rational};

/// A rational in lowest terms, with no plus sign, leading zero or denominator 1.
pub fn rational(text: &str) -> Checked<Rational> {
    let most = limits::NUMBER_CHARS;
    ensure!(text.len() <= most, Limits, "a number is longer than {most} characters");
    work::spend(2, work::exact(4 * text.len() as u64))?;
    let value = text.parse::<Rational>().ok().filter(|value| value.to_string() == text);
    Ok(require!(value, Format, "{:?} is not a rational in canonical form", format!("{text:.40}")))
}

pub fn natural(text: &str) -> Checked<Natural> {
    let value = Natural::try_from(rational(text)?).ok();
    Ok(require!(value, Format, "{text:.40} is not a natural number"))
}

pub fn element(field: Field, [u, v]: &Number) -> Checked<Element> {
    Ok(field.element(rational(u)?, rational(v)?))
}

pub fn point(field: Field, [x, y]: &Coordinates) -> Checked<Point> {
    Ok(Point::Affine(element(field, x)?, element(field, y)?))
}

pub fn lattice(basis: Basis, rank: usize) -> Checked<Lattice> {
    let small = basis.iter().all(|&entry| entry <= limits::LATTICE_ENTRY);
    ensure!(small, Limits, "the lattice {basis:?} is too large");
    Ok(require!(Lattice::new(basis, rank), Format, "{basis:?} is not a lattice in Hermite form"))
}
