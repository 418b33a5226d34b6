//! Reading the numbers of a descent, within the limit on their size.

use super::limits;
use super::proof::Long;
use crate::arith::matrix::{Matrix, Vector};
use crate::arith::{Element, Field};
use crate::numbers::Number;
use crate::{Checked, numbers};
use malachite::Integer;
use malachite::base::num::logic::traits::SignificantBits;

pub fn fits(bits: u64) -> Checked<()> {
    let most = limits::DESCENT_BITS;
    ensure!(bits <= most, Limits, "a number of the descent has more than {most} bits");
    Ok(())
}

pub fn number(field: Field, listed: &Number) -> Checked<Element> {
    let number = numbers::element(field, listed)?;
    fits(number.bits())?;
    Ok(number)
}

pub fn integer(text: &str) -> Checked<Integer> {
    let integer = numbers::integer(text)?;
    fits(integer.significant_bits())?;
    Ok(integer)
}

fn counted<T>(dimension: usize, coordinates: &[T]) -> Checked<&[T]> {
    let count = coordinates.len();
    ensure!(count == dimension, Format, "an element has {count} coordinates, not {dimension}");
    Ok(coordinates)
}

pub fn long(dimension: usize, listed: &[String]) -> Checked<Vector> {
    counted(dimension, listed)?.iter().map(|text| integer(text)).collect()
}

pub fn short(dimension: usize, listed: &[i64]) -> Checked<Vector> {
    Ok(counted(dimension, listed)?.iter().map(|&n| n.into()).collect())
}

/// A square matrix.
pub fn matrix(rows: &[Long]) -> Checked<Matrix> {
    rows.iter().map(|row| long(rows.len(), row)).collect()
}
