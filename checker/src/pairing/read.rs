//! Reading the numbers of a pairing, within the limit on their size.

use super::limits::MOST_BITS;
use crate::arith::{Element, Field};
use crate::numbers::Number;
use crate::{Checked, numbers};

pub fn fits(bits: u64) -> Checked<()> {
    ensure!(bits <= MOST_BITS, Limits, "a number of the pairing has more than {MOST_BITS} bits");
    Ok(())
}

pub fn number(field: Field, listed: &Number) -> Checked<Element> {
    let number = numbers::element(field, listed)?;
    fits(number.bits())?;
    Ok(number)
}

pub fn array<const N: usize>(field: Field, listed: &[Number; N]) -> Checked<[Element; N]> {
    let numbers = numbers::elements(field, listed)?;
    numbers.iter().try_for_each(|number| fits(number.bits()))?;
    Ok(numbers)
}
