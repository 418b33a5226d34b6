//! Reading polynomials, taking them apart, and substituting into them.

use super::proof::{Term, Terms};
use crate::arith::{Element, Field, Polynomial};
use crate::{Checked, numbers, work};
use malachite::base::num::arithmetic::traits::{Gcd, Lcm};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

/// A polynomial in only so many unknowns.
pub fn read(field: Field, terms: &Terms, unknowns: usize) -> Checked<Polynomial> {
    let mut polynomial = Polynomial::zero(field);
    for term in terms {
        let value = numbers::element(field, &term.coefficient)?;
        ensure!(!value.is_zero(), Format, "a term is 0");
        polynomial.add_term(term.exponents, value)?;
    }
    let increasing = terms.is_sorted_by(|first, second| first.exponents < second.exponents);
    ensure!(increasing, Format, "a term is repeated or out of order");
    let fits = is_in(&polynomial, unknowns);
    ensure!(fits, Format, "a polynomial must have only the first {unknowns} unknowns");
    Ok(polynomial)
}

/// The one way to write a polynomial in a file.
pub fn written(polynomial: &Polynomial) -> Terms {
    let term = |(exponents, value)| Term { exponents, coefficient: numbers::text(value) };
    polynomial.terms().map(term).collect()
}

/// Whether only so many unknowns occur.
pub(super) fn is_in(polynomial: &Polynomial, unknowns: usize) -> bool {
    (unknowns..3).all(|unknown| polynomial.degree(unknown) == 0)
}

/// Whether the coefficients lie in O.
pub(super) fn is_integral(polynomial: &Polynomial) -> bool {
    polynomial.terms().all(|(_, value)| value.is_integral())
}

/// The coefficients of the powers of one unknown, from the lowest. They are in the other unknowns.
pub fn coefficients(polynomial: &Polynomial, unknown: usize) -> Checked<Vec<Polynomial>> {
    let mut parts = vec![Vec::new(); polynomial.degree(unknown) as usize + 1];
    work::spend(parts.len() as u64, 20)?;
    for (mut monomial, value) in polynomial.terms() {
        let power = std::mem::take(&mut monomial[unknown]);
        parts[power as usize].push((monomial, value.clone()));
    }
    parts.into_iter().map(|terms| Polynomial::new(polynomial.field(), terms)).collect()
}

/// The coefficients of a polynomial in the first unknown alone, from the lowest.
pub(super) fn dense(polynomial: &Polynomial) -> Vec<Element> {
    work::record(20 * u64::from(polynomial.degree(0)));
    (0..=polynomial.degree(0)).map(|power| polynomial.coefficient([power, 0, 0])).collect()
}

/// Puts the images for the first unknowns, all at once, by Horner's rule.
pub fn substitute(polynomial: &Polynomial, images: &[&Polynomial]) -> Checked<Polynomial> {
    let Some((last, others)) = images.split_last() else { return Ok(polynomial.clone()) };
    let mut sum = Polynomial::zero(polynomial.field());
    for coefficient in coefficients(polynomial, others.len())?.iter().rev() {
        sum = sum.times(last)?.plus(&substitute(coefficient, others)?)?;
    }
    Ok(sum)
}

/// The positive rational multiple of these numbers whose coordinates are coprime integers.
pub fn primitive(numbers: &[Element]) -> Checked<Vec<Element>> {
    let (mut common, mut denominator) = (Natural::from(0u32), Natural::from(1u32));
    for coordinate in numbers.iter().flat_map(|number| [&number.u, &number.v]) {
        work::spend(
            1,
            work::exact(coordinate.significant_bits() + denominator.significant_bits()),
        )?;
        common = common.gcd(coordinate.numerator_ref());
        denominator = denominator.lcm(coordinate.denominator_ref());
    }
    let factor = Rational::from_naturals(denominator, common.max(1u32.into()));
    let scaled = |number: &Element| {
        work::spend(1, factor.significant_bits() / 8)?;
        Ok(number.scaled(factor.clone()))
    };
    numbers.iter().map(scaled).collect()
}
