//! Reading the numbers of a certificate.

use crate::arith::{Element, Field};
use crate::curve::Point;
use crate::{Checked, limits, work};
use malachite::{Natural, Rational};

#[cfg(all(feature = "released", feature = "chabauty"))]
pub use crate::released::names::lattice;

/// The number u + v·a of K, as two rationals in decimal.
pub type Number = [String; 2];

/// The coordinates x, y of an affine point.
pub type Coordinates = [Number; 2];

/// The field with this discriminant.
pub(crate) fn field(disc: i64) -> Checked<Field> {
    ensure!(disc >= -limits::DISC, Limits, "the discriminant {disc} is too large");
    Ok(require!(Field::with_disc(disc), Statement, "{disc} is no fundamental discriminant"))
}

/// The one way to write a number in a file.
#[doc(hidden)]
pub fn text(x: &Element) -> Number {
    [x.u.to_string(), x.v.to_string()]
}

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

#[cfg(any(feature = "basis", feature = "descent"))]
pub(crate) fn integer(text: &str) -> Checked<malachite::Integer> {
    let value = malachite::Integer::try_from(rational(text)?).ok();
    Ok(require!(value, Format, "{text:.40} is not an integer"))
}

pub(crate) fn elements<const N: usize>(field: Field, list: &[Number; N]) -> Checked<[Element; N]> {
    let mut all = [0; N].map(|zero| field.element(zero, 0));
    for (entry, number) in all.iter_mut().zip(list) {
        *entry = element(field, number)?;
    }
    Ok(all)
}

pub fn element(field: Field, [u, v]: &Number) -> Checked<Element> {
    let element = field.element(rational(u)?, rational(v)?);
    ensure!(field.degree() == 2 || element.v == 0, Format, "a number of Q has a second coordinate");
    Ok(element)
}

pub fn point(field: Field, [x, y]: &Coordinates) -> Checked<Point> {
    Ok(Point::Affine(element(field, x)?, element(field, y)?))
}
