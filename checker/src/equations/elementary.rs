//! Two proofs that need no curve. Both hold only over Z.

use super::fibres::{Chain, Found};
use super::polynomials::{dense, is_integral, read, substitute};
use super::proof::{Local, Squeeze};
use super::relation::Relation;
use super::roots::roots;
use crate::arith::matrix::product;
use crate::arith::{Element, Field, Polynomial};
use crate::proof::rule::Premises;
use crate::solutions::Zeros;
use crate::theorem::Ring;
use crate::{Checked, Judged, Rule, work};
use malachite::base::num::arithmetic::traits::CheckedSqrt;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};
use std::collections::BTreeSet;

const LOCAL: Rule = Rule::Named("Local");
const SQUEEZE: Rule = Rule::Named("Squeeze");
const Q: Field = Field::RATIONAL;

/// No residues solve the equations, so no integers do.
pub fn local(_: &mut Premises, record: Local) -> Judged<Zeros> {
    let (unknowns, modulus) = (record.polynomials.len() + 1, u64::from(record.modulus));
    ensure!(matches!(unknowns, 2 | 3), LOCAL, "there must be one equation or two");
    let polynomials = record.polynomials.iter().map(|terms| read(Q, terms, unknowns));
    let polynomials = polynomials.collect::<Checked<Vec<_>>>()?;
    ensure!(polynomials.iter().all(is_integral), LOCAL, "a coefficient is not an integer");
    ensure!(modulus > 0, LOCAL, "the modulus is 0");

    let count = modulus.saturating_pow(unknowns as u32);
    work::spend(count, 50)?;
    let is_multiple = |side: &Element| side.u.numerator_ref() % Natural::from(modulus) == 0u32;
    for index in 0..count {
        let residues: Vec<_> =
            (0..unknowns as u32).map(|i| index / modulus.pow(i) % modulus).collect();
        let values: Vec<_> = residues.iter().map(|&residue| Q.element(residue, 0)).collect();
        let sides = polynomials.iter().map(|f| f.at(&values)).collect::<Checked<Vec<_>>>()?;
        ensure!(!sides.iter().all(is_multiple), LOCAL, "{residues:?} is a zero modulo {modulus}");
    }
    Ok(Zeros { ring: Ring::maximal(Q), polynomials, zeros: BTreeSet::new() })
}

/// At a zero, G(X) is the square of an integer. Beyond the bound it can only be g(X)² (Lemma 6).
pub fn squeeze(_: &mut Premises, record: Squeeze) -> Judged<Zeros> {
    Ok(over_squares(&record)?.all_in(Ring::maximal(Q)))
}

/// Checks the record, and gives the zeros over the X at which G can be a square.
pub fn over_squares(record: &Squeeze) -> Judged<Found> {
    let chain = Chain::check(Q, &record.equations)?;
    let a = read(Q, &record.functions[0], chain.unknowns())?;
    let s = read(Q, &record.functions[1], chain.unknowns())?;
    let (square, root) = (read(Q, &record.square, 1)?, read(Q, &record.root, 1)?);
    let integral = [&a, &s, &root].into_iter().all(is_integral);
    ensure!(integral, SQUEEZE, "a coefficient of A, S or g is not an integer");
    let difference = s.pow(2)?.minus(&substitute(&square, &[&a])?)?;
    let is_square = chain.shows(&difference, &record.cofactors)?;
    ensure!(is_square, SQUEEZE, "the cofactors do not show that G(A) is the square of S");
    let holds = beyond(&square, &root, record.bound)?;
    ensure!(holds, SQUEEZE, "the squeeze is not shown to hold beyond {}", record.bound);
    let one = Polynomial::constant(Q.element(1, 0));
    let relation = Relation::check(&chain, &a, &one, &record.relation)?;

    let (bound, mut us) = (i64::from(record.bound), BTreeSet::new());
    work::spend(record.bound.into(), 50)?;
    let exact = roots(&dense(&square.minus(&root.pow(2)?)?))?;
    let whole = times_a_square(&square)?;
    for x in (-bound..=bound).map(Integer::from).chain(exact.iter().map(numerator)) {
        let mut value = Integer::from(0);
        for coefficient in whole.iter().rev() {
            work::spend(1, 1)?;
            value = product(&value, &x) + coefficient;
        }
        work::spend(1, work::exact(value.significant_bits()) / 8)?;
        if value >= 0 && value.checked_sqrt().is_some() {
            us.extend(relation.fibre(&Q.element(x, 0))?);
        }
    }
    chain.over(us)
}

/// The coefficients of d²·G, which are integers. It is a square just where G is.
fn times_a_square(square: &Polynomial) -> Checked<Vec<Integer>> {
    let mut whole = square.clone();
    loop {
        let Some((_, fraction)) = whole.terms().find(|(_, value)| !value.is_integral()) else {
            return Ok(dense(&whole).iter().map(numerator).collect());
        };
        whole = whole.scaled(&Q.element(fraction.denominator(), 0).pow(2))?;
    }
}

fn numerator(x: &Element) -> Integer {
    Integer::from_sign_and_abs_ref(x.u >= 0, x.u.numerator_ref())
}

/// Whether the signs of coefficients show that Π(X) > 0 for each integer X beyond the bound.
///
/// Π is −G if g is 0. Otherwise it is positive just where G is between (g − 1)² and (g + 1)².
pub fn beyond(square: &Polynomial, root: &Polynomial, bound: u32) -> Checked<bool> {
    let one = Polynomial::constant(Q.element(1, 0));
    let pi = if root.is_zero() {
        square.scaled(&Q.element(-1, 0))?
    } else {
        let above_lower = square.minus(&root.minus(&one)?.pow(2)?)?;
        above_lower.times(&root.plus(&one)?.pow(2)?.minus(square)?)?
    };
    // X = ±(N + 1 + T), for T ≥ 0.
    let first = Polynomial::constant(Q.element(u64::from(bound) + 1, 0));
    let ray = Polynomial::unknown(Q, 0).plus(&first)?;
    let mut positive = true;
    for sign in [1, -1] {
        let shifted = dense(&substitute(&pi, &[&ray.scaled(&Q.element(sign, 0))?])?);
        positive &= shifted[0].u > 0 && shifted.iter().all(|coefficient| coefficient.u >= 0);
    }
    Ok(positive)
}
